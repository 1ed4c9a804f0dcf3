namespace PackLab.Search.ColumnGeneration;

/// <summary>Chooses among the loads of a pool so as to meet a demand: by relaxing, by diving, and by a MIP.</summary>
internal sealed class MasterProblem(LoadPool pool, Demand demand, SearchContext context, Rng rng)
{
    private const int MostRounds = 1000, Candidates = 1000, Nodes = 200;
    private const double Tolerance = 1e-6;

    // A dive's step takes this share of the loads that the relaxation takes in part.
    private const double Stride = 0.1;

    private static readonly TimeSpan LeastTimeForMip = TimeSpan.FromSeconds(0.15);

    /// <summary>Is asked to add loads to the pool that pay at a relaxation's prices.</summary>
    public Action<Relaxation, Demand>? Generate { get; init; }

    /// <summary>The relaxation at which no more loads pay, or the last in time; null if there is none.</summary>
    public MasterSolution? Relax() => RestrictedMaster.Takes(demand) ? Relax(new RestrictedMaster(pool, demand), new PartialCover(demand)) : null;

    /// <summary>The loads that a relaxation takes whole.</summary>
    public PartialCover RoundDown(MasterSolution solution)
    {
        var cover = solution.Cover.Copy();
        foreach (var (load, share) in solution.Taken) Take(cover, load, (int)(share + Tolerance));
        return cover;
    }

    /// <summary>
    /// Takes the relaxation's most used loads for good, relaxes the rest, and so on, for as long as that may end below
    /// a bar. At a dead end it may go back some steps and try again. The cover is incomplete if that fails.
    /// </summary>
    public PartialCover Dive(MasterSolution root, double bar, int retries)
    {
        List<MasterSolution> path = [root];
        for (int failures = 0; ;)
        {
            var cover = Step(path[^1], noise: failures == 0 ? 0.2 : 0.7);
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

    /// <summary>The best choice that a MIP finds among the loads of least reduced cost. It may be incomplete.</summary>
    public PartialCover? Choose(MasterSolution root, PartialCover incumbent, double share)
    {
        var budget = context.Share(share) with { Work = Nodes };
        if (context.ShouldStop || (context.Budget.Work is null && budget.Time < LeastTimeForMip)) return null;

        double gap = incumbent.Price + incumbent.Missing - root.Relaxed.Value;
        var known = incumbent.Taken.AggregateBy(one => one.Load, 0, (sum, one) => sum + one.Times).ToDictionary();
        var useful = pool.Loads.Where(load => demand.Admits(load) && root.Relaxed.ReducedCost(load, demand) < gap)
            .OrderBy(load => root.Relaxed.ReducedCost(load, demand)).Take(Candidates);
        Candidate[] choices = [.. known.Keys.Union(root.Taken.Select(one => one.Load)).Union(useful)];
        var model = new CoverModel(choices, incumbent.IsComplete ? demand with { Penalties = null } : demand);
        if (model.Solve(budget, choices.Select(load => known.GetValueOrDefault(load))) is not { } copies) return null;

        // First all that can be taken whole, so that few loads are left to give up the surplus.
        var cover = new PartialCover(demand);
        int[] owed = [.. choices.Zip(copies, (load, times) => times - cover.Take(load, times))];
        foreach (var (load, times) in choices.Zip(owed)) Take(cover, load, times);
        return cover;
    }

    private MasterSolution? Relax(RestrictedMaster program, PartialCover cover)
    {
        var solution = program.Solve(cover, context);
        for (int round = 0; round < MostRounds && solution is not null && Generate is not null; round++)
        {
            Generate(solution.Relaxed, cover.Left);
            if (!program.Gains(solution) || program.Solve(cover, context) is not { } next) break;
            solution = next;
        }

        return solution;
    }

    private PartialCover Step(MasterSolution solution, double noise)
    {
        var cover = solution.Cover.Copy();
        int before = cover.Taken.Count, quota = 1 + (int)(Stride * solution.Taken.Sum(one => one.Share % 1));
        foreach (var (load, share) in solution.Taken.OrderByDescending(one => one.Share * (1 - noise * rng.Unit())))
        {
            if (share >= 1 - Tolerance) Take(cover, load, (int)(share + Tolerance));
            else if (cover.Taken.Count == before) Take(cover, load, 1);
            else if (cover.Taken.Count - before < quota) cover.Take(load, 1);
        }

        return cover;
    }

    /// <summary>Takes a load some times, without the boxes that are no longer wanted.</summary>
    private void Take(PartialCover cover, Candidate load, int times)
    {
        while (times > 0 && pool.Trim(load, cover.Left) is { } trimmed) times -= cover.Take(trimmed, times);
    }
}
