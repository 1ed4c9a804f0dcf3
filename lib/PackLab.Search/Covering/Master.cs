namespace PackLab.Search.Covering;

/// <summary>Chooses among the loads of a pool so as to meet a demand: by relaxing, by diving, and by a MIP.</summary>
internal sealed class Master(LoadPool pool, Demand demand, SearchContext context, Rng rng)
{
    private const int MostRounds = 1000, Candidates = 1000, Nodes = 200;
    private const double Tolerance = 1e-6;

    // A dive's step takes this share of the loads that the relaxation takes in part.
    private const double Stride = 0.1;

    private static readonly TimeSpan LeastTimeForMip = TimeSpan.FromSeconds(0.15);

    /// <summary>Is asked to add loads to the pool that pay at a relaxation's prices.</summary>
    public Action<Relaxation, Demand>? Generate { get; init; }

    /// <summary>The relaxation at which no more loads pay, or the last in time; null if there is none.</summary>
    public Mix? Relax() => PoolProgram.Takes(demand) ? Relax(new PoolProgram(pool, demand), new Draft(demand)) : null;

    /// <summary>The loads that a relaxation takes whole.</summary>
    public Draft RoundDown(Mix mix)
    {
        var draft = mix.Draft.Copy();
        foreach (var (load, share) in mix.Taken) Take(draft, load, (int)(share + Tolerance));
        return draft;
    }

    /// <summary>
    /// Takes the relaxation's most used loads for good, relaxes the rest, and so on, for as long as that may end below
    /// a bar. At a dead end it may go back some steps and try again. The draft is incomplete if that fails.
    /// </summary>
    public Draft Dive(Mix root, double bar, int retries)
    {
        List<Mix> path = [root];
        for (int failures = 0; ;)
        {
            var draft = Step(path[^1], noise: failures == 0 ? 0.2 : 0.7);
            if (draft.IsComplete && draft.Price < bar) return draft;

            bool moved = draft.Taken.Count > path[^1].Draft.Taken.Count;
            if (moved && Relax(path[^1].Program.Copy(), draft) is { } next && next.Least < bar)
            {
                if (retries == 0) path.Clear();
                path.Add(next);
                continue;
            }

            if (++failures > retries || context.ShouldStop) return draft;

            // The ruler sequence 0, 1, 0, 2, 0, 1, 0, 3 … goes far back only now and then.
            int back = Math.Min(path.Count - 1, (1 << int.TrailingZeroCount(failures)) - 1);
            path.RemoveRange(path.Count - back, back);
        }
    }

    /// <summary>The best choice that a MIP finds among the loads of least reduced cost. It may be incomplete.</summary>
    public Draft? Choose(Mix root, Draft incumbent, double share)
    {
        var budget = context.Share(share) with { Work = Nodes };
        if (context.ShouldStop || (context.Budget.Work is null && budget.Time < LeastTimeForMip)) return null;

        double gap = incumbent.Price + incumbent.Missing - root.Relaxed.Value;
        var known = incumbent.Taken.AggregateBy(one => one.Load, 0, (sum, one) => sum + one.Times).ToDictionary();
        var useful = pool.Loads.Where(load => demand.Admits(load) && root.Relaxed.Loss(load, demand) < gap)
            .OrderBy(load => root.Relaxed.Loss(load, demand)).Take(Candidates);
        Candidate[] choices = [.. known.Keys.Union(root.Taken.Select(one => one.Load)).Union(useful)];
        var model = new CoverModel(choices, incumbent.IsComplete ? demand with { Penalties = null } : demand);
        if (model.Solve(budget, choices.Select(load => known.GetValueOrDefault(load))) is not { } copies) return null;

        // First all that can be taken whole, so that few loads are left to give up the surplus.
        var draft = new Draft(demand);
        int[] owed = [.. choices.Zip(copies, (load, times) => times - draft.Take(load, times))];
        foreach (var (load, times) in choices.Zip(owed)) Take(draft, load, times);
        return draft;
    }

    private Mix? Relax(PoolProgram program, Draft draft)
    {
        var mix = program.Solve(draft, context);
        for (int round = 0; round < MostRounds && mix is not null && Generate is not null; round++)
        {
            Generate(mix.Relaxed, draft.Left);
            if (!program.Gains(mix) || program.Solve(draft, context) is not { } next) break;
            mix = next;
        }

        return mix;
    }

    private Draft Step(Mix mix, double noise)
    {
        var draft = mix.Draft.Copy();
        int before = draft.Taken.Count, quota = 1 + (int)(Stride * mix.Taken.Sum(one => one.Share % 1));
        foreach (var (load, share) in mix.Taken.OrderByDescending(one => one.Share * (1 - noise * rng.Unit())))
        {
            if (share >= 1 - Tolerance) Take(draft, load, (int)(share + Tolerance));
            else if (draft.Taken.Count == before) Take(draft, load, 1);
            else if (draft.Taken.Count - before < quota) draft.Take(load, 1);
        }

        return draft;
    }

    /// <summary>Takes a load some times, without the boxes that are no longer wanted.</summary>
    private void Take(Draft draft, Candidate load, int times)
    {
        while (times > 0 && pool.Trim(load, draft.Left) is { } trimmed) times -= draft.Take(trimmed, times);
    }
}
