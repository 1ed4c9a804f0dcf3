namespace PackLab;

/// <summary>What a running search has told of its goal so far, kept for an <see cref="Audience"/>.</summary>
/// <remarks>
/// It only feeds a display. A MIP solver's values stand here before the checker has seen their plan, and never reach
/// a result this way.
/// </remarks>
internal sealed class Scoreboard(Problem problem)
{
    public const string FindingScales = "finding the scales of the objectives";

    private readonly Lock gate = new();
    private Weighting? weighting = Weighting.Of(problem, payoff: null);
    private Objective objective = problem.Objectives[0];
    private double? least, floor;

    /// <summary>Stands in place of the goal's figures, for a search that has no single goal.</summary>
    public string? Remark { get; set; } = problem.Normalise ? FindingScales : null;

    /// <summary>The goal's figures, unless there is a remark.</summary>
    public Pursuit? Pursuit
    {
        get
        {
            if (Remark is not null) return null;
            var simple = Bounds.Of(problem);
            lock (gate)
            {
                double quick = weighting is null
                    ? objective.AsCost(simple[objective])
                    : Weighting.Sum(weighting.Raw, [.. problem.Objectives.Select(one => one.AsCost(simple[one]))]);
                double bound = Math.Max(quick, floor ?? quick);

                // A method's trace may follow something else than its goal, and then no bound applies to it.
                bool holds = double.IsFinite(bound) && (!(least < bound) || Precision.Same(bound, least.Value));
                string goal = weighting is null ? problem.Label(objective) : "weighted sum";
                return new(goal, Shown(least), holds ? Shown(bound) : null);
            }
        }
    }

    /// <summary>Turns to a later objective. What is told from now on is about that.</summary>
    public void Pursue(Objective next)
    {
        lock (gate) (objective, least, floor) = (next, null, null);
    }

    /// <summary>Turns to the weighted sum, once its scales are known.</summary>
    public void Pursue(Weighting? sum)
    {
        lock (gate) (weighting, least, floor, Remark) = (sum, null, null, null);
    }

    /// <summary>Notes a point of the trace: the raw weighted sum, or else the first objective.</summary>
    public void Traced(double best)
    {
        lock (gate)
        {
            if (weighting is not null) Reached(best, null);
            else if (objective == problem.Objectives[0]) Reached(objective.AsCost(best), null);
        }
    }

    /// <summary>Notes a proved bound, on an objective or on the raw weighted sum.</summary>
    public void Proved(Objective? about, double bound)
    {
        lock (gate)
        {
            if (about == (weighting is null ? objective : null)) Reached(null, about?.AsCost(bound) ?? bound);
        }
    }

    /// <summary>Notes a value and a bound of the goal, both so that less is better.</summary>
    public void Reached(double? cost, double? bound)
    {
        lock (gate)
        {
            if (cost is { } value && double.IsFinite(value)) least = Math.Min(value, least ?? value);
            if (bound is { } limit && double.IsFinite(limit)) floor = Math.Max(limit, floor ?? limit);
        }
    }

    private double? Shown(double? cost) =>
        cost is not { } value ? null : weighting is null ? objective.AsCost(value) : value - weighting.Offset;
}
