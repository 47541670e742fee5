using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Tones;

/// <summary>A machine's tone that has been taken out of the spectrum.</summary>
/// <param name="Spoilt">
/// Where the building's motion went with it, and the lines are only a filling; null for a steady tone.
/// </param>
internal sealed record SpectralLine(double FrequencyHz, FrequencyBand? Spoilt)
{
    /// <summary>Summed over the channels that sway.</summary>
    public double Variance { get; init; }
}

/// <summary>Finds the machines' tones in a block, and takes them out of every channel, the strongest first.</summary>
internal sealed class ToneRemoval
{
    /// <summary>Of a channel's strongest line: what its leakage and the errors of conditioning may reach anywhere.</summary>
    private const double RoundingErrorShare = 1e-9;

    public ToneRemoval(BlockSpectrum block, FrequencyBand band, IReadOnlyList<bool> isGround, Func<int, bool> isSway)
    {
        FloorDensities = new double[block.ChannelCount];
        foreach (var suspect in ToneSuspects.In(block, band, isGround))
        {
            if (Machine.At(block, suspect, FloorDensities, isGround) is not { } machine)
                continue;
            for (var channel = 0; channel < block.ChannelCount; channel++)
            {
                var errorDensity = RoundingErrorShare * block.Lines(channel)[machine.Centre].SquaredMagnitude();
                FloorDensities[channel] = Math.Max(FloorDensities[channel], errorDensity);
            }

            Lines.Add(machine.Line with { Variance = machine.Remove().Where((_, channel) => isSway(channel)).Sum() });
        }
    }

    public List<SpectralLine> Lines { get; } = [];

    /// <summary>For each channel, the level below which traces of its tones may show.</summary>
    public double[] FloorDensities { get; }
}
