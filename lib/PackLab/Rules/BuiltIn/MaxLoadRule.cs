using static PackLab.Precision;

namespace PackLab;

/// <summary>No box carries more than its <see cref="Box.MaxLoad"/>.</summary>
internal sealed record MaxLoadRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.MaxLoad;

    public Rule Kind => Rule.MaxLoad;

    public bool ForbidsFloating => true;

    public bool IsOn(Problem problem) => problem.Boxes.Any(box => box.MaxLoad is not null);

    public override object? Key(Box box) => box.MaxLoad;

    public void Validate(Problem problem) => Validation.Amounts(problem.Boxes, "maxLoad", box => box.MaxLoad);

    public override IEnumerable<Violation> Check(LoadView load)
    {
        foreach (var (box, burden) in load.Boxes.Zip(load.Carried()).OrderByDescending(one => one.First.Position.Z))
        {
            if (box.Type.MaxLoad is not { } limit || burden <= limit + Slack) continue;
            yield return load.Breaks(
                $"{box} carries {Text.Of(burden)}, and may carry {Text.Of(limit)}", burden - limit, box);
        }
    }
}
