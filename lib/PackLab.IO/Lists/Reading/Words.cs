namespace PackLab.IO.Lists;

/// <summary>Yes, no and the names of sides, as people spell them.</summary>
internal static class Words
{
    private static readonly string[]
        Yes = "yes y true t 1 1.0 x on ✓ ✔ ja j wahr oui vrai si sim verdadero vero waar".Split(' '),
        No = "no n false f 0 0.0 off ✗ nein falsch non faux falso nao nee onwaar".Split(' ');

    /// <summary>A column's own name is a yes: <c>fragile</c> under 'Fragile'. Null if it is neither.</summary>
    public static bool? Flag(string text, string name)
    {
        string word = Heading.Fold(text);
        return Yes.Contains(word) || word == name ? true : No.Contains(word) ? false : null;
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
