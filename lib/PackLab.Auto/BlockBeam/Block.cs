using System.Runtime.CompilerServices;
using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>Boxes that are placed as one: grids of equal boxes, or two blocks joined. Lengths are in cells.</summary>
internal sealed class Block
{
    private readonly (Block First, Block Second, Cells Offset)? pair;
    private BoxGrid[]? grids;

    /// <summary>One or more grids of the same type of box.</summary>
    public Block(params BoxGrid[] grids)
    {
        this.grids = grids;
        var (box, type) = (grids[0].Way.Box, grids[0].Way.Type);
        foreach (var grid in grids)
        {
            var (extent, count, at, step) = (grid.Extent, grid.Count, grid.At, grid.Way.Step);
            var (end, weight) = (at + extent, count.Volume * box.Weight);
            Size = new Cells(Math.Max(Size.X, end.X), Math.Max(Size.Y, end.Y), Math.Max(Size.Z, end.Z));
            (Boxes, Volume) = (Boxes + (int)count.Volume, Volume + extent.RealVolume);
            Moment = new Point(
                Moment.X + weight * (at.X + end.X) / 2, Moment.Y + weight * (at.Y + end.Y) / 2,
                Moment.Z + weight * (at.Z + end.Z) / 2);
            Spread = new Point(
                Spread.X + weight * MeanArm(count.X) * step.X, Spread.Y + weight * MeanArm(count.Y) * step.Y, 0);
        }

        (Value, Weight, Contents) = (Boxes * box.Worth, Boxes * box.Weight, [(type, Boxes)]);
        Signature = Boxes * (long)(new Rng(type).Unit() * (1L << 52));
        var first = grids[0];
        bool isWhole = Volume == Size.RealVolume, isAtOrigin = first.At == default && first.Top == Size.Z;
        Top = !first.Way.MayCarry ? (0, 0)
            : isWhole ? (Size.X, Size.Y)
            : isAtOrigin ? (first.Extent.X, first.Extent.Y)
            : (0, 0);

        static double MeanArm(int row) => Math.Floor((double)row * row / 4) / row;
    }

    /// <summary>The second block beyond the first along an axis, both against the origin otherwise.</summary>
    public Block(Block first, Block second, int axis)
    {
        var offset = default(Cells).With(axis, first.Size[axis]);
        (pair, Size, Top) = ((first, second, offset), SizeOf(first, second, axis), TopOf(first, second, axis));
        Signature = first.Signature + second.Signature;
        (Boxes, Volume) = (first.Boxes + second.Boxes, first.Volume + second.Volume);
        (Value, Weight) = (first.Value + second.Value, first.Weight + second.Weight);
        Contents = Merged(first.Contents, second.Contents);
        Moment = new Point(
            first.Moment.X + second.Moment.X + second.Weight * offset.X,
            first.Moment.Y + second.Moment.Y + second.Weight * offset.Y,
            first.Moment.Z + second.Moment.Z + second.Weight * offset.Z);
        Spread = new Point(first.Spread.X + second.Spread.X, first.Spread.Y + second.Spread.Y, 0);
    }

    public Cells Size { get; }

    public int Boxes { get; }

    /// <summary>Of its boxes, without the gaps.</summary>
    public double Volume { get; }

    public double Value { get; }

    public double Weight { get; }

    /// <summary>By rising type.</summary>
    public (int Type, int Count)[] Contents { get; }

    /// <summary>A random number, the same for blocks with the same contents.</summary>
    public long Signature { get; }

    /// <summary>Its weight times its center of gravity.</summary>
    public Point Moment { get; }

    /// <summary>Along the floor, its boxes' moments about any point add up to at least this, signs aside.</summary>
    public Point Spread { get; }

    /// <summary>A rectangle of its top, from the origin, that is solid and may be built on.</summary>
    public (int X, int Y) Top { get; }

    /// <summary>Each after those that it rests on. Most blocks are never asked for them.</summary>
    public BoxGrid[] Grids => grids ??= Flattened();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cells SizeOf(Block first, Block second, int axis)
    {
        var (a, b) = (first.Size, second.Size);
        return new Cells(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z)).With(axis, a[axis] + b[axis]);
    }

    public static (int X, int Y) TopOf(Block first, Block second, int axis)
    {
        var (a, b) = (first.Top, second.Top);
        if (axis == Cuboid.Z) return b;
        var both = second.Size.Z != first.Size.Z ? a
            : axis == Cuboid.X ? (a.X == first.Size.X ? (a.X + b.X, Math.Min(a.Y, b.Y)) : a)
            : a.Y == first.Size.Y ? (Math.Min(a.X, b.X), a.Y + b.Y) : a;
        return (long)both.Item1 * both.Item2 > (long)a.X * a.Y ? both : a;
    }

    private BoxGrid[] Flattened()
    {
        var (first, second, offset) = pair.GetValueOrDefault();
        BoxGrid[] all = [.. first.Grids, .. second.Grids];
        for (int at = first.Grids.Length; at < all.Length; at++) all[at] = all[at] with { At = all[at].At + offset };
        return all;
    }

    private static (int, int)[] Merged((int Type, int Count)[] a, (int Type, int Count)[] b)
    {
        var merged = new (int, int)[a.Length + b.Length];
        int length = 0;
        for (int i = 0, j = 0; i < a.Length || j < b.Length; length++)
        {
            merged[length] = j == b.Length || (i < a.Length && a[i].Type < b[j].Type) ? a[i++]
                : i == a.Length || b[j].Type < a[i].Type ? b[j++]
                : (a[i].Type, a[i++].Count + b[j++].Count);
        }

        return length == merged.Length ? merged : merged[..length];
    }
}
