using System.Globalization;

namespace PackLab;

/// <summary>
/// Reads Egeblad and Pisinger's <c>.3kp</c> files: one container to fill, and boxes that have a value, turn freely and
/// weigh nothing.
/// </summary>
public static class KnapsackFile
{
    private static readonly string[] DimFields = ["length", "width", "height"];
    private static readonly string[] BoxFields = ["number", .. DimFields, "value", "quantity"];

    /// <summary>Reads a file. Its problem is named after it.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not in this format.</exception>
    public static Problem Read(string path) =>
        TextFile.Read(path, Parse) with { Name = Path.GetFileNameWithoutExtension(path) };

    /// <summary>Reads the text of a file.</summary>
    /// <param name="text">A line <c>dim, 9, 8, 7</c>, then one such as <c>box, 0, 4, 3, 2, 224, 1</c> a type.</param>
    /// <exception cref="InputException">The text is not in this format.</exception>
    public static Problem Parse(string text)
    {
        Line[] lines =
        [
            .. TextFile.Unmarked(text).ReplaceLineEndings("\n").Split('\n')
                .Select((line, index) => new Line(index + 1, Cells(line))).Where(line => line.Cells.Length > 0),
        ];
        if (lines.Length == 0) throw new InputException("the file is empty. It should start with a 'dim' line.");

        long[] sides = lines[0].Numbers("dim", DimFields);
        var container = new Container("container", sides[0], sides[1], sides[2]);
        return new Problem([container], [.. lines.Skip(1).Select(ReadBox)]) { Objectives = [Objective.Load] }
            .Validated();
    }

    internal static bool HasExtension(string path) => path.EndsWith(".3kp", StringComparison.OrdinalIgnoreCase);

    private static Box ReadBox(Line line)
    {
        long[] row = line.Numbers("box", BoxFields);
        return new Box(row[0].ToString(CultureInfo.InvariantCulture), row[1], row[2], row[3])
        {
            Value = row[4],
            Quantity = row[5] <= int.MaxValue ? (int)row[5] : throw line.Refusal("the quantity is too large."),
        };
    }

    /// <summary>A spreadsheet may change the separator, quote the cells, and pad a row with empty ones.</summary>
    private static string[] Cells(string line)
    {
        char separator = ";,\t".FirstOrDefault(line.Contains, ' ');
        var options = separator == ' ' ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None;
        string[] cells = [.. line.Split(separator, options).Select(cell => cell.Trim().Trim('"').Trim())];
        return cells[..(1 + Array.FindLastIndex(cells, cell => cell != ""))];
    }

    private sealed record Line(int Number, string[] Cells)
    {
        public long[] Numbers(string keyword, string[] fields)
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

        public InputException Refusal(string cause) => new($"line {Number}: {cause}");

        private static string Quoted(string cell) => $"'{cell[..Math.Min(cell.Length, 40)]}'";

        // Digits only: 507.025 could be a fraction or have a thousands separator.
        private long Whole(string cell, string field) =>
            long.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out long number)
                ? number
                : throw Refusal($"the {field} must be a whole number in plain digits, not {Quoted(cell)}.");
    }
}
