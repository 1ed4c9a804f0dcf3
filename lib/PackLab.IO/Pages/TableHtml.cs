using System.Text;

namespace PackLab.IO;

/// <summary>A table as compact HTML.</summary>
internal static class TableHtml
{
    public static string Of(Sheet table, int mostRows = 25)
    {
        int rows = Math.Min(table.RowCount, mostRows);
        var formats = table.Columns.Select(column => Format(column, rows)).ToArray();
        var html = new StringBuilder("<div class=\"scroll\"><table><thead><tr>");
        html.AppendJoin("", table.Columns.Select(column => Cell("th", Alignment(column), column.Name)));
        html.Append("</tr></thead><tbody>\n");
        for (int row = 0; row < rows; row++)
        {
            html.Append("<tr>").AppendJoin("", formats.Select(cellAt => cellAt(row))).Append("</tr>\n");
        }

        html.Append("</tbody></table></div>");
        if (table.RowCount == 0) html.Append(Html.Note("No rows."));
        if (rows < table.RowCount) html.Append(Html.Note($"The first {rows} of {table.RowCount} rows."));
        return html.ToString();
    }

    private static Func<int, string> Format(Column column, int rows)
    {
        var digits = Digits.For(column.Cells.Take(rows).Select(Column.Number).OfType<double>());
        string? alignment = Alignment(column);
        return row =>
        {
            object? cell = column.Cells[row];
            return Cell(
                "td",
                VerdictCells.KindOf(column, cell) is { } kind ? VerdictCells.Style(kind) : alignment,
                Column.Number(cell) is { } number ? digits(number) : Column.Label(cell));
        };
    }

    private static string? Alignment(Column column) => column.IsNumeric ? "number" : null;

    private static string Cell(string tag, string? style, string text) =>
        $"<{tag}{(style is null ? "" : $" class=\"{style}\"")}>{Html.Encode(text)}</{tag}>";
}
