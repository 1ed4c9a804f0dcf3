namespace PackLab;

/// <summary>Three extents, in the problem's unit of length.</summary>
/// <param name="Length">Along x.</param>
/// <param name="Width">Along y.</param>
/// <param name="Height">Along z.</param>
public readonly record struct Size(double Length, double Width, double Height)
{
    /// <summary>Length × width × height.</summary>
    public double Volume => Length * Width * Height;

    /// <summary>Length × width.</summary>
    public double Area => Length * Width;

    /// <summary>The extent along an axis.</summary>
    public double this[Axis axis] => axis switch { Axis.X => Length, Axis.Y => Width, _ => Height };

    /// <summary>The three extents, as in <c>120 × 80 × 14.4</c>.</summary>
    public override string ToString() => $"{Text.Of(Length)} × {Text.Of(Width)} × {Text.Of(Height)}";
}
