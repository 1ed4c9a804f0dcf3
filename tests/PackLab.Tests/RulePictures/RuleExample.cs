namespace PackLab.Tests.RulePictures;

/// <summary>A box in a picture, which is a view from the side. Its id is its label, with | between lines.</summary>
/// <param name="Box">Its type.</param>
/// <param name="X">Along the length.</param>
/// <param name="Z">Above the floor.</param>
/// <param name="Load">Which container it is in, from 0.</param>
/// <param name="OnEnd">Whether its length points up.</param>
internal sealed record Spot(Box Box, double X, double Z = 0, int Load = 0, bool OnEnd = false);

/// <summary>A tiny problem with a plan that keeps one rule and a plan that breaks it.</summary>
/// <param name="Rule">The name under which the checker reports it.</param>
/// <param name="Container">With open sides, it is cut to its boxes.</param>
/// <param name="Kept">The boxes of the valid plan.</param>
/// <param name="Broken">Those of the other.</param>
internal sealed record RuleExample(string Rule, Container Container, Spot[] Kept, Spot[] Broken)
{
    /// <summary>Of its file.</summary>
    public string Name { get; init; } = Rule;

    public Rules Rules { get; init; } = new();

    /// <summary>Words to stand under a container.</summary>
    public Func<LoadView, string>? Note { get; init; }

    public Problem Problem =>
        new([Container with { Count = 2 }], [.. Kept.Concat(Broken).Select(at => at.Box).Distinct()])
        {
            Objectives = [Objective.Load],
            Rules = Rules,
        };

    public Inspection Inspect(Spot[] spots) => new(Problem, new Plan([.. spots.GroupBy(at => at.Load).Select(LoadOf)]));

    private Load LoadOf(IEnumerable<Spot> spots)
    {
        Placement[] boxes =
        [
            .. spots.Select(at => new Placement(at.Box.Id, new(at.X, 0, at.Z), at.OnEnd
                ? new(at.Box.Height, at.Box.Width, at.Box.Length)
                : new(at.Box.Length, at.Box.Width, at.Box.Height))),
        ];
        var tight = new Size(boxes.Max(box => box.End.X), Container.Width, boxes.Max(box => box.End.Z));
        return new Load(Container.Id, Container.Open == Sides.None ? Container.Size : tight, boxes);
    }
}
