using System.Runtime.CompilerServices;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>A level rectangle, in cells.</summary>
internal readonly record struct Footprint(int X0, int X1, int Y0, int Y1)
{
    public double Area => (double)(X1 - X0) * (Y1 - Y0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Footprint Of(Cuboid solid) => new(solid.Start(X), solid.End(X), solid.Start(Y), solid.End(Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Shared(in Footprint other) =>
        (double)Math.Max(0, Math.Min(X1, other.X1) - Math.Max(X0, other.X0))
        * Math.Max(0, Math.Min(Y1, other.Y1) - Math.Max(Y0, other.Y0));

    /// <summary>The least rectangle around both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Footprint Around(in Footprint other) =>
        new(Math.Min(X0, other.X0), Math.Max(X1, other.X1), Math.Min(Y0, other.Y0), Math.Max(Y1, other.Y1));

    /// <summary>Where this part of a block lies once the block has its origin in a corner of a cuboid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Footprint In(Cuboid place, int anchor)
    {
        int x = (anchor & 1) == 0 ? place.Start(X) + X0 : place.End(X) - X1;
        int y = (anchor & 2) == 0 ? place.Start(Y) + Y0 : place.End(Y) - Y1;
        return new(x, x + X1 - X0, y, y + Y1 - Y0);
    }

    /// <summary>A bit for each corner of a base that lies on this top, edge included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CornersOf(in Footprint box)
    {
        int alongX = (X0 <= box.X0 ? 1 : 0) | (box.X1 <= X1 ? 2 : 0);
        return (Y0 <= box.Y0 ? alongX : 0) | (box.Y1 <= Y1 ? alongX << 2 : 0);
    }
}
