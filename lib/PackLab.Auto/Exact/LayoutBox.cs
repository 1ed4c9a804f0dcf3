namespace PackLab.Search.Exact;

/// <summary>A box in the search for a layout. Until it is oriented, it has the least of each of its extents.</summary>
internal sealed class LayoutBox
{
    /// <summary>
    /// Lengths are counted in ticks. One tick makes an inequality strict, and no chain of those adds up to half a
    /// step. Steps are fine enough to state a share of a side.
    /// </summary>
    public const long TicksPerStep = 256, TicksPerCell = 1000 * TicksPerStep;

    private readonly long[][] extents;
    private readonly long[] least;

    public LayoutBox(string id, double weight, IEnumerable<Size> sizes, Geometry.Grid grid)
    {
        (Id, Weight) = (id, weight);
        Sizes = [.. sizes.OrderBy(size => size.Height).ThenByDescending(size => size.Length)];
        extents = [.. Sizes.Select(size => Ticks(grid.Cover(size)))];
        Extent = least = [.. Enumerable.Range(0, 3).Select(axis => extents.Min(extent => extent[axis]))];
    }

    public string Id { get; }

    /// <summary>In square ticks.</summary>
    public double LargestBase => extents.Max(extent => (double)extent[0] * extent[1]);

    public double Weight { get; }

    /// <summary>Its orientations, the lowest first.</summary>
    public Size[] Sizes { get; }

    public Size Size { get; private set; }

    /// <summary>By axis, in ticks.</summary>
    public long[] Extent { get; private set; }

    /// <summary>The whole steps within a wall.</summary>
    public static long TicksWithin(double wall, Geometry.Grid grid) => Math.Max(
        grid.Floor(wall) * TicksPerCell,
        (long)(wall / grid.Unit * (TicksPerCell / TicksPerStep) + 1e-6) * TicksPerStep);

    private static long[] Ticks(Geometry.Cells cells) =>
        [cells.X * TicksPerCell, cells.Y * TicksPerCell, cells.Z * TicksPerCell];

    /// <summary>A length without the ticks that strict inequalities added.</summary>
    public static long Whole(long ticks) => (ticks + TicksPerStep / 2) & -TicksPerStep;

    public void Orient(int way) => (Size, Extent) = (Sizes[way], extents[way]);

    public void Release() => Extent = least;

    public bool IsTwinOf(LayoutBox other) => Weight == other.Weight && Sizes.SequenceEqual(other.Sizes);
}
