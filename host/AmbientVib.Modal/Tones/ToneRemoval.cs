using System.Collections.Concurrent;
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
        var suspects = ToneSuspects.In(block, band, isGround);
        while (TakeUpToMachine(block, suspects, isGround) is { } machine)
        {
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

    /// <summary>
    /// The first suspect that is a machine. Only a removal changes the lines, so those before it are tested side by side.
    /// </summary>
    private Machine? TakeUpToMachine(BlockSpectrum block, List<ToneSuspect> suspects, IReadOnlyList<bool> isGround)
    {
        var machines = new Machine?[suspects.Count];
        var inOrder = Partitioner.Create(suspects, EnumerablePartitionerOptions.NoBuffering);
        var tests = Parallel.ForEach(inOrder, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, (suspect, loop, i) =>
        {
            if ((machines[i] = Machine.At(block, suspect, FloorDensities, isGround)) is not null)
                loop.Break();
        });
        if (tests.LowestBreakIteration is not { } first)
            return null;
        suspects.RemoveRange(0, (int)first + 1);
        return machines[first];
    }
}
