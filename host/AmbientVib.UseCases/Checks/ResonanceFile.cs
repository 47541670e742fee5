using AmbientVib.Formats;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;

namespace AmbientVib.UseCases.Checks;

/// <summary>Resonance checks of files that hold pushed tries.</summary>
internal static class ResonanceFile
{
    /// <param name="paths">The files of one recording.</param>
    public static ResonanceResult Check(IReadOnlyList<string> paths, ReadOptions reading, double frequencyHz) =>
        Checked(paths, RecordingReader.Read(paths, reading with { KeepUpToHz = ResonanceCheck.HighestNeededHz(frequencyHz) }),
            frequencyHz);

    /// <summary>What a file's tries say about modes that were found in another recording.</summary>
    /// <returns>
    /// One check at least where there is a fundamental, so that a file with no try is not passed over in silence.
    /// </returns>
    public static List<ModeCheck> CheckModes(string path, ReadOptions reading, ModalResult modal)
    {
        var highestHz = modal.Fundamentals.Select(each => ResonanceCheck.HighestNeededHz(each.Mode.FrequencyHz)).DefaultIfEmpty()
            .Max();
        var recording =
            RecordingReader.Read([path], reading with { KeepUpToHz = Math.Max(highestHz, TrySearch.PushableBand.HighHz) });
        var aimed = modal.Fundamentals.Select(each => new ModeCheck(each.Mode, Checked([path], recording, each.Mode.FrequencyHz)))
            .ToList();
        var tries = aimed.SelectMany(check => check.Tries).Concat(TrySearch.Anywhere(recording));
        var checks = ModeCheck.Of(recording, tries, modal.Modes);
        return [.. (checks.Count > 0 ? checks : aimed.Take(1)).Select(check => check with { File = path })];
    }

    /// <summary>What a reader of the analysis must be told about its checks.</summary>
    public static IEnumerable<Finding> Findings(IReadOnlyList<ModeCheck> checks)
    {
        foreach (var check in checks)
        {
            if (check.DecayWithoutMode is { } missed)
                yield return missed;
            if (check is { Mode: { } mode, Result.Verdict: not ResonanceVerdict.Confirmed }
                && ReferenceEquals(check.Result, ModeCheck.For(mode, checks)))
            {
                yield return Finding.Caution(
                    "check-mode-unconfirmed", ("frequencyHz", mode.FrequencyHz), ("reason", check.Result.Lead.Finding));
            }
        }
    }

    private static ResonanceResult Checked(IReadOnlyList<string> paths, Recording recording, double frequencyHz)
    {
        try
        {
            var result = ResonanceCheck.Run(recording, frequencyHz);
            return result with { RecordFindings = [.. recording.Findings, .. result.RecordFindings] };
        }
        catch (InputException error)
        {
            throw error.InFile(string.Join(", ", paths));
        }
    }
}
