using System.Globalization;
using System.Text.RegularExpressions;
using Google.OrTools.ModelBuilder;

namespace PackLab.Mip;

/// <summary>OR-Tools' CP-SAT, for jobs whose columns are all integers.</summary>
/// <param name="IsOnGrid">Whether those integers stand for continuous variables.</param>
internal sealed record CpSat(bool IsOnGrid = false) : IMipBackend
{
    public MipAnswer Solve(MipJob job) => new CpSatSolve(job, IsOnGrid).Run();
}

/// <summary>
/// One solve by CP-SAT. OR-Tools gives no bound without a solution, so that one is read from the log.
/// </summary>
internal sealed partial class CpSatSolve(MipJob job, bool isOnGrid) : InProcessSolve(job)
{
    private const string LastBound = "\nbest_bound: ";

    // CP-SAT takes tiny costs for none, as those of a volume in m³ are. A power of two raises them without rounding.
    private readonly double scale =
        job.Columns.Select(one => Math.Abs(one.Cost)).Append(0).Max() is > 0 and < 1 and var most
            ? Math.ScaleB(1, -Math.ILogB(most))
            : 1;

    private bool hasBound;
    private double? loggedBound;

    protected override MipAnswer Solve()
    {
        using var model = Load();
        if (Job.ShouldStop) return MipAnswer.Nothing;

        using var log = new Log(Follow);
        using var engine = new ModelSolverHelper("sat");
        engine.SetLogCallbackFromDirectorClass(log);
        engine.SetSolverSpecificParameters(string.Join('\n', Settings().Select(FormattableString.Invariant)));
        if (Job.Remaining is { } left) engine.SetTimeLimitInSeconds(Math.Max(0.001, left.TotalSeconds));
        Search(() => engine.Solve(model), () => engine.InterruptSolve());
        return SoFar = Read(engine);
    }

    private ModelBuilderHelper Load()
    {
        var model = new ModelBuilderHelper();
        foreach (var (lower, upper, _, cost) in Job.Columns)
        {
            int column = model.AddVar();
            model.SetVarLowerBound(column, lower);
            model.SetVarUpperBound(column, upper);
            model.SetVarIntegrality(column, true);
            model.SetVarObjectiveCoefficient(column, scale * cost);
            if (Job.Start is { } start) model.AddHint(column, start[column]);
        }

        foreach (var (lower, upper, terms) in Job.Rows.TakeWhile(_ => !Job.ShouldStop))
        {
            int row = model.AddLinearConstraint();
            model.SetConstraintLowerBound(row, lower);
            model.SetConstraintUpperBound(row, upper);
            foreach (var (column, factor) in terms.Order()) model.AddConstraintTerm(row, column, factor);
        }

        model.SetObjectiveOffset(scale * Job.Constant);
        return model;
    }

    private FormattableString[] Settings()
    {
        // CP-SAT cuts every range short at this size, which must not touch a finite one.
        double widest = Job.Columns.SelectMany(one => (double[])[-one.Lower, one.Upper]).Where(double.IsFinite)
            .Append(1e7).Max();
        return
        [
            $"catch_sigint_signal: false", $"log_search_progress: true", $"log_to_stdout: false",
            $"random_seed: {Job.Budget.Seed}", $"num_workers: {Job.Budget.Threads}",
            $"relative_gap_limit: {Job.Gap}", $"absolute_gap_limit: 0",
            $"max_number_of_conflicts: {Job.Budget.Work ?? long.MaxValue}", $"mip_max_bound: {widest}",
            // The linear relaxation of big-M constraints tells next to nothing, and solving it takes all of the time.
            $"linearization_level: {(isOnGrid ? 0 : 1)}",
        ];
    }

    /// <summary>
    /// Solutions are logged as #1, #2 and so on. The closing summary has a bound even if none is known.
    /// </summary>
    private void Follow(string message)
    {
        if (message is ['#', >= '1' and <= '9', ..]) SoFar = null;
        if (Job.Tell is { } tell && ProgressLine.Match(message) is { Success: true } line)
        {
            tell(Cost(line.Groups["best"].Value), Cost(line.Groups["bound"].Value));
        }

        hasBound |= message.StartsWith("#Bound", StringComparison.Ordinal);
        if (hasBound && message.Split(LastBound) is [_, var rest]
            && Cost(rest.Split('\n')[0]) is { } bound)
        {
            loggedBound = bound;
        }
    }

    private double? Cost(string logged) =>
        double.TryParse(logged, CultureInfo.InvariantCulture, out double value) ? value / scale : null;

    private MipAnswer Read(ModelSolverHelper engine) => engine.Status() switch
    {
        (SolveStatus.OPTIMAL or SolveStatus.FEASIBLE) and var status => new MipAnswer(
            status == SolveStatus.OPTIMAL ? MipStatus.Optimal : MipStatus.Feasible,
            [.. Enumerable.Range(0, Job.Columns.Count).Select(engine.VariableValue)],
            engine.BestObjectiveBound() / scale),
        SolveStatus.INFEASIBLE => new MipAnswer(MipStatus.Infeasible),
        SolveStatus.UNBOUNDED => new MipAnswer(MipStatus.Unbounded),
        SolveStatus.NOT_SOLVED or SolveStatus.CANCELLED_BY_USER or SolveStatus.UNKNOWN_STATUS =>
            MipAnswer.Unfinished(null, loggedBound),
        var status => throw new BackendException($"CP-SAT failed with {status}. {engine.StatusString()}".TrimEnd()),
    };

    [GeneratedRegex(@"^#(\d+|Bound) .*?best:(?<best>\S+) +next:\[(?<bound>[^,\]]*)")]
    private static partial Regex ProgressLine { get; }

    private sealed class Log(Action<string> follow) : MbLogCallback
    {
        public override void NewMessage(string message) => follow(message);
    }
}
