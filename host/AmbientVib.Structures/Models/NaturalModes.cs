using AmbientVib.Structures.Members;
using NumFlat;

namespace AmbientVib.Structures.Models;

/// <summary>Solves a model's eigenvalue problem.</summary>
internal static class NaturalModes
{
    /// <summary>Eigenvalues this close, relatively, are one repeated value.</summary>
    private const double Repeated = 1e-6;

    /// <summary>The same for a mesh, which is never quite as symmetric as its plan.</summary>
    private const double RepeatedInMesh = 2e-3;

    /// <summary>Below this share of the greatest eigenvalue, rounding decides the least.</summary>
    private const double Resolvable = 1e-14;

    public static IReadOnlyList<ModelMode> Of(BuildingModel model)
    {
        var roots = Enumerable.Range(0, model.Size).Select(i => Math.Sqrt(model.MassAt(i))).ToArray();
        var stiffness = FloorStiffness.WithSoil(model);
        var scaled = new Mat<double>(model.Size, model.Size);
        for (var j = 0; j < model.Size; j++)
        {
            for (var i = 0; i < model.Size; i++)
                scaled[i, j] = stiffness[i, j] / (roots[i] * roots[j]);
        }

        var solution = scaled.Evd();
        var order = Enumerable.Range(0, model.Size).OrderBy(i => solution.D[i]).ToList();
        var eigenvalues = order.Select(i => solution.D[i]).ToArray();
        var vectors = order.Select(i => solution.V.Cols[i].Copy()).ToArray();
        if (!(eigenvalues[0] > Resolvable * eigenvalues[^1]))
            throw NearMechanism(model, vectors[0], roots);

        var groundMotions = Enumerable.Range(0, model.Freedoms.Count)
            .Select(freedom => roots.Select((root, i) => i % model.Freedoms.Count == freedom ? root : 0).ToVector())
            .ToArray();
        SeparateRepeated(eigenvalues, vectors, groundMotions, model.Joined is null ? Repeated : RepeatedInMesh);
        ModelMode[] modes =
            [.. vectors.Select((vector, i) => Describe(model, i + 1, eigenvalues[i], vector, groundMotions, roots))];
        foreach (var direction in model.Joined is null ? [] : model.Directions)
            SettleTie(modes, direction);
        return modes;
    }

    /// <summary>
    /// Where a sway is split evenly with torsion between two modes, the least change to the building would swap their names.
    /// The shorter period gives the greater force, so that mode takes the sway's name.
    /// </summary>
    private static void SettleTie(ModelMode[] modes, PlanDirection direction)
    {
        if (ModelMode.EvenSplit(modes, direction) is ({ } longer, { Kind: ModeKind.Torsion } shorter)
            && longer.Kind == ModeKinds.Of(direction))
        {
            (modes[longer.Number - 1], modes[shorter.Number - 1]) =
                (longer with { Kind = shorter.Kind }, shorter with { Kind = longer.Kind });
        }
    }

    /// <summary>A symmetric building's modes come out in any mixture; this turns them so that each moves one way.</summary>
    private static void SeparateRepeated(double[] eigenvalues, Vec<double>[] vectors, Vec<double>[] groundMotions, double within)
    {
        for (var first = 0; first < vectors.Length; first++)
        {
            var last = first;
            while (last + 1 < vectors.Length && eigenvalues[last + 1] - eigenvalues[first] < within * eigenvalues[first])
                last++;
            if (last == first)
                continue;

            var group = vectors[first..(last + 1)];
            var ground = groundMotions.First(
                motion => Excitation(group, motion) >= groundMotions.Max(other => Excitation(group, other)) / 2);
            for (var other = first + 1; other <= last; other++)
            {
                var (sin, cos) = Math.SinCos(Math.Atan2(vectors[other].Dot(ground), vectors[first].Dot(ground)));
                (vectors[first], vectors[other]) =
                    ((cos * vectors[first]) + (sin * vectors[other]), (cos * vectors[other]) - (sin * vectors[first]));
            }
        }
    }

    private static double Excitation(Vec<double>[] group, Vec<double> ground) =>
        group.Sum(vector => Math.Pow(vector.Dot(ground), 2)) / ground.Dot(ground);

    private static ModelMode Describe(
        BuildingModel model, int number, double eigenvalue, Vec<double> vector, Vec<double>[] groundMotions, double[] roots)
    {
        var count = model.Freedoms.Count;
        ModeKind[] kinds = [.. model.Directions.Select(ModeKinds.Of), ModeKind.Torsion];
        var energies = new double[count];
        for (var i = 0; i < model.Size; i++)
            energies[i % count] += vector[i] * vector[i];
        var main = Array.IndexOf(energies, energies.Max());
        if (vector[model.IndexOf(model.Floors.Count - 1, main)] < 0)
            vector = -1 * vector;

        var participation = new double[3];
        var ratios = new double[3];
        for (var freedom = 0; freedom < count; freedom++)
        {
            var (kind, ground) = ((int)kinds[freedom], groundMotions[freedom]);
            participation[kind] = vector.Dot(ground);
            ratios[kind] = participation[kind] * participation[kind] / ground.Dot(ground);
        }

        return new(
            number,
            2 * Math.PI / Math.Sqrt(eigenvalue),
            kinds[main],
            roots.Select((root, i) => vector[i] / root).ToVector(),
            new(participation[0], participation[1], participation[2]),
            new(ratios[0], ratios[1], ratios[2]));
    }

    private static BuildingException NearMechanism(BuildingModel model, Vec<double> vector, double[] roots)
    {
        double Moved(int i) => i < 0 ? 0 : vector[i] / roots[i];
        var weakest = Enumerable.Range(0, model.Size).MaxBy(i => Math.Abs(Moved(i) - Moved(i - model.Freedoms.Count)));
        return new(
            Finding.Serious("storey-nearly-mechanism"),
            Elevations.StoreyLabel((weakest / model.Freedoms.Count) + 1));
    }
}
