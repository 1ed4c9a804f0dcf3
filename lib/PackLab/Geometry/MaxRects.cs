namespace PackLab.Geometry;

/// <summary>
/// Packs rectangles on a floor, one at a time. It keeps every free rectangle that lies in no other, so it finds a
/// place whenever there is one (Jylänki's maximal rectangles).
/// </summary>
internal sealed class MaxRects(double length, double width)
{
    private const double Rounding = 1e-9;

    private readonly List<Rect> free = [new(0, 0, length, width)];
    private readonly List<Rect> pieces = [];
    private double largestArea = double.PositiveInfinity;

    /// <summary>The best free place for a rectangle, or null if there is none.</summary>
    /// <param name="length">Its extent along x.</param>
    /// <param name="width">Its extent along y.</param>
    /// <param name="fit">What makes a place best.</param>
    /// <param name="turn">Whether it may turn by a right angle.</param>
    public Rect? Find(double length, double width, Fit fit, bool turn = false)
    {
        Rect? best = null;
        var least = (double.PositiveInfinity, double.PositiveInfinity);
        foreach (var space in free)
        {
            Consider(space, length, width);
            if (turn) Consider(space, width, length);
        }

        return best;

        void Consider(Rect space, double alongX, double alongY)
        {
            var (spareX, spareY) = (space.Length - alongX, space.Width - alongY);
            if (spareX < -Rounding || spareY < -Rounding) return;
            var score = fit switch
            {
                Fit.Corner => (space.X + alongX, space.Y),
                Fit.ShortSide => (Math.Min(spareX, spareY), Math.Max(spareX, spareY)),
                _ => (space.Length * space.Width, Math.Min(spareX, spareY)),
            };
            if (score.CompareTo(least) < 0) (best, least) = (new Rect(space.X, space.Y, alongX, alongY), score);
        }
    }

    /// <summary>The margin that <see cref="Fit.ShortSide"/> would leave; infinite if there is no place.</summary>
    public double LeastMargin(double length, double width, bool turn)
    {
        double least = double.PositiveInfinity;
        if (length * width > largestArea) return least;
        foreach (var space in free)
        {
            Consider(Math.Min(space.Length - length, space.Width - width));
            if (turn) Consider(Math.Min(space.Length - width, space.Width - length));
        }

        return least;

        void Consider(double margin) => least = margin >= -Rounding && margin < least ? margin : least;
    }

    /// <summary>Marks a place as taken.</summary>
    public void Place(Rect taken)
    {
        pieces.Clear();
        for (int index = free.Count - 1; index >= 0; index--)
        {
            var space = free[index];
            if (!Overlap(space, taken)) continue;
            free.RemoveAt(index);
            Keep(space with { Length = taken.X - space.X });
            Keep(space with { Width = taken.Y - space.Y });
            Keep(space with { X = taken.EndX, Length = space.EndX - taken.EndX });
            Keep(space with { Y = taken.EndY, Width = space.EndY - taken.EndY });
        }

        // A piece can only lie in a larger one, and no untouched rectangle lies in a piece.
        pieces.Sort((a, b) => (b.Length + b.Width).CompareTo(a.Length + a.Width));
        foreach (var piece in pieces)
        {
            if (!free.Exists(space => Covers(space, piece))) free.Add(piece);
        }

        largestArea = 0;
        foreach (var space in free)
        {
            largestArea = Math.Max(largestArea, (space.Length + Rounding) * (space.Width + Rounding));
        }
    }

    private void Keep(Rect piece)
    {
        if (piece is { Length: > Rounding, Width: > Rounding }) pieces.Add(piece);
    }

    private static bool Overlap(Rect a, Rect b) =>
        a.X < b.EndX - Rounding && b.X < a.EndX - Rounding && a.Y < b.EndY - Rounding && b.Y < a.EndY - Rounding;

    private static bool Covers(Rect outer, Rect inner) =>
        outer.X <= inner.X + Rounding && outer.Y <= inner.Y + Rounding
        && inner.EndX <= outer.EndX + Rounding && inner.EndY <= outer.EndY + Rounding;
}

/// <summary>What makes a place best for <see cref="MaxRects"/>.</summary>
internal enum Fit
{
    /// <summary>It ends at the least x, and then has the least y: the bottom-left rule.</summary>
    Corner,

    /// <summary>It leaves the narrowest margin in its free rectangle.</summary>
    ShortSide,

    /// <summary>Its free rectangle is the smallest.</summary>
    Area,
}

/// <summary>A rectangle on a floor, by its lowest corner and its extents.</summary>
internal readonly record struct Rect(double X, double Y, double Length, double Width)
{
    public double EndX => X + Length;

    public double EndY => Y + Width;
}
