namespace PackLab.Search;

/// <summary>What a search has to show when it pauses.</summary>
/// <param name="Steps">All its work so far, in its own steps.</param>
/// <param name="Plan">Makes its new plan, if it has one. That works until it has a newer one.</param>
internal readonly record struct Turn(long Steps, Func<Plan>? Plan = null)
{
    /// <summary>Whether its next plans may be worse in some objective, so that a front needs this one.</summary>
    public bool MustBeKept { get; init; }
}

/// <summary>
/// A search that pauses often, so that it can take turns with others. It also runs alone, for tuning.
/// </summary>
internal abstract record StepwiseSolver : Solver
{
    /// <summary>
    /// Ends when it has no more ideas. The context's limits only cut a turn short: they may be higher at the next.
    /// </summary>
    public abstract IEnumerable<Turn> Turns(Problem problem, SearchContext context);

    /// <summary>The work and the latest plan, once a search has ended or its budget is spent.</summary>
    public static Turn Last(IEnumerable<Turn> turns, SearchContext context)
    {
        Turn last = default;
        foreach (var (steps, plan) in turns)
        {
            last = new(steps, plan ?? last.Plan);
            if (context.ShouldStop || steps >= context.Budget.Work) break;
        }

        return last;
    }

    protected internal sealed override Plan Search(Problem problem, SearchContext context)
    {
        context.DefaultTo(TimeSpan.FromSeconds(Defaults.LongestSeconds));
        var (steps, plan) = Last(Turns(problem, context), context);
        context.Record("steps", steps);
        return plan?.Invoke() ?? Plan.Empty;
    }
}
