using System.Runtime.InteropServices;
using AmbientVib.Formats.Text;
using AmbientVib.Formats.Timing;
using AmbientVib.Signals;

namespace AmbientVib.Formats.StrongMotion;

/// <summary>Reads a strong-motion file line by line: lines of header, and then numbers in Fortran's fixed fields.</summary>
internal sealed class AgencyText(TextSource text, string format, ReadContext context) : IDisposable
{
    /// <summary>No header's part is longer; a damaged count must not be believed.</summary>
    private const int MostHeaderLines = 1000;

    private readonly ByteLines lines = text.OpenLines();
    private string? ahead;

    /// <summary>The line that comes next, without taking it; null at the end of the file.</summary>
    public string? Next => ahead ??= lines.ReadLine()?.TrimStart('\uFEFF').TrimEnd('\u001A');

    public string? Take()
    {
        (var line, ahead) = (Next, null);
        return line;
    }

    public List<string> Lines(double count) => count is >= 0 and <= MostHeaderLines
        ? [.. Enumerable.Range(0, (int)count).Select(_ => Take() ?? throw ReadErrors.Damaged(format, lines.Place))]
        : throw ReadErrors.Damaged(format, lines.Place);

    /// <summary>The lines before the first that passes the test, which is left to take.</summary>
    public List<string> LinesUntil(Predicate<string> isNext)
    {
        List<string> header = [];
        while (!isNext(Next ?? throw ReadErrors.Damaged(format, lines.Place)) && header.Count < MostHeaderLines)
            header.AddRange(Lines(1));
        return header;
    }

    /// <summary>Passes over lines until one passes the test, and returns whether any did.</summary>
    public bool SkipTo(Predicate<string> isNext)
    {
        while (Next is { } line && !isNext(line))
            Take();
        return Next is not null;
    }

    /// <summary>A header's numbers, all of which must be there.</summary>
    public List<double> Header(int count, int width) =>
        Numbers(count, width) is var numbers && numbers.Count == count ? numbers : throw ReadErrors.Damaged(format, lines.Place);

    /// <summary>Samples up to the count announced, the next line of text or the end of the file.</summary>
    /// <param name="width">Of a field; zero where blanks part the numbers.</param>
    public List<double> Samples(long? count, int width)
    {
        var samples = Numbers(count ?? long.MaxValue, width);
        context.NoteCount(count, samples.Count);
        context.ReportProgress(lines.BytesRead, text.File);
        return samples;
    }

    public Channel Even(string name, double rateHz, List<double> samples)
    {
        if (!Limits.IsRate(rateHz))
            throw ReadErrors.BadHeader(format, "dt", Places.Channel(name));
        rateHz = Steps.RoundRate(rateHz, 1e-9);
        context.NoteUnusedRate(rateHz);
        return ChannelStitcher.Whole(name, rateHz, CollectionsMarshal.AsSpan(samples), context)
            ?? throw ReadErrors.NoSamples(format);
    }

    /// <summary>Digitised film has a time before each value.</summary>
    public Channel Paired(string name, List<double> numbers)
    {
        var pairs = numbers.Chunk(2).Where(pair => pair.Length == 2).ToList();
        double[] timesS = [.. pairs.Select(pair => pair[0])], values = [.. pairs.Select(pair => pair[1])];
        return StampedChannels.Build(timesS, [(name, values)], 1e-9, context, areTrue: true).FirstOrDefault()
            ?? throw ReadErrors.NoSamples(format);
    }

    public void Dispose() => lines.Dispose();

    /// <summary>Fields are filled from the right, so a line of whole fields is a multiple of their width.</summary>
    private static List<double> FieldsOf(string line, int width)
    {
        if (width == 0 || line.Length % width != 0)
            return FortranNumbers.Of(line);
        List<double> values = [];
        for (var start = 0; start < line.Length; start += width)
        {
            // Fortran prints stars for a number that is too large for its field.
            var field = line.AsSpan(start, width).Trim();
            if (NumberStyle.Ungrouped.TryParse(field, out var value) && !field.Contains(' '))
                values.Add(value);
            else if (!field.IsEmpty && !field.ContainsAnyExcept('*'))
                values.Add(double.NaN);
            else
                return FortranNumbers.Of(line);
        }

        return values;
    }

    /// <summary>A file that ends in mid-line may end in mid-number.</summary>
    /// <param name="isEarly">Whether more numbers were announced.</param>
    private string WholePart(string line, string above, int width, bool isEarly)
    {
        if (width > 0)
            return line[..(line.Length / width * width)];
        var endsInsideColumn = above.StartsWith(' ') && line.Length < above.Length && above[line.Length] != ' ';
        return isEarly || endsInsideColumn
            ? line[..FixedWidth.LastFieldStart(line)]
            : FixedWidth.WholeFields(line, above, context);
    }

    private List<double> Numbers(long count, int width)
    {
        List<double> values = [];
        var above = "";
        while (values.Count < count && Next is { } line)
        {
            var fields = FieldsOf(line.TrimEnd(), width);
            if (lines.EndedOpen)
                fields = FieldsOf(WholePart(line, above, width, isEarly: fields.Count < count - values.Count).TrimEnd(), width);
            above = line;
            if (fields.Count == 0 && !string.IsNullOrWhiteSpace(line))
                break;
            Take();
            context.Reserve(fields.Count);
            values.AddRange(fields.Take((int)Math.Min(fields.Count, count - values.Count)));
        }

        return values;
    }
}
