using AmbientVib.Formats.Channels;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Timing;

/// <summary>Sets the rate that a time column gave against the one that the file or the user states.</summary>
internal static class StampedRate
{
    private const double AgreesWithFile = 1e-3;
    private const double AgreesWithUser = 0.01;

    /// <summary>The stamps count before the file's stated rate. The user's rate stretches the time axis, gaps and all.</summary>
    public static List<Channel> Checked(List<Channel> channels, double? statedHz, ReadContext context)
    {
        var stampedHz = channels[0].Stored?.RateHz ?? channels[0].RateHz;
        if (context.Options.RateHz is { } givenHz && Math.Abs((givenHz / stampedHz) - 1) > AgreesWithUser)
        {
            context.NoteOverruledRate(stampedHz);
            return channels.ConvertAll(
                channel => channel.Retimed(channel.RateHz / stampedHz * givenHz, timeS => timeS * stampedHz / givenHz));
        }

        if (statedHz is { } stated && Math.Abs((stated / stampedHz) - 1) > AgreesWithFile)
            context.Note(Finding.Caution("rate-corrected", ("statedHz", stated), ("rateHz", stampedHz)));
        return channels;
    }
}
