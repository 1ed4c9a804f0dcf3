namespace PackLab.Studies;

/// <summary>What a tuning runs on, and what it may spend.</summary>
/// <remarks>
/// <para>With d parameters, N = ⌊2 + log₂ d⌋ races are planned, and each leaves at most N elites. More races follow
/// while the budget allows. A tuning ends early if it can draw nothing but its elites.</para>
/// <list type="bullet">
/// <item>A race takes one new instance, then the old ones shuffled, then new ones. From the fifth on, Friedman's test,
/// corrected for ties, and Conover's comparisons with the best drop candidates at the 5% level. Between two candidates,
/// Wilcoxon's test does.</item>
/// <item>Elites reuse their costs, and cannot drop out until the others have met all old instances. From then on, a
/// race ends with N survivors, after two tests in a row that drop nobody, or when its share of the budget is
/// spent.</item>
/// <item>A new candidate has an elite for a parent, the better ones more often. Its numbers come from a truncated
/// normal distribution around the parent, which narrows with each iteration. Its choices lean more and more to the
/// parent's.</item>
/// <item>A soft restart widens a parent's distribution if its children lie within 1/10,000 of each range of another
/// candidate. No configuration enters a race twice.</item>
/// </list>
/// </remarks>
/// <typeparam name="TInstance">What a cost function is evaluated on.</typeparam>
public record Scenario<TInstance>
{
    /// <summary>The instances on which configurations race. They are taken in a random order.</summary>
    public required IReadOnlyList<TInstance> Training { get; init; }

    /// <summary>
    /// Instances on which the last elites and the starting configurations are run at the end, outside the budget.
    /// They have no part in the choice. Default: none.
    /// </summary>
    public IReadOnlyList<TInstance> Test { get; init; } = [];

    /// <summary>The budget: the most runs of one configuration on one training instance. Default 1,000.</summary>
    public int Experiments { get; init; } = 1000;

    /// <summary>The seed of the sampling, of the instances' order and of the runs' own seeds. Default 1.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Configurations that join the first race, from <c>ParameterSpace.At</c>. Default: none.</summary>
    public IReadOnlyList<Configuration> Start { get; init; } = [];

    /// <summary>
    /// Says that a run's seed makes no difference, so that no instance counts twice. By default, instances come again
    /// with new seeds once all have been used.
    /// </summary>
    public bool Deterministic { get; init; }

    /// <summary>The most cores to use. The outcome does not depend on it. Default: all.</summary>
    public int Cores { get; init; } = Environment.ProcessorCount;

    /// <summary>Is told of the progress, in place of a notebook's progress bar.</summary>
    public IProgress<StudyProgress>? Progress { get; init; }
}

/// <summary>The scenario for tuning a packing method.</summary>
public sealed record Scenario : Scenario<Problem>
{
    /// <summary>
    /// The time or work of each run. By default, a method stops by its own rule. Each run has one thread, and a seed
    /// from the race.
    /// </summary>
    public Budget EachRun { get; init; } = new();

    /// <summary>
    /// What to minimise. Default: the first objective, negated if it is the load; but infinity, which ranks last on
    /// that instance, if the plan breaks a rule other than those that the method <see cref="Solver.LeavesToLuck"/>.
    /// </summary>
    /// <remarks>
    /// Unlike in irace, an infinite cost does not end the configuration. To count every broken rule, write <c>r =>
    /// r.IsValid ? r.Figures[Objective.Cost] : double.PositiveInfinity</c>.
    /// </remarks>
    public Func<Result, double>? Cost { get; init; }

    /// <summary>The folder that keeps the runs. Default: <c>PACKLAB_STORE</c>, if set. Null keeps nothing.</summary>
    public string? Store { get; init; } = Environment.GetEnvironmentVariable(RunStore.Variable);

    /// <summary>If true, every run is made again, in place of the one in the store.</summary>
    public bool Recompute { get; init; }
}
