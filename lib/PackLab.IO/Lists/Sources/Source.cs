using Deedle;

namespace PackLab.IO.Lists;

/// <summary>The rows of a list that are not empty, its headings among them.</summary>
/// <param name="Place">What a message puts before a row's number.</param>
/// <param name="Rows">From the top.</param>
internal sealed record Source(string Place, IReadOnlyList<Row> Rows)
{
    private const int MaxRows = Validation.MaxBoxes + 1000;

    /// <summary>What parted the cells, if they were text.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The workbook's sheet that they are on, if they are on one.</summary>
    public Tab? Sheet { get; init; }

    /// <summary>What was guessed or passed over on the way to the rows.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public static Source Of(byte[] bytes, HeaderSearch search, ListOptions options) => Workbooks.Recognises(bytes)
        ? Workbooks.Read(bytes, search, options.Sheet)
        : DelimitedText.Read(bytes, search, options.Encoding);

    public static Source Of<TRow>(Frame<TRow, string> frame)
    {
        Cell[][] columns = [.. frame.ColumnKeys.Select(key => Array.ConvertAll(Column.CellsOf(frame, key), Cell.Of))];
        var rows = Enumerable.Range(0, frame.RowCount)
            .Select(at => new Row(at + 1, [.. columns.Select(cells => cells[at])]));
        return new("row", Limited(rows.Prepend(new Row(0, [.. frame.ColumnKeys.Select(Cell.Of)]))));
    }

    /// <summary>The rows that are not empty, unless there are too many.</summary>
    public static List<Row> Limited(IEnumerable<Row> rows) =>
        rows.Where(row => !row.IsEmpty).Take(MaxRows + 1).ToList() is { Count: <= MaxRows } all
            ? all
            : throw new InputException($"it has more than the limit of {Validation.MaxBoxes} rows. Split it.");

    public string PlaceOf(Row row) => $"{Place} {row.Number}";

    /// <summary>A row's place and its text, as a clause.</summary>
    public string Quoted(Row row) => $"{PlaceOf(row)} says {Words.Quoted(row.Text)}";

    /// <summary>Where some rows are, as in <c>line 2 and 3 more</c>. Null if there are none.</summary>
    public string? PlacesOf(IEnumerable<Row> rows) => rows.ToList() switch
    {
        [] => null,
        [var only] => PlaceOf(only),
        var all => $"{PlaceOf(all[0])} and {all.Count - 1} more",
    };

    public InputException Refusal(Row row, string cause) => new(row.Number == 0 ? cause : $"{PlaceOf(row)}: {cause}");
}
