using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Tones;

/// <summary>
/// One tone followed through a block: while its machine runs, a sinusoid whose amplitude and phase change slowly if at all.
/// Two things tell an unsteady one from a mode. Its amplitude is nearly constant; and once its switching is allowed for,
/// its spectrum ends abruptly, where the random force behind a mode must give that mode skirts.
/// </summary>
internal sealed class Machine
{
    /// <summary>Below the damping of any building.</summary>
    public const double LeastModeDamping = 0.003;

    private const double WidestShareOfFrequency = 0.025;

    /// <summary>A load that swings every 25 s has side lines this far out, however slow the machine.</summary>
    public const double SideLineReachHz = 0.04;

    private const int NarrowestReach = 3;

    /// <summary>Within this many lines, the skirts that switching gives a tone can pass for a mode's.</summary>
    public const int SwitchingReach = 16;

    /// <summary>Gaps and switching spread a strong tone over thousands of lines.</summary>
    private const int FewestLines = 4096;

    // Noise offers a million places that might pass by chance; modes offer only their few dozen peaks.
    private const double DeviationsBeyondNoise = 6;
    private const double DeviationsBeyondMode = 3.5;
    private const double LeastMirrorEvidence = 7;

    /// <summary>Of the envelope: 1 if it is constant, 1.2 if it swings by a third, 2 for random motion.</summary>
    public const double MostKurtosis = 1.45;

    private readonly BlockSpectrum block;
    private readonly int ownChannel;
    private readonly double centreLines;
    private readonly LineBand lines;
    private readonly ToneFit fit;

    /// <summary>The lines either way that its changes of amplitude and phase take up; 0 if it is steady.</summary>
    private readonly int reach;

    private Machine(BlockSpectrum block, int channel, double centreLines, int reach)
    {
        (this.block, ownChannel, this.centreLines, this.reach) = (block, channel, centreLines, reach);
        lines = new(block, channel, Centre, Math.Max(Math.Min(FewestLines, block.Length), 16 * (reach + 8)));
        var series = lines.Series();
        var passed = (2 * reach) + (2 * NarrowestReach);
        var noisePower = lines.Mean(passed, (2 * passed) + 24) / series.Length;
        var running = Switching.WhileRunning(series, lines.Series(passed), block.WindowThroughTime(series.Length), noisePower);
        fit = new(series, Baseband.Carrier(running, centreLines - Centre), reach, block.IndependentShare);
    }

    public SpectralLine Line => new(
        centreLines * block.LineSpacingHz,
        reach == 0 ? null : new((Centre - reach - 0.5) * block.LineSpacingHz, (Centre + reach + 0.5) * block.LineSpacingHz));

    public int Centre => (int)Math.Round(centreLines);

    /// <summary>In lines, either way.</summary>
    public static double WidestReach(BlockSpectrum block, int line) =>
        Math.Min(line / 6.0, Math.Max(WidestShareOfFrequency * line, SideLineReachHz / block.LineSpacingHz));

    /// <summary>
    /// Null if the suspect is noise or may be a mode. A machine is followed in the channel that shows it best: switches and
    /// side lines that are lost in a faint channel's noise would be left standing in a clear one.
    /// </summary>
    /// <param name="floorDensities">For each channel, the level below which its lines are not to be believed.</param>
    public static Machine? At(BlockSpectrum block, ToneSuspect suspect, double[] floorDensities, IReadOnlyList<bool> isGround)
    {
        if (InOwnChannel(block, suspect, floorDensities[suspect.Channel]) is not { } found)
            return null;
        var clearest = Enumerable.Range(0, block.ChannelCount)
            .MaxBy(channel => isGround[channel] ? 0 : found.SignalToNoise(channel, floorDensities[channel]));
        return clearest != suspect.Channel
            && InOwnChannel(block, suspect with { Channel = clearest }, floorDensities[clearest]) is { } clearer
            && Math.Abs(clearer.Centre - found.Centre) <= Math.Max(1, found.reach)
            ? clearer
            : found;
    }

