namespace PackLab.Search.Portfolio;

/// <summary>A search in a portfolio.</summary>
/// <param name="Name">One of the <see cref="SearchNames"/>.</param>
/// <param name="Weight">Its claim on the budget, beside the others'.</param>
/// <param name="Turns">The search, with a clock and limits of its own. See <see cref="StepwiseSolver.Turns"/>.</param>
/// <param name="Delay">About the share of the budget that the others get before its first turn.</param>
internal sealed record Entrant(
    string Name, double Weight, Func<SearchContext, IEnumerable<Turn>> Turns, double Delay = 0);

/// <summary>
/// Shares one budget among searches, by stride scheduling: the next turn goes to the one that has had the least for its
/// weight. The last to improve the archive counts several times over, and one that ends leaves its share to the rest.
/// </summary>
internal sealed class Scheduler(Blackboard board, IEnumerable<Entrant> entrants)
{
    private const double Boost = 2.5;

    // Beside a limit on work, the clock decides the turns only once it is this far ahead. So most such runs repeat.
    private const double ClockLead = 0.1;

    // Under a time limit, the time until the first plan is taken in, and then for each unit that this takes.
    private const double SearchForIntake = 20;
    private static readonly TimeSpan FirstIntake = TimeSpan.FromSeconds(0.15);

    private readonly List<Runner> runners = [.. entrants.Select(one => new Runner(one, board.Context.Budget))];
    private Runner? improver;
    private (Runner Finder, Func<Plan> Plan)? waiting;
    private TimeSpan nextIntake = FirstIntake;

    /// <summary>
    /// Gives turns until a share of the budget is spent or nothing is left to gain, but at least one.
    /// </summary>
    public void RunUntil(Func<double> share)
    {
        for (var next = runners.MinBy(runner => runner.Pass); next is not null;)
        {
            board.Open.Progress = board.Progress;
            GiveTurn(next, share());
            next = board.Context.ShouldStop || board.Progress >= share() ? null : runners.MinBy(runner => runner.Pass);

            // A search that goes on may soon have a better plan, and taking one in is slow.
            bool mayWait = board.Context.Budget.Work is null && board.Context.Elapsed < nextIntake;
            if (waiting?.Finder is { } finder && finder == next && mayWait) continue;
            TakeIn();
            board.Trace();
            if (board.IsOver || board.Context.ShouldStop) return;
        }
    }

    private void TakeIn()
    {
        if (waiting is not var (finder, plan)) return;
        var (began, version) = (board.Context.Elapsed, board.Archive.Version);
        board.Offer(plan(), finder.Entrant.Name);
        (waiting, improver) = (null, board.Archive.Version != version ? finder : improver);
        nextIntake = began + (board.Context.Elapsed - began) * SearchForIntake;
    }

    private void GiveTurn(Runner runner, double until)
    {
        var (context, budget) = (board.Context, board.Context.Budget);

        // A search sizes its steps by what it can expect of the rest of the budget.
        double weight = WeightOf(runner), part = weight / runners.Sum(WeightOf);
        var own = runner.Context ??= context.Part(board.Auto, board.Cargo.Merged, share: 1);
        long? work = (long?)((budget.Work * until - board.Steps) * part);
        own.Resume((budget.Time * until - context.Elapsed) * part, runner.Steps + (work < 1 ? 1 : work));
        var (began, version, steps) = (context.Elapsed, board.Archive.Version, 0L);

        // Setting up is free of work. Every later turn takes some, so that the budget does run out.
        int least = runner.Turns is null ? 0 : 1;
        if ((runner.Turns ??= runner.Entrant.Turns(own).GetEnumerator()).MoveNext())
        {
            var turn = runner.Turns.Current;
            (steps, runner.Steps) = (Math.Max(least, turn.Steps - runner.Steps), turn.Steps);
            board.Context.Record(runner.Entrant.Name, runner.Steps);
            if (turn.Plan is { } plan) waiting = (runner, plan);
            if (turn.MustBeKept) TakeIn();
        }
        else
        {
            runners.Remove(runner);
        }

        own.Pause();
        board.Steps += steps;
        if (board.Archive.Version != version) improver = runner;
        bool byClock = budget.Work is null || board.ShareOfTime > board.ShareOfWork + ClockLead;
        runner.Pass += (byClock ? (context.Elapsed - began) / budget.Time : (double)steps / budget.Work) / weight ?? 0;
    }

    private double WeightOf(Runner runner) => runner.Entrant.Weight * (runner == improver ? Boost : 1);

    private sealed class Runner(Entrant entrant, Budget budget)
    {
        public Entrant Entrant => entrant;

        /// <summary>The share of the budget that it has had, over its weight. Its next step counts as had.</summary>
        public double Pass { get; set; } = entrant.Delay + (1 / (budget.Work * entrant.Weight) ?? 0);

        public long Steps { get; set; }

        public SearchContext? Context { get; set; }

        public IEnumerator<Turn>? Turns { get; set; }
    }
}
