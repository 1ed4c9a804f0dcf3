using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>A total in words, above or below the table: <c>Gross weight: 780 kg</c>, or <c>70 cartons</c>.</summary>
/// <param name="Subject">A count of boxes, a weight or a volume.</param>
/// <param name="Figure">Its number and unit.</param>
/// <param name="Terms">What the words around it say.</param>
internal sealed partial record Statement(Subject Subject, Figure Figure, Term Terms)
{
    private const int MostRows = 300, LongestRead = 400;

    private const Term
        Cubes = Term.CubicMetres | Term.CubicFeet,
        NoTotals = Term.Limit | Term.Tare | Term.Chargeable | Term.Money | Term.Each
            | Term.Other | Term.Size | Term.Side;

    public required string Place { get; init; }

    /// <summary>Its place and its text, as a clause.</summary>
    public required string Quoted { get; init; }

    /// <summary>Whether it stands in a row of totals.</summary>
    public required bool IsInTotal { get; init; }

    /// <summary>Whether it is understood so well that it may speak against a reading, and not only for one.</summary>
    public required bool IsPlain { get; init; }

    public double Value => (Figure.Whole().WithPoint ?? Figure.WithComma)!.Value;

    public static Statement[] In(ListTable table) =>
    [
        .. table.Remarks.TakeLast(MostRows).SelectMany(row => In(table, row, isTotal: false)),
        .. table.Body.Totals.TakeLast(MostRows).SelectMany(row => In(table, row, isTotal: true)),
    ];

    /// <summary>Whether it states a value, in its own unit, to within a share.</summary>
    public bool Is(double value, double share) => Rounding.Agree(Figure, value, share);

    private static IEnumerable<Statement> In(ListTable table, Row row, bool isTotal)
    {
        // A bar between cells keeps the numbers of two from running together.
        string text =
            string.Join(" | ", row.Written.Select(cell => cell.Unit is null ? cell.Text : $"{cell.Text} {cell.Unit}"));
        string place = table.Source.PlaceOf(row);
        int end = 0;
        foreach (Match match in Amount().Matches(text[..Math.Min(text.Length, LongestRead)]))
        {
            string before = text[end..match.Index].TrimEnd(' ', '|', ':', '=');
            var label = new Heading(before[(before.LastIndexOfAny(['|', ';', ',', '\n']) + 1)..]);
            var (number, noun) = (match.Groups["number"], Noun(match.Groups["noun"].Value, label));
            end = number.Index + (noun is null ? number.Length : match.Length);
            var terms = label.Meaning.Terms | (noun?.Terms ?? Term.None);
            var subject = terms.HasAny(NoTotals) || label.Meaning.Per != Term.None || OfEach().IsMatch(text[end..])
                ? Subject.Unknown
                : SubjectOf(label, noun, terms);
            if (subject == Subject.Unknown || Figure.Of(new(number.Value)) is not { } figure) continue;
            yield return new(subject, figure with { Unit = noun?.Unit ?? label.Unit }, terms)
            {
                Place = isTotal ? $"the total in {place}" : place,
                Quoted = table.Source.Quoted(row),
                IsInTotal = isTotal,
                IsPlain = !isTotal && SaysWhole(label, subject),
            };
        }
    }

    /// <summary>
    /// The word after a number, if it says what that is of. In the next cell it may rather be the next label.
    /// </summary>
    private static Word? Noun(string text, Heading label) => Vocabulary.WordsOf(text) is [var word, ..]
        && (Measure.Weight.Has(word.Unit)
            || (word.Has(Term.Package | Term.Piece | Cubes)
                && (!text.Contains('|') || label.Subject == Subject.Unknown)))
            ? word
            : null;

    /// <summary>Whether a label is that of the whole load. A container's weight and volume are its limits.</summary>
    private static bool SaysWhole(Heading label, Subject subject) => subject == Subject.Count
        ? label.Says(Term.Total) || (!label.IsLoose && (label.Subject == subject || label.Says(Term.Shipped)))
        : !label.IsLoose && (label.Says(Term.Total) || label.Subject == subject) && !label.Says(Term.Package)
            && !label.Words.Exists(word => word.Text == "container");

    private static Subject SubjectOf(Heading label, Word? noun, Term terms) =>
        Measure.Weight.Has(noun?.Unit) || (noun is null && label.Subject == Subject.Weight)
            ? terms.HasAny(Term.Volume) ? Subject.Unknown : Subject.Weight
        : terms.HasAny(Cubes) ? Subject.Volume
        : noun?.Has(Term.Package) ?? (label.Subject == Subject.Count && label.Says(Term.Package)
            && label.Says(Term.Many | Term.Quantity | Term.Total)) ? Subject.Count
        : Subject.Unknown;

    // Not part of a code, a date or a size.
    [GeneratedRegex(
        @"(?<![\p{Ll}\p{Lu}0-9.,/-])(?<number>(?>[0-9]+(?:[.,'’ ][0-9]{3})*(?:[.,][0-9]+)?))(?![0-9/-]| ?[xX×*] ?[0-9])"
        + @"(?<noun>\)? *\|? *(?:\p{L}+[3³]?)?)")]
    private static partial Regex Amount();

    [GeneratedRegex(@"^\s*(?:/\p{L}|(?:per|each|je|pro|par|por|of|à)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex OfEach();
}
