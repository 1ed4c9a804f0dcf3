namespace PackLab;

/// <summary>
/// A packing method with its settings. To write one, derive a record, say what it <see cref="Handles"/>, and write
/// <see cref="Search"/>. Its public <c>init</c> properties are its parameters.
/// </summary>
/// <remarks>
/// The attributes <c>[Description]</c> and <c>[Range]</c> on a parameter feed the help, the validation and the default
/// space of a tuning.
/// </remarks>
public abstract record Solver
{
    /// <summary>
    /// Its name in tables and on the command line. Default: the type's name, in lower case with hyphens.
    /// </summary>
    public virtual string Name => Text.Hyphenated(GetType().Name);

    /// <summary>What it does, in one sentence.</summary>
    public virtual string Summary => "";

    /// <summary>The objectives it pursues and the rules it keeps. It refuses a problem that asks for more.</summary>
    public abstract Features Handles { get; }

    /// <summary>Rules that it accepts but cannot promise to keep. A result lists what its plan breaks.</summary>
    public virtual Features LeavesToLuck => Features.None;

    /// <summary>
    /// Whether it keeps a rule that has no flag in <see cref="Features"/>, such as a user's own. Default false: it
    /// refuses a problem that has one.
    /// </summary>
    public virtual bool HandlesRule(PackingRule rule) => false;

    /// <summary>Whether it pursues an <see cref="OwnObjective"/>. Default false.</summary>
    public virtual bool HandlesObjective(Objective objective) => false;

    /// <summary>Solves a problem, and checks the plan against every rule.</summary>
    /// <param name="problem">What to pack.</param>
    /// <param name="budget">What it may spend. By default, the method stops by its own rule.</param>
    /// <exception cref="InputException">
    /// The problem, the budget or a parameter is bad, or the method does not handle the problem.
    /// </exception>
    public Result Solve(Problem problem, Budget? budget = null) => Start(problem, budget).Attended(context =>
        context.Finish(problem.Normalise ? SearchNormalised(problem, context) : Search(problem, context)));

    /// <summary>Looks for a problem's Pareto front. Its limits hold; its weights play no part.</summary>
    /// <remarks>
    /// A method that overrides <see cref="SearchFront"/> uses its own search. One that handles limits uses
    /// <see cref="EpsilonConstraint"/>, and the front is complete if every step was proved optimal or impossible.
    /// Any other solves once with each objective first, where load stays first unless it handles weights.
    /// </remarks>
    /// <param name="problem">What to pack.</param>
    /// <param name="budget">What the whole front may spend. By default, the method stops by its own rule.</param>
    /// <exception cref="InputException">As <see cref="Solve"/>.</exception>
    public Front SolveFront(Problem problem, Budget? budget = null)
    {
        problem = problem.Unweighted();
        return Start(problem, budget).Attended(context =>
        {
            context.Remark(Front.SoFar(0));
            return context.Finish(SearchFront(problem, context));
        });
    }

    /// <summary>Finds the best plan for each weighting of a <see cref="WeightSweep.Grid"/>.</summary>
    /// <remarks>
    /// <c>auto</c> and <c>family-exact</c> look for one front. Each weighting takes its best member, with the trace of
    /// that search and an equal share of its time. Any other method solves once for each weighting, and leaves out
    /// those that its time does not reach. Each weighting then takes the best plan that any of those solves found.
    /// </remarks>
    /// <param name="problem">What to pack. Its limits hold; its own weights play no part.</param>
    /// <param name="budget">Its time is for the whole sweep, and its work for each weighting.</param>
    /// <param name="divisions">
    /// The steps from a weight of 0 to one of 1. Four give 15 weightings of 3 objectives.
    /// </param>
    /// <param name="normalise">Whether the weights apply to objectives scaled by one <see cref="PayoffTable"/>.</param>
    /// <exception cref="InputException">
    /// As <see cref="Solve"/> and <see cref="WeightSweep.Grid"/>, or no valid plan was found to normalise by.
    /// </exception>
    public Sweep SolveSweep(Problem problem, Budget? budget = null, int divisions = 4, bool normalise = true)
    {
        var grid = WeightSweep.Grid(problem.Unweighted().Validated().Objectives.Count, divisions);
        return new SweepRun(this, problem with { Normalise = normalise }, grid).Run(budget);
    }

    /// <summary>The same method with one parameter set from text, as <c>--set</c> does.</summary>
    /// <exception cref="InputException">It has no such parameter, or the value does not suit it.</exception>
    public Solver With(string parameter, string value) => Parameter.Named(this, parameter).Parse(this, value);

