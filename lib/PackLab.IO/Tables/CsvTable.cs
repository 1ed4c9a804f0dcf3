using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using Deedle;

namespace PackLab.Studies;

/// <summary>Tables as comma-separated text, the same under every culture.</summary>
public static partial class CsvTable
{
    /// <summary>
    /// The table with a header row. Text that a spreadsheet would take for a formula gets a leading apostrophe.
    /// </summary>
    public static string ToCsv(this Frame<int, string> table)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" });
        WriteRow(table.ColumnKeys);
        foreach (var row in table.RowCells()) WriteRow(row.Select(cell => cell.Value));
        csv.Flush();
        return text.ToString();

        // CsvHelper's own escaping would also turn negative numbers into text.
        void WriteRow(IEnumerable<object?> cells)
        {
            foreach (object? cell in cells)
            {
                csv.WriteField(cell is string words
                    ? FormulaStart().Replace(Table.Printable(words), "'")
                    : Column.Exact(cell));
            }

            csv.NextRecord();
        }
    }

    /// <summary>
    /// Reads a table that we wrote. A line that starts with # is a comment, and an empty cell is missing.
    /// </summary>
    /// <exception cref="InputException">A row does not fit the header, or has a stray quote.</exception>
    internal static Frame<int, string> Read(TextReader text)
    {
        var format = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            AllowComments = true,
            BadDataFound = bad => throw new InputException(
                $"line {bad.Context.Parser?.RawRow}: a quote is out of place. Put the whole cell in quotes."),
        };
        using var csv = new CsvParser(text, format);
        var records = new List<string[]>();
        while (csv.Read())
        {
            records.Add(csv.Record ?? []);
            if (csv.Count == records[0].Length) continue;
            throw new InputException($"line {csv.RawRow}: expected {records[0].Length} cells, but found {csv.Count}.");
        }

        return Table.FromRows(
            records.Skip(1).Select(record => records[0].Zip(record, (column, cell) => (column, Parse(cell)))));

        static object? Parse(string cell) => cell.Length == 0 ? null
            : int.TryParse(cell, NumberStyles.Integer, CultureInfo.InvariantCulture, out int whole) ? whole
            : double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
            : cell;
    }

    // A spreadsheet set to semicolons or tabs starts a new cell in the middle of ours.
    [GeneratedRegex("""(?<=^|[;\t\r\n])(?=[ "]*[-=+@])|^(?=[\t\r])""")]
    private static partial Regex FormulaStart();
}
