namespace PackLab;

/// <summary>Limits on a center of gravity. An axis without an interval is free.</summary>
/// <param name="X">Along the length.</param>
/// <param name="Y">Along the width.</param>
/// <param name="Z">Above the floor.</param>
public sealed record Zone(Interval? X = null, Interval? Y = null, Interval? Z = null)
{
    /// <summary>The interval along an axis, if it has one.</summary>
    public Interval? this[Axis axis] => axis switch { Axis.X => X, Axis.Y => Y, _ => Z };
}

/// <summary>The numbers from one to another, both included.</summary>
/// <param name="Low">The least.</param>
/// <param name="High">The greatest.</param>
public readonly record struct Interval(double Low, double High)
{
    /// <summary>The number in it that is nearest to another. If it is empty, the one between its ends.</summary>
    internal double Nearest(double value) => Low <= High ? Math.Clamp(value, Low, High) : (Low + High) / 2;
}
