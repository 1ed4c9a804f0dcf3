using System.Text;
using Deedle;
using Deedle.Vectors;
using Deedle.Vectors.ArrayVector;
using Microsoft.FSharp.Core;

namespace PackLab.Studies;

/// <summary>Deedle frames with numbered rows and named columns, which is the shape of every table in PackLab.</summary>
public static class Table
{
    private static readonly IVectorBuilder Vectors = ArrayVectorBuilder.Instance;

    /// <summary>
    /// A frame with a row for each object and a column for each property, as of <c>new { name, fill }</c>.
    /// </summary>
    public static Frame<int, string> ToTable<T>(this IEnumerable<T> rows)
    {
        var properties = typeof(T).GetProperties()
            .Where(property => property.GetIndexParameters().Length == 0).ToList();
        return FromRows(rows.Select(row => properties.Select(one => (one.Name, Unwrapped(one.GetValue(row))))));

        // F#'s None is null already.
        static object? Unwrapped(object? cell) =>
            cell?.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(FSharpOption<>)
                ? type.GetProperty("Value")!.GetValue(cell)
                : cell;
    }

    /// <summary>The rows whose cell in a column has this value.</summary>
    /// <exception cref="InputException">There is no such column.</exception>
    public static Frame<int, string> Only(this Frame<int, string> table, string column, object value)
    {
        int[] rows =
            [.. table.Cells(column).Index()
                .Where(cell => Column.Exact(cell.Item) == Column.Exact(value)).Select(cell => cell.Index)];
        return FromColumns(table.ColumnKeys.Select(key => (key, Pick(table.Cells(key))))).From(table);

        object?[] Pick(object?[] cells) => [.. rows.Select(row => cells[row])];
    }

    /// <summary>The table with only these columns, in this order.</summary>
    /// <exception cref="InputException">There is no such column.</exception>
    public static Frame<int, string> Keep(this Frame<int, string> table, params IEnumerable<string> columns) =>
        FromColumns(columns.Select(column => (column, table.Cells(column)))).From(table);

    /// <summary>The table with a column added or replaced, computed from each row.</summary>
    public static Frame<int, string> With<T>(
        this Frame<int, string> table, string column, Func<ObjectSeries<string>, T> value)
    {
        var columns = new OrderedDictionary<string, object?[]>(
            table.ColumnKeys.Select(key => KeyValuePair.Create(key, table.Cells(key))))
        {
            [column] = [.. table.Rows.Values.Select(row => (object?)value(row))],
        };
        return FromColumns(columns.Select(pair => (pair.Key, pair.Value))).From(table, replaced: column);
    }

    /// <summary>The mean of a column, with a row for each combination of the <paramref name="by"/> columns.</summary>
    /// <remarks>
    /// Missing cells, as of runs that found no plan, are left out. <see cref="Summary"/> counts the rest.
    /// </remarks>
    /// <exception cref="InputException">There is no such column, or it does not hold numbers.</exception>
    public static Frame<int, string> MeanOf(
        this Frame<int, string> table, string column, params IEnumerable<string> by) =>
        Aggregate(table, column, by, values => [(column, values.Length > 0 ? values.Average() : null)]).From(table);

    /// <summary>
    /// The <c>count</c>, <c>min</c>, <c>max</c>, <c>mean</c> and sample standard deviation <c>sd</c> of a column, with
    /// a row for each combination of the <paramref name="by"/> columns.
    /// </summary>
    /// <exception cref="InputException">There is no such column, or it does not hold numbers.</exception>
    public static Frame<int, string> Summary(
        this Frame<int, string> table, string column, params IEnumerable<string> by) =>
        Aggregate(table, column, by, values =>
        {
            var series = values.ToOrdinalSeries();
            return values.Length == 0 ? [("count", 0), ("min", null), ("max", null), ("mean", null), ("sd", null)] :
                [("count", values.Length), ("min", values.Min()), ("max", values.Max()),
                 ("mean", values.Average()), ("sd", series.StdDev())];
        });

