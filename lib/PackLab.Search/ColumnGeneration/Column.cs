namespace PackLab.Search.ColumnGeneration;

/// <summary>What set covering knows of a filled container. Types of box and of container go by their index.</summary>
internal class Column(int container, double price, (int Type, int Count)[] contents)
{
    public int Container { get; } = container;

    public double Price { get; } = price;

    /// <summary>By rising type, and none with a count of zero.</summary>
    public (int Type, int Count)[] Contents { get; } = contents;

    /// <summary>The value of its boxes, counting no more of a type than are wanted.</summary>
    public double Worth(double[] values, int[] wanted)
    {
        double worth = 0;
        foreach (var (type, count) in Contents) worth += values[type] * Math.Min(count, wanted[type]);
        return worth;
    }
}

/// <summary>A column with the load that it stands for.</summary>
internal sealed class Candidate(Load load, int container, double price, (int Type, int Count)[] contents)
    : Column(container, price, contents)
{
    public Load Load { get; } = load;

    /// <summary>When it was first met, by its pool's clock.</summary>
    public long Born { get; init; }

    /// <summary>When it was last met or used.</summary>
    public long Seen { get; set; }
}
