using AmbientVib.Acquisition.Protocol;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;
using CsCheck;

namespace AmbientVib.Acquisition.Tests;

public class FrameDecoderTests
{
    private const int Cases = 3000;

    /// <summary>Rich in sync bytes and in lengths with their checks, so that false headers are common.</summary>
    private static readonly Gen<byte[]> Noise = Gen.OneOf(
        Gen.Byte.Select(value => new[] { value }),
        Gen.Const(new byte[] { 0xA5, 0x5A }),
        Gen.Byte.Select(length => new byte[] { 0xA5, 0x5A, 1, 0x83, length, (byte)~length }))
        .Array[0, 12].Select(parts => parts.SelectMany(part => part).ToArray());

    private static readonly Gen<Frame> SamplesFrame = Gen.Select(Gen.Int[1, 16], Gen.Byte.Array[170]).Select((samples, bytes) =>
    {
        var payload = bytes[..(26 + (9 * samples))];
        (payload[24], payload[25]) = (0, 0x15);
        for (var word = 0; word < 3 * samples; word++)
            payload[28 + (3 * word)] = (byte)((payload[28 + (3 * word)] & 0xF0) | (word % 3 == 0 ? 1 : 0));
        return new Frame(FrameType.Samples, payload);
    });

    [Fact]
    public void Every_untouched_frame_comes_through_and_no_damaged_one_does()
    {
        var damage = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 999], Gen.Byte[1, 255]);
        Each(Gen.Select(Gen.Select(Noise, SamplesFrame, damage).Array[1, 8], Gen.Int[1, 400]), example =>
        {
            var (parts, chunk) = example;
            List<byte> stream = [];
            List<byte[]> untouched = [];
            foreach (var (noise, frame, (kind, position, value)) in parts)
            {
                var bytes = frame.ToBytes();

                // Clear of the ends, where damage can leave the frame whole.
                var at = 2 + (position % (bytes.Length - 6));
                stream.AddRange(noise);
                stream.AddRange(kind switch
                {
                    0 => [.. bytes[..at], (byte)(bytes[at] ^ value), .. bytes[(at + 1)..]],
                    1 => [.. bytes[..at], .. bytes[(at + 1)..]],
                    2 => [.. bytes[..at], value, .. bytes[at..]],
                    3 => bytes[..at],
                    _ => bytes,
                });
                if (kind == 4)
                    untouched.Add(frame.Payload);
            }

            var decoded = Decode([.. stream, .. new byte[Wire.MostFrameBytes]], chunk);

            Assert.Equal(untouched, decoded.Select(frame => frame.Payload));
            Assert.All(decoded, frame => Assert.NotEmpty(SampleFrame.From(frame, []).Counts));
        });
    }

    [Fact]
    public void A_sound_frame_of_any_type_and_content_is_read_or_ignored_without_a_crash()
    {
        Each(Gen.Select(Gen.Int[0x80, 0x8A], Gen.Byte.Array[0, 255]), example =>
        {
            var frame = Assert.Single(Decode(new Frame((FrameType)example.Item1, example.Item2).ToBytes(), 7));

            object[] readings =
            [
                SampleFrame.From(frame, [SensorModel.Adxl355]), StatusFrame.From(frame), NodeIdentity.From(frame),
                SelfTestResult.From(frame), SensorModel.From(frame),
            ];

            Assert.InRange(readings.Count(reading => reading is not null), 0, 1);
        });
    }

    [Fact]
    public void Words_out_of_step_with_the_axes_give_no_samples()
    {
        var payload = SamplesFrame.Generate(new PCG(1, 1), null, out _).Payload;
        payload[28] &= 0xF0;

        Assert.Empty(SampleFrame.From(new(FrameType.Samples, payload), []).Counts);
    }

    /// <summary>From one fixed seed: CsCheck's own runner seeds only its first case.</summary>
    private static void Each<T>(Gen<T> generator, Action<T> check)
    {
        var random = new PCG(1, 355);
        for (var i = 0; i < Cases; i++)
            check(generator.Generate(random, null, out _));
    }

    private static List<Frame> Decode(byte[] stream, int chunkBytes)
    {
        var decoder = new FrameDecoder();
        List<Frame> frames = [];
        foreach (var chunk in stream.Chunk(chunkBytes))
        {
            decoder.Append(chunk);
            while (decoder.Next() is { } frame)
                frames.Add(frame);
        }

        return frames;
    }
}
