using AmbientVib.Acquisition.Links;
using AmbientVib.Acquisition.Tests.Support;
using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;

namespace AmbientVib.Acquisition.Tests;

/// <summary>Nodes and hosts of the first release, made by cutting every frame down to what that release knew.</summary>
public class FirstReleaseTests
{
    [Fact]
    public void A_node_of_firmware_1_passes_preflight_and_records_without_being_asked_anything_new()
    {
        using var rig = new Rig();
        HashSet<FrameType> asked = [];
        var node = rig.Add(setUp: setup => new(new Rewriter(
            setup.Link,
            command =>
            {
                asked.Add(command.Type);
                return command;
            },
            answer => answer.Type switch
            {
                FrameType.Identity => answer with { Payload = [.. answer.Payload[..16], 1, .. answer.Payload[17..]] },
                FrameType.Status => answer with { Payload = answer.Payload[..33] },
                _ => answer,
            })));

        var selfTest = rig.Session.Preflight().Checks[0];
        rig.Record(5);

        Assert.True(selfTest.Passed);
        Assert.Equal(5 * 125.5, Assert.Single(node.Logs[0].Find(rig.Read(), "n1")).Count, 2.0);
        Assert.All(asked, type => Assert.True(type <= FrameType.SetNetwork));
    }

    [Fact]
    public void A_host_of_the_first_release_gets_the_ADXL355_beside_an_M_A352_and_no_frame_that_it_cannot_read()
    {
        using var rig = new Rig();
        var node = rig.Add(settings: new([Rig.Ma352, Rig.Sensor]), setUp: setup => new(new Rewriter(
            setup.Link,
            command => command.Type == FrameType.Start ? command with { Payload = command.Payload[..4] } : command,
            answer => answer)));
        rig.Wait(3);

        rig.Record(5);

        Assert.Equal(3, rig.Read().Channels.Count);
        Assert.Equal(5 * 125.5, Assert.Single(node.Logs[1].Find(rig.Read(), "n1b")).Count, 2.0);
    }

    private sealed class Rewriter(IByteLink link, Func<Frame, Frame> toNode, Func<Frame, Frame> toHost) : IByteLink
    {
        public string Address => link.Address;

        public bool TryOpen() => link.TryOpen();

        public int Read(byte[] buffer, int offset, int count)
        {
            var bytes = Rewritten(buffer.AsSpan(offset, link.Read(buffer, offset, count)), toHost);
            bytes.CopyTo(buffer, offset);
            return bytes.Length;
        }

        public void Write(byte[] buffer, int offset, int count)
        {
            var bytes = Rewritten(buffer.AsSpan(offset, count), toNode);
            link.Write(bytes, 0, bytes.Length);
        }

        public void Close() => link.Close();

        public void Dispose() => link.Dispose();

        private static byte[] Rewritten(ReadOnlySpan<byte> wholeFrames, Func<Frame, Frame> rewrite)
        {
            var decoder = new FrameDecoder();
            decoder.Append(wholeFrames);
            List<byte> bytes = [];
            while (decoder.Next() is { } frame)
                bytes.AddRange(rewrite(frame).ToBytes());
            return [.. bytes];
        }
    }
}
