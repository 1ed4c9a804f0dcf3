using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace PackLab;

/// <summary>What a running method reads its budget from, and tells its progress and its proofs to.</summary>
public sealed class SearchContext
{
    internal const string Stopped = "The search was stopped early. This is the best that it had found.";

    internal const string NoFamilies = "No box has a family, so the objective families is 0 for every plan. "
        + "In a packing list, name the column of families.";

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Solver solver;
    private readonly Problem problem;
    private readonly Lock gate = new();
    private readonly List<TracePoint> trace = [];
    private readonly OrderedDictionary<string, double> statistics = [];
    private readonly Dictionary<Objective, double> bounds = [];
    private readonly ConditionalWeakTable<Plan, string> finders = [];
    private Status? proved;
    private string? message;
    private double? weightedBound;
    private PayoffTable? payoff;
    private Scoreboard? scoreboard;

    internal SearchContext(Solver solver, Problem problem, Budget budget) =>
        (this.solver, this.problem, Budget) = (solver, problem, budget);

    /// <summary>The limits, the threads and the seed.</summary>
    public Budget Budget { get; private set; }

    /// <summary>Time since the solve began.</summary>
    public TimeSpan Elapsed => clock.Elapsed;

    /// <summary>Time left, never below zero; null without a time limit.</summary>
    public TimeSpan? Remaining =>
        Budget.Time - Elapsed is { } left ? TimeSpan.FromTicks(Math.Max(0, left.Ticks)) : null;

    /// <summary>Whether time is up or the solve was cancelled. Ask at least a few times a second.</summary>
    public bool ShouldStop =>
        Budget.Cancellation.IsCancellationRequested || (Budget.Time is { } limit && Elapsed >= limit);

    /// <summary>What an audience sees of it. Null for a search within another.</summary>
    internal Scoreboard? Scoreboard => scoreboard;

    /// <summary>Sets the method's default time limit, which holds if the budget has no limit of its own.</summary>
    public void DefaultTo(TimeSpan time)
    {
        if (Budget is { Time: null, Work: null }) Budget = Budget with { Time = time };
    }

    /// <summary>
    /// The budget of a part of the search, such as another method's <see cref="Solver.Solve"/>. It has the same seed,
    /// threads and cancellation, and reports no progress.
    /// </summary>
    /// <param name="share">Above 0 and at most 1: of the time that is left, and of the work limit.</param>
    /// <exception cref="InputException">The share is out of its range.</exception>
    public Budget SubBudget(double share) => share is > 0 and <= 1
        ? Share(share) with { Work = Budget.Work is { } work ? Math.Max(1, (long)(work * share)) : null }
        : throw new InputException($"A share of the budget must be above 0 and at most 1, not {Text.Of(share)}.");

    /// <summary>
    /// Names the search that found a plan, for <see cref="Result.FoundBy"/>, and gives that plan back.
    /// </summary>
    public Plan Credit(Plan plan, string search)
    {
        finders.AddOrUpdate(plan, search);
        return plan;
    }

    /// <summary>Adds a point without measures to the trace.</summary>
    /// <inheritdoc cref="Report(long, double, ReadOnlySpan{ValueTuple{string, double}})" path="/param|/remarks"/>
    public void Report(long step, double best) => Report(step, best, []);

    /// <summary>Adds a point to the trace.</summary>
    /// <remarks>Report only the values of valid plans, since a study's time to target reads the trace.</remarks>
    /// <param name="step">The work done so far, in the method's own steps.</param>
    /// <param name="best">The best value so far of what the method optimises.</param>
    /// <param name="measures">Anything else worth plotting, by name.</param>
    public void Report(long step, double best, params ReadOnlySpan<(string Name, double Value)> measures)
    {
        var point = new TracePoint(step, Elapsed.TotalSeconds, best, measures.ToArray().ToDictionary());
        lock (gate) trace.Add(point);
        scoreboard?.Traced(best);
        Budget.Progress?.Report(point);
    }

    /// <summary>Records a figure about the run, which becomes a column of a study.</summary>
    public void Record(string name, double value)
    {
        lock (gate) statistics[name] = value;
    }

    /// <summary>
    /// States a value that no valid plan can beat, among those at least as good in the earlier objectives.
    /// </summary>
    public void ProveBound(Objective objective, double bound)
    {
        lock (gate) bounds[objective] = Bounds.Tighter(objective, bound, bounds.GetValueOrDefault(objective, bound));
        scoreboard?.Proved(objective, bound);
    }

    /// <summary>States a sum that no valid plan can go below, under the weights that the search was given.</summary>
    public void ProveWeightedBound(double bound)
    {
        lock (gate) weightedBound = Math.Max(bound, weightedBound ?? bound);
        scoreboard?.Proved(null, bound);
    }

    /// <summary>States that no valid plan is better than the one returned, or that a front is complete.</summary>
    public void ProveOptimal() => proved = Status.Optimal;

