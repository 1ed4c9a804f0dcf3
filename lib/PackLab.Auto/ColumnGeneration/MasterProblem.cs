namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Column generation: chooses among the columns of a pool so as to meet a demand, by relaxing, by diving and by
/// branching. What fills a container is its parameter <see cref="Pricing"/>.
/// </summary>
internal sealed class MasterProblem(ColumnPool pool, Demand demand, SearchContext context, Rng rng)
{
    private const int MipNodes = 200;
    private const double Tolerance = 1e-6;

    // A dive's step takes this share of the columns that the relaxation takes in part.
    private const double Stride = 0.1;

    private static readonly TimeSpan LeastTimeForMip = TimeSpan.FromSeconds(0.15);

    /// <summary>Is asked to add columns to the pool that pay at some duals, for the boxes that are left.</summary>
    public Action<Duals, Demand>? Pricing { get; init; }

    /// <summary>The most times that it is asked for one relaxation.</summary>
    public int MostRounds { get; init; } = 1000;

    /// <summary>Whether a dive takes one column in each step, so that cheap pricing gets the most chances.</summary>
    public bool DivesSlowly { get; init; }

    /// <summary>How many columns <see cref="Choose"/> looks at, beside those of the incumbent.</summary>
    public int Candidates { get; init; } = 1000;

    /// <summary>One more way to choose, after branching.</summary>
    public CoverSolver? Solver { get; init; }

    /// <summary>The relaxation at which no more columns pay, or the last in time; null if there is none.</summary>
    public MasterSolution? Relax() =>
        RestrictedMaster.Takes(demand) ? Relax(new RestrictedMaster(pool, demand), new PartialCover(demand)) : null;

    /// <summary>The columns that a relaxation takes whole.</summary>
    public PartialCover RoundDown(MasterSolution solution)
    {
        var cover = solution.Cover.Copy();
        foreach (var (column, share) in solution.Taken) cover.TakeTrimmed(pool, column, (int)(share + Tolerance));
        return cover;
    }

    /// <summary>
    /// Takes the relaxation's most used columns for good, relaxes the rest, and so on, for as long as that may end
    /// below a bar. At a dead end it may go back some steps and try again. The cover is incomplete if that fails.
    /// </summary>
    public PartialCover Dive(MasterSolution root, double bar, int retries)
    {
        List<MasterSolution> path = [root];
        for (int failures = 0; ;)
        {
            var cover = Step(path[^1], noise: failures == 0 && !DivesSlowly ? 0.2 : 0.7);
            if (cover.IsComplete && cover.Price < bar) return cover;

            bool moved = cover.Taken.Count > path[^1].Cover.Taken.Count;
            if (moved && Relax(path[^1].Program.Copy(), cover) is { } next && next.Least < bar)
            {
                if (retries == 0) path.Clear();
                path.Add(next);
                continue;
            }

            if (++failures > retries || context.ShouldStop) return cover;

            // The ruler sequence 0, 1, 0, 2, 0, 1, 0, 3 … goes far back only now and then.
            int back = Math.Min(path.Count - 1, (1 << int.TrailingZeroCount(failures)) - 1);
            path.RemoveRange(path.Count - back, back);
        }
    }

    /// <summary>
    /// The best choice found among the columns of least reduced cost, within a share of the time that is left. It may
    /// be incomplete, and is null if the incumbent is better.
    /// </summary>
    public PartialCover? Choose(MasterSolution root, PartialCover incumbent, double share)
    {
        if (context.ShouldStop) return null;

        // Many columns may lose nothing at all. A little noise picks among them, and leans to the large.
        double gap = incumbent.Cost - root.Value;
        var useful = pool.Columns.Where(column => demand.Admits(column) && root.Duals.ReducedCost(column, demand) < gap)
            .OrderBy(column => root.Duals.ReducedCost(column, demand)
                - 1e-4 * rng.Unit() * column.Worth(root.Duals.Boxes, demand.Boxes))
            .Take(Candidates);
        Column[] choices =
            [.. incumbent.Taken.Select(one => one.Column).Union(root.Taken.Select(one => one.Column)).Union(useful)];

        var time = context.Remaining * (Solver is null ? share : share / 2);
        var best = new BranchAndBound(pool, context, context.Elapsed + time).Below(incumbent.Cost, choices, demand);
        return Solver is null ? best : ChooseByMip(choices, best ?? incumbent, time) ?? best;
    }

    private PartialCover? ChooseByMip(Column[] choices, PartialCover incumbent, TimeSpan? time)
    {
        if (context.ShouldStop || time < LeastTimeForMip) return null;
        var known = incumbent.Taken.AggregateBy(one => one.Column, 0, (sum, one) => sum + one.Times).ToDictionary();
        choices = [.. choices.Union(known.Keys)];
        int[]? copies = Solver!(
            choices,
            incumbent.IsComplete ? demand with { Penalties = null } : demand,
            choices.Select(column => known.GetValueOrDefault(column)),
            context.Budget with { Time = time, Work = MipNodes, Progress = null });
        if (copies is null) return null;

        // First all that can be taken whole, so that few columns are left to give up the surplus.
        var cover = new PartialCover(demand);
        int[] owed = [.. choices.Zip(copies, (column, times) => times - cover.Take(column, times))];
        foreach (var (column, times) in choices.Zip(owed)) cover.TakeTrimmed(pool, column, times);
        return incumbent.Beats(cover) ? null : cover;
    }

    private MasterSolution? Relax(RestrictedMaster program, PartialCover cover)
    {
        var solution = program.Solve(cover, context);
        for (int round = 0; round < MostRounds && solution is not null && Pricing is not null; round++)
        {
            Pricing(solution.Duals, cover.Left);
            if (!program.Gains(solution) || program.Solve(cover, context) is not { } next) break;
            solution = next;
        }

        return solution;
    }

    private PartialCover Step(MasterSolution solution, double noise)
    {
        var cover = solution.Cover.Copy();
        int before = cover.Taken.Count, quota = 1 + (int)(Stride * solution.Taken.Sum(one => one.Share % 1));
        foreach (var (column, share) in solution.Taken.OrderByDescending(one => one.Share * (1 - noise * rng.Unit())))
        {
            if (DivesSlowly && cover.Taken.Count > before) break;
            if (share >= 1 - Tolerance) cover.TakeTrimmed(pool, column, (int)(share + Tolerance));
            else if (cover.Taken.Count == before) cover.TakeTrimmed(pool, column, 1);
            else if (cover.Taken.Count - before < quota) cover.Take(column, 1);
        }

        return cover;
    }
}
