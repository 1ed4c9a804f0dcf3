using System.Globalization;
using Deedle;

namespace PackLab.Notebooks;

/// <summary>A named column of cells. A missing cell is null.</summary>
internal sealed record Column(string Name, IReadOnlyList<object?> Cells)
{
    public bool IsNumeric => Cells.All(cell => cell is null || Number(cell) is not null);

    public static Column Of<T>(string name, IEnumerable<T> rows, Func<T, object?> cell) =>
        new(name, [.. rows.Select(cell)]);

    public static double? Number(object? cell) =>
        cell is double or float or decimal or int or long or short or byte or uint or ulong
            ? Convert.ToDouble(cell, CultureInfo.InvariantCulture)
            : null;

    public static string Label(object? cell) => cell switch
    {
        bool truth => truth ? "true" : "false",
        Enum member => Text.Of(member),
        _ when Number(cell) is { } number => Text.Of(number),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };
}

/// <summary>The cells of a frame, whatever the types of its keys.</summary>
internal sealed record Sheet(IReadOnlyList<Column> Columns)
{
    public int RowCount => Columns.Count == 0 ? 0 : Columns[0].Cells.Count;

    /// <summary>The column with this name or, failing that, with this name in another letter case.</summary>
    public Column this[string name] =>
        Columns.FirstOrDefault(column => column.Name == name)
        ?? Columns.FirstOrDefault(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"The frame has no column '{name}'. {Suggestion.For(name, Columns.Select(column => column.Name))}");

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
            var columns = frame.ColumnKeys.Select(name =>
            {
                var series = frame.GetColumn<object>(name);
                return Column.Of(Column.Label(name), keys, key => Present(series.TryGet(key).ValueOrDefault));
            });
            bool onlyCount = keys.Index().All(row => row.Item is int key && key == row.Index);
            return new Sheet(onlyCount ? [.. columns] : [Column.Of("key", keys, key => key), .. columns]);
        }

        private static object? Present(object? cell) => cell is double.NaN or float.NaN ? null : cell;
    }
}