    /// <summary>States that the problem has no valid plan.</summary>
    public void ProveImpossible(string reason) => (proved, message) = (Status.Impossible, reason);

    /// <summary>Tells the user what the status alone does not, such as why nothing was found.</summary>
    public void Explain(string text) => message = text;

    /// <summary>Runs a whole solve in this context, so that an <see cref="Audience"/> can watch and stop it.</summary>
    internal T Attended<T>(Func<SearchContext, T> solve)
    {
        var board = scoreboard = new Scoreboard(problem);
        string name = problem.Name is "" ? solver.Name : $"{solver.Name} on {problem.Name}";
        return Audience.Attend(Solve, Standing, Budget.Cancellation);

        T Solve(CancellationToken cancellation)
        {
            Budget = Budget with { Cancellation = cancellation };
            return solve(this);
        }

        Standing Standing() => new(name, Elapsed, Budget.Time) { Pursuit = board.Pursuit, Remark = board.Remark };
    }

    /// <summary>Tells an audience what the search is about, in place of its best value.</summary>
    internal void Remark(string text) => scoreboard?.Remark = text;

    /// <summary>Passes on what searches within this one told of their plans, in place of any other message.</summary>
    internal void Relay(IReadOnlyList<Result> results)
    {
        var told = results.Select(result => result.Run.Message).OfType<string>().CountBy(text => text)
            .Select(same => results.Count == 1 ? same.Key : $"For {same.Value} of {results.Count} plans: {same.Key}");
        message = told.Any() ? string.Join(' ', told) : null;
    }

    /// <summary>Runs a search within this one, in the context that <see cref="Part"/> gives.</summary>
    internal Result Solve(Solver method, Problem part, double share)
    {
        var context = Part(method, part, share);
        var result = context.Finish(method.Search(part, context));
        if (result.FoundBy is { } search) Credit(result.Plan, search);
        return result;
    }

    /// <summary>
    /// The context of a search within this one, with its own clock, proofs and trace. It gets a share, from 0 to 1, of
    /// the time that is left, and the whole of a work limit unless it is given one.
    /// </summary>
    internal SearchContext Part(Solver method, Problem part, double share, long? work = null) =>
        new(method, part, Budget with { Time = Remaining * share, Work = work ?? Budget.Work, Progress = null });

    /// <summary>Stops the clock of a search that takes turns with others.</summary>
    internal void Pause() => clock.Stop();

    /// <summary>Lets it go on for some more time, and up to a total of work.</summary>
    internal void Resume(TimeSpan? more, long? work)
    {
        Budget = Budget with { Time = Elapsed + more, Work = work };
        clock.Start();
    }

    /// <summary>The budget of one model: a share of the time that is left, and no more than its own limit.</summary>
    internal Budget Share(double share, double? seconds = null)
    {
        TimeSpan?[] limits = [Remaining * share, seconds is { } most ? TimeSpan.FromSeconds(most) : null];
        return Budget with { Time = limits.Min() + TimeSpan.FromTicks(1), Progress = null };
    }

    /// <summary>Records the table that normalises the weights, and gives the problem with the raw weights.</summary>
    internal Problem Normalise(PayoffTable table)
    {
        payoff = table;
        scoreboard?.Pursue(Weighting.Of(problem, table));
        return problem with { Weights = table.RawWeights(problem.Weights), Normalise = false };
    }

    /// <summary>Tidies a plan, checks it, and joins it with what the search told.</summary>
    internal Result Finish(Plan plan) =>
        new(problem, Tidy.Plan(problem, plan), Run() with { FoundBy = FinderOf(plan) });

    /// <summary>Tidies plans, checks them, and keeps the valid ones that no other dominates.</summary>
    internal Front Finish(IReadOnlyList<Plan> plans) => new(problem, plans, Run(), FinderOf);

    internal string? FinderOf(Plan plan) => finders.TryGetValue(plan, out string? search) ? search : null;

    private string? MessageForUser()
    {
        bool lacksFamilies =
            problem.Objectives.Contains(Objective.Families) && problem.Boxes.All(box => box.Family is null);
        string?[] notes =
            [proved is null && Audience.HasStopped ? Stopped : null, message, lacksFamilies ? NoFamilies : null];
        return string.Join(' ', notes.OfType<string>()) is not "" and var text ? text : null;
    }

    private RunRecord Run() => new()
    {
        Method = solver.Name,
        Parameters = Parameter.Values(solver),
        Seed = Budget.Seed,
        Time = Elapsed,
        Proved = proved,
        Message = scoreboard is null ? message : MessageForUser(),
        Bounds = bounds,
        Payoff = payoff,
        WeightedBound = weightedBound - Weighting.Of(problem, payoff)?.Offset,
        Statistics = statistics,
        Trace = [.. trace],
    };
}
