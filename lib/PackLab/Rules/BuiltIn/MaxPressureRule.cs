using static PackLab.Precision;

namespace PackLab;

/// <summary>
/// The weight for each unit of area that a box's top may bear, by the side that points up. Null sets no limit. A plain
/// number stands for the same limit on all three.
/// </summary>
/// <param name="Length">With the length up.</param>
/// <param name="Width">With the width up.</param>
/// <param name="Height">With the height up.</param>
public sealed record PressureLimits(double? Length = null, double? Width = null, double? Height = null)
{
    /// <summary>The same limit, whichever side points up.</summary>
    public static implicit operator PressureLimits(double limit) => new(limit, limit, limit);
}

public sealed partial record Box
{
    /// <summary>What its top may bear for each unit of area. Null, the default, sets no limit.</summary>
    /// <remarks>
    /// The pressure under a box is its weight and all that it carries, spread evenly over all the area on which it
    /// rests. If equally long sides could be the one that points up, the highest of their limits applies. Choose units
    /// in which the limits are far above 1e-6, since the checker allows that much more. Once any box has this rule, no
    /// box may float: each needs the floor, a box, an obstacle or a slanted wall under it.
    /// </remarks>
    public PressureLimits? MaxPressure { get; init; }

    /// <summary>The limit when it stands so high: of equal sides, that of the strongest which may point up.</summary>
    internal double MaxPressureAt(double height)
    {
        if (MaxPressure is not { } limits) return double.PositiveInfinity;
        double strongest = Math.Max(
            If(Sides.Length, Length, limits.Length),
            Math.Max(If(Sides.Width, Width, limits.Width), If(Sides.Height, Height, limits.Height)));
        return strongest < 0 ? double.PositiveInfinity : strongest;

        double If(Sides side, double extent, double? limit) =>
            (Vertical & side) != 0 && Math.Abs(extent - height) <= Slack ? limit ?? double.PositiveInfinity : -1;
    }

    /// <summary>
    /// That limit for a search, with room for rounding alone. In small units of area, the checker's slack would be a
    /// large part of it.
    /// </summary>
    internal double SafePressureAt(double height) =>
        MaxPressureAt(height) is var limit && limit > 1 ? limit + Slack / 4 : limit * (1 + 1e-9);
}

/// <summary>No box presses on another by more than that one's <see cref="Box.MaxPressure"/>.</summary>
internal sealed record MaxPressureRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.MaxPressure;

    public bool ForbidsFloating => true;

    public bool IsOn(Problem problem) => problem.Boxes.Any(box => box.MaxPressure is not null);

    public override object? Key(Box box) => box.MaxPressure is null
        ? null
        : ValueList.Of(box.Orientations().Select(size => size.Height).Distinct().Order().Select(box.MaxPressureAt));

    public void Validate(Problem problem)
    {
        Validation.Amounts(problem.Boxes, "maxPressure", box => box.MaxPressure?.Length);
        Validation.Amounts(problem.Boxes, "maxPressure", box => box.MaxPressure?.Width);
        Validation.Amounts(problem.Boxes, "maxPressure", box => box.MaxPressure?.Height);
    }

    public override IEnumerable<Violation> Check(LoadView load)
    {
        double[] carried = load.Carried();
        foreach (var upper in load.Boxes)
        {
            double pressure = (upper.Type.Weight + carried[upper.Index]) / load.Contacts.Area(upper.Index);
            foreach (var lower in load.Contacts.Below(upper.Index).Select(contact => load.Boxes[contact.Box]))
            {
                double limit = lower.Type.MaxPressureAt(lower.Size.Height);
                if (pressure <= limit + Slack) continue;
                yield return load.Breaks(
                    $"{upper} presses on {lower} with {Text.Of(pressure)}, and the limit is {Text.Of(limit)}",
                    pressure - limit, lower, upper);
            }
        }
    }
}
