using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PackLab.Search;

/// <summary>The value of each of a problem's objectives, for a bin or a plan. Any other objective stays 0.</summary>
/// <param name="objectives">The problem's, in its order. Their values start at 0.</param>
internal struct ObjectiveVector(Objective[] objectives) : IEquatable<ObjectiveVector>
{
    private Numbers costs;

    /// <summary>The bulk of the boxes that must be packed and are not.</summary>
    public double Missing { readonly get; init; }

    /// <summary>In the problem's order, with their signs set so that less is better.</summary>
    [UnscopedRef]
    public readonly ReadOnlySpan<double> Costs => ((ReadOnlySpan<double>)costs)[..objectives.Length];

    public readonly double this[Objective objective] =>
        IndexOf(objective) is >= 0 and var at ? objective.AsCost(costs[at]) : 0;

    public static ObjectiveVector operator +(ObjectiveVector a, in ObjectiveVector b) => a.Plus(b.Costs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ObjectiveVector Plus(scoped ReadOnlySpan<double> more)
    {
        var sum = this;
        for (int at = 0; at < more.Length; at++) sum.costs[at] += more[at];
        return sum;
    }

    public readonly ObjectiveVector With(Objective objective, double value)
    {
        var changed = this;
        if (IndexOf(objective) is >= 0 and var at) changed.costs[at] = objective.AsCost(value);
        return changed;
    }

    /// <summary>As figures give them, in the problem's order.</summary>
    public readonly double[] ToArray() => objectives.AsCosts([.. Costs]);

    public readonly bool Equals(ObjectiveVector other) => Missing == other.Missing && Costs.SequenceEqual(other.Costs);

    public override readonly bool Equals(object? obj) => obj is ObjectiveVector other && Equals(other);

    public override readonly int GetHashCode() => HashCode.Combine(costs[0], costs[1], costs[2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int IndexOf(Objective objective)
    {
        int at = objectives.Length - 1;
        while (at >= 0 && objectives[at] != objective) at--;
        return at;
    }

    [InlineArray(Validation.MaxObjectives)]
    private struct Numbers
    {
        private double first;
    }
}
