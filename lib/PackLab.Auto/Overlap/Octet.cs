using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Geometry;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace PackLab.Search.Overlap;

/// <summary>Something for each of the three axes.</summary>
[InlineArray(3)]
internal struct ByAxis<T>
{
    private T first;
}

/// <summary>A box's lowest corner and its extents, in cells.</summary>
internal struct Spot
{
    public ByAxis<float> At, Size;

    public readonly (Cells At, Cells Size) InCells => (CellsOf(At), CellsOf(Size));

    public static ByAxis<float> Of(Cells cells)
    {
        ByAxis<float> lengths = default;
        for (int axis = 0; axis < 3; axis++) lengths[axis] = cells[axis];
        return lengths;
    }

    private static Cells CellsOf(ByAxis<float> lengths) => new((int)lengths[0], (int)lengths[1], (int)lengths[2]);
}

/// <summary>Eight cuboids, one in each lane of some vectors: eight boxes, or eight places for one.</summary>
internal struct Octet
{
    public const int Width = 8;

    public ByAxis<Lanes> Low, High;

    /// <summary>The same in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Octet(in Spot spot)
    {
        Set(0, Vector256.Create(spot.At[0]), spot.Size[0]);
        Set(1, Vector256.Create(spot.At[1]), spot.Size[1]);
        Set(2, Vector256.Create(spot.At[2]), spot.Size[2]);
    }

    /// <summary>The lane that stands for a box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref float Lane(ref Lanes lanes, int box) =>
        ref Unsafe.Add(ref Unsafe.As<Lanes, float>(ref lanes), box & Width - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int axis, Lanes start, float side) =>
        (Low[axis], High[axis]) = (start, start + Vector256.Create(side));

    /// <summary>The length that each has in common with a span along an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Shared(int axis, float low, float high) => Vector256.MaxNative(
        default,
        Vector256.MinNative(High[axis], Vector256.Create(high))
        - Vector256.MaxNative(Low[axis], Vector256.Create(low)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Shared(int axis, in Spot spot) =>
        Shared(axis, spot.At[axis], spot.At[axis] + spot.Size[axis]);
}
