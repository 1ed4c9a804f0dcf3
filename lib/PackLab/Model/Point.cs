namespace PackLab;

/// <summary>A position in a container, from its front left bottom corner.</summary>
/// <param name="X">Along the length.</param>
/// <param name="Y">Along the width.</param>
/// <param name="Z">Above the floor.</param>
public readonly record struct Point(double X, double Y, double Z)
{
    /// <summary>The coordinate along an axis.</summary>
    public double this[Axis axis] => axis switch { Axis.X => X, Axis.Y => Y, _ => Z };

    /// <summary>The three coordinates, as in <c>(0, 7.5, 175)</c>.</summary>
    public override string ToString() => $"({Text.Of(X)}, {Text.Of(Y)}, {Text.Of(Z)})";
}
