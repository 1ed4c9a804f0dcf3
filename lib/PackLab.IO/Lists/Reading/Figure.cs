using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>A number as people write it, perhaps with a unit. <c>1,200</c> has two readings.</summary>
/// <param name="WithPoint">Its value if the decimal separator is a point, or null if it then is no number.</param>
/// <param name="WithComma">Likewise, for a comma.</param>
/// <param name="Unit">The symbol of its unit.</param>
internal readonly partial record struct Figure(double? WithPoint, double? WithComma, string? Unit)
{
    private const int LongestRead = 100;
    private const Term Nouns = Term.Package | Term.Piece | Term.Money | Term.CubicMetres | Term.CubicFeet;

    /// <summary>What follows it in place of a unit, as in <c>50 cartons</c>.</summary>
    public Term Noun { get; init; }

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The decimal separator that it proves, if it has only one reading.</summary>
    public char? Separator => WithComma is null ? '.' : WithPoint is null ? ',' : null;

    public static Figure Exact(double? value, string? unit) => new(value, value, unit);

    /// <summary>Null if the cell holds no number.</summary>
    public static Figure? Of(Cell cell)
    {
        if (cell.IsNumber || cell.Text.All(char.IsAsciiDigit))
        {
            bool isNumber = double.TryParse(cell.Text, CultureInfo.InvariantCulture, out double plain);
            return isNumber ? Exact(plain, cell.Unit) : null;
        }

        if (cell.Text.Length > LongestRead) return null;

        // Chinese and Japanese keyboards give digits and marks of full width.
        if (cell.Text.AsSpan().ContainsAnyInRange('，', '９'))
        {
            return Of(new(
                string.Concat(cell.Text.Select(one => one is >= '，' and <= '９' ? (char)(one - 0xFEE0) : one))));
        }

        if (NumberAndUnit().Match(cell.Text) is not { Success: true } match)
        {
            return InTwoUnits(cell.Text) ?? (Reordered(cell.Text) is { } turned ? Of(new(turned)) : null);
        }

        string digits = match.Groups["number"].Value.Replace('−', '-'), word = match.Groups["unit"].Value;
        string? unit = Measure.UnitNamed(word);
        var figure = new Figure(Read(digits), Read(string.Concat(digits.Select(Swapped))), unit);
        bool hasReading = (figure.WithPoint ?? figure.WithComma) is not null;
        if (!hasReading || unit is not null || word is "") return hasReading ? figure : null;
        var words = Vocabulary.WordsOf(word);
        return words.TrueForAll(one => one.Has(Nouns | Term.Per) || one.Text == "x")
            && !word.Any("%½¼¾⅛⅜⅝⅞⅓⅔+?-".Contains)
            ? figure with { Noun = words.All() & ~Term.Filler }
            : null;

        static char Swapped(char mark) => mark switch { '.' => ',', ',' => '.', _ => mark };
    }

    /// <summary>
    /// A text with its unit moved from the front to the end, as from <c>kg 168</c>. Null if it has none there.
    /// </summary>
    public static string? Reordered(string text) =>
        text.Split(' ', 2) is [{ Length: > 1 } unit, [>= '0' and <= '9', ..] rest]
        && Measure.UnitNamed(unit) is not null ? $"{rest} {unit}" : null;

    /// <summary>The figure with only those readings that are whole numbers, if any is.</summary>
    public Figure Whole() =>
        (WithPoint % 1 == 0, WithComma % 1 == 0) switch
        {
            (true, false) => this with { WithComma = null },
            (false, true) => this with { WithPoint = null },
            _ => this,
        };

    /// <summary>Reads <c>5 lb 4 oz</c>.</summary>
    private static Figure? InTwoUnits(string text) => PoundsAndOunces().Match(text) is { Success: true } match
        ? Exact(Read(match.Groups[1].Value) + (Read(match.Groups[2].Value) / 16), "lb")
        : null;

    private static double? Read(string digits) => PointNumber().IsMatch(digits)
        && double.TryParse(
            GroupMark().Replace(digits, ""), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        ? value
        : null;

    // The apostrophe in front is a spreadsheet's mark for text.
    [GeneratedRegex(
        @"^'?(?:(?:[A-Z]{1,2})?\p{Sc}|USD|EUR|GBP|CHF|CNY|RMB|ca\.|approx\.?|[~@])?\s*"
        + @"(?<number>[-+−]?[.,]?[0-9](?:[0-9.,'’\s]*[0-9])?(?:[eE][-+]?[0-9]+)?)\s*(?<unit>\D*(?:[mMt]3)?)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"^[-+]?(?:[0-9]*|[1-9][0-9]{0,2}(?:[,'’\s][0-9]{3})+)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?$")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"[,'’\s]")]
    private static partial Regex GroupMark();

    [GeneratedRegex(@"^([0-9]+) ?lbs?\.? ([0-9]+(?:\.[0-9]+)?) ?oz\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex PoundsAndOunces();
}
