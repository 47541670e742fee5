using AmbientVib.Structures.Models;

namespace AmbientVib.Structures.Demand;

/// <summary>A storey's drift along the forces, on a fixed base.</summary>
/// <param name="CentreM">Elastic, beneath the floor's centre of mass.</param>
/// <param name="EdgeM">Elastic, at the plan's worse edge, with the accidental eccentricity.</param>
internal sealed record StoreyDrift(Floor Floor, double CentreM, double EdgeM)
{
    /// <param name="torquesNm">The accidental ones, which act either way.</param>
    public static IReadOnlyList<StoreyDrift> Of(
        BuildingModel model, PlanDirection direction, IReadOnlyList<double> forcesN, IReadOnlyList<double> torquesNm)
    {
        var analysis = new StaticAnalysis(model);
        var centred = analysis.Displacements(direction, forcesN);
        var twisted = analysis.Displacements(direction, new double[forcesN.Count], torquesNm);
        var line = model.Freedoms.Sways[model.Freedoms.IndexOf(direction)];
        return
        [
            .. model.Floors.Select((floor, i) =>
            {
                var (sway, twist) = (model.DriftOf(centred, i), model.DriftOf(twisted, i));
                double AtEdge(int sense) => Math.Abs(sway.Dot(line) + (sense * twist.Dot(line)))
                    + (Math.Abs(sway.Twist + (sense * twist.Twist)) * floor.Plan.LengthAcross(direction) / 2);
                return new StoreyDrift(floor, sway.Dot(line), Math.Max(AtEdge(1), AtEdge(-1)));
            }),
        ];
    }
}
