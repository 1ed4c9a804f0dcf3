using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>A column's heading, reduced to what it says: <c>Box Length (CM)</c> says length, in cm.</summary>
internal sealed partial class Heading
{
    private const int LongestRead = 120;

    // Spelt out, since the command line runs without the tables that Unicode normalisation needs.
    private const string
        Accented = "àáâãäåăąæçćčďđèéêëęěğìíîïıİĺľłñńňòóôõöőøřśşšșţťțùúûüůűýźżžё",
        Plain = "aaaaaaaaacccddeeeeeegiiiiiilllnnnooooooorsssstttuuuuuuyzzzе";

    private static readonly HashSet<string> Fillers =
    [
        .. ("box item carton ctn case package product container unit piece pc each per in of is the outer inner inside "
            + "internal dim size order ordered yes no y n eur usd gbp chf").Split(' '),
    ];

    // Far fewer than the fillers, since 'Drop size' is no stop and 'Cases per tier' is no tier.
    private static readonly HashSet<string>
        Numberings = [.. "no nr num number nummer numero n º id ref reference".Split(' ')],
        Asides = [.. Numberings, .. "box item is yes y de d".Split(' ')];

    /// <param name="layers">Its text in each row of headings, or in each language.</param>
    /// <param name="text">How it is written, if not as its layers with blanks between.</param>
    public Heading(string[] layers, string? text = null)
    {
        Layers = [.. layers.Where(layer => layer != "").Select(layer => layer.ReplaceLineEndings(" "))];
        Text = text?.ReplaceLineEndings(" ") ?? string.Join(' ', Layers);
        Parts = PartsOf(Text);
        (Words, Unit) = Wording.Of([.. Layers.Select(layer => Vocabulary.WordsOf(Cut(layer)))]);
        Meaning = new Meaning(Words, Unit);
    }

    public Heading(string text) : this([text]) { }

    public string Text { get; }

    public string[] Layers { get; }

    /// <summary>Its words as they are written.</summary>
    public string[] Parts { get; }

    /// <summary>Its words as they are understood, without the unit.</summary>
    public List<Word> Words { get; }

    /// <summary>Grows with how much of it is understood, and not with how finely a wrong encoding cuts it up.</summary>
    public int KnownLetters =>
        Words.Where(word => word.IsKnown).Sum(word => word.IsLatin ? word.Text.Length - 1 : 2 * word.Text.Length);

    public string? Unit { get; }

    public Meaning Meaning { get; }

    public Subject Subject => Meaning.Subject;

    /// <summary>Whether it has words that are not known, and that may change what it means.</summary>
    public bool IsLoose => Words.Exists(word => !word.IsKnown);

    /// <summary>What it says as the heading of a rule: <c>Stop no.</c> says stop.</summary>
    public string Topic => field ??= string.Concat(Parts.Select(Fold).Where(word => !Asides.Contains(word)));

    /// <summary>Whether it says that it holds references, as <c>Delivery order no.</c> does.</summary>
    public bool IsNumbered => Text.Contains('#') || Parts.Select(Fold).Any(Numberings.Contains);

    /// <summary>
    /// Each way to read it as a field's heading: whole, and without its unit and words such as 'box'.
    /// </summary>
    private (string Whole, string Core)[] Keys => field ??=
    [
        .. Layers.Where(SaysAll).Prepend(Text).SelectMany(text => (string[])[text, Foreign().Replace(text, " ")])
            .Distinct().Select(KeysOf),
    ];

    public bool Says(Term some) => Meaning.Terms.HasAny(some);

    /// <summary>Whether it is just one of some words, with or without a unit.</summary>
    public bool Is(params ReadOnlySpan<string> some) => Words is [var only] && some.Contains(only.Text);

    /// <summary>How well it names a field that has headings of its own, 0 being best, or null if it does not.</summary>
    public int? Rank(Field field) => Keys.Min(key =>
        Array.IndexOf(field.Headings, key.Whole) is >= 0 and int exact ? 2 * exact
        : Unit is not null && field.Measure?.Has(Unit) != true ? null
        : field.Measure == Measure.Count && Subject is Subject.Pack or Subject.Numbering or Subject.Other ? null
        : Array.IndexOf(field.Headings, key.Core) is >= 0 and int near ? (2 * near) + 1
        : (int?)null);

    /// <summary>Whether its <see cref="Topic"/> is one of some, which have blanks between them.</summary>
    public bool IsAbout(string topics) => topics.Split(' ').Contains(Topic);

    /// <summary>Only the letters and digits, folded, so that all spellings of a name are equal.</summary>
    public static string Key(string text) =>
        string.Concat(Fold(text).Replace('²', '2').Replace('³', '3').Where(char.IsLetterOrDigit));

    /// <summary>Lower case, without accents.</summary>
    public static string Fold(string text) => System.Text.Ascii.IsValid(text)
        ? text.ToLowerInvariant()
        : string.Concat(text.ToLowerInvariant().Replace("ß", "ss").Where(one => one is < '\u0300' or > '\u036F')
            .Select(letter => Accented.IndexOf(letter) is >= 0 and int at ? Plain[at] : letter));

    /// <summary>Whether a layer is a translation of the others, and not a part of what they say together.</summary>
    private bool SaysAll(string layer) =>
        (Meaning.Terms & ~Term.Filler & ~Vocabulary.WordsOf(Cut(layer)).All()) == Term.None;

    private static string Cut(string text) => text[..Math.Min(text.Length, LongestRead)];

    private static string[] PartsOf(string text) => [.. Part().Matches(Cut(text)).Select(word => word.Value)];

    private static (string, string) KeysOf(string text)
    {
        var words = PartsOf(text).Select(Fold).ToList();
        string whole = string.Concat(words);
        if (words.FindLastIndex(word => Measure.UnitNamed(word) is not null) is >= 0 and int at) words.RemoveAt(at);
        return (whole, string.Concat(words.Count > 1 ? words.Where(word => !Fillers.Contains(word)) : words));
    }

    // Words end at anything but a letter, and inside camelCase.
    [GeneratedRegex("""\p{Lu}+\p{Ll}*|\p{L}[\p{Ll}\p{Lo}]*|\d+|["″]""")]
    private static partial Regex Part();

    [GeneratedRegex(@"[^\u0000-\u024F]")]
    private static partial Regex Foreign();
}
