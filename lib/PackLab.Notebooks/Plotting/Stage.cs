namespace PackLab.Notebooks;

/// <summary>
/// Sets a plan's containers on one floor, row by row, and frames them. They share a scene, and so a scale, because a
/// browser allows a page only a few WebGL canvases.
/// </summary>
internal sealed class Stage
{
    private const int MostInOneRow = 3;
    private static readonly Axis[] Axes = [Axis.X, Axis.Y, Axis.Z];
    private readonly Point[] origins;
    private readonly Interval[] ranges;

    public Stage(IReadOnlyList<LoadView> loads)
    {
        // Axles may lie beyond either end of their container.
        Point[][] rims = [.. loads.Select(load => DrawnAxle.AllOf(load).SelectMany(Rims).ToArray())];
        double[] ends = [0, loads.Max(load => load.Size.Length), .. rims.SelectMany(rim => rim).Select(at => at.X)];
        double length = ends.Max() - ends.Min(), width = loads.Max(load => load.Size.Width);
        double gap = 0.3 * Math.Min(length, width), rowGap = gap + loads.Max(load => load.Size.Height);
        int columns = Math.Max(
            MostInOneRow, (int)Math.Ceiling(Math.Sqrt(2.0 * loads.Count * (width + rowGap) / (length + gap))));

        // Rows of even length, so that no container stands alone behind the others.
        Rows = (loads.Count + columns - 1) / columns;
        columns = (loads.Count + Rows - 1) / Rows;
        origins =
            [.. loads.Select((_, at) => new Point(at % columns * (length + gap), at / columns * (width + rowGap), 0))];

        // A broken plan may have boxes outside their container.
        Point[] corners =
        [
            .. loads.SelectMany((load, index) => load.Boxes.SelectMany(box => (Point[])[box.Position, box.End])
                .Concat([default, new Point(load.Size.Length, load.Size.Width, load.Size.Height), .. rims[index]])
                .Select(point => Place(index, point))),
        ];
        ranges = [.. Axes.Select(axis => new Interval(corners.Min(at => at[axis]), corners.Max(at => at[axis])))];

        static IEnumerable<Point> Rims(DrawnAxle axle) => axle.Wheels.SelectMany(wheel => wheel);
    }

    public int Rows { get; }

    private bool IsSingle => origins.Length == 1;

    public bool IsInFront(int load) => origins[load].Y == 0;

    /// <summary>Where a point of a load is drawn.</summary>
    public Point Place(int load, Point point) => new(origins[load].X + point.X, origins[load].Y + point.Y, point.Z);

    /// <summary>A scene with one scale on all axes, seen from far enough to show every corner.</summary>
    public object Scene(object[] annotations, string? unit)
    {
        double diagonal = Math.Sqrt(ranges.Sum(range => Math.Pow(range.High - range.Low, 2)));
        double margin = diagonal / 100;
        double[] sides = [.. ranges.Select(range => (range.High - range.Low + 2 * margin) / diagonal)];

        // The canvas is wider than high, so a long, low scene can be drawn larger than a cube.
        double scale = Math.Min(2.3, 1.25 / (sides[2] + 0.45 * sides[1] + (IsSingle ? 0.3 : 0.12) * sides[0]) * 1.15);
        return new
        {
            aspectmode = "manual",
            aspectratio = new { x = scale * sides[0], y = scale * sides[1], z = scale * sides[2] },
            camera = new
            {
                eye = IsSingle ? new { x = 1.25, y = -1.9, z = 1.0 } : new { x = 0.45, y = -2.0, z = 1.35 },
                center = new { x = 0, y = 0, z = -0.12 },
            },
            xaxis = Ruler(ranges[0], Units.Label("Length", unit)),
            yaxis = Ruler(ranges[1], Units.Label("Width", unit)),
            zaxis = Ruler(ranges[2], Units.Label("Height", unit)),
            annotations,
        };

        // With several containers, the scene's coordinates are nobody's, so they are not shown.
        object Ruler(Interval range, string text) => new
        {
            visible = IsSingle,
            title = new { text, font = new { size = 12 } },
            range = new[] { range.Low - margin, range.High + margin },
            tickfont = new { size = 11 },
            nticks = 6,
            gridcolor = Theme.Faint,
            zeroline = false,
            showspikes = false,
        };
    }
}
