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
        // From the top down, so that a box has received all it carries before it passes that on.
        double[] carried = new double[load.Boxes.Count];
        foreach (var box in load.Boxes.OrderByDescending(box => box.Position.Z))
        {
            var below = load.Contacts.Below(box.Index);
            double burden = carried[box.Index], weight = box.Type.Weight + burden;
            double area = below.Sum(contact => contact.Patch.Area);
            foreach (var contact in below) carried[contact.Box] += weight * contact.Patch.Area / area;

            if (box.Type.MaxLoad is not { } limit || burden <= limit + Slack) continue;
            yield return load.Breaks(
                $"{box} carries {Text.Of(burden)}, and may carry {Text.Of(limit)}", burden - limit, box);
        }
    }
}
