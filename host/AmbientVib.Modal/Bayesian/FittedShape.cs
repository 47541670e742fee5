using AmbientVib.Modal.Spectra;
using AmbientVib.Signals;

namespace AmbientVib.Modal.Bayesian;

/// <summary>
/// A fitted mode's shape at every channel. Within the band's directions it is the fit's; beyond them, and at ground
/// channels, it is the regression of the channel on the fit's estimate of the modal coordinates.
/// </summary>
internal static class FittedShape
{
    public static (double[] Amplitudes, double[] Sd) Of(RecordSpectra spectra, LocalFit fit)
    {
        var (data, model) = (fit.Data, fit.Model);
        int channels = data.Weights.Length, modes = model.ModeCount;
        var cross = new double[channels * modes];
        var gram = new double[modes * modes];
        var full = new double[channels * channels];
        for (var cell = 0; cell < data.Cells.Count; cell++)
        {
            spectra.Cross.Mean(data.Cells[cell], full);
            var filters = CoordinateFilters(fit, data.FrequenciesHz[cell]);
            var response = new double[channels];
            for (var mode = 0; mode < modes; mode++)
            {
                for (var channel = 0; channel < channels; channel++)
                {
                    response[channel] = data.Counts[cell] * Vectors.Dot(full.AsSpan(channel * channels, channels), filters[mode]);
                    cross[(channel * modes) + mode] += response[channel];
                }

                for (var other = 0; other < modes; other++)
                    gram[(mode * modes) + other] += Vectors.Dot(response, filters[other]);
            }
        }

        var amplitudes = fit.Fitted(0).Amplitudes;
        var targetEnergy = gram[0];

        // Neighbours of one shape have like coordinates; a slight ridge keeps the regression defined.
        for (var mode = 0; mode < modes; mode++)
            gram[(mode * modes) + mode] = (1.02 * gram[(mode * modes) + mode]) + (1e-9 * targetEnergy);
        if (!Cholesky.Factor(gram, modes))
            return (amplitudes, new double[channels]);
        var regressed = new double[channels];
        for (var channel = 0; channel < channels; channel++)
        {
            Cholesky.Solve(gram, cross.AsSpan(channel * modes, modes));
            regressed[channel] = cross[channel * modes];
        }

        var beyond = Vectors.Product(regressed, data.Weights);
        foreach (var direction in data.Basis)
            Vectors.AddScaled(beyond, direction, -Vectors.Dot(beyond, direction));
        var sd = new double[channels];
        var core = PeakWindow.Around(spectra.Cross, data.CentreHz, model.DampingRatio(fit.Posterior.Unknowns, 0)).Core;
        for (var channel = 0; channel < channels; channel++)
        {
            var weight = data.Weights[channel];
            amplitudes[channel] = weight == 0 ? regressed[channel] : amplitudes[channel] + (beyond[channel] / weight);
            sd[channel] = weight == 0
                ? Math.Sqrt((core.IsEmpty ? 0 : spectra.Cross.Density(core, channel)) / (2 * targetEnergy))
                : Math.Sqrt(WeightedVariance(fit, channel, targetEnergy)) / weight;
        }

        return (amplitudes, sd);
    }

    /// <summary>The Wiener filters, on the plain channels, that estimate each mode's coordinate at a frequency.</summary>
    private static double[][] CoordinateFilters(LocalFit fit, double frequencyHz)
    {
        var (data, model, unknowns) = (fit.Data, fit.Model, fit.Posterior.Unknowns);
        var expected = model.MatrixAt(unknowns, frequencyHz, _ => true);
        Cholesky.Factor(expected, data.Rank);
        var filters = new double[model.ModeCount][];
        for (var mode = 0; mode < filters.Length; mode++)
        {
            var profile = model.ProfileAt(unknowns, mode, frequencyHz);
            var gain = model.VectorOf(unknowns, mode).ToArray();
            Cholesky.Solve(expected, gain);
            filters[mode] = new double[data.Weights.Length];
            for (var i = 0; i < data.Rank; i++)
                Vectors.AddScaled(filters[mode], data.Filters[i], profile * gain[i]);
        }

        return filters;
    }

    /// <summary>The variance across the shape; that along it is the mode's strength, which a shape does not show.</summary>
    private static double WeightedVariance(LocalFit fit, int channel, double targetEnergy)
    {
        var along = fit.Model.VectorOf(fit.Posterior.Unknowns, 0).ToArray();
        Vectors.Normalise(along);
        var coefficients = new double[fit.Model.Stride];
        var share = coefficients.AsSpan(BandModel.ProfileUnknowns);
        for (var i = 0; i < share.Length; i++)
            share[i] = fit.Data.Basis[i][channel];
        var shareBeyond = Math.Max(0, 1 - Vectors.Dot(share, share));
        Vectors.AddScaled(share, along, -Vectors.Dot(share, along));
        return fit.Posterior.Variance(0, coefficients) + (shareBeyond / (2 * targetEnergy));
    }
}
