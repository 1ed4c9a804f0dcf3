namespace PackLab.IO.Lists;

/// <summary>The rows below a list's headings, sorted into entries, totals and what is only text.</summary>
internal sealed class Body
{
    private static readonly HashSet<string> Dittos = new(
        ["\"", "''", "〃", "”", "„", "-\"-", "-do-", "do.", "ditto", "dito", "dto.", "idem", "same as above", "同上"],
        StringComparer.OrdinalIgnoreCase);

    private readonly ListTable table;

    public Body(ListTable table, List<Row> rows)
    {
        (this.table, Shapes) = (table, new RowShapes(table));
        int lastSized = rows.FindLastIndex(Shapes.HasSize);
        foreach (var (at, written) in rows.Index().Where(one => !Shapes.IsAside(one.Item)))
        {
            var row = WithoutDittos(written);
            var kind = at == lastSized && SumsSides(row) ? Totals
                : !Shapes.HasSize(row) ? KindWithoutSize(row, isLast: at > lastSized)
                : row.IsHidden ? Hidden
                : Entries;
            if (kind == Totals && RowShapes.Labels(row).Any() && !RowShapes.SaysTotal(row))
            {
                table.Notes.Add($"Taken for a total, since it has no sides: {table.Source.PlaceOf(row)} "
                    + $"({Words.Quoted(row.Text)}).");
            }

            if (kind == Remarks) RequireOneTable(row, isLast: at > lastSized);
            kind.Add(row);
        }
    }

    public RowShapes Shapes { get; }

    /// <summary>The rows of goods. One without sides may be the contents of the box above it.</summary>
    public List<Row> Entries { get; } = [];

    /// <summary>The rows that add up columns.</summary>
    public List<Row> Totals { get; } = [];

    /// <summary>Footers, and the titles of sections.</summary>
    public List<Row> Remarks { get; } = [];

    public List<Row> Hidden { get; } = [];

    /// <param name="row">The row.</param>
    /// <param name="isLast">Whether no row with a size follows.</param>
    private List<Row> KindWithoutSize(Row row, bool isLast)
    {
        if (RowShapes.SaysTotal(row)) return RowShapes.IsStatement(row) ? Remarks : Totals;
        if (row.IsHidden) return Hidden;
        bool isPastTotal = isLast && Totals.LastOrDefault()?.Number > Entries.LastOrDefault()?.Number;
        return isPastTotal || RowShapes.IsStatement(row) ? Remarks
            : IsUnlabelledTotal(row, isLast) ? Totals
            : Shapes.IsGoods(row, Entries.LastOrDefault(), isLast) ? Entries
            : Remarks;
    }

    // A box may be called 'Total', but then its sides are not the sums of the others.
    private bool SumsSides(Row row) =>
        table.Sizes.Length == 3 && RowShapes.SaysTotal(row) && table.Sizes.All(column => IsSum(row, column, from: 0));

    private bool IsUnlabelledTotal(Row row, bool isLast)
    {
        if (table.Sizes.Any(column => RowShapes.HasFigure(row, column))) return false;

        // Above all goods, it is held against them as any total is.
        if (Entries.Count == 0) return !isLast && Shapes.Amounts.Count(column => column.FigureIn(row) is not null) > 2;
        int section = Totals is [.., var total] ? Entries.FindLastIndex(one => one.Number < total.Number) + 1 : 0;
        var sums = Shapes.Amounts.Where(column =>
            IsSum(row, column, section) || (isLast && IsSum(row, column, from: 0)));
        return RowShapes.Labels(row).Count() switch
        {
            // A number where the others have their id is an id, or that of an order.
            0 when Figure.Of(row[0]) is not null && Shapes.Amounts.All(column => column.Index > 0) => sums.Count() > 1,
            0 => (isLast && (RowShapes.Labels(Entries[^1]).Any() || row.Written.All(cell => cell.IsFailed)))
                || sums.Any(),

            // The label may be in any language, but an item may by chance be as many as those above it.
            1 => Entries.Count > 1 && sums.Count() > 1,
            _ => false,
        };
    }

    /// <summary>Whether a cell is the sum of the entries from one on, under either decimal separator.</summary>
    private bool IsSum(Row row, ListColumn column, int from)
    {
        return from < Entries.Count && (Under(figure => figure.WithPoint) || Under(figure => figure.WithComma));

        bool Under(Func<Figure, double?> reading)
        {
            double stated = Value(row) ?? double.NaN, sum = 0;

            // It stops once the sum is passed, so that a row of a long list costs little.
            for (int at = from; at < Entries.Count && sum <= stated + 1; at++) sum += Value(Entries[at]) ?? 0;
            return stated > 0 && Rounding.Agree(stated, sum, share: 0);

            double? Value(Row one) =>
                one[column.Index] is { Merged: Merge.None } cell && Lengths.Of(cell) is { } figure
                    ? reading(figure)
                    : null;
        }
    }

    private Row WithoutDittos(Row row)
    {
        if (Entries is not [.., var above] || !row.Cells.Any(cell => Dittos.Contains(cell.Text))) return row;
        var cells = row.Cells.Select((cell, at) =>
            Dittos.Contains(cell.Text) ? above[at] with { Merged = Merge.None } : cell);
        return row with { Cells = [.. cells] };
    }

    // Its figures would be read under the wrong headings.
    private void RequireOneTable(Row row, bool isLast)
    {
        if (row.Written.Count() < 3 || row.Written.Any(cell => cell.Text.EndsWith(':') || Figure.Of(cell) is not null))
        {
            return;
        }

        var header = table.Search.Of([row]);
        if (header.Known < 3 || (isLast && header.Sides < 3)) return;
        throw table.Source.Refusal(
            row, $"a second table starts here. Put it in a file of its own, or remove it. {header.Shown}");
    }
}
