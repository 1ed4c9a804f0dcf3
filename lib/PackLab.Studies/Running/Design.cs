namespace PackLab.Studies;

/// <summary>Everything that a study states.</summary>
internal sealed record Design
{
    public const int MaxRuns = 10_000_000;

    public required IReadOnlyList<Arm> Arms { get; init; }

    public IReadOnlyList<Case> Instances { get; init; } = [];

    public IReadOnlyList<int> Seeds { get; init; } = [1];

    /// <summary>Which of how many equal parts to run, from 1.</summary>
    public (int Index, int Count) Shard { get; init; } = (1, 1);

    public string? Store { get; init; } = Environment.GetEnvironmentVariable(RunStore.Variable);

    public bool RetriesFailed { get; init; }

    /// <summary>Whether the runs that the store has are discarded, and made again.</summary>
    public bool Recomputes { get; init; }

    public int Cores { get; init; } = Environment.ProcessorCount;

    /// <summary>The cluster that this study was sent to, as against <see cref="Studies.Slurm.Default"/>.</summary>
    public Slurm? Slurm { get; init; }

    public IProgress<StudyProgress>? Progress { get; init; }

    /// <summary>The threads of the run that has the most.</summary>
    public int Threads => Arms.Max(arm => arm.Budget.Threads);

    /// <summary>
    /// The shard's runs, in the order of the frame's rows. A study that could not finish is refused before it starts.
    /// </summary>
    public Job[] Jobs()
    {
        if (Arms.Count == 0) throw new InputException("The study has no method, or a parameter has no values.");
        if (Instances.Count == 0) throw new InputException("The study has no instances. Name them with On(…).");
        if (Seeds.Count == 0) throw new InputException("The study has no seeds. Ask for at least one.");
        double count = (double)Arms.Count * Instances.Count * Seeds.Count;
        if (count > MaxRuns) throw new InputException($"The study has {Text.Of(count)} runs. The limit is {MaxRuns}.");

        foreach (var (method, budget) in Arms)
        {
            foreach (var instance in Instances) Accept(method, instance.Problem, budget);
        }

        var own = Enumerable.Range(0, (int)count).Where(index => index % Shard.Count == Shard.Index - 1);
        var ids = new RunIds();
        return [.. own.Select(index => JobAt(index, ids))];
    }

    /// <summary>A run by its place in the whole study.</summary>
    public Job JobAt(int index, RunIds ids)
    {
        var (method, budget) = Arms[index / Seeds.Count / Instances.Count];
        var instance = Instances[index / Seeds.Count % Instances.Count];
        return new Job(method, instance, budget with { Seed = Seeds[index % Seeds.Count] }, ids) { Index = index };
    }

    /// <summary>Refuses a run that could not start, and names its instance.</summary>
    public static void Accept(Solver method, Problem problem, Budget budget)
    {
        try
        {
            method.Start(problem, budget);
        }
        catch (InputException error) when (problem.Name.Length > 0)
        {
            throw new InputException($"{problem.Name}: {error.Message}", error);
        }
    }
}

/// <summary>A method with its parameters set, and what each of its runs may spend.</summary>
internal sealed record Arm(Solver Method, Budget Budget)
{
    public static Arm Of(Solver method) => new(method, new Budget { Threads = 1 });
}

/// <summary>An instance, with the columns that tell its form from its other forms.</summary>
internal sealed record Case(Problem Problem, IReadOnlyList<(string Column, object Value)> Labels)
{
    public bool CanBeWritten => ProblemWriter.Refusal(Problem) is null;

    public string Digest => field ??= CanBeWritten ? RunId.Digest(ProblemFile.ToJson(Problem)) : "";
}
