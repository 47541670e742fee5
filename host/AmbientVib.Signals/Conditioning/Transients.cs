using System.Buffers;

namespace AmbientVib.Signals.Conditioning;

/// <summary>
/// Finds impacts, spikes and loud handling. It watches the energy of each channel's sample-to-sample steps, in which a
/// blow stands out and the building's slow sway hardly shows.
/// </summary>
internal static class Transients
{
    private const double FrameS = 0.25;
    private const int FewestFrameSamples = 8;

    /// <summary>A blow is judged against this many frames on either side, so that a gust or an earthquake is not one.</summary>
    private const int NeighbourFrames = 20;

    /// <summary>Four times the usual amplitude for a whole frame, which steady noise never reaches.</summary>
    private const double BlowEnergyRatio = 16;

    /// <summary>A blow's tail is followed until it has sunk to this.</summary>
    private const double TailEnergyRatio = 2.5;

    /// <summary>Twenty times the record's usual amplitude: hammering or handling, beyond what wind does.</summary>
    private const double LoudEnergyRatio = 400;

    /// <summary>Where more than this share would go, the events are the excitation and not a disturbance.</summary>
    private const double MostShareLeftOut = 0.5;

    /// <summary>A long loud stretch goes only if this much quiet remains; else it is all that the record has to tell.</summary>
    private const double LeastQuietS = 120;

    /// <summary>Marks the blows alone.</summary>
    public static void LeaveOutBlows(EvenBlock block) => LeaveOut(block, double.PositiveInfinity);

    /// <summary>Marks what it finds in <paramref name="block"/>, and lists it.</summary>
    public static List<LeftOutStretch> LeaveOut(EvenBlock block) => LeaveOut(block, LeastQuietS);

    /// <summary>The blows and spikes in a channel's longest segment, for each of its frames.</summary>
    public static double ShareOfBlows(EvenChannel channel)
    {
        var samples = channel.Segments.MaxBy(segment => segment.Samples.Length)!.Samples.Span;
        var energies = StepEnergies(samples, [], FrameSamples(channel.RateHz));
        var isBlow = new bool[energies.Length];
        Mark(energies, isBlow, new bool[energies.Length]);
        return EvenBlock.Runs(isBlow, of: true).Count / (double)isBlow.Length;
    }

    private static int FrameSamples(double rateHz) => Math.Max(FewestFrameSamples, (int)(FrameS * rateHz));

    private static List<LeftOutStretch> LeaveOut(EvenBlock block, double leastQuietS)
    {
        var frameSamples = FrameSamples(block.RateHz);
        var frames = (block.Length + frameSamples - 1) / frameSamples;
        bool[] isBlow = new bool[frames], isLoud = new bool[frames];
        Parallel.ForEach(block.Samples, samples =>
            Mark(StepEnergies(samples.AsSpan(0, block.Length), block.IsLeftOut, frameSamples), isBlow, isLoud));

        var usable = block.UsableRuns().Sum(run => run.End - run.First);
        var either = isBlow.Zip(isLoud, (blow, loud) => blow || loud).ToArray();
        var eitherSamples = either.Count(flag => flag) * frameSamples;
        var chosen = eitherSamples <= MostShareLeftOut * usable && usable - eitherSamples >= leastQuietS * block.RateHz
            ? either
            : isBlow;
        if (chosen.Count(flag => flag) * frameSamples > MostShareLeftOut * usable)
            return [];

        var found = EvenBlock.Runs(chosen, of: true)
            .Select(run => new LeftOutStretch(
                block.TimeOf(run.First * frameSamples, Math.Min(block.Length, run.End * frameSamples)),
                run.End - run.First > NeighbourFrames ? "loud stretch" : "impact"))
            .ToList();
        found.ForEach(stretch => block.LeaveOut(stretch.Range));
        return found;
    }

    /// <summary>The mean squared step in each frame; zero for a frame with nothing usable.</summary>
    /// <param name="isLeftOut">Empty where nothing is.</param>
    private static double[] StepEnergies(ReadOnlySpan<double> samples, bool[] isLeftOut, int frameSamples)
    {
        var energies = new double[(samples.Length + frameSamples - 1) / frameSamples];
        for (var frame = 0; frame < energies.Length; frame++)
        {
            double sum = 0;
            var count = 0;
            var end = Math.Min(samples.Length, (frame + 1) * frameSamples);
            for (var i = Math.Max(1, frame * frameSamples); i < end; i++)
            {
                if (i < isLeftOut.Length && (isLeftOut[i] || isLeftOut[i - 1]))
                    continue;
                var step = samples[i] - samples[i - 1];
                sum += step * step;
                count++;
            }

            energies[frame] = count == 0 ? 0 : sum / count;
        }

        return energies;
    }

    private static void Mark(double[] energies, bool[] isBlow, bool[] isLoud)
    {
        // A coarsely quantised channel is still for most frames, and its single steps are no blows.
        if (energies.Count(energy => energy == 0) > energies.Length / 2)
            return;
        var usual = Median(energies);
        var lastLoud = -1;
        for (var frame = 0; frame < energies.Length; frame++)
        {
            if (energies[frame] <= BlowEnergyRatio * usual)
                continue;
            var first = Math.Max(0, frame - NeighbourFrames);
            var end = Math.Min(energies.Length, frame + NeighbourFrames + 1);
            var nearby = Math.Max(usual, Median(energies.AsSpan(first..end)));
            if (energies[frame] > BlowEnergyRatio * nearby)
                MarkWithTails(energies, frame, TailEnergyRatio * nearby, isBlow);
            if (energies[frame] > LoudEnergyRatio * usual && frame > lastLoud)
                lastLoud = MarkWithTails(energies, frame, BlowEnergyRatio * usual, isLoud);
        }
    }

    /// <returns>The last frame marked.</returns>
    private static int MarkWithTails(double[] energies, int frame, double quietEnergy, bool[] flags)
    {
        int first = frame, last = frame;
        while (first > 0 && energies[first - 1] > quietEnergy)
            first--;
        while (last + 1 < energies.Length && energies[last + 1] > quietEnergy)
            last++;
        flags.AsSpan(first..(last + 1)).Fill(true);
        return last;
    }

    private static double Median(ReadOnlySpan<double> energies)
    {
        var present = ArrayPool<double>.Shared.Rent(energies.Length);
        var count = 0;
        foreach (var energy in energies)
        {
            if (energy > 0)
                present[count++] = energy;
        }

        var median = count == 0 ? 0 : Vectors.Quantile(present.AsSpan(0, count), 0.5);
        ArrayPool<double>.Shared.Return(present);
        return median;
    }
}
