using static PackLab.Precision;

namespace PackLab;

/// <summary>The moments of a load's two halves differ by no more than <see cref="Rules.MaxImbalance"/>.</summary>
internal sealed record MaxImbalanceRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.MaxImbalance;

    public Rule Kind => Rule.MaxImbalance;

    public bool IsOn(Problem problem) => problem.Rules.MaxImbalance is { X: not null } or { Y: not null };

    public override object? Key(Box box) => null;

    public void Validate(Problem problem)
    {
        Validation.Between("maxImbalance", "x", problem.Rules.MaxImbalance?.X, 0, 1);
        Validation.Between("maxImbalance", "y", problem.Rules.MaxImbalance?.Y, 0, 1);
    }

    public override IEnumerable<Violation> Check(LoadView load)
    {
        foreach (var axis in Enum.GetValues<Axis>())
        {
            if (load.Rules.MaxImbalance?[axis] is not { } limit) continue;

            var (net, total) = load.Moments(axis);
            if (net <= limit * total + Slack) continue;
            yield return load.Breaks(
                $"the imbalance along {Text.Of(axis)} is {Text.Of(net / total)}, and the limit {Text.Of(limit)}",
                net / total - limit);
        }
    }
}
