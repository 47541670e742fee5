using System.Globalization;

namespace AmbientVib.Formats.Channels;

/// <summary>The floor that a name or a description tells: 0 for the ground, and negative for a basement.</summary>
internal static class FloorNames
{
    private const string GroundWords =
        " ground gnd gro grd grnd base foundation freefield ff soil gf gl boden 지반 지면 기초 地盤 地面 地表 ";

    private const string FloorWords = " floor fl flr f level lvl lev lv l storey story etage piso ";
    private const string FloorSuffixes = " f fl flr floor level storey story og 층 階 ";
    private const string OrdinalEndings = " st nd rd th ";

    /// <summary>Above the tallest building's.</summary>
    private const int HighestFloor = 200;

    private static readonly string[] Ordinals =
        ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh", "twelfth"];

    public static int? Of(string name) => Of(NameWords.Of(name));

    /// <param name="words">Of a name, less the one that tells its direction.</param>
    public static int? Of(List<NameWord> words)
    {
        words = WithoutSerialNumbers(words);
        string TextAt(int index) => index >= 0 && index < words.Count ? words[index].Text : "";

        for (var index = 0; index < words.Count; index++)
        {
            if (NumberOf(words[index]) is not { } number)
                continue;
            var before = TextAt(index - 1);
            var after = TextAt(index + 1).IsAmong(OrdinalEndings) ? TextAt(index + 2) : TextAt(index + 1);

            // A single letter must touch its number: "L12" and "3F", but not the "f_34" of a lettered channel.
            var followsWord = before.IsAmong(FloorWords) && (before.Length > 1 || words[index - 1].End == words[index].Start);
            var leadsWord = after.IsAmong(FloorSuffixes)
                && !(index + 2 < words.Count && words[index + 2].IsNumber && after.Length > 1)
                && (after != "f" || words[index].End == words[index + 1].Start);
            if (before is "basement" or "지하" || (before == "b" && (leadsWord || TextAt(index - 2).IsAmong(FloorWords))))
                return -number;
            if (followsWord || leadsWord)
                return TextAt(index - 2) == "basement" ? -number : number;
        }

        if (words.Any(word => word.Text is "basement" or "bsmt" or "subbasement"))
            return -1;
        var isFreeField = words.Zip(words.Skip(1)).Any(pair => pair is ({ Text: "free" }, { Text: "field" }));
        return isFreeField || words.Any(word => word.Text.IsAmong(GroundWords)) ? 0 : null;
    }

    private static int? NumberOf(NameWord word)
    {
        if (Array.IndexOf(Ordinals, word.Text) is >= 0 and var index)
            return index + 1;
        return int.TryParse(word.Text, CultureInfo.InvariantCulture, out var number) && number <= HighestFloor ? number : null;
    }

    /// <summary>Letters and digits in turn with no word among them, as in "R3F21", are a serial number. "B2F" is not.</summary>
    private static List<NameWord> WithoutSerialNumbers(List<NameWord> words)
    {
        List<List<NameWord>> runs = [];
        foreach (var word in words)
        {
            if (runs.Count == 0 || runs[^1][^1].End != word.Start)
                runs.Add([]);
            runs[^1].Add(word);
        }

        static bool IsSerial(List<NameWord> run) => run.Count > 2 && run is not [{ Text: "b" }, _, { Text: "f" or "fl" }]
            && run.TrueForAll(word => word.IsNumber || (word.Text.Length <= 2 && char.IsAscii(word.Text[0])));

        return [.. runs.Where(run => !IsSerial(run)).SelectMany(run => run)];
    }
}
