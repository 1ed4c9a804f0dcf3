using static PackLab.Precision;

namespace PackLab;

/// <summary>A load weighs no more than its container's <see cref="Container.MaxWeight"/>.</summary>
internal sealed record MaxWeightRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.MaxWeight;

    public Rule Kind => Rule.MaxWeight;

    public bool IsOn(Problem problem) => problem.Containers.Any(container => container.MaxWeight is not null);

    public override object? Key(Box box) => null;

    public void Validate(Problem problem) => Validation.Amounts(problem.Containers, "maxWeight", one => one.MaxWeight);

    public override IEnumerable<Violation> Check(LoadView load)
    {
        double weight = load.Weight;
        if (load.Container.MaxWeight is not { } limit || weight <= limit + Slack) yield break;
        string what = load.Container.ObstacleWeight > 0 ? "the boxes and obstacles" : "the boxes";
        yield return load.Breaks(
            $"{what} weigh {Text.Of(weight)}, and the limit is {Text.Of(limit)}", weight - limit);
    }
}
