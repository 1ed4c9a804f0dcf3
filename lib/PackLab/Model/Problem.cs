namespace PackLab;

/// <summary>Boxes to pack, containers to pack them in, the rules to keep, and what counts as better.</summary>
/// <param name="Containers">The container types at hand.</param>
/// <param name="Boxes">The box types to pack.</param>
public sealed partial record Problem(IReadOnlyList<Container> Containers, IReadOnlyList<Box> Boxes)
{
    /// <summary>The container types at hand.</summary>
    public IReadOnlyList<Container> Containers { get; init => field = ValueList.Of(value); } = ValueList.Of(Containers);

    /// <summary>The box types to pack.</summary>
    public IReadOnlyList<Box> Boxes { get; init => field = ValueList.Of(value); } = ValueList.Of(Boxes);

    /// <summary>
    /// A label for tables, such as <c>BR7/1</c>. What stands before the last slash names its group in a study.
    /// </summary>
    public string Name { get; init; } = "";

    /// <summary>What its lengths and weights are in. Default: not stated.</summary>
    public Units Units { get; init; } = new();

    /// <summary>In order of priority. Default: <see cref="Objective.Cost"/> alone.</summary>
    public IReadOnlyList<Objective> Objectives { get; init => field = ValueList.Of(value); } =
        ValueList.Of([Objective.Cost]);

    /// <summary>
    /// One for each objective, to minimise their weighted sum, in which load counts negatively. Empty, the default,
    /// takes the objectives in order of priority.
    /// </summary>
    public IReadOnlyList<double> Weights { get; init => field = ValueList.Of(value); } = ValueList.Of<double>([]);

    /// <summary>
    /// If true, the weights apply to objectives scaled from 0 at the utopia point to 1 at the nadir point.
    /// </summary>
    public bool Normalise { get; init; }

    /// <summary>Values that objectives may not be worse than, as in the ε-constraint method. Default: none.</summary>
    public IReadOnlyList<Limit> Limits { get; init => field = ValueList.Of(value); } = ValueList.Of<Limit>([]);

    /// <summary>Rules for every container. Default: none.</summary>
    public Rules Rules { get; init; } = new();

    /// <summary>The number of boxes, copies included.</summary>
    public int BoxCount => Boxes.Sum(box => box.Quantity);

    internal bool MayLeaveBoxes => Objectives.Contains(Objective.Load);

    /// <summary>
    /// The same problem with every box changed, as in <c>box => box with { Vertical = Sides.All }</c>.
    /// </summary>
    public Problem WithBoxes(Func<Box, Box> change) => this with { Boxes = [.. Boxes.Select(change)] };

    /// <summary>The same problem with more rules of your own.</summary>
    public Problem WithRules(params IEnumerable<PackingRule> own) =>
        this with { Rules = Rules with { Own = [.. Rules.Own, .. own] } };

    internal Problem Unweighted() => this with { Weights = [], Normalise = false };

    /// <summary>The same problem with more limits. Of two on one objective, the tighter stays.</summary>
    internal Problem Within(IEnumerable<Limit> limits) => this with
    {
        Limits =
        [
            .. Limits.Concat(limits).OrderBy(one => one.Objective.AsCost(one.Value)).DistinctBy(one => one.Objective),
        ],
    };

    /// <summary>The value of each objective, in order.</summary>
    internal double[] ValuesIn(Figures figures) => [.. Objectives.Select(objective => figures[objective])];

    /// <summary>Copies of a container at hand, or null for no limit.</summary>
    internal int? CountOf(Container container) => container.Count ?? (MayLeaveBoxes ? 1 : null);

    /// <summary>Every box once for each of its copies.</summary>
    internal Box[] Copies() => [.. Boxes.SelectMany(box => Enumerable.Repeat(box, box.Quantity))];
}
