using System.Globalization;
using AmbientVib.Formats.MiniSeed;
using AmbientVib.Formats.Text;

namespace AmbientVib.Formats.StrongMotion;

/// <summary>The Engineering Strong Motion database's and ITACA's text: "KEY: value" lines, then one value a row.</summary>
internal static class EsmReader
{
    private const string Format = "ESM";

    public static bool IsEsm(TextSource text) => text.FirstFilledLine.StartsWith("EVENT_NAME:", StringComparison.Ordinal);

    public static RecordingPart Read(TextSource text, ReadContext context)
    {
        using var file = new AgencyText(text, Format, context);
        var fields = file.LinesUntil(line => FortranNumbers.Of(line).Count > 0).Select(line => line.Split(':', 2))
            .Where(pair => pair.Length == 2).ToLookup(pair => pair[0].Trim(), pair => Components.Tidied(pair[1]));
        string Field(string key) => fields[key].FirstOrDefault() ?? "";

        if (Field("DATA_TYPE").Contains("SPECTR", StringComparison.OrdinalIgnoreCase))
            throw ReadErrors.NoTimeHistory(Phrase.Of("holds.spectrum"));
        var stepS = FortranNumbers.Of(Field("SAMPLING_INTERVAL_S")) is [var step]
            ? step
            : throw ReadErrors.BadHeader(Format, "SAMPLING_INTERVAL_S");
        var samples = file.Samples(FortranNumbers.Of(Field("NDATA")) is [>= 1 and var count] ? (long)count : null, width: 0);

        var codes = new SeedCodes(Field("NETWORK"), Field("STATION_CODE"), Field("LOCATION"), Field("STREAM"));
        var name = codes.Station.Length > 0 ? codes.Name : $"{text.File.Stem} {codes.Channel}".Trim();
        var channel = file.Even(name, 1 / stepS, samples) with { Unit = SampleUnits.AsStated(Field("UNITS")) };
        channel = codes.Station.Length > 0 ? codes.Describe(channel) : Components.Oriented(channel, codes.Channel);
        var isDated = DateTimeOffset.TryParseExact(
            Field("DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS"), "yyyyMMdd_HHmmss.FFFFFF", CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal, out var start);
        return new(text.File.Stem, new([channel]) { StartUtc = isDated ? start : null, Format = Format })
        {
            Stage = Components.StageOf(channel.Unit, isCorrected: Field("FILTER_TYPE").Length > 0),
        };
    }
}
