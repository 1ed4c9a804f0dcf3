namespace PackLab;

/// <summary>Valid plans of which none is as good as another in every objective: a Pareto front.</summary>
/// <remarks>
/// A member's <see cref="Result.Status"/> refers to the order of priority, so it is usually feasible.
/// <see cref="Result.IsParetoOptimal"/> tells whether it is proved that no plan dominates it.
/// </remarks>
public sealed class Front
{
    internal Front(Problem problem, IEnumerable<Plan> plans, RunRecord run, Func<Plan, string?>? finder = null)
    {
        bool proved = run.Proved == Status.Optimal;
        Result[] all = [.. plans.Select(plan => Member(Tidy.Plan(problem, plan), finder?.Invoke(plan), proved: false))];
        var members = Pareto.NonDominated(all.Where(result => result.IsValid), result => result.Costs);

        // A proof that rests on a plan which the checker rejects is no proof.
        IsComplete = all.All(result => result.IsValid) && (proved || run.Proved == Status.Impossible);
        Results = IsComplete ? [.. members.Select(one => Member(one.Plan, one.FoundBy, proved))] : members;
        (Problem, Run) = (problem, run);
        Message = members.Count > 0 ? run.Message
            : Infeasibility.ToAnyPlan(problem) ?? Infeasibility.ToLimits(problem) ?? run.Message;

        Result Member(Plan plan, string? foundBy, bool proved) => new(problem, plan, new RunRecord
        {
            Method = run.Method,
            Parameters = run.Parameters,
            FoundBy = foundBy,
            Seed = run.Seed,
            Time = run.Time,
            ParetoOptimal = proved,
        });
    }

    /// <summary>What was solved, without its weights.</summary>
    public Problem Problem { get; }

    /// <summary>The members, each checked and valid, best first by the problem's order of objectives.</summary>
    public IReadOnlyList<Result> Results { get; }

    /// <summary>Whether it is proved that for every valid plan, some member is as good in every objective.</summary>
    public bool IsComplete { get; }

    /// <summary>What the members do not tell, such as why there is none.</summary>
    public string? Message { get; }

    /// <summary>The name of the method.</summary>
    public string Method => Run.Method;

    /// <summary>How long the search took.</summary>
    public TimeSpan Time => Run.Time;

    /// <summary>Figures that the method recorded about its run, by name.</summary>
    public IReadOnlyDictionary<string, double> Statistics => Run.Statistics;

    /// <summary>The payoff table of the members.</summary>
    /// <exception cref="InputException">The front is empty.</exception>
    public PayoffTable Payoff => PayoffTable.OfResults(Problem, Results)
        ?? throw new InputException("The front is empty: no valid plan was found.");

    internal RunRecord Run { get; }

    /// <summary>The member with the least weighted sum; the first, if several tie.</summary>
    /// <param name="weights">As <see cref="Problem.Weights"/>.</param>
    /// <param name="normalise">Whether the weights apply to objectives scaled by <see cref="Payoff"/>.</param>
    /// <exception cref="InputException">The weights are bad, or the front is empty.</exception>
    public Result BestFor(IReadOnlyList<double> weights, bool normalise = false)
    {
        Validation.ValidateWeights(weights, Problem.Objectives.Count);
        var payoff = Payoff;
        var raw = normalise ? payoff.RawWeights(weights) : weights;
        double least = Results.Min(result => Weighting.Sum(raw, result.Costs));
        return Results.First(result => Weighting.Sum(raw, result.Costs) <= least + 1e-12 * Math.Abs(least));
    }

    /// <summary>For each member that is the best under some weights above 0, the region of those weights.</summary>
    /// <param name="normalise">Whether the weights apply to objectives scaled by <see cref="Payoff"/>.</param>
    public IReadOnlyList<WeightRegion> Regions(bool normalise = false) =>
        Regions(normalise && Results.Count > 0 ? Payoff : null);

    /// <summary>
    /// The regions for weights that apply to objectives scaled by a table, or else to the plain ones.
    /// </summary>
    internal IReadOnlyList<WeightRegion> Regions(PayoffTable? payoff)
    {
        double[] scales = [.. Problem.Objectives.Select((_, at) => payoff?.Range(at) ?? 1)];
        IReadOnlyList<double>[] points = [.. Results.Select(result => result.Costs)];
        return
        [
            .. Results.Select(result => new WeightRegion(result, WeightSimplex.Region(result.Costs, points, scales)))
                .Where(region => region.Corners.Count > 0),
        ];
    }

    /// <summary>The members that no weighting finds: under any weights above 0, another member is better.</summary>
    public IReadOnlyList<Result> Unsupported() => [.. Results.Except(Regions().Select(region => region.Member))];

    /// <summary>The exact volume that the members dominate, up to a reference point.</summary>
    /// <param name="reference">A poor value of each objective: a low load, and a high value of any other.</param>
    /// <exception cref="InputException">The reference is not one finite number for each objective.</exception>
    public double Hypervolume(params IReadOnlyList<double> reference) => reference.Count == Problem.Objectives.Count
        ? Pareto.Hypervolume(Results.Select(result => result.Costs), Problem.Objectives.AsCosts(reference))
        : throw new InputException($"The reference point needs {Problem.Objectives.Count} values: one an objective.");

    /// <summary>
    /// The places of the objectives, for a picture: first the two that take the most values, in the problem's order.
    /// </summary>
    internal int[] TellingOrder()
    {
        int[] order =
        [
            .. Enumerable.Range(0, Problem.Objectives.Count)
                .OrderBy(at => Results.DistinctBy(member => Precision.Rounded(member.Costs[at])).Count()).Reverse(),
        ];
        return [.. order.Take(2).Order(), .. order.Skip(2)];
    }

    /// <summary>What an audience is told while a front is sought.</summary>
    internal static string SoFar(int plans) =>
        plans == 0 ? "looking for a front" : $"{Text.Count(plans, "plan", "plans")} on the front so far";

    /// <summary>The method and the size of the front, in one line.</summary>
    public override string ToString() =>
        $"{Method}: {Text.Count(Results.Count, "plan", "plans")}, {(IsComplete ? "" : "not proved ")}complete";
}
