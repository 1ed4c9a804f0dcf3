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

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The decimal separator that it proves, if it has only one reading.</summary>
    public char? Separator => WithComma is null ? '.' : WithPoint is null ? ',' : null;

    /// <summary>Null if the cell holds no number.</summary>
    public static Figure? Of(Cell cell)
    {
        if (cell.IsNumber || cell.Text.All(char.IsAsciiDigit))
        {
            bool isNumber = double.TryParse(cell.Text, CultureInfo.InvariantCulture, out double plain);
            return isNumber ? new(plain, plain, null) : null;
        }

        if (cell.Text.Length > LongestRead) return null;
        if (NumberAndUnit().Match(cell.Text) is not { Success: true } match) return null;

        string digits = match.Groups["number"].Value.Replace('−', '-'), word = match.Groups["unit"].Value;
        string? unit = Measure.UnitNamed(word);
        var figure = new Figure(Read(digits), Read(string.Concat(digits.Select(Swapped))), unit);
        bool hasReading = (figure.WithPoint ?? figure.WithComma) is not null;
        return hasReading && (unit is not null || NoUnit().IsMatch(word)) ? figure : null;

        static char Swapped(char mark) => mark switch { '.' => ',', ',' => '.', _ => mark };
    }

    /// <summary>The three sides in <c>120 x 80 x 100 cm</c>, where a unit at the end holds for all.</summary>
    public static Figure[]? Sides(string text)
    {
        string[] parts = text.Split(['x', 'X', '×', '*'], StringSplitOptions.TrimEntries);
        return Array.ConvertAll(parts, part => Of(new Cell(part))) is [{ } length, { } width, { } height]
            ? [length.OrIn(height.Unit), width.OrIn(height.Unit), height]
            : null;
    }

    /// <summary>The figure with only those readings that are whole numbers, if any is.</summary>
    public Figure Whole() =>
        (WithPoint % 1 == 0, WithComma % 1 == 0) switch
        {
            (true, false) => this with { WithComma = null },
            (false, true) => this with { WithPoint = null },
            _ => this,
        };

    private Figure OrIn(string? unit) => this with { Unit = Unit ?? unit };

    private static double? Read(string digits) => PointNumber().IsMatch(digits)
        && double.TryParse(
            GroupMark().Replace(digits, ""), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        ? value
        : null;

    // The apostrophe in front is a spreadsheet's mark for text.
    [GeneratedRegex(
        @"^'?\p{Sc}?\s*(?<number>[-+−]?[.,]?[0-9](?:[0-9.,'’\s]*[0-9])?(?:[eE][-+]?[0-9]+)?)\s*(?<unit>\D*)$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"^[-+]?(?:[0-9]*|[1-9][0-9]{0,2}(?:[,'’\s][0-9]{3})+)(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?$")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"[,'’\s]")]
    private static partial Regex GroupMark();

    [GeneratedRegex(@"^(?:\p{Sc}|\.|x|pcs?\.?|pieces?|stk\.?|ea|eur|usd)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoUnit();
}
