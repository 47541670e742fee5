using AmbientVib.Modal;
using AmbientVib.Surveys.Folder;
using AmbientVib.UseCases.Analysis;
using AmbientVib.UseCases.Comparison;

namespace AmbientVib.Surveys.Review;

/// <summary>A record's sign-off, held against the survey as it is now.</summary>
/// <param name="Entry">Null where there is none.</param>
/// <param name="Changes">What is no longer as it was signed.</param>
internal sealed record SignOff(Decision? Entry, IReadOnlyList<Phrase> Changes)
{
    public static SignOff None { get; } = new(null, []);

    public SignOffState State => Entry is null ? SignOffState.None : Changes.Count > 0 ? SignOffState.Stale : SignOffState.Signed;

    public IEnumerable<Finding> Findings => State == SignOffState.Stale
        ? [Finding.Serious("sign-off-stale", ("by", Entry?.By), ("changes", Changes))]
        : [];

    /// <summary>By the files alone, which needs no analysis.</summary>
    public static SignOff Of(RecordFolder folder, ReviewHistory history, Checksums checksums)
    {
        if (history.Signed is not { Signature: { } signature } entry)
            return None;
        var changed = signature.Inputs.Where(input => input.Now(folder, history, checksums) != input).ToList();
        List<Phrase> changes = [.. changed.Select(Change)];
        if (changed.Exists(input => input.Kind is InputKind.Building or InputKind.Visit)
            && (signature.HeightM, folder.Visit.TryReadHeightM(folder.Visit.Building.TryRead())) is ({ } signedM, { } nowM)
            && signedM != nowM)
        {
            changes.Add(Phrase.Of("survey.changed.height", ("signedM", signedM), ("nowM", nowM)));
        }

        return new(entry, changes);
    }

    /// <summary>
    /// With the same inputs, another release may find other periods. Within the signed 95 % interval that changes nothing.
    /// </summary>
    public SignOff Against(IReadOnlyList<Fundamental> found)
    {
        if (State != SignOffState.Signed)
            return this;
        var periods = Entry!.Signature!.Periods;
        bool IsFound(SignedPeriod signed) => found.Any(each => each.Direction == signed.Direction
            && Math.Abs(each.Mode.FrequencyHz - signed.FrequencyHz) <= PeriodAssessment.SdsIn95Percent * signed.FrequencySdHz);
        return periods.Count == found.Count && periods.All(IsFound) ? this : new(Entry, [OtherPeriods(Entry.Signature)]);
    }

    private static Phrase OtherPeriods(Signature signature) => Phrase.Of(
        "survey.changed.periods",
        ("periodsS", signature.Periods.Select(period => period.PeriodS).ToList()),
        ("program", signature.Program.Split('+')[0]));

    private static Phrase Change(SignedInput input) => input.Kind switch
    {
        InputKind.Recording => Phrase.Of("survey.changed.recording", ("file", input.Name)),
        InputKind.Settings => Phrase.Of("survey.changed.settings"),
        InputKind.Visit => Phrase.Of("survey.changed.visit"),
        InputKind.Building => Phrase.Of("survey.changed.building", ("file", input.Name)),
        InputKind.Decisions => Phrase.Of("survey.changed.decisions"),
        _ => Phrase.Of("survey.changed.report", ("file", input.Name)),
    };
}
