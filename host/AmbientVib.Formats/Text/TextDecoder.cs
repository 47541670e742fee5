using System.Globalization;
using System.Text;
using System.Text.Unicode;
using AmbientVib.Signals;

namespace AmbientVib.Formats.Text;

/// <param name="Assumed">The legacy code page that was assumed, where one was.</param>
internal sealed record DecodedText(string Text, string? Assumed)
{
    public Finding? Note => TextDecoder.NoteOn(Assumed);
}

/// <summary>Turns bytes into text. All text that the product reads comes through here.</summary>
internal sealed class TextDecoder
{
    private const int Korean = 949;
    private const int Western = 1252;

    private readonly Encoding encoding;
    private readonly int markLength;

    private TextDecoder(Encoding encoding, int markLength = 0, string? assumed = null)
    {
        this.encoding = encoding;
        this.markLength = markLength;
        Assumed = assumed;
    }

    /// <inheritdoc cref="DecodedText.Assumed"/>
    public string? Assumed { get; }

    public Finding? Note => NoteOn(Assumed);

    /// <summary>The encoding of the bytes that <see cref="OpenNarrow"/> gives.</summary>
    public Encoding NarrowEncoding => IsWide ? Encoding.UTF8 : encoding;

    private bool IsWide => encoding is UnicodeEncoding or UTF32Encoding;

    /// <summary>A whole file, with every line ending as "\n".</summary>
    public static DecodedText ReadFile(string path, string? encodingName = null) =>
        InputFile.Read(path, file => Decode(file.ReadAll(), encodingName));

    /// <inheritdoc cref="ReadFile"/>
    public static DecodedText Decode(ReadOnlySpan<byte> bytes, string? encodingName = null)
    {
        var decoder = Detect(bytes, encodingName);
        var text = decoder.GetString(bytes).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

        // DOS programs end a file with Ctrl-Z, and a file saved twice may carry two marks.
        return new(text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0'), decoder.Assumed);
    }

    public static Finding? NoteOn(string? assumed) =>
        assumed is null ? null : Finding.Caution("encoding-assumed", ("encoding", assumed));

    /// <param name="head">The file's start, which may end in the middle of a character.</param>
    public static TextDecoder Detect(ReadOnlySpan<byte> head, string? encodingName)
    {
        var named = encodingName is null ? null : Named(encodingName);
        return head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => new(Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => new(Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => new(new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => new(Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => new(Encoding.BigEndianUnicode, 2),
            _ => (named ?? UnmarkedUtf16(head)) is { } known ? new(known) : Narrow(head),
        };
    }

    /// <param name="start">Bytes from the start of the file.</param>
    public string GetString(ReadOnlySpan<byte> start) => encoding.GetString(start[Math.Min(markLength, start.Length)..]);

    /// <summary>The text after its mark, in an encoding whose digits, separators and line ends are ASCII bytes.</summary>
    public Stream OpenNarrow(InputFile file)
    {
        var stream = file.Open();
        stream.ReadExactly(stackalloc byte[markLength]);
        return IsWide ? Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8) : stream;
    }

    private static TextDecoder Narrow(ReadOnlySpan<byte> head)
    {
        var wholeCharacters = head.Length == Limits.HeadBytes ? head[..(head.LastIndexOfAnyInRange<byte>(0, 0x3F) + 1)] : head;
        if (Utf8.IsValid(wholeCharacters))
            return new(Encoding.UTF8);
        var (codePage, name) = IsKorean(wholeCharacters) ? (Korean, "CP949") : (Western, "Windows-1252");
        return new(CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.Latin1, assumed: name);
    }

    /// <summary>
    /// Everyday Hangul and symbols take two high bytes, the first up to 0xC8 (KS X 1001). Western accents stand alone
    /// among ASCII letters, and where two meet they are lower case, which lies above that.
    /// </summary>
    private static bool IsKorean(ReadOnlySpan<byte> bytes)
    {
        int everyday = 0, other = 0;
        for (var index = 0; index < bytes.Length; index++)
        {
            if (bytes[index] < 0x80)
                continue;
            if (index + 1 == bytes.Length || bytes[index + 1] < 0x41)
                return false;
            if (bytes[index] is >= 0xA1 and <= 0xC8 && bytes[index + 1] >= 0xA1)
                everyday++;
            else
                other++;
            index++;
        }

        return everyday > other;
    }

    /// <summary>Mostly ASCII text in UTF-16 has a zero in every second byte and hardly any in the others.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        var pairs = Math.Min(head.Length, 4096) / 2;
        int evenZeros = 0, oddZeros = 0;
        for (var pair = 0; pair < pairs; pair++)
        {
            evenZeros += head[2 * pair] == 0 ? 1 : 0;
            oddZeros += head[(2 * pair) + 1] == 0 ? 1 : 0;
        }

        if (Math.Max(evenZeros, oddZeros) <= pairs / 2 || Math.Min(evenZeros, oddZeros) > pairs / 10)
            return null;
        return oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static Encoding Named(string name)
    {
        var provider = CodePagesEncodingProvider.Instance;
        var digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            if (ushort.TryParse(digits, CultureInfo.InvariantCulture, out var codePage))
                return provider.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
            return name.ToLowerInvariant() switch
            {
                "utf8" => Encoding.UTF8,
                "utf16" => Encoding.Unicode,
                "latin-1" => Encoding.Latin1,
                _ => provider.GetEncoding(name) ?? Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(Finding.Serious("encoding-name-unknown", ("name", name)), place: "--encoding");
        }
    }
}
