namespace PackLab.Search.ColumnGeneration;

/// <summary>What a choice of columns must pack, and what it may use.</summary>
/// <param name="Boxes">By type, the copies to pack.</param>
/// <param name="Containers">By type, the copies at hand, or null for no limit.</param>
internal sealed record Demand(int[] Boxes, int?[] Containers)
{
    // A box left out costs as much as this many of the dearest loads.
    private const double Penalty = 20;

    /// <summary>By type, the price of leaving a box out. Null if none may stay out.</summary>
    public double[]? Penalties { get; init; }

    /// <summary>By type, how many copies may stay out at no more than their penalty. Null if all may.</summary>
    public int[]? Spare { get; init; }

    /// <summary>By type, what a copy counts for that stays out beyond those. That goes before any price.</summary>
    public double[] Urgencies { get; init; } = [];

    /// <summary>If true, columns may hold no surplus boxes.</summary>
    public bool IsExact { get; init; }

    /// <summary>A typical price. Models count in it, since solvers' tolerances are absolute.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>Prices that differ by less are the same.</summary>
    public double Slack => 1e-9 * Unit;

    /// <summary>A demand whose penalties outweigh columns of up to a price, and grow with a box's size.</summary>
    public static Demand Of(int[] boxes, double[] sizes, int?[] containers, double price)
    {
        double unit = price > 0 ? price : 1, largest = sizes.Max();
        return new Demand(boxes, containers)
        {
            Penalties = Array.ConvertAll(sizes, size => Penalty * unit * (1 + size / largest)),
            Unit = unit,
        };
    }

    /// <summary>
    /// With each box's worth as its penalty. The relaxation knows no more of a required box than that it is dear.
    /// </summary>
    public Demand UnderLoad(IReadOnlyList<Box> boxes)
    {
        double density = boxes.Max(box => box.Worth / box.Volume) is > 0 and var most ? most : 1;
        double[] worths =
            [.. boxes.Select(box => box.Worth + (box.MinQuantity == box.Quantity ? 2 * density * box.Volume : 0))];
        var demand = this with { Penalties = worths, Unit = worths.Max() > 0 ? worths.Max() : 1 };
        return boxes.All(box => box.MinQuantity == 0) ? demand : demand with
        {
            Spare = [.. boxes.Select(box => box.Quantity - box.MinQuantity)],
            Urgencies = [.. boxes.Select(box => box.Volume)],
        };
    }

    /// <summary>The copies of a type that are still required.</summary>
    public int Owed(int type) => Spare is null ? 0 : Math.Max(0, Boxes[type] - Spare[type]);

    /// <summary>How often a column can be taken whole.</summary>
    public int Times(Column column)
    {
        int times = Containers[column.Container] ?? int.MaxValue;
        foreach (var (type, count) in column.Contents) times = Math.Min(times, Boxes[type] / count);
        return times;
    }

    /// <summary>Whether a column is of any use.</summary>
    public bool Admits(Column column)
    {
        if (IsExact || Containers[column.Container] == 0) return Times(column) > 0;
        foreach (var (type, _) in column.Contents)
        {
            if (Boxes[type] > 0) return true;
        }

        return false;
    }
}
