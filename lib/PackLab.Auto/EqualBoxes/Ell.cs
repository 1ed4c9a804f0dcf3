namespace PackLab.Search.EqualBoxes;

/// <summary>
/// An L in its place: a rectangle without a notch at one corner, which may be empty. Seen from the opposite corner, it
/// is X by Y, and the notch starts at InnerX and InnerY.
/// </summary>
internal readonly record struct Ell(int X, int Y, int InnerX, int InnerY, Frame Frame = default)
{
    public bool IsRectangle => InnerX == X && InnerY == Y;

    public long Area => (long)X * InnerY + (long)InnerX * (Y - InnerY);

    public Ell Transposed => new(Y, X, InnerY, InnerX, Frame.Then(new Frame(0, 0, Swaps: true)));

    /// <summary>
    /// The ways to cut it into two Ls through a point, of Lins, Lins and Morabito (2003) and of Birgin, Lobato and
    /// Morabito (2010). The others are these on its transpose.
    /// </summary>
    /// <param name="kind">From 0 to 3.</param>
    /// <param name="x">Up to the notch.</param>
    /// <param name="y">Up to the notch for kinds 0 and 1, and from there on for the others.</param>
    public (Ell, Ell) Cut(int kind, int x, int y) => kind switch
    {
        0 => (new(X, Y, x, y), new(X - x, Y - y, InnerX - x, InnerY - y, new(x, y))),
        1 => (
            new(InnerX, Y - y, x, Y - InnerY, new(0, Y, FlipsY: true)),
            new(X, InnerY, X - x, y, new(X, 0, FlipsX: true))),
        2 => (new(InnerX, Y - InnerY, InnerX - x, Y - y, new(InnerX, Y, true, true)), new(X, y, x, InnerY)),
        _ => (new(InnerX, Y, x, Y - y, new(0, Y, FlipsY: true)), new(X - x, y, InnerX - x, InnerY, new(x, 0))),
    };

    /// <summary>A rectangle cut by a step, which rises at one x and again at a later one.</summary>
    public (Ell, Ell) Step(int x1, int x2, int y) =>
        (new(x2, Y, x1, Y - y, new(0, Y, FlipsY: true)), new(X - x1, Y, X - x2, y, new(X, 0, FlipsX: true)));
}

/// <summary>Where a shape's own coordinates lie in those around it.</summary>
internal readonly record struct Frame(int X, int Y, bool FlipsX = false, bool FlipsY = false, bool Swaps = false)
{
    public (int X, int Y) Of(int x, int y)
    {
        if (Swaps) (x, y) = (y, x);
        return (X + (FlipsX ? -x : x), Y + (FlipsY ? -y : y));
    }

    /// <summary>For a shape whose frame is given in this one's coordinates.</summary>
    public Frame Then(Frame inner)
    {
        var (x, y) = Of(inner.X, inner.Y);
        var (flipsX, flipsY) = Swaps ? (inner.FlipsY, inner.FlipsX) : (inner.FlipsX, inner.FlipsY);
        return new(x, y, FlipsX ^ flipsX, FlipsY ^ flipsY, Swaps ^ inner.Swaps);
    }
}
