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
        var limits = weight > 0 ? new MomentLimits(x < 1 ? x : null, y < 1 ? y : null) : new();
        var rules = problem.Rules with
        {
            SingleLayer = isFlat,
            Support = support,
            MaxImbalance = limits == new MomentLimits() ? null : limits,
        };
        var mostCarried = MostCarried(problem, weight);
        Container[] containers = [.. problem.Containers.Select(one => Drop(one, weight))];
        bool isSame = rules == problem.Rules && containers.SequenceEqual(problem.Containers)
            && problem.Boxes.All(box => ReferenceEquals(WithoutIdle(box), box));
        return isSame ? problem : problem.WithBoxes(WithoutIdle) with { Containers = containers, Rules = rules };

        Box WithoutIdle(Box box) =>
            isFlat && (box.Fragile || box.FloorOnly || box.MaxLoad is not null)
                ? box with { Fragile = false, FloorOnly = false, MaxLoad = null }
            : box.MaxLoad is { } limit && limit >= mostCarried(box) ? box with { MaxLoad = null }
            : box;
    }

    private static Container Drop(Container container, double weight)
    {
        var zone = container.CenterOfGravity;
        bool isZoneIdle = weight == 0 || Enum.GetValues<Axis>().All(axis =>
            zone?[axis] is not var (low, high) || (low <= 0 && high >= container.Size[axis]));
        bool isGirthIdle = container.MaxGirth >= container.Length + 2 * (container.Width + container.Height);
        return container with
        {
            MaxWeight = container.MaxWeight >= weight ? null : container.MaxWeight,
            MaxGirth = isGirthIdle ? null : container.MaxGirth,
            CenterOfGravity = isZoneIdle ? null : zone,
        };
    }

    /// <summary>On a slanted wall, a box may be off the floor without being on another.</summary>
    private static bool NoneCanStack(Problem problem)
    {
        double tallest = problem.Containers.Max(one => one.Height) + 3 * Precision.Slack;
        return problem.Containers.All(one => one.Cuts.Count == 0)
            && problem.Boxes.All(box => 2 * box.Orientations().Min(size => size.Height) > tallest);
    }

    /// <summary>
    /// A box carries no more than all the others, or than the payload. Where every base rests whole, no spot bears more
    /// than a column of the densest box.
    /// </summary>
    private static Func<Box, double> MostCarried(Problem problem, double weight)
    {
        double payload = problem.Containers.Max(one => one.MaxWeight + 2 * Precision.Slack ?? weight);
        double density = problem.Boxes.Max(box => box.Weight / box.Volume) * (1 + 1e-4);
        double tallest = problem.Containers.Max(one => one.Height);
        bool restsWhole = problem.Rules.Support is { Area: 1, Corners: null };
        return box => Math.Min(
            Math.Min(weight, payload) - box.Weight,
            restsWhole ? box.Orientations().Max(size => size.Area * (tallest - size.Height)) * density : weight);
    }
}
