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
    private readonly Archive archive = new(problem, wholeFront);

    /// <summary>The best partitions found.</summary>
    public IReadOnlyList<Partition> Found => archive.Members;

    /// <summary>Every better plan scores no better than one of these. Null if the search cannot tell.</summary>
    public IReadOnlyList<Score>? Open { get; private set; }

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

            Open = catalog.IsExhaustive ? [.. candidates.Select(candidate => candidate.Score)] : null;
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
        foreach (var (bins, score) in candidates)
        {
            double slack = archive.DeviationToBeat(score) - score.Deviation;
            foreach (var bin in bins.Where(bin => !bin.IsSettled))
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

    private void Offer(CandidateBin[] bins)
    {
        var score = bins.Aggregate(default(Score), (sum, bin) => sum + bin.AsFound);
        if (!archive.Offer(new Partition(bins, score))) return;

        context.Report(catalog.Nodes, Least(problem.Objectives[0]), ("deviation", Least(Objective.Deviation)));

        double Least(Objective objective) => Found.Min(found => found.Score[objective]);
    }
}
