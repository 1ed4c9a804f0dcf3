using PackLab.Geometry;

namespace PackLab.Search.SingleLayer;

/// <summary>Boxes side by side on a floor: one box, or smaller tiles put together.</summary>
internal sealed class Tile
{
    private readonly (Tile Tile, int X, int Y)[] parts = [];
    private readonly (Box Box, Size Size)? single;

    public Tile(Box[] types, int type, Size size, Grid grid)
    {
        single = (types[type], size);
        (Length, Width, _) = grid.Cover(size);
        (Height, Weight) = (size.Height, types[type].Weight);
        Counts = new int[types.Length];
        Counts[type] = 1;
    }

    public Tile(params (Tile Tile, int X, int Y)[] parts)
    {
        this.parts = parts;
        Counts = new int[parts[0].Tile.Counts.Length];
        foreach (var (tile, x, y) in parts)
        {
            (Length, Width) = (Math.Max(Length, x + tile.Length), Math.Max(Width, y + tile.Width));
            (Height, Weight) = (Math.Max(Height, tile.Height), Weight + tile.Weight);
            for (int type = 0; type < Counts.Length; type++) Counts[type] += tile.Counts[type];
        }
    }

    /// <summary>In cells.</summary>
    public int Length { get; }

    /// <summary>In cells.</summary>
    public int Width { get; }

    public double Height { get; }

    public double Weight { get; }

    /// <summary>Its boxes, by type.</summary>
    public int[] Counts { get; }

    /// <summary>What its boxes are worth, counting no more of a type than are wanted.</summary>
    public double Worth(double[] values, int[] wanted)
    {
        double worth = 0;
        for (int type = 0; type < Counts.Length; type++) worth += values[type] * Math.Min(Counts[type], wanted[type]);
        return worth;
    }

    /// <summary>The tile without some boxes, which are taken from its far end and off the surplus.</summary>
    public Tile? Without(int[] surplus)
    {
        if (single is not null)
        {
            int type = Array.IndexOf(Counts, 1);
            if (surplus[type] <= 0) return this;
            surplus[type]--;
            return null;
        }

        var kept = new List<(Tile, int, int)>();
        foreach (var (tile, x, y) in parts.Reverse())
        {
            if (tile.Without(surplus) is { } rest) kept.Insert(0, (rest, x, y));
        }

        return kept.Count > 0 ? new Tile([.. kept]) : null;
    }

    public IEnumerable<Placement> Placements(Grid grid, int x = 0, int y = 0) => single is var (box, size)
        ? [new Placement(box.Id, grid.ToPoint(x, y, 0), size)]
        : parts.SelectMany(part => part.Tile.Placements(grid, x + part.X, y + part.Y));
}
