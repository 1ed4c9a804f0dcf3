namespace PackLab;

/// <summary>
/// A type of box, and how many of it there are. Lengths share one unit across a problem, as do weights.
/// </summary>
/// <param name="Id">Its name, unique among the problem's boxes.</param>
/// <param name="Length">Above zero.</param>
/// <param name="Width">Above zero.</param>
/// <param name="Height">Above zero.</param>
public sealed partial record Box(string Id, double Length, double Width, double Height)
{
    /// <summary>Copies. Default 1.</summary>
    public int Quantity { get; init; } = 1;

    /// <summary>Weight of one copy, acting at its center. Default 0.</summary>
    public double Weight { get; init => field = value + 0.0; } // Makes −0 plain 0, which the bounds divide by.

    /// <summary>What <see cref="Objective.Load"/> counts for one copy. Null, the default, counts its volume.</summary>
    public double? Value { get; init; }

    /// <summary>The sides that may point up. Default: all three.</summary>
    public Sides Vertical { get; init; } = Sides.All;

    /// <summary>
    /// Whether it may turn about the vertical. If false, the earlier of its two lying sides runs along x. Default true.
    /// </summary>
    public bool Turn { get; init; } = true;

    /// <summary>The product family it belongs to, if any.</summary>
    public string? Family { get; init; }

    /// <summary>If true, nothing may rest on it.</summary>
    /// <remarks>
    /// Once any box has this rule, no box may float: each needs the floor, a box, an obstacle or a slanted wall under
    /// it.
    /// </remarks>
    public bool Fragile { get; init; }

    /// <summary>The weight it may carry. Null, the default, sets no limit.</summary>
    /// <remarks>
    /// A box passes its own weight, and all that it carries, to whatever it rests on, in proportion to the areas of
    /// contact. Once any box has this rule, no box may float: each needs the floor, a box, an obstacle or a slanted
    /// wall under it.
    /// </remarks>
    public double? MaxLoad { get; init; }

    /// <summary>Volume of one copy.</summary>
    public double Volume => Length * Width * Height;

    internal double Worth => Value ?? Volume;

    /// <summary>The distinct sizes it may have as placed, the unturned one first where that is allowed.</summary>
    public IReadOnlyList<Size> Orientations()
    {
        Span<Size> sizes = stackalloc Size[6];
        int count = 0;
        if ((Vertical & Sides.Height) != 0) count = Stand(sizes, count, new Size(Length, Width, Height));
        if ((Vertical & Sides.Width) != 0) count = Stand(sizes, count, new Size(Length, Height, Width));
        if ((Vertical & Sides.Length) != 0) count = Stand(sizes, count, new Size(Width, Height, Length));
        return sizes[..count].ToArray();
    }

    /// <summary>
    /// Adds a size, and the same turned, to the first of a list that do not have them. Gives their number.
    /// </summary>
    private int Stand(Span<Size> sizes, int count, Size size)
    {
        if (!sizes[..count].Contains(size)) sizes[count++] = size;
        var turned = new Size(size.Width, size.Length, size.Height);
        if (Turn && !sizes[..count].Contains(turned)) sizes[count++] = turned;
        return count;
    }
}
