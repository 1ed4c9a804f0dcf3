using System.Diagnostics;

namespace PackLab.Mip;

/// <summary>One solve of a model: complete the warm start, search, and clean the solution.</summary>
internal sealed class MipSolve(MipModel model, Budget budget, IMipBackend backend, double gap)
{
    /// <summary>By how much a solver may let a constraint be missed, or an integer be off.</summary>
    public const double Tolerance = 1e-7;

    private const long NodesToCompleteStart = 200;
    private const double Noise = 1e-9;
    private static readonly TimeSpan TimeToClean = TimeSpan.FromSeconds(1);

    private readonly long started = Stopwatch.GetTimestamp();
    private GridModel? grid;

    /// <summary>See <see cref="MipJob.Tell"/>.</summary>
    public Action<double?, double?>? Tell { get; init; }

    private TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    private Budget Left => budget with { Time = budget.Time - Elapsed };

    /// <summary>Whether a value meets its bound, as far as a solver's tolerances can tell.</summary>
    public static bool Meets(double value, double bound) => Math.Abs(value - bound) <= 1e-5 + 1e-8 * Math.Abs(value);

    public Solution Run()
    {
        if (backend is CpSat) grid = GridForCpSat();
        double[]? start = CompleteStart();
        Tell?.Invoke(start is null ? null : Cost(start), null);
        var found = Search(model.Cost, start, Tell);
        if (found.Status == MipStatus.Infeasible) found = TellFromUnbounded(found, start);
        if (found.Status == MipStatus.Unbounded) return new Solution(model, new MipAnswer(found.Status), Elapsed);

        double[]? best = Clean(found.Values) is { } values && Cost(values) < Cost(start) - Noise ? values : start;
        double? bound = found.Status == MipStatus.Infeasible ? null : Credible(found.Bound, Cost(best));
        var status = best is null ? (found.Values is null ? found.Status : MipStatus.NoneFound)
            : found.Status == MipStatus.Optimal && bound is { } proved && Meets(Cost(best), proved) ? MipStatus.Optimal
            : MipStatus.Feasible;
        return new Solution(model, new(status, best, bound, found.Nodes), Elapsed) { IsStart = best == start };
    }

    private MipAnswer Search(Linear cost, double[]? start, Action<double?, double?>? tell = null)
    {
        if (grid is not null) return grid.Search(cost, Left, gap, start, best => tell?.Invoke(best, null));
        var job = new MipJob(model, cost, Left) { Start = start?.AsReadOnly(), Gap = gap, Tell = tell };
        return backend is Scip or CpSat ? backend.Solve(job) : AnswerCheck.Ask(backend, job, model);
    }

    /// <summary>
    /// Solvers write infinity as 1e20 or more. A bound beyond a solution is a numerical failure, and proves nothing.
    /// </summary>
    private static double? Credible(double? bound, double cost) =>
        bound is { } value && Math.Abs(value) < 1e19 && (value <= cost || Meets(cost, value)) ? bound : null;

    private double Cost(double[]? values) => values is null ? double.PositiveInfinity : model.Cost.At(values);

    // Left to itself, CP-SAT would make a continuous variable whole, cut an unbounded one short, and still call its
    // answer optimal.
    private GridModel? GridForCpSat()
    {
        var continuous = model.Variables.FirstOrDefault(one => !one.IsInteger);
        if (continuous is not null)
        {
            return new GridModel(model, model.GridStep ?? throw new InputException(
                $"CP-SAT takes only integer variables, but '{continuous.Name}' is continuous. "
                + "Give the model a GridStep, or use the back end scip."));
        }

        return model.Variables.FirstOrDefault(one => one.Lower < -1e7 || one.Upper > 1e7) is not { } unbounded
            ? null
            : throw new InputException(
                $"CP-SAT takes only variables with bounds within ±10,000,000, but '{unbounded.Name}' is not bounded "
                + "so. Use the back end scip.");
    }

    private double[]? CompleteStart()
    {
        if (model.Start.Count == 0 || model.Start.Any(pair => !Allows(pair.Key, pair.Value))) return null;

        // What is left open is mostly continuous. A grid is slow to find that, and a program is slow to start.
        var job = new MipJob(model, model.Cost, Left with { Work = NodesToCompleteStart }, model.Start) { Gap = gap };
        return Clean((backend is CpSat && grid is null ? backend : new Scip()).Solve(job).Values);

        static bool Allows(Variable variable, double value) =>
            value >= variable.Lower && value <= variable.Upper && (!variable.IsInteger || double.IsInteger(value));
    }

    /// <summary>
    /// Solvers say "infeasible" also for "infeasible or unbounded". Without its objective, a model tells.
    /// </summary>
    private MipAnswer TellFromUnbounded(MipAnswer found, double[]? start) =>
        double.IsFinite(model.Cost.Least) || model.Relax(Left).Status == MipStatus.Optimal ? found
        : start is null && Search(cost: 0, null) is { Values: null } plain ? new MipAnswer(plain.Status)
        : new MipAnswer(MipStatus.Unbounded);

    /// <summary>
    /// Rounds the integers and solves for the rest again. A binary of 0.9999999 before a big M would otherwise let
    /// boxes overlap. It also takes a solution off its grid, and drops one that holds only there or unrounded.
    /// </summary>
    private double[]? Clean(double[]? values)
    {
        if (values is null) return null;
        var whole = model.Variables.Where(variable => variable.IsInteger)
            .ToDictionary(variable => variable, variable => Math.Round(values[variable.Index]));
        foreach (var (variable, value) in whole) values[variable.Index] = value;
        if (whole.Count == values.Length || (whole.Count == 0 && grid is null)) return IfSolution(values);

        var left = budget.Cancellation.IsCancellationRequested ? TimeSpan.Zero : budget.Time - Elapsed;
        var time = new Budget { Time = left < TimeToClean ? TimeToClean : left };
        // With the integers fixed, most big-M rows are idle, and loading them would take most of the time.
        return new Glop(new MipJob(model, model.Cost, time, whole).WithoutIdleRows()).Run().Values
            ?? IfSolution(values);
    }

    /// <summary>A solver's error grows with the numbers. A grid's does not, and must not hide among them.</summary>
    private double[]? IfSolution(double[] values) => AnswerCheck.Breach(values, model, Precision.Slack) is null
        && (grid is null || model.Constraints.All(row => row.Constraint.HoldsAt(values, Precision.Slack)))
        ? values
        : null;
}
