using System.Globalization;

namespace PackLab.IO.Lists;

/// <summary>Where a cell lies in a merged one, whose text it repeats.</summary>
internal enum Merge
{
    None,
    FromLeft,
    FromAbove,
}

/// <summary>A cell's text, without blanks around it.</summary>
/// <param name="Text">Empty if it is missing.</param>
/// <param name="IsNumber">Whether its source held a number, so that a point in its text is a decimal point.</param>
internal readonly record struct Cell(string Text, bool IsNumber = false)
{
    /// <summary>Stands for a formula that was never calculated.</summary>
    public static readonly Cell Unsaved = new("#UNSAVED");

    private static readonly HashSet<string>
        Nothing = new(
            ["", "-", "--", "–", "—", "/", "n/a", "n.a.", "na", "nan", "null", "none"],
            StringComparer.OrdinalIgnoreCase),
        Errors = [.. "#N/A #REF! #DIV/0! #VALUE! #NAME? #NUM! #NULL! #SPILL! #CALC! #ERROR!".Split(' ')];

    /// <summary>The unit that a spreadsheet's format shows after its number.</summary>
    public string? Unit { get; init; }

    public Merge Merged { get; init; }

    /// <summary>Whether it is empty or says so, as <c>n/a</c> does.</summary>
    public bool IsBlank => Nothing.Contains(Text);

    /// <summary>Whether it holds a formula that gives no value.</summary>
    public bool IsFailed => Text is ['#', ..] && (Errors.Contains(Text) || Text == Unsaved.Text);

    /// <summary>A failed cell's cause and remedy, to follow its name.</summary>
    public string Failure => Text == Unsaved.Text
        ? "is a formula with no saved value. Open the workbook in a spreadsheet, recalculate it, and save it"
        : $"has the error {Text}. Correct the formula, or type the value";

    public string Quoted => Words.Quoted(Text);

    public static Cell Error(string code) => new(Errors.Contains(code) ? code : "#ERROR!");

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