    private static Machine? InOwnChannel(BlockSpectrum block, ToneSuspect suspect, double floorDensity)
    {
        var (channel, line, reach) = (suspect.Channel, suspect.Line, Math.Max(suspect.ReachLines, NarrowestReach));
        var lines = new LineBand(block, channel, line, 8 * (reach + 9));
        var standsOut = lines.CoreExcess(reach, floorDensity) > DeviationsBeyondNoise;
        if (suspect.ReachLines > 0)
        {
            if (!standsOut)
                return null;
            var (first, last) = lines.Occupied(reach);
            reach = Math.Max(NarrowestReach, (last - first + 1) / 2);
            line += reach > SwitchingReach ? (first + last) / 2 : lines.Strongest(first, last);
            lines = new(block, channel, line, 16 * (reach + 8));
        }

        if (reach <= SwitchingReach && LineTest.Passes(block, channel, line, floorDensity) is { } exactLines)
            return new Machine(block, channel, exactLines, 0).WithSideLines(floorDensity);

        // A quick look at the skirts clears most modes without following them through time.
        if (!standsOut || (reach > SwitchingReach && lines.SkirtDeficit(lines, reach, LeastModeDamping * line) < 0))
            return null;
        var machine = new Machine(block, channel, line + lines.Centroid(reach), reach).WithSideLines(floorDensity);
        return machine.IsNoMode() ? machine : null;
    }

    /// <summary>
    /// Takes the tone out of every channel. The building's own motion within its reach goes with it, so lines from beside
    /// it fill the hole; fits step round them.
    /// </summary>
    /// <returns>The variance that each channel lost.</returns>
    public double[] Remove()
    {
        var variances = new double[block.ChannelCount];
        Parallel.For(0, variances.Length, channel => variances[channel] = RemoveFrom(channel));
        return variances;
    }

    private double RemoveFrom(int channel)
    {
        var before = new LineBand(block, channel, Centre, lines.Count);
        var rest = channel == ownChannel ? fit.Rest : fit.Of(before.Series()).Rest;
        var target = block.Lines(channel);
        var half = (lines.Count / 2) - 1;
        for (var offset = Math.Max(-half, -Centre); offset <= Math.Min(half, target.Length - 1 - Centre); offset++)
        {
            var isKept = reach == 0 || Math.Abs(offset) > reach;
            target[Centre + offset] = rest[isKept ? offset : offset + (offset < 0 ? -reach - 2 : reach + 2)];
        }

        return (before.PowerWithin(reach + SwitchingReach) - rest.PowerWithin(reach + SwitchingReach)) * block.LineSpacingHz;
    }

    /// <summary>The noise is taken from far out, for nearer lines hold the skirts of the tone's own switching.</summary>
    private double SignalToNoise(int channel, double floorDensity)
    {
        var inner = (2 * reach) + (4 * SwitchingReach);
        var band = new LineBand(block, channel, Centre, (4 * inner) + 2);
        return band.PowerWithin(reach + NarrowestReach) / (floorDensity + band.Mean(inner, 2 * inner));
    }

    /// <summary>Widens the reach for as long as the fit leaves side lines, which may stand well clear of the tone.</summary>
    private Machine WithSideLines(double floorDensity)
    {
        var leavesCore = reach == 0 && fit.Rest.CoreExcess(NarrowestReach, floorDensity) > DeviationsBeyondMode;
        var needed = leavesCore ? NarrowestReach : reach;
        var widest = Math.Min(WidestReach(block, Centre), Math.Max(3 * reach, SideLineReachHz / block.LineSpacingHz));
        var turned = fit.RestAgainstTone();
        for (int inner = reach, outer; (outer = inner + Math.Max(NarrowestReach, inner / 2)) <= 1.5 * widest; inner = outer)
        {
            if (fit.Rest.EndsAbruptly(inner, outer, floorDensity)
                || (fit.Rest.Mean(inner, outer) > floorDensity && turned.MirrorEvidence(inner, outer) > LeastMirrorEvidence))
            {
                needed = outer;
            }
        }

        return needed > reach ? new Machine(block, ownChannel, centreLines, needed).WithSideLines(floorDensity) : this;
    }

    private bool IsNoMode() =>
        lines.SkirtDeficit(fit.Rest, reach, LeastModeDamping * centreLines) > DeviationsBeyondMode
        && fit.Kurtosis() < MostKurtosis;
}
