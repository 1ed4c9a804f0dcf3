using System.Globalization;

namespace PackLab;

/// <summary>A line of cells between semicolons, commas, tabs or blanks, and its number from 1.</summary>
internal sealed record CellLine(int Number, string[] Cells)
{
    /// <summary>The lines of a text that are not empty.</summary>
    public static IEnumerable<CellLine> Of(string text) => TextFile.Unmarked(text).ReplaceLineEndings("\n").Split('\n')
        .Select((line, index) => new CellLine(index + 1, Split(line))).Where(line => line.Cells.Length > 0);

    public static string Quoted(string cell) => $"'{cell[..Math.Min(cell.Length, 40)]}'";

    public static string Quoted(IEnumerable<string> cells) => string.Join(", ", cells.Select(Quoted));

    public InputException Refusal(string cause) => new($"line {Number}: {cause}");

    // Digits only: 507.025 could be a fraction or have a thousands separator.
    public long Whole(string cell, string field) =>
        long.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
            ? number
            : throw Refusal($"the {field} must be a whole number in plain digits, not {Quoted(cell)}.");

    /// <summary>The whole numbers of a line that must start with a keyword.</summary>
    public long[] NumbersAfter(string keyword, string[] fields)
    {
        string expected = $"expected '{keyword}, {string.Join(", ", fields)}'";
        if (!Cells[0].Equals(keyword, StringComparison.OrdinalIgnoreCase))
        {
            throw Refusal($"{expected}, but the line starts with {Quoted(Cells[0])}.");
        }

        return Cells.Length - 1 == fields.Length
            ? [.. Cells.Skip(1).Zip(fields, Whole)]
            : throw Refusal($"{expected}, but found {Text.Count(Cells.Length - 1, "value", "values")}.");
    }

    /// <summary>Its cells by the names of their fields. A line that has lost one would shift the others.</summary>
    public NamedCells Named(string[] fields) => Cells.Length == fields.Length
        ? new(this, fields)
        : throw Refusal($"expected '{string.Join(", ", fields)}', but found {Cells.Length} values.");

    /// <summary>A spreadsheet may change the separator, quote the cells, and pad a row with empty ones.</summary>
    private static string[] Split(string line)
    {
        char separator = ";,\t".FirstOrDefault(line.Contains, ' ');
        var options = separator == ' ' ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None;
        string[] cells = [.. line.Split(separator, options).Select(cell => cell.Trim().Trim('"').Trim())];
        return cells[..(1 + Array.FindLastIndex(cells, cell => cell != ""))];
    }
}

/// <summary>A line whose cells are read by the names of their fields.</summary>
internal readonly record struct NamedCells(CellLine Line, string[] Fields)
{
    public string this[string field] => Array.IndexOf(Fields, field) switch
    {
        < 0 => throw new InputException($"there is no column '{field}'."),
        var at => Line.Cells[at] is not "" and var cell ? cell : throw Line.Refusal($"the {field} is missing."),
    };

    public long Whole(string field) => Line.Whole(this[field], field);
}
