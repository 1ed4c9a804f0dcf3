using static PackLab.Precision;

namespace PackLab;

/// <summary>A load's center of gravity lies in its container's <see cref="Container.CenterOfGravity"/>.</summary>
internal sealed record CenterOfGravityRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.CenterOfGravity;

    public Rule Kind => Rule.CenterOfGravity;

    public bool IsOn(Problem problem) => problem.Containers.Any(container => container.CenterOfGravity is not null);

    public override object? Key(Box box) => null;

    public void Validate(Problem problem)
    {
        foreach (var container in problem.Containers)
        {
            foreach (var axis in Enum.GetValues<Axis>())
            {
                if (container.CenterOfGravity?[axis] is not var (low, high)) continue;
                Validation.Require(
                    double.IsFinite(low) && double.IsFinite(high) && low <= high, Validation.Owner(container),
                    $"centerOfGravity.{Text.Of(axis)} must be [low, high], not [{Text.Of(low)}, {Text.Of(high)}]");
            }
        }
    }

    public override IEnumerable<Violation> Check(LoadView load)
    {
        if (load.Container.CenterOfGravity is not { } zone || load.CenterOfGravity is not { } center) yield break;
        foreach (var axis in Enum.GetValues<Axis>())
        {
            if (zone[axis] is not var (low, high)) continue;
            double off = Math.Max(low - center[axis], center[axis] - high);
            if (off <= Slack) continue;
            yield return load.Breaks(
                $"the center of gravity is at {Text.Of(axis)} = {Text.Of(center[axis])}, "
                + $"{Text.Of(off)} outside [{Text.Of(low)}, {Text.Of(high)}]",
                off);
        }
    }
}
