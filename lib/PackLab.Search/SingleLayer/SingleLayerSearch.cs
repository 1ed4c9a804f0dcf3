namespace PackLab.Search.SingleLayer;

/// <summary>
/// What <c>auto</c> does for boxes in one layer, in containers of one type that may shrink to their contents. A step
/// of work is packing one set of cartons anew.
/// </summary>
internal sealed record SingleLayerSearch : Solver
{
    private const int Patience = 40, PatienceForCount = 10, PatienceOnFront = 2, LongestFront = 40;

    // Small enough to break ties only.
    private const double Later = 1e-7;

    // In one layer nothing rests on a box, so the rules on stacking hold by themselves.
    public override Features Handles =>
        Features.SingleLayer | Features.Cost | Features.Area | Features.Size | Features.Weights
        | Features.ManyContainers | Features.Count | Features.MaxWeight | Features.Open | Features.MaxGirth
        | Features.LengthIsLongest | Features.Support | Features.Fragile | Features.MaxLoad;

    internal override string? Refusal(Problem problem) =>
        base.Refusal(problem) ?? (problem.Rules.SingleLayer ? null : $"{Name} packs only in one layer.");

    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        var order = new LayerProblem(problem);
        if (order.Types.Length == 0) return Plan.Empty;

        var repacking = new Repacking(order, context);
        var cartons = Fewest(order, repacking, context);
        bool countFirst = problem.Weights.Count == 0 && problem.Objectives[0] == Objective.Cost;
        if (countFirst && (problem.Objectives.Count == 1 || order.Container.Open == Sides.None))
        {
            return order.PlanOf(cartons);
        }

        int? most = countFirst ? cartons.Length : AtHand(order, cartons);
        var goal = GoalOf(problem, order, countFirst) with { Most = most };
        return order.PlanOf(repacking.Improve(cartons, goal, LeastPrice(order, goal), Patience));
    }

    /// <summary>Allows one more carton at a time, for as long as that saves anything.</summary>
    protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context)
    {
        var order = new LayerProblem(problem);
        if (order.Types.Length == 0 || problem.Objectives is not ([Objective.Cost, _] or [_, Objective.Cost]))
        {
            return base.SearchFront(problem, context);
        }

        var repacking = new Repacking(order, context);
        var cartons = Fewest(order, repacking, context);
        var goal = GoalOf(problem, order, countFirst: true);
        int fewest = cartons.Length, last = Math.Min(fewest + LongestFront, AtHand(order, cartons) ?? int.MaxValue);
        List<Plan> plans = [order.PlanOf(cartons)];
        for (int most = fewest; most <= last && most <= cartons.Length + 2 && !repacking.IsSpent; most++)
        {
            cartons = repacking.Improve(cartons, goal with { Most = most }, LeastPrice(order, goal), PatienceOnFront);
            plans.Add(order.PlanOf(cartons));
        }

        return plans;
    }

    private static Carton[] Fewest(LayerProblem order, Repacking repacking, SearchContext context)
    {
        var first = repacking.First();
        int bound = new CountBound(order, context).Value(enough: first.Length);
        context.ProveBound(Objective.Cost, bound * order.Container.Cost);
        return repacking.Improve(first, CartonPrices.Fewest, Math.Max(1, bound), PatienceForCount);
    }

    /// <summary>Where even the fewest cartons found are too many, the plan will leave some out.</summary>
    private static int? AtHand(LayerProblem order, Carton[] fewest) =>
        order.Container.Count is { } count ? Math.Max(count, fewest.Length) : null;

    private static CartonPrices GoalOf(Problem problem, LayerProblem order, bool countFirst)
    {
        var prices = new Dictionary<Objective, double>();
        double priority = 1;
        foreach (var (index, objective) in problem.Objectives.Index())
        {
            if (countFirst && objective == Objective.Cost) continue;
            prices[objective] = problem.Weights.Count > 0 ? problem.Weights[index] : priority;
            priority *= Later;
        }

        return new CartonPrices(
            prices.GetValueOrDefault(Objective.Cost) * order.Container.Cost,
            prices.GetValueOrDefault(Objective.Area),
            prices.GetValueOrDefault(Objective.Size));
    }

    /// <summary>The price of cartons without any waste.</summary>
    private static double LeastPrice(LayerProblem order, CartonPrices goal) => (1 + 1e-12) * order.Types.Index().Sum(type =>
        type.Item.Quantity * (goal.PerArea * order.Areas[type.Index] + goal.PerVolume * type.Item.Volume));
}
