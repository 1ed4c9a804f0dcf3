using System.Runtime.Intrinsics;

namespace PackLab.Search.Stowing;

/// <summary>Boxes that differ in nothing but their ids, and the order in which their free sides are given.</summary>
internal sealed class Piece
{
    public Piece(int index, Box[] boxes, int family, double bulk)
    {
        var box = boxes[0];
        (Index, Boxes, Family, Bulk) = (index, boxes, family, bulk);
        (Volume, Weight, Worth, Fragile) = (box.Volume, box.Weight, box.Worth, box.Fragile);
        MaxLoad = box.MaxLoad ?? double.PositiveInfinity;
        Quantity = boxes.Sum(one => one.Quantity);
        Sizes = [.. SizesOf(box).Select(Region.Of)];
        Signature = (long)(new Rng(index).Unit() * (1L << 52));
        Least = Sizes.Aggregate(Vector256.Min);
    }

    public int Index { get; }

    /// <summary>A random number, such that sums of different pieces differ.</summary>
    public long Signature { get; }

    public Box[] Boxes { get; }

    public int Quantity { get; }

    /// <summary>Its orientations, the flattest first.</summary>
    public Vector256<double>[] Sizes { get; }

    /// <summary>The least that any orientation needs along each axis.</summary>
    public Vector256<double> Least { get; }

    /// <summary>The share of the largest container that it takes, by volume and, where that counts, weight.</summary>
    public double Bulk { get; }

    public double Volume { get; }

    public double Weight { get; }

    public double Worth { get; }

    /// <summary>From 1; 0 where it has none, or families do not count.</summary>
    public int Family { get; }

    public bool Fragile { get; }

    public double MaxLoad { get; }

    public static IEnumerable<Size> SizesOf(Box box) =>
        box.Orientations().OrderBy(size => (size.Height, size.Width, size.Length));
}

/// <summary>A piece in its place.</summary>
internal readonly struct Item(Piece piece, Region place)
{
    public readonly Region Place = place;
    public readonly Piece Piece = piece;
}
