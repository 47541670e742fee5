using System.Buffers;
using System.Runtime.CompilerServices;
using AmbientVib.Signals;
using AmbientVib.Signals.Spectra;

namespace AmbientVib.Modal.Tones;

/// <summary>A place in one channel's spectrum that is sharp enough to be worth testing for a machine.</summary>
/// <param name="ReachLines">How far its power reaches either way; 0 for a single line.</param>
/// <param name="Strength">Its lines' mean power over that of the lines around it.</param>
internal sealed record ToneSuspect(int Channel, int Line, int ReachLines, double Strength);

/// <summary>Scans a block's spectrum for single lines, and for narrow bands, that stand far above their surroundings.</summary>
internal static class ToneSuspects
{
    private const int RingStartLines = 3;
    private const int RingEndLines = 32;
    private const double LineRatio = 12;
    private const double BandRatio = 2.5;
    private const int NarrowestBandLines = 6;
    private const int MostOfOneReach = 400;

    /// <summary>The widest first, so that no tone is taken piecemeal; and of those the strongest.</summary>
    /// <param name="isGround">A tone that only a ground channel shows is of no concern to the building.</param>
    public static List<ToneSuspect> In(BlockSpectrum block, FrequencyBand band, IReadOnlyList<bool> isGround)
    {
        var first = Math.Max(RingStartLines + 1, (int)(band.LowHz / block.LineSpacingHz));
        var end = Math.Min(block.Length / 2, (int)(band.HighHz / block.LineSpacingHz));
        var byChannel = new List<ToneSuspect>[block.ChannelCount];
        Parallel.For(0, byChannel.Length, i => byChannel[i] = isGround[i] ? [] : In(block, i, first, end));
        return [.. byChannel.SelectMany(suspects => suspects).OrderByDescending(suspect => suspect.Strength)
            .GroupBy(suspect => suspect.ReachLines).OrderByDescending(alike => alike.Key)
            .SelectMany(alike => alike.Take(MostOfOneReach))];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<ToneSuspect> In(BlockSpectrum block, int channel, int first, int end)
    {
        var lines = block.Lines(channel);
        var suspects = new List<ToneSuspect>();
        for (var line = first; line < end; line++)
        {
            var power = lines[line].SquaredMagnitude();
            if (power < lines[line - 1].SquaredMagnitude() || power <= lines[line + 1].SquaredMagnitude())
                continue;

            // Noise ends here after a few lines: no ring is quiet enough once part of it is too loud.
            var mostRingPower = power * 2 * (RingEndLines - RingStartLines + 1) / LineRatio;
            double ringPower = 0;
            for (var offset = RingStartLines; offset <= RingEndLines && ringPower < mostRingPower; offset++)
            {
                ringPower += lines[line - offset > 0 ? line - offset : line + offset].SquaredMagnitude()
                    + lines[line + offset < lines.Length ? line + offset : Math.Max(1, line - offset)].SquaredMagnitude();
            }

            if (ringPower < mostRingPower)
                suspects.Add(new(channel, line, 0, LineRatio * mostRingPower / ringPower));
        }

        // Each round sums the strips of the last in pairs.
        var storage = ArrayPool<double>.Shared.Rent(lines.Length / (NarrowestBandLines / 2));
        var strips = storage.AsSpan(0, lines.Length / (NarrowestBandLines / 2));
        strips.Clear();
        for (var line = 0; line < strips.Length * (NarrowestBandLines / 2); line++)
            strips[line / (NarrowestBandLines / 2)] += lines[line].SquaredMagnitude();
        for (int reach = NarrowestBandLines, count = strips.Length; count > 32; reach *= 2, count /= 2)
        {
            AddBands(block, strips[..count], new(channel, 0, reach, 0), end, suspects);
            for (var i = 0; i < count / 2; i++)
                strips[i] = strips[2 * i] + strips[(2 * i) + 1];
        }

        ArrayPool<double>.Shared.Return(storage);
        return suspects;
    }

    /// <summary>A band is four strips, and is held against the eight on either side.</summary>
    private static void AddBands(
        BlockSpectrum block, Span<double> strips, ToneSuspect kind, int endLine, List<ToneSuspect> suspects)
    {
        var stripLines = kind.ReachLines / 2;
        var leastRatio = Math.Max(BandRatio, 1 + (7 / Math.Sqrt(2 * kind.ReachLines * block.IndependentShare)));
        static double Sum(Span<double> strips, int first) =>
            strips[first] + strips[first + 1] + strips[first + 2] + strips[first + 3];
        for (var i = 10; i + 10 <= strips.Length && i * stripLines < endLine; i++)
        {
            if (strips[i - 3] > strips[i + 1] || strips[i + 2] > strips[i - 2])
                continue;
            var core = Sum(strips, i - 2);
            var ring = (Sum(strips, i - 10) + Sum(strips, i - 6) + Sum(strips, i + 2) + Sum(strips, i + 6)) / 4;
            if (core > leastRatio * ring && kind.ReachLines <= Machine.WidestReach(block, i * stripLines))
                suspects.Add(kind with { Line = i * stripLines, Strength = core / ring });
        }
    }
}
