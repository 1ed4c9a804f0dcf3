using static PackLab.Precision;

namespace PackLab.Papers.AirCargo;

/// <summary>A type of ULD while it is empty: its walls, slanted or not, and its limits.</summary>
internal sealed class Shell
{
    private readonly Cut? bottomLeft, bottomRight, topLeft, topRight;
    private readonly double wallGap;

    public Shell(Container container, Support? support)
    {
        (Container, Size) = (container, container.Size);
        (bottomLeft, bottomRight) = (CutAt(Corner.BottomLeft), CutAt(Corner.BottomRight));
        (topLeft, topRight) = (CutAt(Corner.TopLeft), CutAt(Corner.TopRight));
        (Gap, wallGap) = (support?.Gap ?? 0, support?.WallGap ?? 0);
        MaxWeight = container.MaxWeight ?? double.PositiveInfinity;
        MaxCenterHeight = container.CenterOfGravity?.Z?.High ?? double.PositiveInfinity;
        Step = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(Size.Length, Size.Width))) - 3);
        FirstPoint = new Point(bottomLeft?.Length ?? 0, 0, 0);
        Middle = new Point(
            MiddleOf(Axis.X) ?? (FirstPoint.X + Size.Length - (bottomRight?.Length ?? 0)) / 2,
            MiddleOf(Axis.Y) ?? Size.Width / 2,
            0);

        Cut? CutAt(Corner corner) => container.Cuts.FirstOrDefault(cut => cut.Corner == corner);

        double? MiddleOf(Axis axis) => container.CenterOfGravity?[axis] is var (low, high) ? (low + high) / 2 : null;
    }

    public Container Container { get; }

    public Size Size { get; }

    public double MaxWeight { get; }

    public double MaxCenterHeight { get; }

    /// <summary>How far above another's top a box still rests on it.</summary>
    public double Gap { get; }

    /// <summary>The paper's "one unit": a millimeter in its ULDs, and as fine a length at any other scale.</summary>
    public double Step { get; }

    /// <summary>The one extreme point of an empty ULD.</summary>
    public Point FirstPoint { get; }

    /// <summary>Where MF2 wants the center of gravity.</summary>
    public Point Middle { get; }

    /// <summary>The least x that is free at all heights from one to another.</summary>
    public double Left(double bottom, double top) =>
        Math.Max(Reach(bottomLeft, bottom), Reach(topLeft, Size.Height - top));

    /// <summary>The greatest x that is free at all heights from one to another.</summary>
    public double Right(double bottom, double top) =>
        Size.Length - Math.Max(Reach(bottomRight, bottom), Reach(topRight, Size.Height - top));

    public double Floor(double x) => Math.Max(Rise(bottomLeft, x), Rise(bottomRight, Size.Length - x));

    public double Ceiling(double x) => Size.Height - Math.Max(Rise(topLeft, x), Rise(topRight, Size.Length - x));

    /// <summary>The x of a corner that rests on the bottom left cut at this height, or null above that cut.</summary>
    public double? Ledge(double z)
    {
        if (bottomLeft is null || z > bottomLeft.Height + Slack) return null;
        double exact = Reach(bottomLeft, z), whole = RoundUp(exact);
        return whole - exact <= wallGap ? whole : exact;
    }

    public double RoundUp(double length) => Math.Ceiling(length / Step - 1e-9) * Step;

    public bool Encloses(in Block block) =>
        block.Start.Y >= -Slack && block.End.Y - Size.Width <= Slack && block.End.Z - Size.Height <= Slack
        && Left(block.Start.Z, block.End.Z) - block.Start.X <= Slack
        && block.End.X - Right(block.Start.Z, block.End.Z) <= Slack;

    /// <summary>Whether the floor or a slanted wall holds a corner.</summary>
    public bool Holds(double x, double z) =>
        z <= Slack || WallHolds(bottomLeft, x, z) || WallHolds(bottomRight, Size.Length - x, z);

    /// <summary>How far a block may slide before it meets a wall.</summary>
    public double Clearance(in Block block, Axis axis, int sign) => (axis, sign) switch
    {
        (Axis.X, > 0) => Right(block.Start.Z, block.End.Z) - block.End.X,
        (Axis.X, _) => block.Start.X - Left(block.Start.Z, block.End.Z),
        (_, > 0) => Size.Width - block.End.Y,
        _ => block.Start.Y,
    };

    private bool WallHolds(Cut? cut, double x, double z) =>
        cut is not null && z <= cut.Height + Slack
        && Math.Abs(x - cut.Length * (1 - z / cut.Height)) <= wallGap + Slack;

    // A cut's extent along x at a distance from its floor or ceiling, and along z at a distance from its side.
    private static double Reach(Cut? cut, double z) =>
        cut is null || z >= cut.Height ? 0 : cut.Length * (1 - z / cut.Height);

    private static double Rise(Cut? cut, double x) =>
        cut is null || x >= cut.Length ? 0 : cut.Height * (1 - x / cut.Length);
}
