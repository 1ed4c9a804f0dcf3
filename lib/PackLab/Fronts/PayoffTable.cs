namespace PackLab;

/// <summary>
/// The values of all objectives when each in turn comes first. Every list is in the problem's order of objectives.
/// </summary>
/// <remarks>
/// A normalised objective counts as (value − utopia) / (nadir − utopia). Where the two are equal, it is shifted but not
/// scaled. A heuristic, or a search that is cut short, gives an approximate table, and a result's weighted value, bound
/// and status then refer to that table. To compare runs on one scale, compute one table and solve with its
/// <see cref="RawWeights"/>.
/// </remarks>
public sealed class PayoffTable
{
    internal PayoffTable(IReadOnlyList<Objective> objectives, IReadOnlyList<IReadOnlyList<double>> rows)
    {
        (Objectives, Rows) = (objectives, rows);
        Utopia = [.. objectives.Select((one, at) => rows.Select(row => row[at]).MinBy(value => one.AsCost(value)))];
        Nadir = [.. objectives.Select((one, at) => rows.Select(row => row[at]).MaxBy(value => one.AsCost(value)))];
    }

    /// <summary>What the rows and the columns stand for.</summary>
    public IReadOnlyList<Objective> Objectives { get; }

    /// <summary>For each objective, the values of the plan best in it, then in the others in order.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Rows { get; }

    /// <summary>The best value of each column.</summary>
    public IReadOnlyList<double> Utopia { get; }

    /// <summary>The worst value of each column. Beyond two objectives, a Pareto-optimal plan can be worse.</summary>
    public IReadOnlyList<double> Nadir { get; }

    /// <summary>Solves a problem once for each objective, within one budget. Its weights play no part.</summary>
    /// <exception cref="InputException">As <see cref="Solver.Solve"/>, or no valid plan was found.</exception>
    public static PayoffTable Of(Solver solver, Problem problem, Budget? budget = null)
    {
        problem = problem.Unweighted();
        var results = solver.Start(problem, budget).Attended(context =>
        {
            context.Remark(Scoreboard.FindingScales);
            return Extremes.Search(solver, problem, context);
        });
        return OfResults(problem, results) ?? throw Lacking(solver, results[0].Message);
    }

    /// <summary>
    /// Weights for the plain objectives that rank plans as these do for the normalised ones: each is divided by the
    /// distance from utopia to nadir, or by 1 where that is 0.
    /// </summary>
    /// <exception cref="InputException">The weights are bad.</exception>
    public IReadOnlyList<double> RawWeights(IReadOnlyList<double> weights)
    {
        Validation.ValidateWeights(weights, Objectives.Count);
        return [.. weights.Select((weight, at) => weight / Range(at))];
    }

    internal static InputException Lacking(Solver solver, string? why) =>
        new($"There is no payoff table, since {solver.Name} found no valid plan. {why}".TrimEnd());

    /// <summary>The table of one or more points. Values are as figures give them: load is positive.</summary>
    internal static PayoffTable OfPoints(IReadOnlyList<Objective> objectives, IEnumerable<IReadOnlyList<double>> points)
    {
        IReadOnlyList<double>[] costs = [.. points.Select(point => objectives.AsCosts(point))];
        return new PayoffTable(objectives, [.. objectives.Select((_, first) =>
            objectives.AsCosts(costs.MinBy(point => [point[first], .. point], Pareto.Lexicographic)!))]);
    }

    /// <summary>The table of the valid results, or null if there is none.</summary>
    internal static PayoffTable? OfResults(Problem problem, IEnumerable<Result> results) =>
        results.Where(result => result.IsValid).ToArray() is { Length: > 0 } valid
            ? OfPoints(problem.Objectives, valid.Select(result => problem.ValuesIn(result.Figures)))
            : null;

    /// <summary>What an objective is divided by.</summary>
    internal double Range(int at) => Precision.Same(Nadir[at], Utopia[at]) ? 1 : Math.Abs(Nadir[at] - Utopia[at]);
}
