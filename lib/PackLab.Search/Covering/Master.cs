namespace PackLab.Search.Covering;

/// <summary>
/// Chooses among the loads of a pool. Its linear programs hold only some of them, at first those of a draft, and take
/// in the others as they pay.
/// </summary>
internal sealed class Master(LoadPool pool, Draft start, SearchContext context, Rng rng)
{
    private const int MostRounds = 400, Candidates = 1000, Nodes = 200;
    private const double Tolerance = 1e-6;

    // A dive's step takes this share of the loads that the relaxation takes in part.
    private const double Stride = 0.1;

    private List<Candidate> active = [.. start.Taken.Select(one => one.Load).Distinct()];

    /// <summary>Is asked to add loads to the pool when none in it pays at a relaxation's prices.</summary>
    public Action<Relaxation, Demand>? Generate { get; set; }

    /// <summary>The relaxation at which no more loads pay, or the last in time; null if there is none.</summary>
    public Mix? Relax(Demand demand)
    {
        Mix? mix = null;
        active.RemoveAll(load => !demand.Admits(load));
        int rows = demand.Boxes.Count(wanted => wanted > 0);
        for (int round = 0; round < MostRounds && !context.ShouldStop; round++)
        {
            if (new CoverModel(active, demand).Relax(context.Share(1)) is not { } relaxed) break;
            mix = new Mix(relaxed, [.. active.Zip(relaxed.Shares).Where(one => one.Second > Tolerance)]);

            var paying = Paying(relaxed, demand, rows);
            if (paying.Count == 0 && Generate is not null)
            {
                Generate(relaxed, demand);
                paying = Paying(relaxed, demand, rows);
            }

            if (paying.Count == 0) break;
            if (active.Count > 50 + 6 * rows) active = Nearest(mix, demand, active, 25 + 4 * rows);
            active.AddRange(paying);
        }

        foreach (var (load, _) in mix?.Taken ?? []) pool.Touch(load);
        return mix;
    }

    /// <summary>The least that whole loads of the pool can cost. If all cost the same, that is a multiple.</summary>
    public double Least(Mix mix)
    {
        double price = pool.Loads[0].Price, value = mix.Relaxed.Value;
        return price > 0 && pool.Loads.All(load => load.Price == price) ? price * Math.Ceiling(value / price - 1e-5) : value;
    }

    /// <summary>The loads that a relaxation takes whole.</summary>
    public Draft RoundDown(Demand demand, Mix mix)
    {
        var draft = new Draft(demand);
        foreach (var (load, share) in mix.Taken) Take(draft, load, (int)(share + Tolerance));
        return draft;
    }

    /// <summary>
    /// Takes the relaxation's most used loads for good, relaxes the rest, and so on, for as long as that may end below
    /// a bar. The draft may so be incomplete.
    /// </summary>
    public Draft Dive(Demand demand, Mix root, double bar)
    {
        var (draft, before) = (new Draft(demand), active.ToList());
        for (var mix = root; mix is not null && draft.Price + Least(mix) < bar; mix = Relax(draft.Left))
        {
            int steps = draft.Taken.Count, quota = 1 + (int)(Stride * mix.Taken.Sum(one => one.Share % 1));
            foreach (var (load, share) in mix.Taken.OrderByDescending(one => one.Share * rng.Between(0.6, 1)))
            {
                bool isFirst = draft.Taken.Count == steps;
                if (share >= 1 - Tolerance) Take(draft, load, (int)(share + Tolerance));
                else if (isFirst) Take(draft, load, 1);
                else if (draft.Taken.Count - steps < quota) draft.Take(load, 1);
            }

            if (draft.Taken.Count == steps || draft.IsComplete) break;
        }

        active = before;
        return draft;
    }

    /// <summary>The best choice that a MIP finds among the loads of least reduced cost. It may be incomplete.</summary>
    public Draft? Choose(Demand demand, Mix root, Draft incumbent, double share)
    {
        if (context.ShouldStop) return null;
        double gap = incumbent.Price + incumbent.Missing - root.Relaxed.Value;
        var known = incumbent.Taken.AggregateBy(one => one.Load, 0, (sum, one) => sum + one.Times).ToDictionary();
        var useful = pool.Loads.Where(load => demand.Admits(load) && root.Relaxed.Loss(load, demand) < gap);
        Candidate[] choices = [.. known.Keys.Union(Nearest(root, demand, useful, Candidates))];

        var model = new CoverModel(choices, incumbent.IsComplete ? demand with { Penalties = null } : demand);
        var budget = context.Share(share) with { Work = Nodes };
        if (model.Solve(budget, choices.Select(load => known.GetValueOrDefault(load))) is not { } copies) return null;

        // First all that can be taken whole, so that few loads are left to give up the surplus.
        var draft = new Draft(demand);
        int[] owed = [.. choices.Zip(copies, (load, times) => times - draft.Take(load, times))];
        foreach (var (load, times) in choices.Zip(owed)) Take(draft, load, times);
        return draft;
    }

    /// <summary>The loads that a relaxation takes, and others that lose least.</summary>
    private static List<Candidate> Nearest(Mix mix, Demand demand, IEnumerable<Candidate> loads, int most) =>
        [.. mix.Taken.Select(one => one.Load).Union(loads.OrderBy(load => mix.Relaxed.Loss(load, demand)).Take(most))];

    private List<Candidate> Paying(Relaxation relaxed, Demand demand, int rows)
    {
        var paying = new List<(Candidate Load, double Loss)>();
        foreach (var load in pool.Loads)
        {
            double loss = relaxed.Loss(load, demand);
            if (loss < -Tolerance * demand.Unit && demand.Admits(load)) paying.Add((load, loss));
        }

        return [.. paying.OrderBy(one => one.Loss).Select(one => one.Load).Except(active).Take(20 + 2 * rows)];
    }

    /// <summary>Takes a load some times, without the boxes that are no longer wanted.</summary>
    private void Take(Draft draft, Candidate load, int times)
    {
        while (times > 0 && pool.Trim(load, draft.Left) is { } trimmed) times -= draft.Take(trimmed, times);
    }
}

/// <summary>A relaxation, with the loads that it takes a share of.</summary>
internal sealed record Mix(Relaxation Relaxed, (Candidate Load, double Share)[] Taken);
