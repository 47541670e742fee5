using System.Buffers.Binary;
using System.Text;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;
using AmbientVib.Signals;

namespace AmbientVib.Acquisition.Protocol;

/// <summary>The frames that a host sends.</summary>
internal static class CommandFrames
{
    public static Frame Hello(string? code) => new(FrameType.Hello, Padded(code ?? "", Wire.CodeBytes, "--code"));

    public static Frame Configure(SamplingMode mode) => new(FrameType.Configure, [(byte)mode.RateCode, (byte)mode.RangeCode]);

    /// <summary>
    /// The flag after the stream asks for every sensor's samples, and not only for those that need no description.
    /// </summary>
    public static Frame Start(uint stream) => new(FrameType.Start, [.. OfNumbers(FrameType.Start, stream).Payload, 1]);

    public static Frame Stop(uint stream) => OfNumbers(FrameType.Stop, stream);

    public static Frame Resend(uint stream, IEnumerable<uint> sequences) => OfNumbers(FrameType.Resend, [stream, .. sequences]);

    public static Frame Ping(uint token, uint stream, uint firstMissing) =>
        OfNumbers(FrameType.Ping, token, stream, firstMissing);

    public static Frame SelfTest() => new(FrameType.SelfTest, []);

    public static Frame Describe() => new(FrameType.Describe, []);

    public static Frame SetNetwork(string code, string name, string password, int port) => new(
        FrameType.SetNetwork,
        [
            .. Padded(code, Wire.CodeBytes, "--code"),
            .. Padded(name, Wire.NetworkNameBytes, "--network"),
            .. Padded(password, Wire.PasswordBytes, "--password"),
            (byte)port,
            (byte)(port >> 8),
        ]);

    private static Frame OfNumbers(FrameType type, params ReadOnlySpan<uint> numbers)
    {
        var payload = new byte[numbers.Length * sizeof(uint)];
        for (var i = 0; i < numbers.Length; i++)
            BinaryPrimitives.WriteUInt32LittleEndian(payload.AsSpan(i * sizeof(uint)), numbers[i]);
        return new(type, payload);
    }

    private static byte[] Padded(string text, int room, string option)
    {
        var bytes = new byte[room];
        return Encoding.UTF8.TryGetBytes(text, bytes, out _)
            ? bytes
            : throw new InputException(Finding.Serious("node-setting-too-long", ("mostBytes", room)), place: option);
    }
}
