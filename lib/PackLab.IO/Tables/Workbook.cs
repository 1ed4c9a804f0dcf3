using System.Text.RegularExpressions;
using Deedle;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PackLab.IO;

/// <summary>Tables as the sheets of an xlsx file. A cell is a number or text, never a formula.</summary>
internal static partial class Workbook
{
    private const int LongestText = 32_767, WidestColumn = 50;

    // Nothing waits on a stream in memory, so blocking cannot deadlock.
    public static byte[] Of(params (string Name, Frame<int, string> Table)[] sheets) =>
        Write(sheets).GetAwaiter().GetResult();

    private static async Task<byte[]> Write((string Name, Frame<int, string> Table)[] sheets)
    {
        using var bytes = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(bytes, new() { DocumentProperties = null });
        var bold = book.AddStyle(new Style { Font = { Bold = true } });
        foreach (var (name, table) in sheets)
        {
            await book.StartWorksheetAsync(name, Layout(table));
            await book.AddRowAsync(table.ColumnKeys.Select(key => new StyledCell(Literal(key), bold)).ToArray());
            foreach (var row in table.RowCells()) await book.AddRowAsync(row.Select(at => CellOf(at.Value)).ToArray());
        }

        await book.FinishAsync();
        return bytes.ToArray();
    }

    private static WorksheetOptions Layout(Frame<int, string> table)
    {
        var layout = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (index, key) in table.ColumnKeys.Index())
        {
            int longest = table.Cells(key).Append(key).Max(cell => Column.Exact(cell).Length);
            layout.Column(index + 1).Width = Math.Min(longest + 3, WidestColumn);
        }

        return layout;
    }

    private static DataCell CellOf(object? cell) => cell is null ? default
        : Column.Number(cell) is { } number && double.IsFinite(number) ? new DataCell(number)
        : new DataCell(Literal(Column.Exact(cell)));

    private static string Literal(string text) => CharacterCode().Replace(
        Table.Printable(text.Length > LongestText ? text[..(LongestText - 1)] + "…" : text), "_x005F_");

    // Excel reads _x0041_ as A, unless its first underscore is itself written in that way.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CharacterCode();
}
