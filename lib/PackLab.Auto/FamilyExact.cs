using PackLab.Search.Exact;

namespace PackLab.Search;

/// <summary>
/// The optimum of cost, family pairs and deviation for up to about twenty boxes, in any order or weighting, and their
/// whole Pareto front. Once a bin's contents are fixed its deviation no longer depends on the other bins, so this
/// lists the contents, bounds each cheaply, and lays out only those that the best partitions would use.
/// </summary>
/// <remarks>
/// It stops after 120 s unless the budget says otherwise; a step of work is a node of a layout's search. Under
/// <see cref="Rules.Support"/> it proves a plan best only if the rule has no gap.
/// It takes up to 20 different boxes, or 64 of a few types. Stopped early, it returns its best plan with bounds. It
/// proves nothing if the sides have no common measure that is coarse enough to count in, as with 2/3 beside 0.7. The
/// quick bound on a bin's contents lets its boxes flow to the floor, and dual feasible functions rule out most contents
/// that do not fit. A bin is laid out by branch and bound on the relative position of every two boxes, in which longest
/// paths solve each node's linear program.
/// </remarks>
public sealed record FamilyExact : Solver
{
    private const int MostContents = 1 << 20, MostBoxes = 64;
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(120);

    /// <inheritdoc/>
    public override string Summary => "Proves the least cost, family pairs and deviation for up to about 20 boxes.";

    /// <inheritdoc/>
    public override Features Handles =>
        Features.Cost | Features.Families | Features.Deviation | Features.Weights | Features.Limits
        | Features.ManyContainers | Features.ContainerTypes | Features.Count | Features.MaxWeight | Features.Support;

    internal override bool HasOwnFront => true;

    internal override string? Refusal(Problem problem) =>
        base.Refusal(problem) ?? (problem.BoxCount > MostBoxes || Contents.CountFor(problem) > MostContents
            ? $"{Name} lists every choice from the boxes, so it takes at most 20 different boxes, or up to "
                + $"{MostBoxes} of a few types. This problem has {problem.BoxCount} of {problem.Boxes.Count} types."
            : null);

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        bool weighted = problem.Weights.Count > 0;
        var search = Run(problem, context, wholeFront: weighted);
        return weighted ? BestWeighted(search, problem, context) : BestInOrder(search, problem, context);
    }

    /// <inheritdoc/>
    protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context)
    {
        var search = Run(problem, context, wholeFront: true);
        return [.. search.Found.Select(search.PlanOf)];
    }

    internal override Plan SearchNormalised(Problem problem, SearchContext context)
    {
        var search = Run(problem, context, wholeFront: true);
        if (search.Found.Count == 0) return Plan.Empty;
        var payoff = PayoffTable.OfPoints(problem.Objectives, search.Found.Select(found => found.Values.ToArray()));
        return BestWeighted(search, context.Normalise(payoff), context);
    }

    private static PartitionSearch Run(Problem problem, SearchContext context, bool wholeFront)
    {
        context.DefaultTo(DefaultTime);
        var search = new PartitionSearch(problem, context, wholeFront).Run();
        if (search.Open is not []) return search;

        if (search.Found.Count > 0) context.ProveOptimal();
        else context.ProveImpossible("No way to split the boxes among the containers keeps every rule.");
        return search;
    }

    private static Plan BestInOrder(PartitionSearch search, Problem problem, SearchContext context)
    {
        if (search.Found is not [var best]) return Plan.Empty;
        if (search.Open?.Append(best.Values).MinBy(values => values.ToArray(), Pareto.Lexicographic) is { } ideal)
        {
            // A later objective is bounded only while the earlier ones are closed.
            foreach (var objective in problem.Objectives)
            {
                context.ProveBound(objective, ideal[objective]);
                if (!Precision.Same(ideal[objective], best.Values[objective])) break;
            }
        }

        return search.PlanOf(best);
    }

    private static Plan BestWeighted(PartitionSearch search, Problem problem, SearchContext context)
    {
        var best = search.Found.MinBy(found => [Sum(found.Values), .. found.Values.Costs], Pareto.Lexicographic);
        if (best is null) return Plan.Empty;
        if (search.Open is { } open) context.ProveWeightedBound(open.Append(best.Values).Min(Sum));
        return search.PlanOf(best);

        double Sum(ObjectiveVector values) => Weighting.Sum(problem.Weights, [.. values.Costs]);
    }
}
