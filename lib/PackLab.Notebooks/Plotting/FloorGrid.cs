namespace PackLab.Notebooks;

/// <summary>Sets floors in rows on one pair of axes, so that all have one scale. Each has a label under it.</summary>
internal sealed class FloorGrid
{
    // In pixels, on a page of the usual width.
    private const double PageWidth = 900, MostFloorHeight = 200, LeastCellWidth = 170, Gap = 24, LabelHeight = 52;

    private readonly int columns;
    private readonly double cellLength, cellWidth, pixel;

    public FloorGrid(IReadOnlyList<Size> floors)
    {
        double length = floors.Max(floor => floor.Length), width = floors.Max(floor => floor.Width);
        int mostColumns = length > 2 * width ? 2 : length <= width ? 5 : 4;
        columns = Math.Min(floors.Count, mostColumns);
        pixel = Math.Max(length / (PageWidth / columns - Gap), width / MostFloorHeight);
        cellLength = Math.Max(length + Gap * pixel, LeastCellWidth * pixel);
        cellWidth = width + LabelHeight * pixel;

        int rows = (floors.Count + columns - 1) / columns;
        Across = [-2 * pixel, columns * cellLength];
        Up = [-(rows - 1) * cellWidth - LabelHeight * pixel, width + 2 * pixel];
    }

    /// <summary>The range of the horizontal axis.</summary>
    public double[] Across { get; }

    /// <summary>The range of the vertical axis.</summary>
    public double[] Up { get; }

    /// <summary>In pixels, without margins.</summary>
    public int Height => (int)Math.Ceiling((Up[1] - Up[0]) / pixel);

    /// <summary>Where a point of a floor is drawn.</summary>
    public Point Place(int floor, Point point) =>
        new(point.X + floor % columns * cellLength, point.Y - floor / columns * cellWidth, point.Z);
}
