using System.Globalization;

namespace PackLab.IO.Lists;

/// <summary>A row of a file or a frame, as it came.</summary>
/// <param name="Number">Its line or row, from 1.</param>
/// <param name="Cells">From left to right.</param>
internal sealed record Row(int Number, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : new("");

    public bool IsEmpty => Cells.All(cell => cell.Text == "");
}

/// <summary>A cell's text, without blanks around it.</summary>
/// <param name="Text">Empty if it is missing.</param>
/// <param name="IsNumber">Whether its source held a number, so that a point in its text is a decimal point.</param>
internal readonly record struct Cell(string Text, bool IsNumber = false)
{
    private static readonly HashSet<string> Nothing =
        new(["", "-", "–", "—", "n/a", "#n/a", "na", "nan", "null", "none"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it is empty or says so, as <c>n/a</c> does.</summary>
    public bool IsBlank => Nothing.Contains(Text);

    public static Cell Of(object? value) => value switch
    {
        null or double.NaN => new(""),

        // Fifteen digits are what a spreadsheet shows: 0.1 + 0.2 is 0.3 there.
        double number => new(number.ToString("G15", CultureInfo.InvariantCulture), IsNumber: true),
        float or decimal => new(Convert.ToString(value, CultureInfo.InvariantCulture)!, IsNumber: true),
        DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        _ => new(Convert.ToString(value, CultureInfo.InvariantCulture)!
            .Replace('\u00A0', ' ').Trim().Trim('\uFEFF', '\u200B')),
    };
}
