using PackLab.Search.Portfolio;

namespace PackLab.Search.SingleLayer;

/// <summary>
/// What <c>auto</c> does for boxes in one layer, in containers of one type that may shrink to their contents. A step
/// of work is packing one set of cartons anew.
/// </summary>
internal sealed record SingleLayerSearch(Auto Auto) : StepwiseSolver
{
    private const int Patience = 40, PatienceForCount = 10, PatienceOnFront = 2, LongestFront = 40;

    // Small enough to break ties only.
    private const double Later = 1e-7;

    /// <summary>The portfolio that it runs in, if any.</summary>
    internal Blackboard? Board { get; init; }

    // In one layer nothing rests on a box, so the rules on stacking hold by themselves.
    public override Features Handles =>
        Features.SingleLayer | Features.Cost | Features.Area | Features.Size | Features.Weights
        | Features.ManyContainers | Features.Count | Features.MaxWeight | Features.Open | Features.MaxGirth
        | Features.LengthIsLongest | Features.Support | Features.Fragile | Features.MaxLoad;

    internal override string? Refusal(Problem problem) =>
        base.Refusal(problem) ?? (problem.Rules.SingleLayer ? null : $"{Name} packs only in one layer.");

    public override IEnumerable<Turn> Turns(Problem problem, SearchContext context)
    {
        var layer = new LayerProblem(problem);
        if (layer.Types.Length == 0) yield break;

        var repacking = new Repacking(Auto, layer, context, (Board?.Context ?? context).Budget);
        var cartons = repacking.First();
        int bound = new CountBound(layer, context).Value(enough: cartons.Length);
        if (Board is null) context.ProveBound(Objective.Cost, bound * layer.Container.Cost);
        else Board.Prove(Objective.Cost, bound * layer.Container.Cost);
        yield return new(repacking.Steps, () => layer.PlanOf(cartons));

        var byMost = new Dictionary<int, Carton[]>();
        foreach (var (prices, least, patience) in Stages(layer, Math.Max(1, bound), () => cartons.Length))
        {
            cartons = byMost.GetValueOrDefault(prices.Most ?? 0, cartons);
            foreach (var next in repacking.Improve(cartons, prices, least, patience))
            {
                bool isNew = next != cartons;
                cartons = next;
                yield return new(repacking.Steps, isNew ? () => layer.PlanOf(cartons) : null);
            }

            if (!IsFront(problem)) continue;
            if (prices.Most is { } most) byMost[most] = cartons;
            yield return new(repacking.Steps, () => layer.PlanOf(cartons)) { MustBeKept = true };
        }
    }

    private bool IsFront(Problem problem) =>
        Board?.Archive.Ranking.KeepsFront == true && problem.Objectives.Contains(Objective.Cost);

    /// <summary>
    /// The fewest cartons, and then the other objectives. A front allows one more carton at a time, first in haste and
    /// then with the patience of a single solve.
    /// </summary>
    private IEnumerable<(CartonPrices Prices, double Least, int Patience)> Stages(
        LayerProblem layer, int bound, Func<int> cartons)
    {
        yield return (CartonPrices.Fewest, bound, PatienceForCount);

        var problem = layer.Problem;
        bool isFront = IsFront(problem);
        bool countFirst = isFront || (problem.Weights.Count == 0 && problem.Objectives[0] == Objective.Cost);
        if (countFirst && (problem.Objectives.Count == 1 || layer.Container.Open == Sides.None)) yield break;

        // Where even the fewest cartons found are too many, the plan will leave some out.
        int fewest = cartons();
        int? atHand = layer.Container.Count is { } count ? Math.Max(count, fewest) : null;
        var prices = PricesOf(problem, layer, countFirst);
        double least = LeastPrice(layer, prices);
        if (!isFront) yield return (prices with { Most = countFirst ? fewest : atHand }, least, Patience);

        int last = Math.Min(fewest + LongestFront, atHand ?? int.MaxValue);
        foreach (int patience in isFront ? [PatienceOnFront, Patience] : (int[])[])
        {
            for (int most = fewest; most <= last && (most == fewest || most <= cartons() + 2); most++)
            {
                yield return (prices with { Most = most }, least, patience);
            }
        }
    }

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
