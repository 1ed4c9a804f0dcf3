namespace PackLab;

/// <summary>One way in which a plan breaks one rule.</summary>
/// <param name="Rule">The rule broken.</param>
/// <param name="Load">Index in <see cref="Plan.Loads"/>, or null where the fault lies with the whole plan.</param>
/// <param name="Boxes">Indices in that load's <see cref="PackLab.Load.Boxes"/> of the boxes at fault.</param>
/// <param name="Amount">By how much, in the unit that <paramref name="Rule"/> states.</param>
/// <param name="Message">The same in words. It counts containers and boxes from 1.</param>
public sealed record Violation(Rule Rule, int? Load, IReadOnlyList<int> Boxes, double Amount, string Message)
{
    /// <summary>Indices in that load's <see cref="PackLab.Load.Boxes"/> of the boxes at fault.</summary>
    public IReadOnlyList<int> Boxes { get; init => field = ValueList.Of(value); } = ValueList.Of(Boxes);

    /// <summary>The rule's name: <see cref="Rule"/> in lower case with hyphens, or the name of another rule.</summary>
    public string RuleName { get => field ?? Text.Of(Rule); internal init; }

    /// <summary>The rule and the message.</summary>
    public override string ToString() => $"{RuleName}: {Message}";
}

/// <summary>What the checker checks. Each member says what a violation's amount measures.</summary>
public enum Rule
{
    /// <summary>Every id in the plan is the problem's. Amount: 1.</summary>
    KnownIds,

    /// <summary>No box is packed too often, or lost. Amount: copies.</summary>
    Quantity,

    /// <summary>Every box is packed; under <see cref="Objective.Load"/>, at least one. Amount: copies.</summary>
    Complete,

    /// <summary>No more containers than are at hand. Amount: containers.</summary>
    ContainerCount,

    /// <summary>A container has its stated size, or at most that on an open side. Amount: a length.</summary>
    ContainerSize,

    /// <summary><see cref="Container.MaxGirth"/>. Amount: a length.</summary>
    MaxGirth,

    /// <summary><see cref="Container.LengthIsLongest"/>. Amount: a length.</summary>
    LengthIsLongest,

    /// <summary>
    /// A box has one of its allowed sizes. Amount: the largest difference in a side from the nearest one.
    /// </summary>
    Orientation,

    /// <summary>A box lies inside its container. Amount: how far it sticks out.</summary>
    Inside,

    /// <summary>A box stays clear of the cuts. Amount: its depth behind the wall.</summary>
    Cuts,

    /// <summary>No two boxes overlap. Amount: the shared volume. Up to 10,000 pairs a container are listed.</summary>
    Overlap,

    /// <summary><see cref="Container.MaxWeight"/>. Amount: a weight.</summary>
    MaxWeight,

    /// <summary><see cref="Container.CenterOfGravity"/>. Amount: the distance from the zone along one axis.</summary>
    CenterOfGravity,

    /// <summary><see cref="Rules.MaxImbalance"/>. Amount: the imbalance less its limit.</summary>
    MaxImbalance,

    /// <summary><see cref="Rules.SingleLayer"/>. Amount: the height above the floor.</summary>
    SingleLayer,

    /// <summary>
    /// <see cref="Rules.Support"/>. Amount: the missing share of the base or, without an area, the missing corners.
    /// </summary>
    Support,

    /// <summary>
    /// Where loads matter, a box off the floor rests on a box or a wall. Amount: the height above the floor.
    /// </summary>
    Resting,

    /// <summary><see cref="Box.Fragile"/>. Amount: the contact area.</summary>
    Fragile,

    /// <summary><see cref="Box.MaxLoad"/>. Amount: a weight.</summary>
    MaxLoad,

    /// <summary>A box is listed after all it rests on. Amount: how many places too early it stands.</summary>
    LoadingOrder,

    /// <summary><see cref="Problem.Limits"/>. Amount: how much worse the objective is than its limit.</summary>
    Limits,

    /// <summary>
    /// Any other <see cref="PackingRule"/>, which <see cref="Violation.RuleName"/> names. Amount: the rule's own.
    /// </summary>
    Other,
}
