using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// A cuboid in one vector: where it starts along x, y and z, then where it ends, negated. Each of these six sides so
/// moves inwards as its lane grows, and a test of containment or overlap is one comparison.
/// </summary>
internal readonly struct Cuboid(Vector256<int> lanes)
{
    public const int X = 0, Y = 1, Z = 2, SideCount = 6;

    private readonly Vector256<int> lanes = lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cuboid(int x, int y, int z, Cells size)
        : this(Vector256.Create(x, y, z, -x - size.X, -y - size.Y, -z - size.Z, 0, 0))
    {
    }

    public Cells Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var sides = (-lanes - Opposites).GetLower();
            return new(sides[0], sides[1], sides[2]);
        }
    }

    /// <summary>Each side's opposite, negated: what <see cref="Cuts"/> and <see cref="Beside"/> take.</summary>
    public Cuboid Outside
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(-Opposites | Vector256.Create(0, 0, 0, 0, 0, 0, 1, 1));
    }

    private Vector256<int> Opposites
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.Shuffle(lanes, Vector256.Create(3, 4, 5, 0, 1, 2, 7, 7));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Start(int axis) => lanes[axis];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int End(int axis) => -lanes[axis + 3];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Extent(int axis) => End(axis) - Start(axis);

    /// <summary>1 if every side has at least this length, and else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IsAtLeast(int length) =>
        (int)((-Vector256.Create(length) - lanes - Opposites).ExtractMostSignificantBits() & 0b111) - 1 >>> 31;

    /// <summary>A bit for each of its sides that another reaches past: none if it contains that other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SidesPassedBy(Cuboid other) => (int)(other.lanes - lanes).ExtractMostSignificantBits();

    /// <summary>Itself if a flag is 1, and another if it is 0, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cuboid Or(Cuboid other, int flag) =>
        new(Vector256.ConditionalSelect(Vector256.Create(-flag), lanes, other.lanes));

    /// <summary>Whether it shares a volume with the cuboid that has this outside.</summary>
    public bool Cuts(Cuboid outside) => Vector256.LessThanAll(lanes, outside.lanes);

    /// <summary>Whether it shares as much as a point with the cuboid that has this outside.</summary>
    public bool Touches(Cuboid outside) => Vector256.LessThanOrEqualAll(lanes, outside.lanes);

    /// <summary>The first side at which it just touches the cuboid that has this outside. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SideOf(Cuboid outside) =>
        (int)uint.TrailingZeroCount(Vector256.Equals(lanes, outside.lanes).ExtractMostSignificantBits());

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

    /// <summary>With one side moved outwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cuboid Pushed(int side, int by) => new(lanes - (Lane(side) & Vector256.Create(by)));

    /// <summary>What it has in common with another.</summary>
    public Cuboid Within(Cuboid other) => new(Vector256.Max(lanes, other.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Lane(int side) => Vector256.Equals(Vector256<int>.Indices, Vector256.Create(side));
}
