namespace PackLab.Search.SingleLayer;

/// <summary>
/// What <c>auto</c> does for boxes in one layer, in containers of one type that may shrink to their contents. A step
/// of work is packing one set of cartons anew.
/// </summary>
internal sealed record SingleLayerSearch(Auto Auto) : Solver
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
        var layer = new LayerProblem(problem);
        if (layer.Types.Length == 0) return Plan.Empty;

        var repacking = new Repacking(Auto, layer, context);
        var cartons = Fewest(layer, repacking, context);
        bool countFirst = problem.Weights.Count == 0 && problem.Objectives[0] == Objective.Cost;
        if (countFirst && (problem.Objectives.Count == 1 || layer.Container.Open == Sides.None))
        {
            return PlanOf(layer, context, cartons);
        }

        int? most = countFirst ? cartons.Length : AtHand(layer, cartons);
        var prices = PricesOf(problem, layer, countFirst) with { Most = most };
        return PlanOf(layer, context, repacking.Improve(cartons, prices, LeastPrice(layer, prices), Patience));
    }

    /// <summary>Allows one more carton at a time, for as long as that saves anything.</summary>
    protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context)
    {
        var layer = new LayerProblem(problem);
        if (layer.Types.Length == 0 || problem.Objectives is not ([Objective.Cost, _] or [_, Objective.Cost]))
        {
            return base.SearchFront(problem, context);
        }

        var repacking = new Repacking(Auto, layer, context);
        var cartons = Fewest(layer, repacking, context);
        var prices = PricesOf(problem, layer, countFirst: true);
        int fewest = cartons.Length, last = Math.Min(fewest + LongestFront, AtHand(layer, cartons) ?? int.MaxValue);
        List<Plan> plans = [PlanOf(layer, context, cartons)];
        for (int most = fewest; most <= last && most <= cartons.Length + 2 && !repacking.IsSpent; most++)
        {
            cartons = repacking.Improve(
                cartons, prices with { Most = most }, LeastPrice(layer, prices), PatienceOnFront);
            plans.Add(PlanOf(layer, context, cartons));
        }

        return plans;
    }

    private static Plan PlanOf(LayerProblem layer, SearchContext context, Carton[] cartons) =>
        context.Credit(layer.PlanOf(cartons), SearchNames.SingleLayer);

    private static Carton[] Fewest(LayerProblem layer, Repacking repacking, SearchContext context)
    {
        var first = repacking.First();
        int bound = new CountBound(layer, context).Value(enough: first.Length);
        context.ProveBound(Objective.Cost, bound * layer.Container.Cost);
        return repacking.Improve(first, CartonPrices.Fewest, Math.Max(1, bound), PatienceForCount);
    }

    /// <summary>Where even the fewest cartons found are too many, the plan will leave some out.</summary>
    private static int? AtHand(LayerProblem layer, Carton[] fewest) =>
        layer.Container.Count is { } count ? Math.Max(count, fewest.Length) : null;

    private static CartonPrices PricesOf(Problem problem, LayerProblem layer, bool countFirst)
    {
        var weights = new Dictionary<Objective, double>();
        double priority = 1;
        foreach (var (index, objective) in problem.Objectives.Index())
        {
            if (countFirst && objective == Objective.Cost) continue;
            weights[objective] = problem.Weights.Count > 0 ? problem.Weights[index] : priority;
            priority *= Later;
        }

        return new CartonPrices(
            weights.GetValueOrDefault(Objective.Cost) * layer.Container.Cost,
            weights.GetValueOrDefault(Objective.Area),
            weights.GetValueOrDefault(Objective.Size));
    }

    /// <summary>The price of cartons without any waste.</summary>
    private static double LeastPrice(LayerProblem layer, CartonPrices prices) =>
        (1 + 1e-12) * layer.Types.Index().Sum(type =>
            type.Item.Quantity * (prices.PerArea * layer.Areas[type.Index] + prices.PerVolume * type.Item.Volume));
}
