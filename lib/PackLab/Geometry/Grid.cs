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

    private readonly decimal unit;

    public Grid(Problem problem)
    {
        double[] walls = [.. problem.Containers.SelectMany(one => (double[])[one.Length, one.Width, one.Height])];
        var cuts = problem.Containers.SelectMany(container => container.Cuts);
        var lengths = problem.Boxes.SelectMany(box => (double[])[box.Length, box.Width, box.Height])
            .Concat(walls)
            .Concat(cuts.SelectMany(cut => (double[])[cut.Length, cut.Height]));
        unit = lengths.Distinct().Select(Exact).Aggregate(CommonMeasure);

        double largest = problem.Containers.Max(container => container.Size.Volume);
        double finest = Math.Max(walls.Max() / MaxSide, Math.Cbrt(largest / MaxVolume));
        IsExact = (double)unit >= finest;
        if (!IsExact) unit = (decimal)Math.Pow(10, Math.Ceiling(Math.Log10(finest)));
    }

    /// <summary>Whether every side is a whole number of units. If not, a search on the grid proves nothing.</summary>
    public bool IsExact { get; }

    /// <summary>The length of one unit.</summary>
    public double Unit => (double)unit;

    /// <summary>The cells that a box of this size takes.</summary>
    public Cells Cover(Size size) => new(Ceiling(size.Length), Ceiling(size.Width), Ceiling(size.Height));

    /// <summary>The cells that a container of this size offers.</summary>
    public Cells Within(Size size) => new(Floor(size.Length), Floor(size.Width), Floor(size.Height));

    public int Floor(double length) => (int)decimal.Floor(InUnits(length));

    public int Ceiling(double length) => (int)decimal.Ceiling(InUnits(length));

    /// <summary>A position in the problem's own unit.</summary>
    public Point ToPoint(int x, int y, int z) => new((double)(x * unit), (double)(y * unit), (double)(z * unit));

    // Nine decimals are far below the checker's slack, and drop the noise of sums such as 0.1 + 0.2.
    private static decimal Exact(double length) => Math.Round((decimal)length, 9);

    private static decimal CommonMeasure(decimal a, decimal b) => b == 0 ? a : CommonMeasure(b, a % b);

    // A box or a limit far larger than every container only has to stay too large.
    private decimal InUnits(double length) => length / Unit > MaxSide + 1 ? (int)MaxSide + 1 : Exact(length) / unit;
}

/// <summary>Extents, or a position, in whole units of a <see cref="Grid"/>.</summary>
internal readonly record struct Cells(int X, int Y, int Z)
{
    public long Volume => (long)X * Y * Z;

    public bool FitsIn(Cells room) => X <= room.X && Y <= room.Y && Z <= room.Z;
}
