using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// A cuboid in one vector: where it starts along x, y and z, then where it ends, negated. Each of these six sides so
/// moves inwards as its lane grows, and a test of containment or overlap is one comparison. A seventh lane holds,
/// negated too, the pressure that its floor can bear.
/// </summary>
internal readonly struct Cuboid(Vector256<int> lanes)
{
    public const int X = 0, Y = 1, Z = 2, SideCount = 6;

    private readonly Vector256<int> lanes = lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cuboid(int x, int y, int z, Cells size, float strength = float.PositiveInfinity)
        : this(Vector256.Create(
            x, y, z, -x - size.X, -y - size.Y, -z - size.Z, -BitConverter.SingleToInt32Bits(strength), 0))
    {
    }

    public Cells Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(-lanes[0] - lanes[3], -lanes[1] - lanes[4], -lanes[2] - lanes[5]);
    }

    public float Strength => BitConverter.Int32BitsToSingle(-lanes[6]);

    /// <summary>Each side's opposite, negated: what <see cref="Cuts"/> and <see cref="Beside"/> take.</summary>
    public Cuboid Outside => new(
        -Vector256.Shuffle(lanes, Vector256.Create(3, 4, 5, 0, 1, 2, 7, 7)) | Vector256.Create(0, 0, 0, 0, 0, 0, 1, 1));

    public int Start(int axis) => lanes[axis];

    public int End(int axis) => -lanes[axis + 3];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Extent(int axis) => End(axis) - Start(axis);

    /// <summary>Whether every side has at least this length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAtLeast(int length) => Vector256.LessThanOrEqualAll(
        lanes + Vector256.Shuffle(lanes, Vector256.Create(3, 4, 5, 0, 1, 2, 7, 7)),
        Vector256.Create(-length, -length, -length, 0, 0, 0, 0, 0));

    public bool Contains(Cuboid other) => Vector256.LessThanOrEqualAll(lanes, other.lanes);

    /// <summary>Whether it shares a volume with the cuboid that has this outside.</summary>
    public bool Cuts(Cuboid outside) => Vector256.LessThanAll(lanes, outside.lanes);

    /// <summary>Whether it shares as much as a point with the cuboid that has this outside.</summary>
    public bool Touches(Cuboid outside) => Vector256.LessThanOrEqualAll(lanes, outside.lanes);

    /// <summary>Whether it begins just where one side of the cuboid that has this outside lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(Cuboid outside, int side) => ((lanes ^ outside.lanes) & Lane(side)) == Vector256<int>.Zero;

    /// <summary>Its part beyond one side of the cuboid that has this outside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cuboid Beside(Cuboid outside, int side) =>
        new(Vector256.ConditionalSelect(Lane(side), outside.lanes, lanes));

    /// <summary>Both together along an axis, and what they have in common otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cuboid Bridge(Cuboid other, int axis) => new(Vector256.ConditionalSelect(
        Lane(axis) | Lane(axis + 3), Vector256.Min(lanes, other.lanes), Vector256.Max(lanes, other.lanes)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cuboid Grown(int x, int y, int z) => new(lanes - Vector256.Create(x, y, z, x, y, z, 0, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Lane(int side) => Vector256.Equals(Vector256<int>.Indices, Vector256.Create(side));
}
