namespace PackLab.Search.BlockBeam;

/// <summary>
/// Beam search, again and again with a wider beam. Each packing in the beam tries its best few blocks, each try is
/// judged by finishing it greedily, and the best tries that end differently make the next beam.
/// </summary>
internal sealed class Beam(BlockProblem problem, BlockCatalog catalog, BlockBeamSearch settings, SearchContext context)
{
    private const int WidestBeam = 1000;

    private readonly GreedyRollout?[] workers = new GreedyRollout[context.Budget.Threads];
    private readonly Stack<Packing> spare = [];
    private readonly Packing empty = new(problem, catalog);
    private readonly List<Try> tries = [];
    private readonly double everything = problem.Boxes.Sum(box => box.Quantity * box.Worth);
    private double bestValue = double.NegativeInfinity;
    private long judged;

    /// <summary>The greedy finishes so far.</summary>
    public long Rollouts { get; private set; }

    private GreedyRollout First => RolloutOf(0);

    private bool IsOver => bestValue >= everything * (1 - 1e-12)
        || (Rollouts > 0 && (context.ShouldStop || Rollouts >= context.Budget.Work));

    public Plan Run()
    {
        int width = 1;
        for (var began = context.Elapsed; Search(width) && !IsOver && width < WidestBeam; began = context.Elapsed)
        {
            width = Math.Min(WidestBeam, Wider(width, context.Elapsed - began));
        }

        context.Record("rollouts", Rollouts);
        context.Record("width", width);

        // Of equal plans the earliest, whichever thread found it.
        var winner = workers.OfType<GreedyRollout>()
            .MaxBy(rollout => (rollout.Best.Outcome.Value, -rollout.Best.Serial));
        return PlainGrid.Above(winner?.Best.Outcome.Value ?? 0, problem) is { } grid ? new Plan([grid])
            : winner is { Best.Outcome.Kept: > 0 } ? winner.BestPlan()
            : First.Alone(empty);
    }

    /// <summary>Time grows with the square of the width. The last beam is sized to end at the limit.</summary>
    private int Wider(int width, TimeSpan took)
    {
        double growth = settings.Growth, twoMore = growth * growth * (1 + growth * growth);
        if (context.Remaining / took is { } times && times < twoMore)
        {
            growth = Math.Sqrt(times);
        }

        return Math.Max(width + 1, (int)(width * growth));
    }

    /// <summary>False if no try was left out, so that a wider beam would find no more.</summary>
    private bool Search(int width)
    {
        List<(Packing Packing, double? Outlook)> beam = [(Copy(empty), null)];
        bool narrow = false;
        int later = Math.Min(width, 1 + (int)Math.Ceiling(width * settings.Breadth));
        for (int breadth = width * later; beam.Count > 0 && !IsOver; breadth = later)
        {
            tries.Clear();
            foreach (var (packing, outlook) in beam)
            {
                var blocks = First.BlockScorer.Best(packing, Math.Min(breadth, catalog.Blocks.Length), out var space);
                narrow |= blocks.Length == breadth;

                // The best block is the one that its greedy finish began with.
                for (int at = 0; at < blocks.Length; at++)
                {
                    tries.Add(new Try(packing, blocks[at].Block, space, at == 0 ? outlook : null));
                }
            }

            var outcomes = Judge();
            var next = Select(outcomes, width);
            narrow |= next.Count == width;
            foreach (var (packing, _) in beam) spare.Push(packing);
            beam = next;
        }

        return narrow;
    }

    /// <summary>The outcome of each try; null where time ran out first.</summary>
    private Outcome?[] Judge()
    {
        var outcomes = new Outcome?[tries.Count];
        var (bar, taken) = (bestValue, -1);
        if (workers.Length == 1 || tries.Count < 8) Work(0);
        else Parallel.For(0, workers.Length, Work);

        for (int at = 0; at < outcomes.Length; at++)
        {
            if (outcomes[at] is not { } outcome) continue;
            if (tries[at].Outlook is null) Rollouts++;
            bestValue = Math.Max(bestValue, outcome.Value);
        }

        judged += outcomes.Length;
        if (bestValue > bar) context.Report(Rollouts, bestValue);
        return outcomes;

        void Work(int thread)
        {
            var rollout = RolloutOf(thread);
            for (int at; (at = Interlocked.Increment(ref taken)) < outcomes.Length;)
            {
                var (start, block, space, outlook) = tries[at];
                outcomes[at] = outlook is { } known ? new Outcome(known)
                    : Rollouts > 0 && context.ShouldStop ? null
                    : rollout.Finish(start, block, space, bar, judged + at);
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
            packing.Place(tries[first].Block, tries[first].Space);
            beam.Add((packing, -keys[place]));
        }

        return beam;
    }

    // Made on its own thread, so that two workers' hot fields do not share a cache line.
    private GreedyRollout RolloutOf(int thread) =>
        workers[thread] ??= new GreedyRollout(problem, catalog, settings, context);

    private Packing Copy(Packing packing)
    {
        var copy = spare.TryPop(out var old) ? old : new Packing(problem, catalog);
        copy.CopyFrom(packing);
        return copy;
    }

    /// <summary>A block for a space, with its outlook if that is known already.</summary>
    private readonly record struct Try(Packing Start, int Block, Cuboid Space, double? Outlook);
}
