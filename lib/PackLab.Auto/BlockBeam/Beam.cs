namespace PackLab.Search.BlockBeam;

/// <summary>
/// Beam search from a packing. Each packing in the beam tries its best few blocks, each try is judged by finishing it
/// greedily, and the best tries that end differently make the next beam. It keeps the best finish of all its searches.
/// </summary>
internal sealed class Beam(BlockProblem problem, BlockCatalog catalog, BlockBeamSearch settings, SearchContext context)
{
    private readonly GreedyRollout?[] workers = new GreedyRollout[context.Budget.Threads];
    private readonly Stack<Packing> spare = [];
    private readonly Packing empty = new(problem, catalog);
    private readonly List<Try> tries = [];
    private readonly double everything = problem.Boxes.Sum(box => box.Quantity * box.Worth);
    private double shown = -1;
    private long judged;

    /// <summary>The greedy finishes so far.</summary>
    public long Rollouts { get; private set; }

    public double BestValue { get; private set; } = double.NegativeInfinity;

    /// <summary>The finish that has that value, once blocks that break a rule are taken back.</summary>
    public Packing? Best => Winner is { Best.Outcome.Kept: > 0 } winner ? winner.Held : null;

    public bool HasAll => BestValue >= everything * (1 - 1e-12);

    /// <summary>Whether the last search left a try out, so that a wider one might find more.</summary>
    public bool WasNarrow { get; private set; }

    /// <summary>What the next searches score by. See <see cref="BlockBeamSearch.WasteWeight"/>.</summary>
    public double WasteWeight { get; set; } = settings.WasteWeight;

    /// <summary>The same for <see cref="BlockBeamSearch.ExpectedFill"/>.</summary>
    public double ExpectedFill { get; set; } = settings.ExpectedFill;

    private GreedyRollout First => RolloutOf(0);

    /// <summary>Of equal plans the earliest, whichever thread found it.</summary>
    private GreedyRollout Winner
    {
        get
        {
            var winner = First;
            foreach (var other in workers)
            {
                if (other is null) continue;
                var (held, rival) = (winner.Best.Outcome.Value, other.Best.Outcome.Value);
                if (rival > held || (rival == held && other.Best.Serial < winner.Best.Serial)) winner = other;
            }

            return winner;
        }
    }

    /// <summary>A search takes time in proportion to this.</summary>
    public double TriesOfLevel(int width) => width * (BreadthOf(width) - 0.7);

    /// <summary>Pauses after each level.</summary>
    public IEnumerable<Turn> Search(Packing start, int width)
    {
        List<(Packing Packing, double? Outlook)> beam = [(Copy(start), null)];
        WasNarrow = false;
        for (int breadth = width * BreadthOf(width); beam.Count > 0 && !HasAll; breadth = BreadthOf(width))
        {
            ListTries(beam, breadth);
            var next = Select(Judge(), width);
            WasNarrow |= next.Count == width || context.ShouldStop;
            foreach (var (packing, _) in beam) spare.Push(packing);
            beam = next;
            yield return Pause();
        }
    }

    private int BreadthOf(int width) => Math.Min(width, 1 + (int)Math.Ceiling(width * settings.Breadth));

    /// <summary>The best plan, if it is new.</summary>
    private Turn Pause()
    {
        bool isFirst = shown < 0;
        if (!isFirst && BestValue <= shown) return new(Rollouts);

        var winner = Winner;
        Func<Plan> plan = winner.Best.Outcome.Kept > 0 ? winner.BestPlan : () => First.Alone(empty);
        shown = Math.Max(0, winner.Best.Outcome.Value);
        if (isFirst && PlainGrid.Above(shown, problem) is var (grid, value)) (plan, shown) = (() => new([grid]), value);
        context.Report(Rollouts, shown);
        return new(Rollouts, plan);
    }

    private void ListTries(List<(Packing Packing, double? Outlook)> beam, int breadth)
    {
        tries.Clear();
        foreach (var (packing, outlook) in beam)
        {
            var blocks = First.BlockScorer.Best(packing, Math.Min(breadth, catalog.Blocks.Length), out var seat);
            WasNarrow |= blocks.Length == breadth;

            // The best block is the one that its greedy finish began with.
            for (int at = 0; at < blocks.Length; at++)
            {
                tries.Add(new Try(packing, blocks[at].Block, seat, at == 0 ? outlook : null));
            }
        }
    }

    /// <summary>The outcome of each try; null where time ran out first.</summary>
    private Outcome?[] Judge()
    {
        var outcomes = new Outcome?[tries.Count];
        var (bar, taken) = (BestValue, -1);
        if (workers.Length == 1 || tries.Count < 8) Work(0);
        else Parallel.For(0, workers.Length, Work);

        for (int at = 0; at < outcomes.Length; at++)
        {
            if (outcomes[at] is not { } outcome) continue;
            if (tries[at].Outlook is null) Rollouts++;
            BestValue = Math.Max(BestValue, outcome.Value);
        }

        judged += outcomes.Length;
        return outcomes;

        void Work(int thread)
        {
            var rollout = RolloutOf(thread);
            for (int at; (at = Interlocked.Increment(ref taken)) < outcomes.Length;)
            {
                var (start, block, seat, outlook) = tries[at];
                outcomes[at] = outlook is { } known ? new Outcome(known)
                    : Rollouts > 0 && context.ShouldStop ? null
                    : rollout.Finish(start, block, seat, bar, judged + at);
            }
        }
    }

    private List<(Packing, double?)> Select(Outcome?[] outcomes, int width)
    {
        double[] keys = new double[outcomes.Length];
        int[] order = new int[outcomes.Length];
        int count = 0;
        for (int at = 0; at < outcomes.Length; at++)
        {
            if (outcomes[at] is { } outcome) (keys[count], order[count++]) = (-outcome.Outlook, at);
        }

        Array.Sort(keys, order, 0, count);

        var beam = new List<(Packing, double?)>();
        for (int place = 0, end; place < count && beam.Count < width; place = end)
        {
            int first = order[place];
            for (end = place + 1; end < count && keys[end] == keys[place]; end++)
            {
                first = Math.Min(first, order[end]);
            }

            var packing = Copy(tries[first].Start);
            packing.Place(tries[first].Block, tries[first].Seat);
            beam.Add((packing, -keys[place]));
        }

        return beam;
    }

    // Made on its own thread, so that two workers' hot fields do not share a cache line.
    private GreedyRollout RolloutOf(int thread)
    {
        var rollout = workers[thread] ??= new GreedyRollout(problem, catalog, settings, context);
        (rollout.BlockScorer.WasteWeight, rollout.BlockScorer.ExpectedFill) = ((float)WasteWeight, ExpectedFill);
        return rollout;
    }

    private Packing Copy(Packing packing)
    {
        var copy = spare.TryPop(out var old) ? old : new Packing(problem, catalog);
        copy.CopyFrom(packing);
        return copy;
    }

    /// <summary>A block for a space, with its outlook if that is known already.</summary>
    private readonly record struct Try(Packing Start, int Block, Seat Seat, double? Outlook);
}
