namespace AmbientVib.Node.Cards
{
    /// <summary>Recordings are numbered upwards, as REC00001.AVN, so that the highest is the latest.</summary>
    internal static class CardFileName
    {
        private const string Prefix = "REC";
        private const string Extension = ".AVN";
        private const int Digits = 5;
        private const int HighestNumber = 99_999;

        /// <summary>Null when the numbers have run out.</summary>
        public static string? After(string[] names)
        {
            var highest = 0;
            foreach (var name in names)
            {
                var number = NumberOf(name);
                highest = number > highest ? number : highest;
            }

            if (highest == HighestNumber)
                return null;
            var digits = new char[Digits];
            for (int at = Digits - 1, rest = highest + 1; at >= 0; at--, rest /= 10)
                digits[at] = (char)('0' + (rest % 10));
            return Prefix + new string(digits) + Extension;
        }

        /// <summary>In either case of letter. Zero for any other file.</summary>
        private static int NumberOf(string name)
        {
            const string Pattern = Prefix + "#####" + Extension;
            if (name.Length != Pattern.Length)
                return 0;
            var number = 0;
            for (var at = 0; at < name.Length; at++)
            {
                if (Pattern[at] == '#' && name[at] is >= '0' and <= '9')
                    number = (10 * number) + (name[at] - '0');
                else if (name[at] != Pattern[at] && name[at] != Pattern[at] + ('a' - 'A'))
                    return 0;
            }

            return number;
        }
    }
}
