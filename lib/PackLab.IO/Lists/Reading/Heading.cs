using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>A column's heading, reduced to what it says: <c>Box Length (CM)</c> says length, in cm.</summary>
internal sealed partial class Heading
{
    private const int LongestRead = 80;

    // Spelt out, since the command line runs without the tables that Unicode normalisation needs.
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûü", Plain = "aaaaaaceeeeiiiinooooouuuu";

    private static readonly HashSet<string> Fillers =
    [
        .. ("box item carton ctn case package product container unit piece pc each per in of is the outer inner inside "
            + "internal dim size order ordered yes no y n eur usd gbp chf").Split(' '),
    ];

    // Far fewer than the fillers, since 'Drop size' is no stop and 'Cases per tier' is no tier.
    private static readonly HashSet<string>
        Numberings = [.. "no nr num number nummer numero n º id ref reference".Split(' ')],
        Asides = [.. Numberings, .. "box item is yes y de d".Split(' ')];

    private readonly string whole, core;
    private readonly bool onlySeemsACount;

    public Heading(string text)
    {
        Text = text;
        Parts = [.. Word().Matches(text[..Math.Min(text.Length, LongestRead)]).Select(word => word.Value)];
        var words = Parts.Select(Fold).ToList();
        whole = string.Concat(words);

        // 'Pcs/carton' counts what is inside a box, and 'Order number' counts nothing.
        onlySeemsACount = words is [_, .., "number"] or [_, .., "each"] || words.Contains("per")
            || (words.Count > 1 && (text.Contains('/') || words.Contains("inner")));

        // The last, since 'in' may be a word and a unit: 'length in cm'.
        int at = words.FindLastIndex(word => Measure.UnitNamed(word) is not null);
        if (at >= 0)
        {
            Unit = Measure.UnitNamed(words[at]);
            words.RemoveAt(at);
        }

        core = words.Count == 0 && Measure.Weight.Has(Unit) && whole.Length > 1
            ? "weight"
            : string.Concat(words.Count > 1 ? words.Where(word => !Fillers.Contains(word)) : words);
        IsAboutUnits = words.Intersect(["unit", "units", "uom", "einheit", "unite", "unidad"]).Any();
    }

    public string Text { get; }

    public string? Unit { get; }

    public bool IsAboutUnits { get; }

    /// <summary>Its words as they are written.</summary>
    public string[] Parts { get; }

    /// <summary>What it says as the heading of a rule: <c>Stop no.</c> says stop.</summary>
    public string Topic => field ??= string.Concat(Parts.Select(Fold).Where(word => !Asides.Contains(word)));

    /// <summary>Whether it says that it holds references, as <c>Delivery order no.</c> does.</summary>
    public bool IsNumbered => Text.Contains('#') || Parts.Select(Fold).Any(Numberings.Contains);

    /// <summary>How well it names a field, 0 being best, or null if it does not.</summary>
    public int? Rank(Field field)
    {
        if (Array.IndexOf(field.Headings, whole) is >= 0 and int exact) return 2 * exact;
        if (onlySeemsACount && field.Measure == Measure.Count) return null;
        if (Unit is not null && field.Measure?.Has(Unit) != true) return null;
        return Array.IndexOf(field.Headings, core) is >= 0 and int near ? (2 * near) + 1 : null;
    }

    public bool IsAmong(string[] headings) => headings.Contains(whole) || headings.Contains(core);

    /// <summary>Whether its <see cref="Topic"/> is one of some, which have blanks between them.</summary>
    public bool IsAbout(string topics) => topics.Split(' ').Contains(Topic);

    /// <summary>Only the letters and digits, folded, so that all spellings of a name are equal.</summary>
    public static string Key(string text) => string.Concat(Fold(text).Replace('²', '2').Where(char.IsLetterOrDigit));

    /// <summary>Lower case, without accents.</summary>
    public static string Fold(string text) => string.Concat(
        text.ToLowerInvariant().Select(letter => Accented.IndexOf(letter) is >= 0 and int at ? Plain[at] : letter));

    // Words end at anything but a letter, and inside camelCase.
    [GeneratedRegex("""\p{Lu}+\p{Ll}*|\p{L}[\p{Ll}\p{Lo}]*|\d+|["″]""")]
    private static partial Regex Word();
}
