namespace PackLab.Search.Portfolio;

/// <summary>
/// Restates a problem without the rules that no plan of <c>auto</c> could break, so that they change neither the
/// searches that run nor their plans.
/// </summary>
internal static class IdleRules
{
    public static Problem Drop(Problem problem)
    {
        // A user's code may read any field, and a load that must be lifted may float only under some rules.
        bool isRead = problem.Rules.Own.Count > 0 || problem.Objectives.Any(OwnObjective.IsOwn);
        if (isRead || problem.Containers.Any(one => one.CenterOfGravity?.Z?.Low > 0)) return problem;

        double weight = problem.Boxes.Sum(box => box.Quantity * box.Weight);
        bool isFlat = problem.Rules.SingleLayer || NoneCanStack(problem);

        // Without a rule, every box is let down until it rests on something. That meets a criterion of 0.
        // A gap stays, since it also says what rests on a fragile box.
        bool asksNothing = problem.Rules.Support is ({ Area: 0 } or { Corners: 0 }) and { Gap: 0, WallGap: 0 };
        var support = isFlat || asksNothing ? null : problem.Rules.Support;
        var (x, y) = problem.Rules.MaxImbalance ?? new();
        bool weighs = weight > 0 || problem.Containers.Any(one => one.ObstacleWeight > 0);
        var limits = weighs ? new MomentLimits(x < 1 ? x : null, y < 1 ? y : null) : new();
        var rules = problem.Rules with
        {
            SingleLayer = isFlat,
            Support = support,
            MaxImbalance = limits == new MomentLimits() ? null : limits,
            Separate = Occurring(problem),
        };
        Container[] containers = [.. problem.Containers.Select(one => Drop(one, problem, weight))];
        var fields = new IdleFields(problem with { Containers = containers, Rules = rules }, weight);
        Box[] boxes = [.. problem.Boxes.Select(fields.Drop)];
        bool isSame = rules == problem.Rules && containers.SequenceEqual(problem.Containers)
            && boxes.SequenceEqual(problem.Boxes, ReferenceEqualityComparer.Instance);
        return isSame ? problem : problem with { Containers = containers, Boxes = boxes, Rules = rules };
    }

    private static TagPair[] Occurring(Problem problem)
    {
        if (problem.Rules.Separate.Count == 0) return [];
        var tags = problem.Boxes.Where(box => box.Quantity > 0).SelectMany(box => box.Tags).ToHashSet();
        return [.. problem.Rules.Separate.Where(pair => tags.Contains(pair.First) && tags.Contains(pair.Second))];
    }

    private static Container Drop(Container container, Problem problem, double weight)
    {
        weight += container.ObstacleWeight;
        double heaviest = Math.Min(weight, container.MaxWeight + Precision.Slack ?? weight);
        bool areAxlesIdle = container.Axles.Count == 0 || ((double[])[0, container.Length]).All(x =>
            container.AxleLoads(heaviest, x).Zip(container.Axles).All(axle => axle.First <= axle.Second.MaxLoad));

        // Nothing can rest on an obstacle that leaves no room above it.
        double thinnest = container.Obstacles.Count == 0 ? 0 : problem.Boxes.Min(Thinnest) - 3 * Precision.Slack;
        var obstacles = container.Obstacles.Select(one =>
            problem.Rules.SingleLayer || one.End.Z + thinnest > container.Height ? one with { Fragile = false } : one);

        var zone = container.CenterOfGravity;
        bool isZoneIdle = weight == 0 || Enum.GetValues<Axis>().All(axis =>
            zone?[axis] is not var (low, high) || (low <= 0 && high >= container.Size[axis]));
        bool isGirthIdle = container.MaxGirth >= container.Length + 2 * (container.Width + container.Height);
        return container with
        {
            MaxWeight = container.MaxWeight >= weight ? null : container.MaxWeight,
            MaxGirth = isGirthIdle ? null : container.MaxGirth,
            CenterOfGravity = isZoneIdle ? null : zone,
            Axles = areAxlesIdle ? [] : container.Axles,
            Capacities = container.Capacities.Count == 0 ? container.Capacities : Binding(container, problem),
            Obstacles = [.. obstacles],
        };
    }

    private static Dictionary<string, double> Binding(Container container, Problem problem) => container.Capacities
        .Where(most => most.Value < problem.Boxes.Sum(box => box.Quantity * box.Uses.GetValueOrDefault(most.Key)))
        .ToDictionary();

    /// <summary>On a slanted wall or an obstacle, a box may be off the floor without being on another.</summary>
    private static bool NoneCanStack(Problem problem)
    {
        double tallest = problem.Containers.Max(one => one.Height) + 3 * Precision.Slack;
        return problem.Containers.All(one => one.Cuts.Count + one.Obstacles.Count == 0)
            && problem.Boxes.All(box => 2 * Thinnest(box) > tallest);
    }

    private static double Thinnest(Box box) => box.Orientations().Min(size => size.Height);
}
