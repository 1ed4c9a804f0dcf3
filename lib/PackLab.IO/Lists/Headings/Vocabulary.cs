using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>A word or a set phrase, with what it means.</summary>
/// <param name="Text">Folded, and without blanks.</param>
/// <param name="Terms">None if it is unknown, or only a unit.</param>
internal readonly record struct Word(string Text, Term Terms)
{
    public string? Unit => Measure.UnitNamed(Text ?? "");

    public bool IsKnown => Terms != Term.None || Unit is not null;

    public bool IsLatin => Text[0] <= '\u024F';

    /// <summary>Whether it is, or may be, a singular.</summary>
    public bool MayBeOne => !Has(Term.Many) || Has(Term.Doubtful);

    public bool Has(Term some) => Terms.HasAny(some);
}

/// <summary>Cuts text into the words that lists are known to use.</summary>
internal static partial class Vocabulary
{
    private const int LongestPhrase = 4, LongestWord = 40, ShortestPart = 3, LongestEnding = 6;

    private static readonly Dictionary<string, Term> Meanings = Load();

    private static readonly (string Old, string New)[] Rewritten =
    [
        ("³", "3"), ("㎥", "m3"), ("№", "nr"), ("# of", "no of"), (" M/C ", " master ctn "), ("n't", " not"),
        ("n’t", " not"),
    ];

    private static readonly (string Start, Term Terms)[] Stems =
        [.. Meanings.Where(pair => pair.Key.EndsWith('*')).Select(pair => (pair.Key.TrimEnd('*'), pair.Value))];

    public static List<Word> WordsOf(string text)
    {
        string[] parts = [.. Token().Matches(Spaced(text)).Select(match => Heading.Fold(match.Value))];
        var words = new List<Word>();
        for (int at = 0, taken; at < parts.Length; at += taken)
        {
            taken = Math.Min(LongestPhrase, parts.Length - at);
            while (taken > 1 && !IsPhrase(parts.AsSpan(at, taken))) taken--;
            words.AddRange(Read(string.Concat(parts.AsSpan(at, taken))));
        }

        return words;
    }

    // 'N.W.' and 'No. of' are phrases. 'L W H' is not, since its order matters, and 'Crate D' is a side.
    private static bool IsPhrase(ReadOnlySpan<string> parts) =>
        Meanings.TryGetValue(string.Concat(parts).Replace("/", ""), out var terms) && terms != Term.Size
        && parts[0] != "/" && parts[^1] != "/"
        && !(parts is [.., var box, [_] last] && Known(box).Has(Term.Package) && Known(last).Has(Term.Side))
        && (!parts.Contains("/") || parts[0].Length == 1 || terms == Term.Upright);

    private static List<Word> Read(string text) => text switch
    {
        "/" => [new(text, Term.Per)],
        "#" => [new(text, Term.Number)],
        "@" => [new(text, Term.Each)],
        [>= '0' and <= '9', ..] => [new(text, Term.Figure)],
        [var sign] when char.GetUnicodeCategory(sign) == System.Globalization.UnicodeCategory.CurrencySymbol =>
            [new(text, Term.Money)],
        _ when Known(text.Replace("/", "")) is { IsKnown: true } word => [word],
        [>= '\u3040', ..] => Characters(text),
        _ => (text.Length <= LongestWord ? Compound(text, most: 4) : null) ?? [new(text, Stemmed(text))],
    };

    /// <summary>A long ending may be a word of its own, and a negation at that.</summary>
    private static Term Stemmed(string text) =>
        Array.Find(Stems, stem => text.StartsWith(stem.Start, StringComparison.Ordinal)) is ({ } start, var terms)
            ? terms | (text.Length > start.Length + LongestEnding ? Term.Doubtful : Term.None)
            : Term.None;

    private static Word Known(string text) => new(text, Meanings.GetValueOrDefault(text));

