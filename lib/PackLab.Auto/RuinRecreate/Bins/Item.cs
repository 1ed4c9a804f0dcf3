using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>A piece in its place.</summary>
internal readonly struct Item(Piece piece, Region place)
{
    public readonly Region Place = place;
    public readonly Piece Piece = piece;

    /// <summary>Its lowest corner as a plan states it.</summary>
    public Point Position => new(Region.Clean(Place.Low[0]), Region.Clean(Place.Low[1]), Region.Clean(Place.Low[2]));

    /// <summary>The orientation that it has, without the noise of a difference.</summary>
    public Size Size
    {
        get
        {
            var (nearest, least) = (Piece.Sizes[0], double.PositiveInfinity);
            foreach (var size in Piece.Sizes)
            {
                double off = Vector256.Sum(Vector256.Abs(size - Place.Extent).WithElement(3, 0));
                if (off < least) (nearest, least) = (size, off);
            }

            return Region.SizeOf(nearest);
        }
    }

    public Item Moved(Vector256<double> by) => new(Piece, Place.Moved(by));

    /// <summary>As a rule would see it, if it were added to a load next.</summary>
    public PackedBox NextIn(LoadView load) => load.Next(Piece.Boxes[0], Position, Size);
}
