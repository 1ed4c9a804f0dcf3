using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>A type of container, with the geometry of its slanted walls.</summary>
internal sealed class BinType(int index, Container container, int? count)
{
    private readonly Slope bottomLeft = SlopeAt(container, Corner.BottomLeft);
    private readonly Slope bottomRight = SlopeAt(container, Corner.BottomRight);
    private readonly Slope topLeft = SlopeAt(container, Corner.TopLeft), topRight = SlopeAt(container, Corner.TopRight);
    private readonly double length = container.Length, height = container.Height;

    public int Index => index;

    public Container Container => container;

    public int Count { get; } = count ?? int.MaxValue;

    public double Payload { get; } = (container.Payload ?? double.PositiveInfinity) + Region.Hair;

    public bool IsOpen { get; } = container.Open != Sides.None;

    public bool HasCuts { get; } = container.Cuts.Count > 0;

    public Item[] Obstacles { get; } = container.Obstacles.Count == 0 ? [] :
    [
        .. from obstacle in container.Obstacles
           let at = obstacle.Position
           select new Item(Piece.For(obstacle), Region.At(at.X, at.Y, at.Z, Region.Of(obstacle.Size))),
    ];

    public double ObstacleWeight { get; } = container.ObstacleWeight;

    /// <summary>That weight times its center.</summary>
    public Vector256<double> ObstacleMoment { get; } = container.Obstacles.Aggregate(
        Vector256<double>.Zero,
        (sum, one) => sum + one.Weight * Vector256.Create(one.Center.X, one.Center.Y, one.Center.Z, 0));

    /// <summary>The level up to which a bottom cut's wall reaches, or less than 0.</summary>
    public double WallTop { get; } =
        container.Cuts.Where(cut => cut.IsBottom).Select(cut => cut.Height + Region.Hair).DefaultIfEmpty(-1).Max();

    /// <summary>The level below which no top cut reaches.</summary>
    public double Eaves { get; } =
        container.Height - container.Cuts.Where(cut => !cut.IsBottom).Select(cut => cut.Height).DefaultIfEmpty().Max();

    /// <summary>Where along x something between two levels may begin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Left(double bottom, double top) => Math.Max(bottomLeft.At(bottom), topLeft.At(height - top));

    /// <summary>Where along x something between two levels may end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Right(double bottom, double top) =>
        length - Math.Max(bottomRight.At(bottom), topRight.At(height - top));

    /// <summary>The lowest level at which the bottom cuts leave a length free between two values of x.</summary>
    public double LowestFor(double side, double from, double to)
    {
        var both = new Slope(bottomLeft.Length + bottomRight.Length, bottomLeft.Run + bottomRight.Run);
        return Math.Max(
            both.LevelOf(length - side),
            Math.Max(bottomLeft.LevelOf(to - side), bottomRight.LevelOf(length - from - side)));
    }

    /// <summary>Whether, at this size and empty, it has room and payload for a piece.</summary>
    public bool Takes(Piece piece, Size room) => piece.Weight <= Payload && piece.Sizes.Any(size =>
        Vector256.LessThanOrEqualAll(size.WithElement(3, 0), Region.Of(room) + Region.Hairs)
        && ((!HasCuts && Obstacles is []) || Infeasibility.HasRoomFor(container, Region.SizeOf(size))));

    /// <summary>Whether a bottom cut's wall is within a gap of this edge of a base.</summary>
    public bool WallHolds(double x, double z, double gap) =>
        bottomLeft.Holds(x, z, gap) || bottomRight.Holds(length - x, z, gap);

    private static Slope SlopeAt(Container container, Corner corner) =>
        container.Cuts.FirstOrDefault(cut => cut.Corner == corner) is { } cut
            ? new(cut.Length, cut.Length / cut.Height)
            : default;

    /// <summary>A cut: its length on the floor or ceiling, and what that loses with each unit of height.</summary>
    private readonly record struct Slope(double Length, double Run)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double At(double level) => double.MaxNative(0, Length - Run * level);

        public double LevelOf(double intrusion) => Length > 0 ? (Length - intrusion) / Run : 0;

        public bool Holds(double x, double z, double gap) =>
            Length > 0 && z <= Length / Run + Region.Hair && Math.Abs(x - (Length - Run * z)) <= gap + Region.Hair;
    }
}
