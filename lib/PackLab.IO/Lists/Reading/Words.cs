namespace PackLab.IO.Lists;

/// <summary>Yes, no and the names of sides, as people spell them.</summary>
internal static class Words
{
    private const int LongestQuoted = 70;

    private static readonly string[]
        Yes = ("yes y true t 1 1.0 x on ok ✓ ✔ √ ○ allowed permitted possible ja j wahr erlaubt oui vrai "
            + "autorise si sim "
            + "verdadero vero waar tak ano igen evet kylla da да 是 可").Split(' '),
        No = ("no n false f 0 0.0 off ✗ notallowed notpermitted notpossible forbidden prohibited nein falsch verboten "
            + "nichterlaubt non faux interdit falso nao nee onwaar nej nei nie ne nem ei hayir nu нет 否 不 不可")
                .Split(' ');

    /// <summary>A user's text in a message, on one line and cut short if it is long.</summary>
    public static string Quoted(string text) =>
        $"'{(text.Length > LongestQuoted ? $"{text[..LongestQuoted]}…" : text).ReplaceLineEndings(" ")}'";

    public static string Quoted(IEnumerable<string> texts) => string.Join(", ", texts.Select(Quoted));

    /// <summary>As in <c>a, b and c</c>.</summary>
    public static string Joined(IEnumerable<string> items) =>
        items.Distinct().ToArray() is [.. var first, var last] && first is not []
        ? $"{string.Join(", ", first)} and {last}"
        : string.Concat(items.Take(1));

    public static string Capitalised(string sentence) => $"{char.ToUpperInvariant(sentence[0])}{sentence[1..]}";

    /// <summary>With three decimals at most, unless it is small.</summary>
    public static string Rounded(double value) => Text.Of(value < 0.1 ? value : Math.Round(value, 3));

    /// <summary>A column's own name is a yes: <c>fragile</c> under 'Fragile'. Null if it is neither.</summary>
    public static bool? Flag(string text, string name)
    {
        string word = Heading.Fold(text).TrimEnd('.', '!').Replace(" ", "");
        return Yes.Contains(word) || word == name.Replace(" ", "") ? true : No.Contains(word) ? false : null;
    }

    /// <summary>
    /// Reads <c>height</c>, <c>width, height</c>, <c>LW</c> or <c>all</c>. Null if it is something else.
    /// </summary>
    public static Sides? Sides(string text)
    {
        var sides = PackLab.Sides.None;
        foreach (string word in text.ToLowerInvariant().Split(' ', ',', ';', '|', '/', '+'))
        {
            string letters = word is "length" or "width" or "height" ? word[..1] : word is "all" ? "lwh" : word;
            if (letters.AsSpan().ContainsAnyExcept("lwh")) return null;
            sides |= letters.Aggregate(sides, (all, letter) => all | (Sides)(1 << "lwh".IndexOf(letter)));
        }

        return sides;
    }
}
