using AmbientVib.Modal;
using AmbientVib.Signals;
using AmbientVib.Structures.Models;

namespace AmbientVib.UseCases.Design;

/// <summary>A recorded mode beside the scaled model's mode of the same kind that is nearest to it in period.</summary>
/// <param name="WasFitted">Whether the model was scaled to this very mode, so that its error says nothing.</param>
/// <param name="Mac">Null where the sensors cannot be placed on the model, or there is only one channel.</param>
internal sealed record ModeMatch(Mode Measured, ModelMode Model, bool WasFitted, double? Mac)
{
    /// <summary>Of the model's period, as a fraction of the measured one.</summary>
    public double Error => (Model.PeriodS / Measured.PeriodS) - 1;

    public static IReadOnlyList<ModeMatch> Of(Measurement measurement, BuildingModel model)
    {
        if (measurement.Modal is not { } modal)
            return [];
        var canPlace = Obstacle(modal, model) is null;
        List<ModeMatch> matches = [];
        void Add(Mode measured, ModelMode mode, bool wasFitted) =>
            matches.Add(new(measured, mode, wasFitted, canPlace ? MacOf(measured, mode, modal.Channels, model) : null));

        foreach (var fundamental in modal.Fundamentals)
        {
            var direction = measurement.DirectionOf(fundamental, model);
            if (model.Directions.Contains(direction))
                Add(fundamental.Mode, model.Fundamental(direction), !measurement.PeriodsS.ContainsKey(direction));
        }

        var pairs = modal.Modes.SelectMany(
            measured => model.Modes.Where(mode => IsAlike(measured, mode)).Select(mode => (measured, mode)));
        foreach (var (measured, mode) in pairs.OrderBy(pair => Math.Abs(Math.Log(pair.mode.PeriodS / pair.measured.PeriodS))))
        {
            if (!matches.Any(match => match.Measured.FrequencyHz == measured.FrequencyHz || match.Model.Number == mode.Number))
                Add(measured, mode, wasFitted: false);
        }

        return [.. matches.OrderBy(match => match.Measured.FrequencyHz)];
    }

    /// <summary>What limits the MAC's worth; null if nothing does.</summary>
    public static Finding? Caution(ModalResult modal, BuildingModel model)
    {

        if (Obstacle(modal, model) is { } obstacle)
            return Finding.Note("mac-unavailable", ("obstacle", obstacle));
        return modal.Channels.Where(IsHorizontal).Select(channel => channel.Placement.Floor).Distinct().Count() == 1
            ? Finding.Note("mac-one-floor")
            : null;
    }

    private static Phrase? Obstacle(ModalResult modal, BuildingModel model)
    {
        var horizontal = modal.Channels.Where(IsHorizontal).ToList();
        if (horizontal.Count < 2)
            return Phrase.Of("design.mac.two-channels");
        if (horizontal.Any(channel => channel.Placement.Floor > model.Floors.Count))
            return Phrase.Of("design.mac.above-roof");
        var isOneSensor = horizontal.DistinctBy(channel => channel.Direction).Count() == horizontal.Count;
        return isOneSensor || horizontal.All(channel => channel.Placement.Floor is not null)
            ? null
            : Phrase.Of("design.mac.floor-unknown");
    }

    private static bool IsHorizontal(ShapeChannel channel) => channel.Direction is Axis.X or Axis.Y;

    private static bool IsAlike(Mode measured, ModelMode mode) => measured.Direction switch
    {
        null => true,
        ModeDirection.X => mode.Kind == ModeKind.X,
        ModeDirection.Y => mode.Kind == ModeKind.Y,
        ModeDirection.Torsion => mode.Kind == ModeKind.Torsion,
        _ => false,
    };

    private static double MacOf(Mode measured, ModelMode mode, IReadOnlyList<ShapeChannel> channels, BuildingModel model)
    {
        var motions = model.MotionsOf(mode.Vector);
        double Felt(ShapeChannel channel)
        {
            var (place, floor) = (channel.Placement, channel.Placement.Floor ?? model.Floors.Count);
            if (floor <= 0)
                return 0;
            var angleDeg = place.LineDeg(channel.Direction);
            var plan = model.Floors[floor - 1].Plan;
            return FloorMotion.FeltAt(angleDeg, (place.XM - plan.CentreXM) ?? 0, (place.YM - plan.CentreYM) ?? 0)
                .Dot(motions[floor - 1]);
        }

        var used = Enumerable.Range(0, channels.Count).Where(i => IsHorizontal(channels[i])).ToList();
        return ModalAssurance.Between([.. used.Select(i => measured.Shape[i])], [.. used.Select(i => Felt(channels[i]))]);
    }
}
