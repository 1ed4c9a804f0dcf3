namespace PackLab.IO.Lists;

/// <summary>Boxes that are all alike: a row, with the rows below it that only list more of their contents.</summary>
internal sealed class Lot(Entry head, int count)
{
    public Entry Head => head;

    public int Count => count;

    /// <summary>The head first.</summary>
    public List<Entry> Entries { get; } = [head];

    /// <summary>Whether a row counts or weighs goods, but has neither the sides nor the weight of a box.</summary>
    public static bool IsOnlyContents(ListTable table, Entry entry)
    {
        var filled = table.Body.Shapes.Amounts.Where(one => entry[one] is { IsBlank: false, Merged: Merge.None });
        return entry.LacksSize
            && (entry[table.Sizes[0]].Merged == Merge.FromAbove || (filled.Any() && filled.All(IsOfGoods)));

        static bool IsOfGoods(ListColumn column) =>
            !WeightColumn.IsOne(column) || column.Says(Term.Net | Term.Product | Term.Piece);
    }

    /// <summary>Whether a row has the sides of these boxes, or none.</summary>
    public bool MayHold(Entry entry) => entry.LacksSize || entry.Size == head.Size;

    /// <summary>What a column has for all its rows together. Null if it has nothing.</summary>
    public double? Sum(ListColumn column, Func<Entry, double?> value)
    {
        if (Entries.Count == 1) return value(head);
        double?[] values = [.. Entries.Where(one => one == head || one[column].Merged == Merge.None).Select(value)];

        // A flat export repeats all that it knows of the box beside each article in it.
        bool isRepeated = Entries.TrueForAll(entry => !entry.LacksSize) && values.Distinct().Count() == 1;
        return isRepeated || values.All(one => one is null) ? values[0] : values.Sum();
    }
}