    /// <summary>Its name and the parameters that are set, as in <c>hga crossover=0.8 …</c>.</summary>
    public sealed override string ToString() =>
        string.Join(' ', Parameter.Values(this).Where(pair => pair.Value is not null)
            .Select(pair => $"{pair.Key}={Parameter.Format(pair.Value)}").Prepend(Name));

    /// <summary>Whether it has a search for whole fronts that also serves every weighting.</summary>
    internal virtual bool HasOwnFront => false;

    /// <summary>Its parameters, whether or not they are set.</summary>
    internal virtual Parameter[] DeclaredParameters() => Parameter.PropertiesOf(GetType());

    /// <summary>Why it cannot solve a problem, or null if it can.</summary>
    internal virtual string? Refusal(Problem problem)
    {
        string flags = (problem.Needs() & ~(Handles | LeavesToLuck)).InWords();
        string[] missing =
        [
            .. flags is "" ? (string[])[] : [flags],
            .. problem.AskedRules().Where(rule => !HandlesRule(rule)).Select(rule => $"the rule '{rule.Name}'"),
            .. problem.Objectives.Where(one => one.IsOwn() && !HandlesObjective(one))
                .Select(one => $"the objective '{Text.Of(one)}'"),
        ];
        return missing is [] ? null
            : $"{Name} does not handle {string.Join(", ", missing)}. It handles {HandledInWords()}.";
    }

    /// <summary>Its flags and the built-in rules that have none, by their names in a problem file.</summary>
    internal string HandledInWords() => string.Join(", ",
        RuleBook.Unflagged.Where(HandlesRule).Select(RuleBook.FieldOf).Order(StringComparer.Ordinal)
            .Prepend(Handles.InWords()));

    /// <summary>Refuses what is bad, and starts the clock.</summary>
    internal SearchContext Start(Problem problem, Budget? budget)
    {
        Parameter.Validate(this);
        if (Refusal(problem.Validated()) is { } refusal) throw new InputException(refusal);
        return new SearchContext(this, problem, (budget ?? new Budget()).Validated());
    }

    /// <summary>
    /// Solves a problem whose weights are to be normalised: first its payoff table, then the raw weights. A method
    /// that has the whole front at hand overrides this, and hands its table to <see cref="SearchContext.Normalise"/>.
    /// </summary>
    internal virtual Plan SearchNormalised(Problem problem, SearchContext context)
    {
        var extremes = Extremes.Search(this, problem.Unweighted(), context, later: 1);
        if (PayoffTable.OfResults(problem, extremes) is not { } payoff)
        {
            var last = extremes[^1];
            if (last.Status == Status.Impossible) context.ProveImpossible(last.Message ?? "No valid plan exists.");
            else context.Explain($"No valid plan was found for the payoff table. {last.Message}".TrimEnd());
            return last.Plan;
        }

        // A search that is cut short may do worse than a plan of the table.
        var raw = context.Normalise(payoff);
        Plan[] plans = [Search(raw, context), .. extremes.Select(result => result.Plan)];
        int index = plans.Select(plan => new Result(raw, Tidy.Plan(raw, plan), new RunRecord { Method = Name })).Index()
            .Where(one => one.Item.IsValid).MinBy(one => one.Item.WeightedValue).Index;
        if (index > 0) context.Relay([extremes[index - 1]]);
        return plans[index];
    }

    /// <summary>
    /// Looks for the plans of a Pareto front, and calls <see cref="SearchContext.ProveOptimal"/> if they make all of
    /// it. By default this is the ε-constraint method or, for a method that does not handle limits, one search with
    /// each objective first.
    /// </summary>
    /// <returns>
    /// The plans, in any order. Those that are invalid or dominated are dropped, and an invalid one voids the proof.
    /// </returns>
    protected internal virtual IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context)
    {
        if (Handles.HasFlag(Features.Limits)) return EpsilonConstraint.Search(this, problem, context);

        var extremes = Extremes.Search(this, problem, context);
        if (extremes is [{ Status: Status.Optimal }] && problem.Objectives.Count == 1) context.ProveOptimal();
        if (extremes[0] is { IsValid: false } failed) context.Explain(failed.Message ?? $"{failed.Violations[0]}");
        else context.Relay(extremes);
        return [.. extremes.Select(result => result.Plan)];
    }

    /// <summary>Looks for a plan, until it is done or <see cref="SearchContext.ShouldStop"/>.</summary>
    /// <remarks>Any weights are raw: solving has normalised them already.</remarks>
    /// <returns>
    /// The best plan found, or <see cref="Plan.Empty"/>. Solving puts it in loading order and lists what is left out.
    /// </returns>
    protected internal abstract Plan Search(Problem problem, SearchContext context);
}
