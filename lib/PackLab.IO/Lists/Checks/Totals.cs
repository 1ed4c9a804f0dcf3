namespace PackLab.IO.Lists;

/// <summary>The totals and subtotals under one column.</summary>
internal sealed class Totals
{
    private const int LongestChain = 100;

    private readonly ListTable table;
    private readonly ListColumn column;
    private readonly List<Row> rows;

    private Totals(ListTable table, ListColumn column, List<Row> rows) =>
        (this.table, this.column, this.rows) = (table, column, rows);

    public string Name => $"the total in {table.Source.PlaceOf(rows[^1])}";

    /// <summary>Whether they add up the sides too, and so show nothing of what a sum means.</summary>
    public bool IsBlind => rows.Exists(row => table.Sizes.Any(side => RowShapes.HasFigure(row, side)));

    /// <summary>Null if the column has none.</summary>
    public static Totals? Of(ListTable table, ListColumn column)
    {
        var rows = table.Body.Totals.FindAll(row =>
            column.FigureIn(row) is not null && row[column.Index].Merged == Merge.None);
        return rows.Count > 0 ? new(table, column, rows) : null;
    }

    /// <summary>Whether a total under a column is a formula that gives no value.</summary>
    public static bool AreFailed(ListTable table, ListColumn column) =>
        table.Body.Totals.Exists(row => row[column.Index].IsFailed);

    public string Quoted(Row total) =>
        $"{table.Source.PlaceOf(total)} has a total of {total[column.Index].Quoted} under {column.Quoted}";

    /// <summary>The first total that is not the sum of a stretch of lots beside it, or null if all are.</summary>
    /// <param name="lots">In the order of their rows.</param>
    /// <param name="value">What a lot adds, as the column writes it.</param>
    /// <param name="share">The share of a total by which it may be off, beyond its rounding.</param>
    /// <param name="ofHidden">What a hidden row adds, since a total may include those.</param>
    public Row? Misfit(
        IReadOnlyList<Lot> lots, Func<Lot, double?> value, double share, Func<Row, double?>? ofHidden = null)
    {
        var shown = lots.Select(lot => (lot.Head.Row.Number, Value: value(lot) ?? 0));
        var hidden = table.Body.Hidden.Select(row => (row.Number, Value: ofHidden?.Invoke(row) ?? 0));
        return Misfit(shown, share) is { } total && Misfit(shown.Concat(hidden).Order(), share) is not null
            ? total
            : null;
    }

    private Row? Misfit(IEnumerable<(int Number, double Value)> addends, double share)
    {
        // The sum of all above each total, whatever its column, after a 0 and before the sum of all.
        int[] numbers = [.. table.Body.Totals.Select(row => row.Number)];
        double[] sums = new double[numbers.Length + 2];
        foreach (var (number, value) in addends) sums[Math.Abs(Array.BinarySearch(numbers, number))] += value;
        for (int at = 1; at < sums.Length; at++) sums[at] += sums[at - 1];
        return rows.Find(row =>
        {
            // It may close a section, several or all, or stand at the head of them.
            int at = Array.BinarySearch(numbers, row.Number) + 1;
            var above = sums[Math.Max(0, at - LongestChain)..at].Append(0).Select(start => sums[at] - start);
            var stated = column.FigureIn(row)!.Value;
            return !above.Concat([sums[at + 1] - sums[at], sums[^1] - sums[at]])
                .Any(sum => Rounding.Agree(stated, sum, share));
        });
    }
}
