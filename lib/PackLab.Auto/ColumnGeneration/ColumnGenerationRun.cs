namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// One run of <see cref="ColumnGenerationSearch"/>: a greedy plan, and then rounds of value correction and of column
/// generation, each with more effort for a container than the last.
/// </summary>
internal sealed class ColumnGenerationRun
{
    private const int Passes = 6, Dives = 2, Growth = 3, MostEffort = 200_000, TypesForLoad = 6;

    // Once it shakes: the effort for a container, its factor for one alone, and the shakes between two choices.
    private const int MostShakenEffort = 2000, EffortAlone = 6, ShakesOfChoice = 20;

    // Each time that the work has grown by a factor, a share of it goes into refills.
    private const double BetweenRefills = 1.5, ForRefills = 1.0 / 6;

    // The work of shaking after a round, for each step of that round.
    private const int ShakingOfRound = 20;

    // Rounds without progress before it ends, and before it ends if the relaxation promises nothing better.
    private const int Patience = 3, PatienceWithoutHope = 2;

    // With more types than containers the relaxation says little about whole loads, though with few it is cheap.
    private const int FewTypes = 8, MostTypes = 300;

    private readonly Problem problem;
    private readonly SearchContext context;
    private readonly LoadPool pool;
    private readonly BlockPricing pricing;
    private readonly SequentialValueCorrection correction;
    private readonly CoverSolver? solver;
    private readonly Rng rng;
    private readonly Demand whole;
    private readonly double bound;
    private PartialCover best;
    private PartialCover? shown;
    private double relaxed = double.PositiveInfinity, lightest = double.PositiveInfinity;
    private (TimeSpan? Time, double? Steps) pricingEnds;
    private int stale;
    private long refilledAt;
    private bool hasHope = true;

    public ColumnGenerationRun(Auto auto, Problem problem, SearchContext context)
    {
        solver = auto.CoverSolver();
        (this.problem, this.context, pool, rng) = (problem, context, new(problem), new(context.Budget.Seed));
        pricing = new BlockPricing(problem, pool, auto.BlockSearch(), context, rng);
        whole = pool.DemandFor(box => box.Quantity, pricing.Prices.Max());
        if (problem.MayLeaveBoxes) whole = whole.UnderLoad(problem.Boxes);
        correction = new SequentialValueCorrection(problem, whole, pricing, rng);
        bound = Bounds.Of(problem)[problem.Objectives[0]];
        best = new PartialCover(whole);
    }

    private double Value => problem.MayLeaveBoxes
        ? problem.Boxes.Select((box, type) => box.Worth * (whole.Boxes[type] - best.Left.Boxes[type])).Sum()
        : best.Price;

    private double Bar => best.Cost - whole.Slack;

    private bool MeetsBound => problem.MayLeaveBoxes
        ? best.IsComplete || (best.Owed == 0 && Precision.Same(Value, bound))
        : best.IsComplete && (Value <= bound || Precision.Same(Value, bound));

    private bool IsOver => pricing.IsSpent || MeetsBound;

    private int Types => whole.Boxes.Count(wanted => wanted > 0);

    private bool Relaxes => Types <= Math.Clamp(best.Taken.Sum(one => one.Times), FewTypes, MostTypes);

    public IEnumerable<Turn> Turns()
    {
        Offer(correction.Complete(new PartialCover(whole), insist: true));

        // Equal boxes must do no worse than a grid in any one type of container.
        for (int only = 0; Types == 1 && whole.Containers.Length > 1 && only < whole.Containers.Length; only++)
        {
            if (context.ShouldStop) yield return Pause();
            Offer(correction.Complete(new PartialCover(whole), insist: true, only));
        }

        yield return Pause();
        for (bool grows = true; !MeetsBound && stale++ < (hasHope ? Patience : PatienceWithoutHope);)
        {
            if (grows) pricing.Effort = Math.Min(MostEffort, pricing.Effort * Growth);
            var (began, spent) = (context.Elapsed, pricing.Spent);
            bool relaxes = Relaxes;
            for (int pass = 0; pass < (relaxes ? 2 : Passes) && !MeetsBound; pass++)
            {
                var cover = correction.Complete(new PartialCover(whole));
                Offer(cover);
                if (!pricing.IsSpent) correction.Correct(cover, whole);
                yield return Pause();
            }

            if (relaxes && !IsOver) GenerateColumns();

            // The next round should have the time for a few plans.
            grows = !(context.Remaining < context.Elapsed - began);
            yield return Pause();

            // With few types, more effort soon gains less than more variety does.
            if (Types > FewTypes || pricing.Effort < MostShakenEffort / Growth) continue;
            foreach (var turn in Shake(until: pricing.Spent + ShakingOfRound * (pricing.Spent - spent)))
            {
                yield return turn;
            }
        }

        // Which shipments go together is found mostly by trying.
        bool goesOn = Relaxes || problem.Boxes.Any(box => box.Shipment is not null);
        foreach (var turn in goesOn ? Shake(until: long.MaxValue) : []) yield return turn;
    }

