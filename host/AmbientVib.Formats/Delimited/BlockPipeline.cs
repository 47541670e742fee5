using AmbientVib.Formats.Text;

namespace AmbientVib.Formats.Delimited;

/// <summary>Reads a text record in blocks, parses them on all cores, and hands them over in order.</summary>
internal static class BlockPipeline
{
    /// <summary>Small enough that a block and its numbers stay in a core's cache.</summary>
    public const int BlockBytes = 2 * Limits.LineBytes;

    private const int MostBlocksInFlight = 8;

    /// <param name="take">Returns false to stop the reading. The block is used again afterwards.</param>
    /// <returns>Whether the whole file was taken.</returns>
    public static bool Run(TextSource text, int dataLine, RowParser parser, ReadContext context, Func<RowBlock, bool> take)
    {
        using var lines = text.OpenLines();
        for (var skipped = 0; skipped < dataLine; skipped++)
            lines.ReadLine();

        var inFlight = new Queue<(RowBlock Block, Task Parsing)>();
        var account = new LineAccount(dataLine);
        var depth = Math.Min(Environment.ProcessorCount + 2, MostBlocksInFlight);
        RowBlock? spare = null;
        for (var ended = false; !ended || inFlight.Count > 0;)
        {
            while (!ended && inFlight.Count < depth)
            {
                var next = spare ?? new RowBlock(BlockBytes, parser.ColumnCount);
                next.Reset(lines.ReadBlock(next.Bytes.AsSpan(0, BlockBytes)));
                (spare, ended) = (null, next.ByteCount < BlockBytes - Limits.LineBytes - 1);
                inFlight.Enqueue((next, ended ? Task.CompletedTask : Task.Run(() => parser.Parse(next))));
                if (ended)
                    parser.Parse(next);
            }

            var (block, parsing) = inFlight.Dequeue();
            parsing.GetAwaiter().GetResult();
            account.Add(block);
            if (block.RowCount > 0 && !take(block))
                return false;
            context.ReportProgress(lines.BytesRead, text.File);
            spare = block;
        }

        account.Note(context);
        return true;
    }

    /// <summary>Numbers the lines across blocks, and tells a footer from text among the numbers.</summary>
    private sealed class LineAccount(long linesBefore)
    {
        private (LineFault Fault, long LinesBefore)? text;
        private long firstDamaged;
        private long damaged;

        public void Add(RowBlock block)
        {
            if (block.RowCount > 0 && text is var (fault, before))
                throw fault.ToException(before);
            if (block.Fault is not null)
                throw block.Fault.ToException(linesBefore);
            if (block.TrailingText is not null)
                text ??= (block.TrailingText, linesBefore);
            if (damaged == 0 && block.DamagedLines.Count > 0)
                firstDamaged = linesBefore + block.DamagedLines[0];
            damaged += block.DamagedLines.Count;
            linesBefore += block.LineCount;
        }

        public void Note(ReadContext context)
        {
            if (damaged > 0)
                context.Note(Finding.Caution("lines-damaged", ("count", damaged), ("firstLine", firstDamaged)));
            if (text is var (fault, before))
                context.Note(Finding.Caution("text-below-data", ("line", before + fault.Line)));
        }
    }
}
