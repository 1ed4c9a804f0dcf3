namespace PackLab.Search.Covering;

/// <summary>
/// One run of <see cref="CoverSearch"/>: a greedy plan, and then rounds of value correction and of column generation,
/// each with more effort for a container than the last.
/// </summary>
internal sealed class Rounds
{
    private const int Passes = 6, Dives = 2, Growth = 3, MostEffort = 200_000;

    // Rounds without progress before it ends, and before it ends if the relaxation promises nothing better.
    private const int Patience = 6, PatienceWithoutHope = 3;

    // With more types for each container, the relaxation says little about whole loads.
    private const int TypesForContainer = 3, MostTypes = 300;

    private readonly Problem problem;
    private readonly SearchContext context;
    private readonly LoadPool pool;
    private readonly Filler filler;
    private readonly Sequence sequence;
    private readonly Rng rng;
    private readonly Demand whole;
    private readonly double bound;
    private Draft best;
    private double relaxed = double.PositiveInfinity, lightest = double.PositiveInfinity;
    private int stale;
    private bool hasHope = true;

    public Rounds(Problem problem, SearchContext context)
    {
        (this.problem, this.context, pool, rng) = (problem, context, new(problem), new(context.Budget.Seed));
        filler = new Filler(problem, pool, context, rng);
        sequence = new Sequence(problem, filler, rng);
        whole = pool.DemandFor(box => box.Quantity, filler.Prices.Max());
        if (problem.MayLeaveBoxes)
        {
            double[] worths = [.. problem.Boxes.Select(box => box.Worth)];
            whole = whole with { Penalties = worths, Unit = worths.Max() > 0 ? worths.Max() : 1 };
        }

        bound = Bounds.Of(problem)[problem.Objectives[0]];
        best = new Draft(whole);
    }

    private double Value => problem.MayLeaveBoxes ? new Draft(whole).Missing - best.Missing : best.Price;

    private double Bar => best.Price + best.Missing - whole.Slack;

    private bool IsOver => filler.IsSpent || best.Taken.Count == 0 && stale > 1
        || ((problem.MayLeaveBoxes || best.IsComplete) && Precision.Same(Value, bound))
        || (problem.MayLeaveBoxes && best.IsComplete);

    public Plan Run()
    {
        int types = whole.Boxes.Count(wanted => wanted > 0);
        Offer(sequence.Complete(new Draft(whole), insist: true));

        // Equal boxes must do no worse than a grid in any one type of container.
        for (int only = 0; types == 1 && whole.Containers.Length > 1 && only < whole.Containers.Length; only++)
        {
            Offer(sequence.Complete(new Draft(whole), insist: true, only));
        }

        for (bool grows = true; !IsOver && stale++ < (hasHope ? Patience : PatienceWithoutHope);)
        {
            if (grows) filler.Effort = Math.Min(MostEffort, filler.Effort * Growth);
            var began = context.Elapsed;
            bool relaxes = types <= Math.Min(MostTypes, TypesForContainer * best.Taken.Sum(one => one.Times));
            for (int pass = 0; pass < (relaxes ? 2 : Passes) && !IsOver; pass++)
            {
                var draft = sequence.Complete(new Draft(whole));
                Offer(draft);
                sequence.Correct(draft, whole);
            }

            if (relaxes && !IsOver) GenerateColumns();

            // The next round should have the time for a few plans.
            grows = context.Budget.Work is not null || !(context.Remaining < context.Elapsed - began);
        }

        context.Record("steps", filler.Spent);
        context.Record("effort", filler.Effort);
        context.Record("loads", pool.Loads.Count);
        return best.ToPlan();
    }

    private void GenerateColumns()
    {
        // The relaxation is of no use without the time to make a plan of it.
        var until = context.Budget.Work is null ? context.Elapsed + context.Remaining / 3 : null;
        long? steps = filler.Spent + (context.Budget.Work - filler.Spent) / 3;
        var master = new Master(pool, whole, context, rng) { Generate = Price };
        if (master.Relax() is not { } root) return;

        if (root.Relaxed.Value < relaxed - 1e-3 * Math.Abs(root.Relaxed.Value)) (relaxed, stale) = (root.Relaxed.Value, 0);
        hasHope = root.Least < Bar;
        if (Promises()) Offer(sequence.Complete(master.RoundDown(root)));
        (until, steps) = (until + context.Remaining / 2, steps + (context.Budget.Work - filler.Spent) / 2);
        for (int dive = 0; dive < Dives && Promises(); dive++) Offer(sequence.Complete(master.Dive(root, Bar, retries: 0)));
        if (Promises() && master.Choose(root, best, share: 0.2) is { } chosen) Offer(sequence.Complete(chosen));

        bool Promises() => !IsOver && root.Least < Bar;

        // Where types are many, each load makes the next turn to others, so that one relaxation gains several.
        void Price(Relaxation relaxation, Demand left)
        {
            int loads = 1 + left.Boxes.Count(wanted => wanted > 0) / 6;
            for (int container = 0; container < left.Containers.Length; container++)
            {
                double[] values = [.. relaxation.Prices];
                for (int made = 0; made < loads && !(filler.IsSpent || context.Elapsed > until || filler.Spent > steps); made++)
                {
                    foreach (var (type, _) in filler.Fill(container, left, values)?.Contents ?? []) values[type] *= 0.8;
                }
            }
        }
    }

    /// <summary>Of plans that cost the same, one with a nearly empty container is a step towards a cheaper one.</summary>
    private void Offer(Draft draft)
    {
        if (best.Beats(draft) || draft.Taken.Count == 0) return;

        double least = draft.Taken.Min(one => one.Load.Contents.Sum(held => held.Count * problem.Boxes[held.Type].Volume));
        bool isBetter = draft.Beats(best) || best.Taken.Count == 0;
        if (!isBetter && least >= lightest) return;

        (best, lightest, stale) = (draft, least, isBetter || hasHope ? 0 : stale);
        if (isBetter) context.Report(filler.Spent, Value);
    }
}
