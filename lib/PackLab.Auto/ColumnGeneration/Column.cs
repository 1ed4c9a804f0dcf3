namespace PackLab.Search.ColumnGeneration;

/// <summary>A filled container, as set covering sees it. Types of box and of container go by their index.</summary>
internal abstract class Column(int container, double price, (int Type, int Count)[] contents)
{
    public int Container { get; } = container;

    public double Price { get; } = price;

    /// <summary>By rising type, and none with a count of zero.</summary>
    public (int Type, int Count)[] Contents { get; } = contents;

    public int Boxes { get; } = contents.Sum(one => one.Count);

    /// <summary>Of two with the same contents and price, the one with less of this is the better.</summary>
    public virtual double Tiebreak => 0;

    /// <summary>The load that it stands for.</summary>
    public abstract Load Load { get; }

    /// <summary>The value of its boxes, counting no more of a type than are wanted.</summary>
    public double Worth(double[] values, int[] wanted)
    {
        double worth = 0;
        foreach (var (type, count) in Contents) worth += values[type] * Math.Min(count, wanted[type]);
        return worth;
    }
}

/// <summary>Solves set covering in whole numbers.</summary>
/// <returns>The copies of each column, or null if it finds no choice within the budget.</returns>
internal delegate int[]? CoverSolver(
    IReadOnlyList<Column> columns, Demand demand, IEnumerable<int> start, Budget budget);
