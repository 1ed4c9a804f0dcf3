using static PackLab.Precision;

namespace PackLab;

/// <summary>A container's length + 2 × (width + height) is within its <see cref="Container.MaxGirth"/>.</summary>
internal sealed record MaxGirthRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.MaxGirth;

    public Rule Kind => Rule.MaxGirth;

    public bool IsOn(Problem problem) => problem.Containers.Any(container => container.MaxGirth is not null);

    public override object? Key(Box box) => null;

    public void Validate(Problem problem) => Validation.Amounts(problem.Containers, "maxGirth", one => one.MaxGirth);

    public override IEnumerable<Violation> Check(LoadView load)
    {
        double girth = load.Size.Length + 2 * (load.Size.Width + load.Size.Height);
        if (load.Container.MaxGirth is not { } limit || girth <= limit + Slack) yield break;
        yield return load.Breaks($"the girth is {Text.Of(girth)}, and the limit {Text.Of(limit)}", girth - limit);
    }
}
