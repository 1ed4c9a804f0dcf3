namespace PackLab.IO;

/// <summary>An axle with what it carries, and the lines that show it under its container.</summary>
internal sealed class DrawnAxle
{
    private const int WheelCorners = 24;

    private DrawnAxle(Axle axle, double load, Size size)
    {
        (Axle, Load) = (axle, load);

        // An axle much farther away would shrink the container to a speck. Its label still tells its x.
        double x = Math.Clamp(axle.X, -2 * size.Length, 3 * size.Length);
        double radius = Math.Min(size.Length, 2 * Math.Min(size.Width, size.Height)) / 16;

        // The wheels stand clear of the sides, so that they are seen from above too.
        double[] sides = [-radius / 2, size.Width + radius / 2];
        Wheels = [.. sides.Select(y => Circle(new Point(x, y, -radius), radius))];
        Feet = [.. sides.Select(y => new Point(x, y, -2 * radius))];

        double floorX = Math.Min(Math.Max(x, 0), size.Length);
        Bars = [[new(x, sides[0], -radius), new(x, sides[1], -radius)], Tie(size.Width / 5), Tie(size.Width * 4 / 5)];

        Point[] Tie(double y) => [new(x, y, -radius), new(x, y, 0), new(floorX, y, 0)];
    }

    public Axle Axle { get; }

    /// <summary>Its share of the full load's weight.</summary>
    public double Load { get; }

    public bool IsOver => Load > Axle.MaxLoad + Precision.Slack;

    /// <summary>The rims of its two wheels.</summary>
    public Point[][] Wheels { get; }

    /// <summary>The lowest point of each wheel, starting with the one at the low end of y.</summary>
    public Point[] Feet { get; }

    /// <summary>Its shaft, and two bars that tie it to the floor.</summary>
    public Point[][] Bars { get; }

    public static DrawnAxle[] AllOf(LoadView load) =>
        [.. load.Container.Axles.Zip(load.AxleLoads(), (axle, carried) => new DrawnAxle(axle, carried, load.Size))];

    private static Point[] Circle(Point hub, double radius) =>
    [
        .. Enumerable.Range(0, WheelCorners + 1).Select(corner => double.SinCosPi(2.0 * corner / WheelCorners))
            .Select(turn => hub with { X = hub.X + radius * turn.CosPi, Z = hub.Z + radius * turn.SinPi }),
    ];
}
