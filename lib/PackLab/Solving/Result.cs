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
        Bounds = PackLab.Bounds.Of(problem).ToDictionary(pair => pair.Key, pair => BestBound(pair.Key, pair.Value));

        string? obstacle = IsValid ? null : Obstacles.ToAnyPlan(problem);
        Message = obstacle ?? run.Message;
        Status = IsValid ? (run.Proved == Status.Optimal || MeetsItsBounds ? Status.Optimal : Status.Feasible)
            : obstacle is not null || run.Proved == Status.Impossible ? Status.Impossible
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

    /// <summary>The name of the method.</summary>
    public string Method => Run.Method;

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

    private bool MeetsItsBounds => Bounds.All(bound => Precision.Same(Figures[bound.Key], bound.Value));

    /// <summary>The status and the objectives, in one line.</summary>
    public override string ToString() =>
        $"{Method}: {Text.Of(Status)}, "
        + string.Join(", ", Problem.Objectives.Select(one => $"{Text.Of(one)} {Text.Of(Figures[one])}"));

    private double BestBound(Objective objective, double simple) => IsValid && Run.Proved == Status.Optimal
        ? Figures[objective]
        : PackLab.Bounds.Tighter(objective, simple, Run.Bounds.GetValueOrDefault(objective, simple));
}
