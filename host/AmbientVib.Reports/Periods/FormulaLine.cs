using AmbientVib.Structures;
using AmbientVib.Structures.Periods;
using AmbientVib.UseCases.Analysis;

namespace AmbientVib.Reports.Periods;

/// <summary>One formula's predictions for both directions, which people read on one line.</summary>
internal sealed record FormulaLine(IReadOnlyList<PeriodPrediction> Predictions)
{
    public PeriodPrediction First => Predictions[0];

    /// <summary>What people call the formula.</summary>
    public string Name => First.Name.ToString();

    public bool HasPeriod => Predictions.Any(prediction => prediction.PeriodS is not null);

    public bool AppliesAnywhere => Predictions.Any(prediction => prediction.Applicable);

    /// <summary>Whether the note says more than that the building is of the formula's kind.</summary>
    public bool NeedsItsNote => Predictions.Any(prediction => !prediction.Applicable || prediction.Remarks.Sentences.Count > 1);

    /// <summary>"yes", "no", or the one direction in which it does.</summary>
    public string Applies => Predictions.Where(prediction => prediction.Applicable).ToList() switch
    {
        [] => Phrase.Text("formula.applies.no"),
        [var only] when Predictions.Count > 1 => Phrase.Text("formula.applies.in", ("direction", only.Direction.Word())),
        _ => Phrase.Text("formula.applies.yes"),
    };

    /// <summary>What holds for both directions, then what holds for each.</summary>
    public string Note
    {
        get
        {
            var sentences = Predictions.Select(prediction => prediction.Remarks.Sentences).ToList();
            var shared = sentences[0].Where(sentence => sentences.All(each => each.Contains(sentence))).ToList();
            var own = Predictions.Zip(sentences, (prediction, all) => (prediction.Direction, Own: all.Except(shared).ToList()))
                .Where(direction => direction.Own.Count > 0)
                .Select(direction => Phrase.Of(
                    "formula.note.in", ("direction", direction.Direction.Word()), ("note", new Remarks(direction.Own))));
            return string.Join(' ', shared.Concat(own));
        }
    }

    /// <summary>Those that apply, then those for this system that do not, then those for other systems.</summary>
    public static IReadOnlyList<FormulaLine> AllOf(IEnumerable<PeriodPrediction> predictions) =>
    [
        .. predictions.GroupBy(prediction => prediction.Formula)
            .Select(formula => new FormulaLine([.. formula]))
            .OrderBy(line => !line.AppliesAnywhere)
            .ThenBy(line => !line.First.FitsSystem),
    ];

    public double? PeriodS(PlanDirection direction) =>
        Predictions.FirstOrDefault(prediction => prediction.Direction == direction)?.PeriodS;
}
