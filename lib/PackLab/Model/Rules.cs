namespace PackLab;

/// <summary>Rules for every container of a problem. All are off by default.</summary>
public sealed partial record Rules
{
    /// <summary>What must hold up a box that is off the floor.</summary>
    public Support? Support { get; init; }

    /// <summary>Limits on the relative difference between the moments of a container's two halves.</summary>
    public MomentLimits? MaxImbalance { get; init; }

    /// <summary>If true, every box stands on the floor.</summary>
    public bool SingleLayer { get; init; }

    /// <summary>Rules of your own. They are code, so a problem that has any cannot be written to a file.</summary>
    public IReadOnlyList<PackingRule> Own { get; init => field = ValueList.Of(value); } = ValueList.Of<PackingRule>([]);
}

/// <summary>
/// A box off the floor must meet at least one of the criteria given, <see cref="Area"/> or <see cref="Corners"/>.
/// </summary>
public sealed record Support
{
    /// <summary>The share of its base, from 0 to 1, that must rest on boxes or obstacles.</summary>
    public double? Area { get; init; }

    /// <summary>How many of its four base corners must be held, by a box it rests on or by a slanted wall.</summary>
    public int? Corners { get; init; }

    /// <summary>How far above another's top a box may be and still rest on it. Default 0.</summary>
    public double Gap { get; init; }

    /// <summary>How far from a bottom cut's wall, along x, a corner may be and still be held. Default 0.</summary>
    public double WallGap { get; init; }
}

/// <summary>
/// Along an axis, |Σ mᵢdᵢ| ≤ limit × Σ |mᵢdᵢ|, where dᵢ is the signed distance of a box's center from the middle of
/// the floor. A limit is a share from 0 to 1; an axis without one is free.
/// </summary>
/// <param name="X">Along the length.</param>
/// <param name="Y">Along the width.</param>
public sealed record MomentLimits(double? X = null, double? Y = null)
{
    /// <summary>The limit along an axis, if it has one.</summary>
    public double? this[Axis axis] => axis switch { Axis.X => X, Axis.Y => Y, _ => null };
}
