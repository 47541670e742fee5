using AmbientVib.Formats.NodeRecordings.Frames;
using AmbientVib.Node.Contract;

namespace AmbientVib.Formats.NodeRecordings.Cards;

/// <summary>One file of a node's card: the wire protocol's frames, in batches that each name the node and its boot.</summary>
internal sealed class CardFile
{
    /// <summary>Several batches, so that damage to the first does not hide the file.</summary>
    private const int HeadBytes = 1 << 13;

    private CardFile(InputFile input, Frame batch)
    {
        if (batch.Payload[0] > Wire.CardVersion)
            throw NodeHeaderJson.TooNew(batch.Payload[0], Wire.CardVersion).InFile(input.Name);
        Input = input;
        (Serial, Boot) = Owner(batch);
    }

    public InputFile Input { get; }

    public string Name => Path.GetFileName(Input.Name);

    public NodeSerial Serial { get; }

    /// <summary>Files with the same node and boot share one timer.</summary>
    public uint Boot { get; }

    /// <summary>Stretches that held no sound frame, as of the last reading. A torn end is not one.</summary>
    public long DamagedStretches { get; private set; }

    public static bool IsCardFile(InputFile file) => FirstBatch(file.Head) is not null;

    public static CardFile? Of(InputFile file) => FirstBatch(file.Head) is { } batch ? new(file, batch) : null;

    /// <summary>Every sound frame of the file's own node and boot.</summary>
    public IEnumerable<Frame> Frames()
    {
        using var stream = Input.Open();
        var decoder = new FrameDecoder();
        var buffer = new byte[1 << 16];
        var isOwn = true;
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            decoder.Append(buffer.AsSpan(0, count));
            while (decoder.Next() is { } frame)
            {
                // After a cut in power, a file system can show what a deleted file left behind.
                isOwn = IsBatch(frame) ? Owner(frame) == (Serial, Boot) : isOwn;
                DamagedStretches = decoder.DamagedStretches;
                if (isOwn)
                    yield return frame;
            }
        }
    }

    public bool HasSamples() => Frames().Any(frame => frame.Type is FrameType.Samples or FrameType.DescribedSamples);

    private static bool IsBatch(Frame frame) => frame is { Type: FrameType.CardBatch, Payload.Length: >= Wire.CardBatchBytes };

    private static (NodeSerial, uint) Owner(Frame batch) => (new(batch.Int64At(1)), batch.UInt32At(9));

    private static Frame? FirstBatch(ReadOnlySpan<byte> head)
    {
        // An archive may hold a card's file unpacked, and is not one.
        if (head is [(byte)'P', (byte)'K', ..])
            return null;
        var decoder = new FrameDecoder();
        decoder.Append(head[..Math.Min(head.Length, HeadBytes)]);
        while (decoder.Next() is { } frame)
        {
            if (IsBatch(frame))
                return frame;
        }

        return null;
    }
}