    /// <summary>A frame with the columns of all rows. A null is a missing cell.</summary>
    internal static Frame<int, string> FromRows(IEnumerable<IEnumerable<(string Column, object? Value)>> rows)
    {
        var all = rows.ToList();
        var columns = new OrderedDictionary<string, object?[]>();
        foreach (var (index, row) in all.Index())
        {
            foreach (var (column, value) in row)
            {
                if (!columns.TryGetValue(column, out var cells)) columns[column] = cells = new object?[all.Count];
                cells[index] = value;
            }
        }

        return FromColumns(columns.Select(pair => (pair.Key, pair.Value)));
    }

    /// <summary>A column from top to bottom, with null for a missing cell.</summary>
    internal static object?[] Cells(this Frame<int, string> table, string column) =>
        Column.CellsOf(table, Column.Find(column, table.ColumnKeys));

    /// <summary>A column of numbers, with null for a missing cell.</summary>
    internal static double?[] Numbers(this Frame<int, string> table, string column) =>
    [
        .. table.Cells(column).Select(cell => cell is null ? default(double?) : Column.Number(cell)
            ?? throw new InputException($"The column '{column}' holds '{Column.Exact(cell)}', which is not a number.")),
    ];

    internal static IEnumerable<(string Column, object? Value)[]> RowCells(this Frame<int, string> table)
    {
        var columns = table.ColumnKeys.Select(column => (Name: column, Cells: table.Cells(column))).ToList();
        return Enumerable.Range(0, table.RowCount)
            .Select(row => columns.Select(column => (column.Name, column.Cells[row])).ToArray());
    }

    /// <summary>For each row, text that is equal where the cells in these columns are.</summary>
    internal static string[] Keys(this Frame<int, string> table, IEnumerable<string> columns)
    {
        var cells = columns.Select(table.Cells).ToList();
        return [.. Enumerable.Range(0, table.RowCount)
            .Select(row => string.Join('\0', cells.Select(column => Column.Exact(column[row]))))];
    }

    /// <summary>The text with a blank for each character that no document can show. Tabs and line ends stay.</summary>
    internal static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        rune.Value is not ('\t' or '\n' or '\r') && (Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF)
            ? " "
            : rune.ToString()));

    private static Frame<int, string> Aggregate(
        Frame<int, string> table, string column, IEnumerable<string> by, Func<double[], (string, object?)[]> measures)
    {
        var (numbers, keys) = (table.Numbers(column), table.Keys(by));
        var labels = by.Select(name => (Name: name, Cells: table.Cells(name))).ToList();
        return FromRows(Enumerable.Range(0, table.RowCount).GroupBy(row => keys[row]).Select(rows => labels
            .Select(label => (label.Name, label.Cells[rows.First()]))
            .Concat(measures([.. rows.Select(row => numbers[row]).OfType<double>()]))));
    }

    /// <summary>Gives each column its own type, so that Deedle's arithmetic and statistics work on it.</summary>
    private static Frame<int, string> FromColumns(IEnumerable<(string Name, object?[] Cells)> columns)
    {
        var all = columns.ToList();
        var rows = Frame.FromRowKeys(Enumerable.Range(0, all.Count == 0 ? 0 : all[0].Cells.Length)).RowIndex;

        // All at once, since AddColumn would align the rows again for each column.
        return new Frame<int, string>(
            rows,
            rows.Builder.Create(all.Select(column => column.Name), null),
            Vectors.Create(all.Select(column => Typed(column.Cells)).ToArray()),
            rows.Builder,
            Vectors);
    }

    private static IVector Typed(object?[] cells) =>
        cells.All(cell => cell is int) ? Vectors.Create(cells.Cast<int>().ToArray())
        : cells.All(cell => cell is bool) ? Vectors.Create(cells.Cast<bool>().ToArray())
        : cells.All(cell => cell is null || Column.Number(cell) is not null)
            ? Vectors.Create(Array.ConvertAll(cells, cell => Column.Number(cell) ?? double.NaN))
        : Vectors.Create(Array.ConvertAll(cells, cell => cell is null ? null : Column.Exact(cell)));
}