    /// <summary>
    /// Whole numbers of containers need loads that no one set of values favours. So it adds loads by searches whose
    /// values and scores are shaken, and chooses among all loads now and then.
    /// </summary>
    private IEnumerable<Turn> Shake(long until)
    {
        (int effort, pricing.IsShaken) = (pricing.Effort, true);
        while (!MeetsBound && best.Taken.Count > 0 && pricing.Spent < until)
        {
            var master = new MasterProblem(pool, whole, context, rng) { Solver = solver };
            var root = Relaxes ? master.Relax() : null;
            if (root?.Least < Bar && master.Choose(root, best, share: 0.1) is { } chosen)
            {
                Offer(correction.Complete(chosen));
            }

            yield return Pause();

            for (int shake = 0; shake < ShakesOfChoice && !MeetsBound; shake++)
            {
                RepackSome();
                yield return Pause();
            }

            if (!problem.MayLeaveBoxes || pricing.Spent < BetweenRefills * refilledAt) continue;
            foreach (var turn in RefillEach()) yield return turn;
        }

        (pricing.Effort, pricing.IsShaken) = (effort, false);
    }

    /// <summary>Where boxes stay out, one container can gain from them alone. It gets the effort of several.</summary>
    private void RepackSome()
    {
        Column[] loads = [.. best.Each];
        rng.Shuffle<Column>(loads);
        int count = problem.MayLeaveBoxes ? 1 + rng.Below(4) : 2 + rng.Below(3);
        pricing.Effort = (int)Math.Pow(MostShakenEffort, rng.Between(0.7, 1)) * (count == 1 ? EffortAlone : 1);
        correction.Shake(reach: 0.4 * rng.Unit());
        RepackAllBut(loads.Skip(count));
    }

    /// <summary>Fills each container anew by a long search, from its own boxes and those left out.</summary>
    private IEnumerable<Turn> RefillEach()
    {
        Column[] kinds = [.. best.Each.Distinct()];
        pricing.Effort = (int)Math.Clamp(ForRefills * pricing.Spent / kinds.Length, 1, MostEffort);
        pricing.IsShaken = false;
        correction.Shake(reach: 0);
        foreach (var kind in kinds.TakeWhile(_ => !MeetsBound))
        {
            List<Column> others = [.. best.Each];
            if (others.Remove(kind)) RepackAllBut(others);
            yield return Pause();
        }

        (refilledAt, pricing.IsShaken) = (pricing.Spent, true);
    }

    private void RepackAllBut(IEnumerable<Column> kept)
    {
        var cover = new PartialCover(whole);
        foreach (var load in kept) cover.Take(load, 1);
        Offer(correction.Complete(cover));
    }

    private Turn Pause()
    {
        var turn = new Turn(pricing.Spent, best == shown ? null : best.ToPlan);
        shown = best;
        return turn;
    }

    private void GenerateColumns()
    {
        // The relaxation is of no use without the time to make a plan of it.
        var master = new MasterProblem(pool, whole, context, rng) { Pricing = Price, Solver = solver };
        AllowPricing(share: 0.33);
        if (master.Relax() is not { } root) return;

        if (root.Value < 0.999 * relaxed) (relaxed, stale) = (root.Value, 0);
        hasHope = root.Least < Bar;
        if (Promises()) Finish(master.RoundDown(root));
        AllowPricing(share: 0.5);
        for (int dive = 0; dive < Dives && Promises(); dive++) Finish(master.Dive(root, Bar, retries: 0));

        // Branching is slow, so it waits until nothing else helps.
        if (stale > 0 && Promises() && master.Choose(root, best, share: 0.2) is { } chosen) Finish(chosen);

        bool Promises() => !IsOver && root.Least < Bar;

        void Finish(PartialCover cover) => Offer(correction.Complete(cover));
    }

    private void AllowPricing(double share) => pricingEnds =
        (context.Elapsed + context.Remaining * share, pricing.Spent + (context.Budget.Work - pricing.Spent) * share);

    /// <summary>Where types are many, each load turns the next to others, so that a relaxation gains several.</summary>
    private void Price(Duals duals, Demand left)
    {
        int loads = 1 + left.Boxes.Count(wanted => wanted > 0) / TypesForLoad;
        for (int container = 0; container < left.Containers.Length; container++)
        {
            double[] values = [.. duals.Boxes];
            for (int made = 0; made < loads; made++)
            {
                if (pricing.IsSpent || context.Elapsed > pricingEnds.Time || pricing.Spent > pricingEnds.Steps) return;
                foreach (var (type, _) in pricing.Fill(container, left, values)?.Contents ?? []) values[type] *= 0.8;
            }
        }
    }

    /// <summary>Of plans that cost the same, one with a nearly empty container is a step to a cheaper one.</summary>
    private void Offer(PartialCover cover)
    {
        if (best.Beats(cover) || cover.Taken.Count == 0) return;

        double least = cover.Taken.Min(one => one.Column.Load.Boxes.Sum(box => box.Size.Volume));
        bool isBetter = cover.Beats(best) || best.Taken.Count == 0;
        if (!isBetter && least >= lightest * (1 - 1e-9)) return;

        (best, lightest, stale) = (cover, least, isBetter || hasHope ? 0 : stale);
        if (isBetter && (problem.MayLeaveBoxes || best.IsComplete)) context.Report(pricing.Spent, Value);
    }
}
