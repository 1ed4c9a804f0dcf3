using static PackLab.Precision;

namespace PackLab;

/// <summary>Under <see cref="Container.LengthIsLongest"/>, no side exceeds the length.</summary>
internal sealed record LengthIsLongestRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.LengthIsLongest;

    public Rule Kind => Rule.LengthIsLongest;

    public bool IsOn(Problem problem) => problem.Containers.Any(container => container.LengthIsLongest);

    public override object? Key(Box box) => null;

    public override IEnumerable<Violation> Check(LoadView load)
    {
        double excess = Math.Max(load.Size.Width, load.Size.Height) - load.Size.Length;
        if (!load.Container.LengthIsLongest || excess <= Slack) yield break;
        yield return load.Breaks($"a side of {load.Size} exceeds the length by {Text.Of(excess)}", excess);
    }
}
