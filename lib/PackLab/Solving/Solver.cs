namespace PackLab;

/// <summary>
/// A packing method with its settings. To write one, derive a record, say what it <see cref="Handles"/>, and write
/// <see cref="Search"/>. Its public <c>init</c> properties are its parameters.
/// </summary>
public abstract record Solver
{
    /// <summary>
    /// Its name in tables and on the command line. Default: the type's name, in lower case with hyphens.
    /// </summary>
    public virtual string Name => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(GetType().Name);

    /// <summary>What it does, in one sentence.</summary>
    public virtual string Summary => "";

    /// <summary>The objectives it pursues and the rules it keeps. It refuses a problem that asks for more.</summary>
    public abstract Features Handles { get; }

    /// <summary>Rules that it accepts but cannot promise to keep. A result lists what its plan breaks.</summary>
    public virtual Features LeavesToLuck => Features.None;

    /// <summary>Solves a problem, and checks the plan against every rule.</summary>
    /// <param name="problem">What to pack.</param>
    /// <param name="budget">What it may spend. By default, the method stops by its own rule.</param>
    /// <exception cref="InputException">
    /// The problem, the budget or a parameter is bad, or the method does not handle the problem.
    /// </exception>
    public Result Solve(Problem problem, Budget? budget = null)
    {
        var context = Start(problem, budget);
        return context.Finish(Search(problem, context));
    }

    /// <summary>The same method with one parameter set from text, as <c>--set</c> does.</summary>
    /// <exception cref="InputException">It has no such parameter, or the value does not suit it.</exception>
    public Solver With(string parameter, string value) => Parameter.Named(this, parameter).Parse(this, value);

    /// <summary>Its name and the parameters that are set, as in <c>hga crossover=0.8 …</c>.</summary>
    public sealed override string ToString() =>
        string.Join(' ', Parameter.Values(this).Where(pair => pair.Value is not null)
            .Select(pair => $"{pair.Key}={Parameter.Format(pair.Value)}").Prepend(Name));

    /// <summary>Why it cannot solve a problem, or null if it can.</summary>
    internal virtual string? Refusal(Problem problem) =>
        (problem.Needs() & ~(Handles | LeavesToLuck)) is not Features.None and var missing
            ? $"{Name} does not handle {missing.InWords()}. It handles {Handles.InWords()}."
            : null;

    /// <summary>Refuses what is bad, and starts the clock.</summary>
    internal SearchContext Start(Problem problem, Budget? budget)
    {
        Parameter.Validate(this);
        if (Refusal(problem.Validated()) is { } refusal) throw new InputException(refusal);
        return new SearchContext(this, problem, (budget ?? new Budget()).Validated());
    }

    /// <summary>Looks for a plan, until it is done or <see cref="SearchContext.ShouldStop"/>.</summary>
    /// <returns>
    /// The best plan found, or <see cref="Plan.Empty"/>. Solving puts it in loading order and lists what is left out.
    /// </returns>
    protected internal abstract Plan Search(Problem problem, SearchContext context);
}
