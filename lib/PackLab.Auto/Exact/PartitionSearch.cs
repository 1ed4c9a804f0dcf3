using System.Collections.Concurrent;

namespace PackLab.Search.Exact;

/// <summary>
/// Splits the boxes among bins. Each round lists the partitions that look best by lower bounds, and searches for the
/// layouts of just their bins. It ends when no partition is left that might be wanted.
/// </summary>
internal sealed class PartitionSearch(Problem problem, SearchContext context, bool wholeFront)
{
    private const int FirstShortlist = 16, LongestShortlist = 4096;

    private readonly Catalog catalog = new(problem, context);
    private readonly Archive<Partition> archive = new(new Ranking(problem.Unweighted(), wholeFront));

    /// <summary>The best partitions found.</summary>
    public IReadOnlyList<Partition> Found => archive.Members;

    /// <summary>Every better plan scores no better than one of these. Null if the search cannot tell.</summary>
    public IReadOnlyList<ObjectiveVector>? Open { get; private set; }

    public PartitionSearch Run()
    {
        if (FirstFit.Pack(catalog, context) is { } bins) Offer(bins);

        var completions = new Completions(catalog, context);
        long stepsOnOldBounds = 0;
        for (int length = FirstShortlist; ; length = Math.Min(2 * length, LongestShortlist))
        {
            var shortlist = new Shortlist(catalog, completions, archive, length, context);
            var candidates = shortlist.Draw();
            if (context.ShouldStop) break;

            Open = catalog.IsExhaustive ? [.. candidates.Select(candidate => candidate.Values)] : null;
            if (candidates.Count == 0 || catalog.Nodes >= context.Budget.Work) break;

            Refine(candidates);
            foreach (var candidate in candidates) Offer(candidate.Bins);

            // Renew the table whenever its age may have cost as much as it does.
            stepsOnOldBounds += shortlist.Steps;
            if (stepsOnOldBounds > completions.Steps) (completions, stepsOnOldBounds) = (new(catalog, context), 0);
        }

        context.Record("nodes", catalog.Nodes);
        return this;
    }

    public Plan PlanOf(Partition partition) => new([.. partition.Bins.Select(catalog.LoadOf)]);

    /// <summary>A bin's layout matters only up to the deviation that would let one of its partitions in.</summary>
    private void Refine(List<Partition> candidates)
    {
        var cutoffs = new OrderedDictionary<CandidateBin, double>();
        foreach (var candidate in candidates)
        {
            double slack = DeviationToBeat(candidate.Values) - candidate.Deviation;
            foreach (var bin in candidate.Bins.Where(bin => !bin.IsSettled))
            {
                cutoffs[bin] = Math.Max(cutoffs.GetValueOrDefault(bin), bin.Lower + slack);
            }
        }

        Parallel.ForEach(
            Partitioner.Create(cutoffs.ToList(), loadBalance: true),
            new ParallelOptions { MaxDegreeOfParallelism = context.Budget.Threads },
            task =>
            {
                if (!context.ShouldStop) catalog.Refine(task.Key, task.Value);
            });
    }

    /// <summary>A partition that is otherwise like this one is wanted only with less deviation than this.</summary>
    private double DeviationToBeat(ObjectiveVector values)
    {
        // Where it is ahead in a later objective, a tie in deviation is enough.
        const double Tie = 2 * Precision.Slack;
        return problem.Limits.Where(limit => limit.Objective == Objective.Deviation).Select(limit => limit.Value + Tie)
            .Concat(Found.SelectMany(found => ((double[])[found.Deviation, found.Deviation + Tie])
                .Where(deviation => archive.Ranking.Covers(found.Values, values.With(Objective.Deviation, deviation)))))
            .DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    private void Offer(CandidateBin[] bins)
    {
        if (bins.Any(bin => bin.Layout is null)) return;
        double[] costs = new double[catalog.Objectives.Length];
        foreach (var bin in bins) catalog.Add(costs, bin, bin.Upper, costs);
        var values = new ObjectiveVector(catalog.Objectives).Plus(costs);
        if (!archive.Ranking.IsValid(values) || !archive.Offer(new Partition(bins, values))) return;

        if (wholeFront) context.Remark(Front.SoFar(Found.Count));
        context.Report(catalog.Nodes, Least(problem.Objectives[0]), ("deviation", Least(Objective.Deviation)));

        double Least(Objective objective) => Found.Min(found => found.Values[objective]);
    }
}
