using AmbientVib.Formats.Channels;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;
using NAudio.Wave;

namespace AmbientVib.Formats.Wav;

/// <summary>WAV and RF64 of integers or floats, as sound cards and some loggers store a signal. It has no unit.</summary>
internal static class WavReader
{
    private const string Format = "WAV";
    private const int BlockBytes = 1 << 18;

    public static bool IsWav(InputFile file) => file.Head.Length > 12
        && (file.Head.StartsWith("RIFF"u8) || file.Head.StartsWith("RF64"u8)) && file.Head[8..].StartsWith("WAVE"u8);

    public static Recording Read(InputFile file, ReadContext context)
    {
        using var stream = file.OpenSeekable();
        using var wave = ReadErrors.Guarded(Format, () => new WaveFileReader(stream));
        var (layout, number) = (wave.WaveFormat, NumberOf(wave.WaveFormat));
        if (layout.Channels < 1 || layout.BlockAlign != layout.Channels * number.Bytes || !Limits.IsRate(layout.SampleRate))
            throw ReadErrors.Damaged(Format);
        Limits.CheckChannels(layout.Channels);
        var expected = Math.Clamp(wave.Length, 0, file.Length) / layout.BlockAlign;
        Limits.CheckSamples(expected * layout.Channels, areHeld: context.Options.KeepUpToHz is null);
        context.NoteUnusedRate(layout.SampleRate);

        var stitchers = Enumerable.Range(0, layout.Channels)
            .Select(_ => new ChannelStitcher(layout.SampleRate, context.Options.KeepUpToHz, expected)).ToList();
        var block = new byte[BlockBytes / layout.BlockAlign * layout.BlockAlign];
        long frames = 0;
        while (ReadErrors.Guarded(Format, () => wave.Read(block, 0, block.Length)) / layout.BlockAlign is > 0 and var count)
        {
            foreach (var (index, stitcher) in stitchers.Index())
            {
                var bytes = block.AsSpan((index * number.Bytes)..(count * layout.BlockAlign));
                var samples = number.ReadAll(bytes, layout.BlockAlign);
                stitcher.Add((double)frames / layout.SampleRate, samples);
            }

            frames += count;
            context.ReportProgress(frames * layout.BlockAlign, file);
        }

        context.NoteCount(wave.Length / layout.BlockAlign, frames);
        var unit = number.Kind == 'f' ? SampleUnit.Unknown : SampleUnit.Counts;
        var channels = stitchers
            .Select((stitcher, index) => stitcher.Build(layout.Channels == 1 ? file.Stem : $"ch{index + 1}", context))
            .OfType<Channel>().Select(channel => channel with { Unit = unit }).ToList();
        return channels.Count > 0 ? new(ChannelNames.Describe(channels)) { Format = Format } : throw ReadErrors.NoSamples(Format);
    }

    /// <summary>An extensible header has its encoding at the start of an identifier. Only 8 bits are unsigned.</summary>
    private static BinaryNumber NumberOf(WaveFormat layout)
    {
        var encoding = layout switch
        {
            WaveFormatExtensible extensible => (WaveFormatEncoding)BitConverter.ToUInt16(extensible.SubFormat.ToByteArray()),
            WaveFormatExtraData { Encoding: WaveFormatEncoding.Extensible, ExtraSize: >= 8 } extra =>
                (WaveFormatEncoding)BitConverter.ToUInt16(extra.ExtraData, 6),
            _ => layout.Encoding,
        };
        var bytes = (layout.BitsPerSample + 7) / 8;
        var number = new BinaryNumber(encoding == WaveFormatEncoding.IeeeFloat ? 'f' : bytes == 1 ? 'u' : 'i', bytes);
        return encoding is WaveFormatEncoding.Pcm or WaveFormatEncoding.IeeeFloat && number.IsValid
            ? number
            : throw new InputException(Finding.Serious("format-needs-export", ("format", $"{Format} ({encoding})")));
    }
}
