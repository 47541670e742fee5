using AmbientVib.Formats.NodeRecordings.Frames;

namespace AmbientVib.Acquisition.Nodes;

/// <summary>Puts one stream's frames back in order, each once. Sequence numbers start at the stream's id, and wrap.</summary>
internal sealed class FrameSequencer(uint stream, Action<SampleFrame> deliver)
{
    private readonly Dictionary<uint, SampleFrame> early = [];

    public uint Stream { get; } = stream;

    public uint FirstMissing { get; private set; } = stream;

    public void Add(SampleFrame frame)
    {
        if (frame.Stream != Stream || Ahead(frame.Sequence) < 0)
            return;
        early[frame.Sequence] = frame;
        DeliverReady();
    }

    /// <summary>Stops waiting for frames that the node no longer has.</summary>
    public void GiveUpBefore(uint sequence)
    {
        while (Ahead(sequence) > 0)
        {
            var nearestHeld = early.Keys.Select(Ahead).DefaultIfEmpty(int.MaxValue).Min();
            FirstMissing += (uint)Math.Min(nearestHeld, Ahead(sequence));
            DeliverReady();
        }
    }

    /// <summary>Delivers every frame that is held, holes and all.</summary>
    public void GiveUp()
    {
        if (early.Count > 0)
            GiveUpBefore(early.Keys.MaxBy(Ahead));
    }

    public IEnumerable<uint> MissingBefore(uint end)
    {
        for (var sequence = FirstMissing; (int)(end - sequence) > 0; sequence++)
        {
            if (!early.ContainsKey(sequence))
                yield return sequence;
        }
    }

    public int Ahead(uint sequence) => (int)(sequence - FirstMissing);

    private void DeliverReady()
    {
        while (early.Remove(FirstMissing, out var frame))
        {
            FirstMissing++;
            deliver(frame);
        }
    }
}
