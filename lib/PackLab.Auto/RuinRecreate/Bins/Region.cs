using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>
/// A cuboid between two corners, each one vector. It is in the problem's own lengths and not on a grid, since a box
/// may lean on a slanted wall or be slid into balance.
/// </summary>
internal readonly struct Region
{
    /// <summary>Lengths closer than this are equal: far above any rounding, and below the checker's slack.</summary>
    public const double Hair = 0.4 * Precision.Slack;

    public readonly Vector256<double> Low, High;

    // The fourth lane always runs from 0 to 1, so that it passes every test.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Region(Vector256<double> low, Vector256<double> high) =>
        (Low, High) = (low & Lengths, Vector256.ConditionalSelect(Lengths, high, Vector256<double>.One));

    public static Vector256<double> Hairs => Vector256.Create(Hair);

    public Vector256<double> Extent => High - Low;

    public double Bottom => Low[2];

    public double Top => High[2];

    private static Vector256<double> Lengths => Vector256.Create(-1L, -1, -1, 0).AsDouble();

    /// <summary>A size as a vector, with the area of its base in the fourth lane.</summary>
    public static Vector256<double> Of(Size size) => Vector256.Create(size.Length, size.Width, size.Height, size.Area);

    /// <summary>Drops the noise of sums such as 0.1 + 0.2.</summary>
    public static double Clean(double length) => Math.Round(length, digits: 11) + 0;

    public static Size SizeOf(Vector256<double> size) => new(size[0], size[1], size[2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Region At(double x, double y, double z, Vector256<double> size) =>
        new(Vector256.Create(x, y, z, 0), Vector256.Create(x, y, z, 0) + size);

    /// <summary>The length that the two share along each axis; negative where they are apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Shared(in Region other) =>
        Vector256.MinNative(High, other.High) - Vector256.MaxNative(Low, other.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(in Region other) => Vector256.GreaterThanAll(Shared(other), Hairs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(in Region other) =>
        Vector256.LessThanOrEqualAll(Vector256.MaxNative(Low - other.Low, other.High - High), Hairs);

    public Interval Along(int axis) => new(Low[axis], High[axis]);

    public Region Moved(Vector256<double> by) => new(Low + by, High + by);
}
