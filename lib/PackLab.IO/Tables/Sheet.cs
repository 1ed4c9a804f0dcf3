using Deedle;

namespace PackLab.IO;

/// <summary>The cells of a frame, whatever the types of its keys.</summary>
internal sealed record Sheet(IReadOnlyList<Column> Columns)
{
    public int RowCount => Columns.Count == 0 ? 0 : Columns[0].Cells.Count;

    /// <exception cref="InputException">There is no such column.</exception>
    public Column this[string name]
    {
        get
        {
            string found = Column.Find(name, Columns.Select(column => column.Name));
            return Columns.First(column => column.Name == found);
        }
    }

    /// <summary>The rows that have a number in each of these columns.</summary>
    public IEnumerable<(int Row, double[] Values)> Points(params string[] names)
    {
        Column[] columns = [.. names.Select(name => this[name])];
        return columns.FirstOrDefault(column => !column.IsNumeric) is { } text
            ? throw new InputException($"Column '{text.Name}' cannot be drawn: it is not all numbers.")
            : from row in Enumerable.Range(0, RowCount)
              let values = columns.Select(column => Column.Number(column.Cells[row])).OfType<double>().ToArray()
              where values.Length == names.Length
              select (row, values);
    }

    /// <summary>Row keys come first, as a column named <c>key</c>, unless they only count the rows from 0.</summary>
    public static Sheet Of(IFrame frame) => frame.Apply(new Reader());

    private sealed class Reader : IFrameOperation<Sheet>
    {
        public Sheet Invoke<TRow, TColumn>(Frame<TRow, TColumn> frame)
        {
            TRow[] keys = [.. frame.RowKeys];
            var columns = frame.ColumnKeys.Select(key => new Column(Column.Label(key), Column.CellsOf(frame, key)));
            bool onlyCount = keys.Index().All(row => row.Item is int key && key == row.Index);
            return new Sheet(onlyCount ? [.. columns] : [Column.Of("key", keys, key => key), .. columns]);
        }
    }
}
