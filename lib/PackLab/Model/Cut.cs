namespace PackLab;

/// <summary>A triangular prism, as wide as the container, cut from one of its edges.</summary>
/// <param name="Corner">The edge it is cut from.</param>
/// <param name="Length">Its extent along x.</param>
/// <param name="Height">Its extent along z.</param>
public sealed record Cut(Corner Corner, double Length, double Height)
{
    internal bool IsBottom => Corner is Corner.BottomLeft or Corner.BottomRight;

    internal bool IsLeft => Corner is Corner.BottomLeft or Corner.TopLeft;

    /// <summary>How much of its triangle an obstacle covers, seen from the side of a container.</summary>
    internal double AreaWithin(Obstacle obstacle, Size container)
    {
        double x = IsLeft ? obstacle.Position.X : container.Length - obstacle.End.X;
        double z = IsBottom ? obstacle.Position.Z : container.Height - obstacle.End.Z;
        var (length, _, height) = obstacle.Size;
        return Beyond(x, z) - Beyond(x + length, z) - Beyond(x, z + height) + Beyond(x + length, z + height);

        // What lies beyond a point both ways is a smaller triangle of the same shape.
        double Beyond(double along, double up) =>
            Math.Pow(Math.Max(0, 1 - along / Length - up / Height), 2) * Length * Height / 2;
    }
}

/// <summary>An edge of a container that runs along its width. Left is x = 0.</summary>
public enum Corner
{
    /// <summary>On the floor, at x = 0.</summary>
    BottomLeft,

    /// <summary>On the floor, at x = length.</summary>
    BottomRight,

    /// <summary>At the ceiling, at x = 0.</summary>
    TopLeft,

    /// <summary>At the ceiling, at x = length.</summary>
    TopRight,
}
