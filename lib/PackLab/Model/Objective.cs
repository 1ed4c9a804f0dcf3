namespace PackLab;

/// <summary>What makes one plan better than another. <see cref="OwnObjective"/> makes more.</summary>
public enum Objective
{
    /// <summary>Most value packed. It can only come first, and lets boxes stay out.</summary>
    Load,

    /// <summary>Least total cost of the containers used. With default costs, the fewest containers.</summary>
    Cost,

    /// <summary>Least total length × width × height of the containers used.</summary>
    Size,

    /// <summary>Least total length × width of the containers used.</summary>
    Area,

    /// <summary>Fewest (container, family) pairs.</summary>
    Families,

    /// <summary>Least total L1 distance from each center of gravity to the middle of its container's floor.</summary>
    Deviation,
}

/// <summary>A value that an objective may not be worse than: a least load, or a most cost, and so on.</summary>
/// <param name="Objective">One of the problem's objectives.</param>
/// <param name="Value">The worst value allowed.</param>
public sealed record Limit(Objective Objective, double Value)
{
    internal bool Allows(double value) =>
        Objective.AsCost(value) <= Objective.AsCost(Value) || Precision.Same(value, Value);
}

internal static class ObjectiveSense
{
    /// <summary>Whether an objective is a sum of prices of the containers used.</summary>
    public static bool IsPrice(this Objective objective) =>
        objective is Objective.Cost or Objective.Size or Objective.Area;

    /// <summary>What a container at its stated size adds to an objective; nothing, unless that is a price.</summary>
    public static double PriceOf(this Objective objective, Container container) => objective switch
    {
        Objective.Cost => container.Cost,
        Objective.Size => container.Size.Volume,
        Objective.Area => container.Size.Area,
        _ => 0,
    };

    /// <summary>An objective's name with its unit, where the problem tells it: <c>deviation (cm)</c>.</summary>
    public static string Label(this Problem problem, Objective objective) =>
        Units.Label(Text.Of(objective), problem.UnitOf(objective));

    /// <summary>Null for a count, for a value in the user's own unit, and where the unit is unknown.</summary>
    public static string? UnitOf(this Problem problem, Objective objective) => (objective, problem.LengthUnit()) switch
    {
        (_, null) => null,
        (Objective.Deviation, var length) => length,
        (Objective.Area, var length) => $"{length}²",
        (Objective.Size, var length) => $"{length}³",
        (Objective.Load, var length) when problem.Boxes.All(box => box.Value is null) => $"{length}³",
        _ => null,
    };

    /// <summary>Whether more is better: of load, and of the own objectives that are numbered below it.</summary>
    public static bool IsMaximised(this Objective objective) => objective <= Objective.Load;

    /// <summary>The value with its sign set so that less is better.</summary>
    public static double AsCost(this Objective objective, double value) => objective.IsMaximised() ? -value : value;

    /// <summary>A value of each objective, so that less is better. Applied twice, it gives the values back.</summary>
    public static double[] AsCosts(this IReadOnlyList<Objective> objectives, IReadOnlyList<double> values) =>
        [.. objectives.Zip(values, AsCost)];
}
