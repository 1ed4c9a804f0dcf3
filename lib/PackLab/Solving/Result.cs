namespace PackLab;

/// <summary>A plan with the checker's verdict, its figures and bounds, and how it was found.</summary>
public sealed class Result
{
    internal Result(Problem problem, Plan plan, RunRecord run)
    {
        var inspection = new Inspection(problem, plan);
        (Problem, Plan, Run) = (problem, plan, run);
        Violations = Checker.Check(inspection);
        Figures = new Figures(inspection);
        Costs = problem.Objectives.AsCosts(problem.ValuesIn(Figures));
        var simple = PackLab.Bounds.Of(problem);
        var given = IsValid && problem.Weights.Count == 0
            ? PackLab.Bounds.Given(problem, problem.ValuesIn(Figures))
            : simple;
        Bounds = given.ToDictionary(pair => pair.Key, pair => BestBound(pair.Key, pair.Value));
        Gaps = Bounds.Where(_ => IsValid).ToDictionary(pair => pair.Key, pair =>
            Precision.Same(Figures[pair.Key], pair.Value) ? 0 : Gap(Figures[pair.Key], pair.Value));

        var weighting = Weighting.Of(problem, run.Payoff);
        WeightedValue = weighting?.ValueOf(Costs);
        WeightedBound = weighting is null ? null
            : IsValid && run.Proved == Status.Optimal ? WeightedValue
            : Math.Max(
                weighting.ValueOf([.. problem.Objectives.Select(one => one.AsCost(simple[one]))]),
                run.WeightedBound ?? double.NegativeInfinity);
        bool meetsItsBounds = problem.Weights.Count > 0
            ? WeightedValue - WeightedBound <= weighting?.Slack
            : Bounds.All(bound => Precision.Same(Figures[bound.Key], bound.Value));

        string? reason = IsValid ? null : Infeasibility.ToAnyPlan(problem) ?? Infeasibility.ToLimits(problem);
        Message = reason ?? run.Message;
        Status = IsValid ? (run.Proved == Status.Optimal || meetsItsBounds ? Status.Optimal : Status.Feasible)
            : reason is not null || run.Proved == Status.Impossible ? Status.Impossible
            : Figures.Boxes == 0 ? Status.NoneFound
            : Status.Invalid;
    }

    /// <summary>What was solved.</summary>
    public Problem Problem { get; }

    /// <summary>The best plan found. See <see cref="IsValid"/> before you rely on it.</summary>
    public Plan Plan { get; }

    /// <summary>How the solve ended.</summary>
    public Status Status { get; }

    /// <summary>Whether the plan keeps every rule.</summary>
    public bool IsValid => Violations.Count == 0;

    /// <summary>What the status alone does not tell, such as why there is no plan.</summary>
    public string? Message { get; }

    /// <summary>Every rule that the plan breaks.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>What the plan achieves.</summary>
    public Figures Figures { get; }

    /// <summary>
    /// For each of the problem's objectives, a value that no valid plan can beat, among those at least as good as
    /// this one in the earlier objectives.
    /// </summary>
    public IReadOnlyDictionary<Objective, double> Bounds { get; }

    /// <summary>
    /// For each of the problem's objectives, the distance between its value and its bound, as a share from 0 to 1 of
    /// the larger of the two. Empty if the plan is not valid.
    /// </summary>
    public IReadOnlyDictionary<Objective, double> Gaps { get; }

    /// <summary>
    /// The weighted sum of the objectives, in which load counts negatively; if normalised, 0 at the utopia point.
    /// Null without weights, or if they are to be normalised and there is no <see cref="Payoff"/>.
    /// </summary>
    public double? WeightedValue { get; }

    /// <summary>A <see cref="WeightedValue"/> that no valid plan can go below.</summary>
    public double? WeightedBound { get; }

    /// <summary>
    /// The distance between <see cref="WeightedValue"/> and its bound, as a share of the larger in size, and at most 1.
    /// Null without them, or if the plan is not valid.
    /// </summary>
    public double? WeightedGap => !IsValid || WeightedValue is not { } value || WeightedBound is not { } bound ? null
        : Status == Status.Optimal ? 0
        : Gap(value, bound);

    /// <summary>The table by which the weights were normalised, if they were.</summary>
    public PayoffTable? Payoff => Run.Payoff;

    /// <summary>Whether the plan is in a front that is proved complete, so that no plan dominates it.</summary>
    public bool IsParetoOptimal => IsValid && Run.ParetoOptimal;

    /// <summary>The name of the method.</summary>
    public string Method => Run.Method;

    /// <summary>The search that found the plan, where the method has several, as <c>auto</c> has; or null.</summary>
    public string? FoundBy => Run.FoundBy;

    /// <summary>The method's parameters by name: each a number, a truth value, text or null.</summary>
    public IReadOnlyDictionary<string, object?> Parameters => Run.Parameters;

    /// <summary>The seed of the run.</summary>
    public int Seed => Run.Seed;

    /// <summary>How long the search took.</summary>
    public TimeSpan Time => Run.Time;

    /// <summary>Figures that the method recorded about its run, by name.</summary>
    public IReadOnlyDictionary<string, double> Statistics => Run.Statistics;

    /// <summary>How the search went.</summary>
    public IReadOnlyList<TracePoint> Trace => Run.Trace;

    internal RunRecord Run { get; }

    /// <summary>The value of each of the problem's objectives, so that less is better.</summary>
    internal IReadOnlyList<double> Costs { get; }

    /// <summary>The status and the objectives, in one line.</summary>
    public override string ToString() =>
        $"{Method}: {Text.Of(Status)}, "
        + string.Join(", ", Problem.Objectives.Select(one => $"{Text.Of(one)} {Text.Of(Figures[one])}"));

    internal static double Gap(double value, double bound) =>
        value == bound ? 0
        : double.IsInfinity(bound) ? 1
        : Math.Min(1, Math.Abs(value - bound) / Math.Max(Math.Abs(value), Math.Abs(bound)));

    // The best weighted sum need not be the best in any one objective.
    private double BestBound(Objective objective, double simple) =>
        IsValid && Run.Proved == Status.Optimal && Problem.Weights.Count == 0
            ? Figures[objective]
            : PackLab.Bounds.Tighter(objective, simple, Run.Bounds.GetValueOrDefault(objective, simple));
}
