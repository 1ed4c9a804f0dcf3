using static PackLab.Precision;

namespace PackLab;

/// <summary>Every box stays clear of its container's <see cref="Container.Cuts"/>.</summary>
internal sealed record CutsRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.Cuts;

    public Rule Kind => Rule.Cuts;

    public bool IsOn(Problem problem) => problem.Containers.Any(container => container.Cuts.Count > 0);

    public override object? Key(Box box) => null;

    public void Validate(Problem problem)
    {
        foreach (var container in problem.Containers) Validate(container, Validation.Owner(container));
    }

    public override IEnumerable<Violation> Check(LoadView load)
    {
        foreach (var cut in load.Container.Cuts)
        {
            foreach (var box in load.Boxes)
            {
                // The box's edge nearest to the cut one, measured from that edge.
                double x = cut.IsLeft ? box.Position.X : load.Size.Length - box.End.X;
                double z = cut.IsBottom ? box.Position.Z : load.Size.Height - box.End.Z;
                double depth = (cut.Length * cut.Height - x * cut.Height - z * cut.Length)
                    / double.Hypot(cut.Length, cut.Height);
                if (depth <= Slack) continue;
                yield return load.Breaks(
                    $"{box} reaches {Text.Of(depth)} into the {Text.Of(cut.Corner)} cut", depth, box);
            }
        }
    }

    private static void Validate(Container container, string owner)
    {
        var cuts = container.Cuts;
        Validation.Require(
            cuts.DistinctBy(cut => cut.Corner).Count() == cuts.Count, owner, "two cuts are at the same corner");
        foreach (var cut in cuts)
        {
            string name = $"the {Text.Of(cut.Corner)} cut's";
            Validation.Between(owner, $"{name} length", cut.Length, Validation.MinLength, container.Length);
            Validation.Between(owner, $"{name} height", cut.Height, Validation.MinLength, container.Height);
        }

        var (length, height) = (container.Length + Slack, container.Height + Slack);
        Validation.Require(
            cuts.GroupBy(cut => cut.IsBottom).All(face => face.Sum(cut => cut.Length) <= length)
            && cuts.GroupBy(cut => cut.IsLeft).All(face => face.Sum(cut => cut.Height) <= height)
            && (container with { Obstacles = [] }).Volume > 0,
            owner, "its cuts run into each other");
    }
}
