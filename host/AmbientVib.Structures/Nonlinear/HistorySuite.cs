using System.Collections.Concurrent;
using AmbientVib.Structures.Demand;

namespace AmbientVib.Structures.Nonlinear;

/// <summary>Nonlinear histories under a set of records, and the means of those that converged throughout.</summary>
internal sealed record HistorySuite(WallSystem System, ScaledRecords Records, IReadOnlyList<HistoryResult> Runs)
{
    public IReadOnlyList<HistoryResult> Converged { get; } = [.. Runs.Where(run => run.FailedAtS is null)];

    public ShearProfile MeanShears =>
        ShearProfile.Combine([.. Converged.Select(run => run.Shears)], shearsN => shearsN.Average());

    public double MeanRoofM => Converged.Average(run => run.RoofM);

    public double[][] MeanBendingFactors => System.ByWallAndStorey((w, i) => Converged.Average(run => run.BendingFactors[w][i]));

    public double[][] MeanDuctilities => System.ByWallAndStorey((w, i) => Converged.Average(run => run.Ductilities[w][i]));

    /// <summary>The mean of the records' own spectra. A mode faster than a record's samples moves with the ground.</summary>
    public double MeanAccelerationG(double periodS, double dampingRatio) => Converged.Average(run =>
        periodS < run.Motion.StepS ? run.Motion.PeakG : ResponseSpectrum.AccelerationsG(run.Motion, [periodS], dampingRatio)[0]);

    /// <summary>Runs the records in parallel. The results keep the records' order, whatever the number of cores.</summary>
    /// <param name="progress">Told the share of the records that is done.</param>
    public static HistorySuite Run(
        WallSystem system,
        RayleighDamping damping,
        ScaledRecords records,
        int mostIterations,
        IProgress<double>? progress,
        CancellationToken cancellation)
    {
        var (stepS, done) = (NonlinearHistory.StepS(system), 0);
        HistoryResult RunOne(GroundMotion motion)
        {
            var result = NonlinearHistory.Run(system, damping, motion, stepS, mostIterations, cancellation);
            progress?.Report((double)Interlocked.Increment(ref done) / records.Motions.Count);
            return result;
        }

        var oneAtATime = Partitioner.Create(records.Motions, EnumerablePartitionerOptions.NoBuffering);
        return new(system, records, [.. oneAtATime.AsParallel().AsOrdered().WithCancellation(cancellation).Select(RunOne)]);
    }
}
