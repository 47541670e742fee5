using AmbientVib.Formats;
using AmbientVib.Modal;
using AmbientVib.Modal.Resonance;
using AmbientVib.Signals;
using AmbientVib.UseCases.Checks;

namespace AmbientVib.UseCases.Analysis;

/// <summary>The first step of an analysis: files read and their modes found. It knows nothing of the building.</summary>
/// <param name="Recordings">One, or one for each set-up.</param>
internal sealed record IdentifiedRecord(IdentificationRequest Request, IReadOnlyList<Recording> Recordings, ModalResult Modal)
{
    /// <summary>The resonance checks that the recordings hold, and those of any check files.</summary>
    public IReadOnlyList<ModeCheck> Checks { get; init; } = [];

    public IEnumerable<Channel> Channels => Recordings.SelectMany(recording => recording.Channels);

    public IReadOnlyList<Finding> Findings =>
        [.. Recordings.SelectMany(recording => recording.Findings).Concat(Modal.Findings).Concat(ResonanceFile.Findings(Checks))
            .Distinct()];

    public static IdentifiedRecord Of(IdentificationRequest request, IProgress<string>? progress = null)
    {
        var reading = request.Reading with { KeepUpToHz = request.Settings.HighestFrequencyHz };
        IReadOnlyList<Recording> recordings = request.AreSetups
            ? [.. request.Files.Select(file => RecordingReader.Read([file], reading))]
            : [RecordingReader.Read(request.Files, reading)];

        progress?.Report(Phrase.Text("modal.progress"));
        try
        {
            var (modal, checks) = CheckedModes.OfSetups(recordings, request.Settings);
            return new(request, recordings, modal) { Checks = checks };
        }
        catch (InputException error)
        {
            throw error.InFile(string.Join(", ", request.Files));
        }
    }

    /// <summary>The verdict on one of <see cref="Modal"/>'s modes; null where nobody pushed for it.</summary>
    public ResonanceResult? CheckOf(Mode mode) => ModeCheck.For(mode, Checks);

    /// <summary>With the verdicts of tries that were recorded into files of their own.</summary>
    public IdentifiedRecord CheckedBy(IEnumerable<string> paths) =>
        this with { Checks = [.. Checks, .. paths.SelectMany(path => ResonanceFile.CheckModes(path, Request.Reading, Modal))] };
}
