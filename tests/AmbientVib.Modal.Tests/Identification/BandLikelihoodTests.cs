using AmbientVib.Modal.Bayesian;
using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;
using AmbientVib.Signals.Conditioning;
using AmbientVib.TestSupport.SiteRecords;
using static AmbientVib.Modal.Tests.Identification.Records;

namespace AmbientVib.Modal.Tests.Identification;

public class BandLikelihoodTests
{
    [Fact]
    public void The_gradient_of_three_coupled_modes_is_the_costs_central_difference()
    {
        var s = new Synthetic(3, RateHz, 300);
        List<Peak> peaks = [new(2, 0.02, [9, 2, 1]), new(2.1, 0.03, [-3, 7, 2]), new(1.85, 0.01, [1, 1, 5])];
        var motions = peaks.ConvertAll(peak => s.Mode(peak.FrequencyHz, peak.DampingRatio));
        var recording = new Recording([.. Enumerable.Range(0, 3).Select(axis => Along(
            (Axis)axis, s.Mix([(1, s.Noise(1)), .. peaks.Select((peak, i) => (peak.Amplitudes[axis], motions[i]))])))]);
        var spectra = new RecordSpectra(new CommonGrid(recording, 20), new(0.2, 20), [], RecordKind.Ambient);
        var data = new BandData(spectra, new(1.6, 2.5), peaks, []);
        data.CoupledPeaks.AddRange([new(0, 1), new(1, 2)]);
        var model = new BandModel(data, peaks, hasTarget: true, SkewPrior.For(spectra, []));
        var likelihood = new BandLikelihood(data, model);
        double[] unknowns = [.. model.Start.Select((value, i) => value + (0.1 * model.PriorSd[i] * Math.Sin(i)))];
        double[] residuals = new double[likelihood.ResidualCount], jacobian = new double[unknowns.Length * residuals.Length];

        likelihood.CostAt(unknowns);
        likelihood.Linearise(unknowns, [.. Enumerable.Range(0, unknowns.Length)], residuals, jacobian);

        for (var unknown = 0; unknown < unknowns.Length; unknown++)
        {
            const double Step = 1e-6;
            double CostAfter(double by) => likelihood.CostAt([.. unknowns.Select((value, i) => value + (i == unknown ? by : 0))]);
            var fall = (CostAfter(-Step) - CostAfter(Step)) / (2 * Step);
            Assert.Equal(fall, Vectors.Dot(residuals, jacobian.AsSpan(unknown * residuals.Length)), 1e-5 * (1 + Math.Abs(fall)));
        }
    }
}
