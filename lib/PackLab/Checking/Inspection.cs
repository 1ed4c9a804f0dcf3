namespace PackLab;

/// <summary>A plan laid beside its problem, measured once for both the checker and the figures.</summary>
internal sealed class Inspection
{
    public Inspection(Problem problem, Plan plan)
    {
        Problem = problem.Validated();
        Plan = plan;
        var containers = problem.Containers.ToDictionary(container => container.Id);
        var boxes = problem.Boxes.ToDictionary(box => box.Id);
        bool loadsMatter = problem.Boxes.Any(box => box.Fragile || box.MaxLoad is not null);

        // An unknown id is one violation. A stand-in of the size placed lets the other rules still be checked.
        Loads = [.. plan.Loads.Select((load, index) => new InspectedLoad(
            index,
            Finite(load, index),
            containers.GetValueOrDefault(load.ContainerId)
                ?? new(load.ContainerId, load.Size.Length, load.Size.Width, load.Size.Height),
            [.. load.Boxes.Select(at => boxes.GetValueOrDefault(at.BoxId)
                ?? new(at.BoxId, at.Size.Length, at.Size.Width, at.Size.Height))],
            problem.Rules,
            loadsMatter))];
    }

    public Problem Problem { get; }

    public Plan Plan { get; }

    public IReadOnlyList<InspectedLoad> Loads { get; }

    // Every comparison with NaN is false, so such a plan would pass every rule.
    private static Load Finite(Load load, int index) =>
        double.IsFinite(load.Size.Volume) && load.Boxes.All(at => double.IsFinite(at.End.X + at.End.Y + at.End.Z))
            ? load
            : throw new InputException(
                $"container {index + 1} of the plan has a position or size that is not a finite number.");
}

/// <summary>One load with the types of its container and boxes, and how those boxes stand.</summary>
internal sealed class InspectedLoad(
    int index, Load load, Container container, Box[] types, Rules rules, bool loadsMatter)
{
    public Size Size => load.Size;

    public IReadOnlyList<Placement> Boxes => load.Boxes;

    public Container Container => container;

    public IReadOnlyList<Box> Types => types;

    public Rules Rules => rules;

    /// <summary>Whether any box of the problem is fragile or limits its load, so that none may float.</summary>
    public bool LoadsMatter => loadsMatter;

    public double Weight { get; } = types.Sum(type => type.Weight);

    public Contacts Contacts { get; } = new(load.Boxes, rules.Support?.Gap ?? 0);

    public IReadOnlyList<Footing> Footings => field ??= [.. Boxes.Select((_, box) => Footing.Of(this, box))];

    public Point? CenterOfGravity => Weight > 0 ? new Point(Mean(Axis.X), Mean(Axis.Y), Mean(Axis.Z)) : null;

    /// <summary>|Σ mᵢdᵢ| and Σ |mᵢdᵢ| about the middle of the floor.</summary>
    public (double Net, double Total) Moments(Axis axis)
    {
        double[] moments = [.. Boxes.Select((at, box) => types[box].Weight * (at.Center[axis] - Size[axis] / 2))];

        // With heavy boxes, the rounding of doubles alone can exceed the slack.
        double net = Math.Abs(moments.Sum()), rounding = 1e-14 * Weight * Size[axis];
        return (net > rounding ? net : 0, moments.Sum(Math.Abs));
    }

    public string Name(int box) => $"box {box + 1} '{Boxes[box].BoxId}'";

    public Violation Breaks(Rule rule, int[] boxes, double amount, string message) =>
        new(rule, index, boxes, amount, $"in container {index + 1} '{container.Id}', {message}");

    private double Mean(Axis axis) => Boxes.Select((at, box) => types[box].Weight * at.Center[axis]).Sum() / Weight;
}
