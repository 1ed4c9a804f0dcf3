using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>What a box is asked to be spared.</summary>
[Flags]
internal enum Care
{
    None = 0,
    NothingOnTop = 1,
    Upright = 2,
    Unturned = 4,
}

/// <summary>What a text says of handling, as in <c>non-stackable</c> or <c>This side up!</c>.</summary>
/// <param name="Asked">What it asks for.</param>
/// <param name="Waived">What it says is not needed, as <c>stackable</c> does.</param>
/// <param name="Limited">What it speaks of with a figure or a condition, as in <c>stack at most 3 high</c>.</param>
/// <param name="IsPlain">Whether the clauses that ask say little else.</param>
internal readonly partial record struct Handling(Care Asked, Care Waived, Care Limited, bool IsPlain)
{
    private const int LongestRead = 400, Reach = 4;

    private const Term Plain = Term.Restriction | Term.Not | Term.Filler | Term.Package | Term.Piece | Term.Name
        | Term.Remark | Term.Every | Term.Per;

    /// <summary>What it asks in more than a word that may as well describe the goods, as 'fragile' may.</summary>
    public Care Demanded { get; private init; }

    public Care Mentioned => Asked | Waived | Limited;

    /// <param name="text">A cell, a heading or a sentence.</param>
    /// <param name="withCodes">Whether codes such as TSU count, which elsewhere may be anything.</param>
    /// <param name="counted">The terms that count.</param>
    public static Handling In(string text, bool withCodes = false, Term counted = Term.Restriction)
    {
        var found = new Handling { IsPlain = true };
        text = Answer().Replace(text[..Math.Min(text.Length, LongestRead)], " no;");
        foreach (var words in Break().Split(text).Select(Vocabulary.WordsOf))
        {
            foreach (var (at, word) in words.Index())
            {
                if (word.Has(counted) && (withCodes || !word.Has(Term.Letter))) found = found.With(words, at);
            }
        }

        return found;
    }

    /// <summary>The first clause that has an unknown word and says nothing of handling, or null.</summary>
    public static string? UnknownIn(string text) =>
        Array.Find(Break().Split(text[..Math.Min(text.Length, LongestRead)]), clause =>
            Vocabulary.WordsOf(clause) is var words && !words.All().HasAny(Term.Restriction)
            && words.Exists(word => !word.IsKnown))?.Trim();

    public static string InWords(Care care) => care switch
    {
        Care.NothingOnTop => "'nothing on top'",
        Care.Upright => "'upright'",
        _ when care.HasFlag(Care.NothingOnTop) => $"'nothing on top' and {InWords(care & ~Care.NothingOnTop)}",
        _ => "'not to be turned'",
    };

    /// <summary>Past unknown words, a negation counts only if it asks for more care: 'do not ever stack'.</summary>
    private static bool IsNegated(List<Word> words, int at, bool asksAlone)
    {
        // A later one may be the start of something else, as in 'stackable non-hazardous'.
        var later = words[(at + 1)..];
        return IsIn(words.Take(at).Reverse()) || (IsIn(later) && later[^1].Has(Term.Not | Term.Filler));

        bool IsIn(IEnumerable<Word> nearest) => nearest.Take(Reach)
            .TakeWhile(word =>
                asksAlone ? word.Has(Term.Not | Term.Filler | Term.To) : !word.Has(Term.Figure | Term.Hazard))
            .TakeWhile(word => !IsRestriction(word)).Any(word => word.Has(Term.Not));

        static bool IsRestriction(Word word) => word.Has(Term.Restriction);
    }

    private Handling With(List<Word> words, int at)
    {
        var word = words[at];
        var care = word.Has(Term.Stack | Term.Fragile) ? Care.NothingOnTop
            : word.Has(Term.Rotate) ? Care.Unturned | Care.Upright
            : Care.Upright;
        bool asksAlone = word.Has(Term.Fragile | Term.Upright) != word.Has(Term.Not);
        bool asks = asksAlone != IsNegated(words, at, asksAlone);
        if (word.Has(Term.Stack) && words.Skip(asks ? at : 0).All().HasAny(Term.Figure | Term.Limit | Term.Layers))
        {
            return this with { Limited = Limited | care };
        }

        return !asks ? this with { Waived = Waived | care } : this with
        {
            Asked = Asked | care,
            Demanded = word.Has(Term.Fragile | Term.Letter) || word.Text == "upright" ? Demanded : Demanded | care,
            IsPlain = IsPlain && words.TrueForAll(one => one.Has(Plain) || !one.IsLatin),
        };
    }

    // As in 'Stackable (no)' or 'Fragile: N'.
    [GeneratedRegex(@"\s*[-–(=:? ]\s*(?:no?|nein|non|nee)\s*(?:[).,;]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Answer();

    [GeneratedRegex(@"\bN\.?B\.?:|[,;.!=()\[\]|\n，；、。（）・]| [-–—&+/] ")]
    private static partial Regex Break();
}
