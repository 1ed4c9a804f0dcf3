using static PackLab.Precision;

namespace PackLab;

/// <summary>A box off the floor meets one of the criteria of <see cref="Rules.Support"/>.</summary>
internal sealed record SupportRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.Support;

    public Rule Kind => Rule.Support;

    public bool IsOn(Problem problem) => problem.Rules.Support is not null;

    public override object? Key(Box box) => null;

    public void Validate(Problem problem)
    {
        var support = problem.Rules.Support!;
        Validation.Require(
            support.Area is not null || support.Corners is not null, "support", "give area, corners or both");
        Validation.Between("support", "area", support.Area, 0, 1);
        Validation.Between("support", "corners", support.Corners, 0, 4);
        Validation.Between("support", "gap", support.Gap, 0, Validation.MaxLength);
        Validation.Between("support", "wallGap", support.WallGap, 0, Validation.MaxLength);
    }

    public override IEnumerable<Violation> Check(LoadView load)
    {
        var rule = load.Rules.Support!;
        string needs = string.Join(" or ", new[]
        {
            rule.Area is { } share ? $"{Text.Of(100 * share)}%" : null,
            rule.Corners is { } count ? Text.Count(count, "corner", "corners") : null,
        }.OfType<string>());

        foreach (var (box, (area, corners, _, _)) in load.Boxes.Zip(load.Footings))
        {
            if (area >= rule.Area - Slack || corners >= rule.Corners) continue;
            yield return load.Breaks(
                $"{box} has {Text.Of(100 * area)}% of its base and {corners} of its corners held, and needs {needs}",
                rule.Area - area ?? rule.Corners - corners ?? 0,
                box);
        }
    }
}