    /// <summary>The parts of <c>bruttogewicht</c> or <c>weightkg</c>. Null unless all are known.</summary>
    private static List<Word>? Compound(string text, int most)
    {
        if (Known(text) is { IsKnown: true } whole
            && (text.Length >= ShortestPart || text is "nr" or "no" or "id" or "kg" or "lb" or "cm" or "mm"))
        {
            return [whole];
        }

        for (int length = text.Length - 2; length >= ShortestPart && most > 1; length--)
        {
            if (Known(text[..length]) is not { IsKnown: true } first) continue;
            var rest = Compound(text[length..], most - 1)
                ?? (text[length] is 's' or 'n' ? Compound(text[(length + 1)..], most - 1) : null);
            if (rest is not null) return [first, .. rest];
        }

        return null;
    }

    /// <summary>
    /// Chinese and Japanese have no blanks. The cut that leaves the least unknown, in the fewest words, wins.
    /// </summary>
    private static List<Word> Characters(string text)
    {
        var from = new List<Word>[text.Length + 1];
        from[text.Length] = [];
        for (int at = text.Length - 1; at >= 0; at--)
        {
            from[at] = Enumerable.Range(1, Math.Min(LongestPhrase + 1, text.Length - at)).Reverse()
                .Select(length => Known(text.Substring(at, length)))
                .Where(word => word.IsKnown || word.Text.Length == 1)
                .Select(word => (List<Word>)[word, .. from[at + word.Text.Length]])
                .MinBy(words => (words.Count(word => !word.IsKnown), words.Count))!;
        }

        return from[0];
    }

    // With its ß, the German word for the sides is not the French one for a weight.
    private static string Spaced(string text)
    {
        text = SideLetters().Replace(GermanSides().Replace($" {text} ", " size "), Sides);
        return Noise().Replace(
            Rewritten.Aggregate(text, (all, pair) =>
                all.Replace(pair.Old, pair.New, StringComparison.OrdinalIgnoreCase)),
            " ");
    }

    /// <summary>
    /// Letters of other languages mostly have the height last, but for the Italian and Portuguese A x L x P.
    /// </summary>
    private static string Sides(Match letters) => string.Concat(letters.Groups.Values.Skip(1)).ToLowerInvariant() switch
    {
        "alp" or "alc" => " h x w x d ",
        "lap" => " w x h x d ",
        ['l', 'l', 'h'] => " l x w x h ",
        var three when three.All("lwhbdtp".Contains) => $" {three[0]} x {three[1]} x {three[2]} ",
        _ when letters.Value.Contains('/') => letters.Value,
        _ => " size ",
    };

    private static Dictionary<string, Term> Load()
    {
        var meanings = new Dictionary<string, Term>();
        foreach (string line in Html.Asset("vocabulary.txt").Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line is "" or ['#', ..] || line.Split(": ") is not [var names, var words]) continue;
            var terms = Enum.Parse<Term>(names.Replace('+', ','));
            foreach (string word in Heading.Fold(words.Replace("_", "")).Split(' '))
            {
                meanings.TryAdd(word, terms);
                meanings.TryAdd(word.TrimEnd('*'), terms);
            }
        }

        return meanings;
    }

    // Words end at anything but a letter, inside camelCase, and where the script changes.
    [GeneratedRegex(
        @"\p{Lu}(?:[\p{Lu}\p{M}]|ß(?!\p{Ll}))*[\p{Ll}\p{M}]*|\p{Ll}[\p{Ll}\p{M}]*|[\p{Lo}\p{Lm}]+"
        + @"|[0-9]+|[""″/#@]|\p{Sc}")]
    private static partial Regex Token();

    [GeneratedRegex(
        @"(?<![\p{Ll}\p{Lu}])(\p{L}) ?[xх×*/] ?(\p{L}) ?[xх×*/] ?(\p{L})(?![\p{Ll}\p{Lu}])",
        RegexOptions.IgnoreCase)]
    private static partial Regex SideLetters();

    [GeneratedRegex(@"maße?\b", RegexOptions.IgnoreCase)]
    private static partial Regex GermanSides();

    // 'Yes/no' is no negation, an elided article is no side, and quotation marks around a word are no inches.
    [GeneratedRegex(
        @"\b(?:y(?:es)?|ja?|o(?:ui)?|s[iíì]?m?|tak|t)\s*(?:/|or|-)\s*n(?:o|on|ein|ee|ej|ão|ie)?\b"
        + @"|""(?=\p{L}[^""]*"")|(?<=""\p{L}[^""]*)""|\b[dl]['’](?=\p{L})|[ºª]|\(s\)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Noise();
}
