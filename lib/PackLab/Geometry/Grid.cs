namespace PackLab.Geometry;

/// <summary>
/// A problem's lengths as whole numbers, so that searches compare exactly. Its unit is the largest that measures every
/// side. Where that would overflow, it is coarser, and boxes round up and containers down.
/// </summary>
internal sealed class Grid
{
    // Room to add a few coordinates in 32 bits, and a few volumes in 64.
    private const double MaxSide = 1 << 28;
    private const double MaxVolume = 1L << 59;

    private readonly decimal unit, tolerance;

    /// <summary>The grid of the boxes, the walls, the cuts and the obstacles.</summary>
    public Grid(Problem problem)
    {
        var cuts = problem.Containers.SelectMany(container => container.Cuts);
        var faces =
            from obstacle in problem.Containers.SelectMany(container => container.Obstacles)
            from axis in Enum.GetValues<Axis>()
            from length in (double[])[obstacle.Position[axis], obstacle.Size[axis]]
            where length > 0
            select length;
        var lengths = Sides(problem).Concat(Walls(problem)).Concat(faces)
            .Concat(cuts.SelectMany(cut => (double[])[cut.Length, cut.Height]));
        double largest = problem.Containers.Max(container => container.Size.Volume);
        double finest = Math.Max(Walls(problem).Max() / MaxSide, Math.Cbrt(largest / MaxVolume));
        unit = CommonMeasure.OfDecimals(lengths.Distinct());
        IsExact = (double)unit >= finest;
        if (!IsExact) unit = RoundedUp(finest);
    }

    private Grid(decimal unit, bool isExact) =>
        (this.unit, IsExact, tolerance) = (unit, isExact, isExact ? (decimal)(5 * CommonMeasure.Tolerance) : 0);

    /// <summary>Whether every side is a whole number of units. If not, a search on the grid proves nothing.</summary>
    public bool IsExact { get; }

    /// <summary>The length of one unit.</summary>
    public double Unit => (double)unit;

    /// <summary>
    /// The grid of the boxes alone, on which walls round down. Boxes that are pushed into a corner lose nothing by
    /// that. Its volumes may not fit a whole number.
    /// </summary>
    public static Grid OfBoxes(Problem problem)
    {
        double longest = Walls(problem).Max(), finest = Math.Max(longest / MaxSide, Precision.Slack);
        double[] sides = [.. Sides(problem).Where(side => side <= longest + Precision.Slack).Distinct().Order()];
        if (sides is []) sides = [longest];

        decimal unit = CommonMeasure.OfDecimals(sides);
        if (CommonMeasure.OfFractions(sides, Math.Max(finest, 1.5 * (double)unit)) is { } part) unit = (decimal)part;
        return (double)unit >= finest ? new(unit, isExact: true) : new(RoundedUp(finest), isExact: false);
    }

    /// <summary>The cells that a box of this size takes.</summary>
    public Cells Cover(Size size) => new(Ceiling(size.Length), Ceiling(size.Width), Ceiling(size.Height));

    /// <summary>The cells that a container of this size offers.</summary>
    public Cells Within(Size size) => new(Floor(size.Length), Floor(size.Width), Floor(size.Height));

    public int Floor(double length) => (int)decimal.Floor(InUnits(length, tolerance));

    public int Ceiling(double length) => (int)decimal.Ceiling(InUnits(length, -tolerance));

    /// <summary>A position in the problem's own unit.</summary>
    public Point ToPoint(int x, int y, int z) => new(ToLength(x), ToLength(y), ToLength(z));

    public double ToLength(int cells) => (double)Math.Round(cells * unit, 12);

    private static IEnumerable<double> Sides(Problem problem) =>
        problem.Boxes.SelectMany(box => (double[])[box.Length, box.Width, box.Height]);

    private static IEnumerable<double> Walls(Problem problem) =>
        problem.Containers.SelectMany(one => (double[])[one.Length, one.Width, one.Height]);

    private static decimal RoundedUp(double finest) => (decimal)Math.Pow(10, Math.Ceiling(Math.Log10(finest)));

    // A box or a limit far larger than every container only has to stay too large.
    private decimal InUnits(double length, decimal more) =>
        length / Unit > MaxSide + 1 ? (int)MaxSide + 1 : (CommonMeasure.Exact(length) + more) / unit;
}

/// <summary>Extents, or a position, in whole units of a <see cref="Grid"/>.</summary>
internal readonly record struct Cells(int X, int Y, int Z)
{
    public long Volume => (long)X * Y * Z;

    /// <summary>The volume, where it may not fit a whole number.</summary>
    public double RealVolume => (double)X * Y * Z;

    public int this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Cells operator +(Cells a, Cells b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public bool FitsIn(Cells room) => X <= room.X && Y <= room.Y && Z <= room.Z;

    public Cells With(int axis, int length) =>
        axis == 0 ? this with { X = length } : axis == 1 ? this with { Y = length } : this with { Z = length };
}
