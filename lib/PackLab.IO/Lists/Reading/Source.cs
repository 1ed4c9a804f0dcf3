using Deedle;

namespace PackLab.IO.Lists;

/// <summary>The rows of a list that are not empty, its headings among them.</summary>
/// <param name="Place">What a message puts before a row's number.</param>
/// <param name="Rows">From the top.</param>
/// <param name="Delimiter">What parted the cells, if they were text.</param>
internal sealed record Source(string Place, IEnumerable<Row> Rows, char? Delimiter = null)
{
    public const int MaxRows = Validation.MaxBoxes + 1000;

    public static Source Of<TRow>(Frame<TRow, string> frame)
    {
        Cell[][] columns = [.. frame.ColumnKeys.Select(key => Array.ConvertAll(Column.CellsOf(frame, key), Cell.Of))];
        var rows = Enumerable.Range(0, frame.RowCount)
            .Select(at => new Row(at + 1, [.. columns.Select(cells => cells[at])]));
        return new("row", rows.Prepend(new Row(0, [.. frame.ColumnKeys.Select(Cell.Of)])).Where(row => !row.IsEmpty));
    }

    public InputException Refusal(Row row, string cause) =>
        new(row.Number == 0 ? cause : $"{Place} {row.Number}: {cause}");
}
