namespace PackLab.Studies;

/// <summary>Everything that a study states.</summary>
internal sealed record Design
{
    public required IReadOnlyList<Solver> Methods { get; init; }

    public IReadOnlyList<Case> Instances { get; init; } = [];

    public IReadOnlyList<int> Seeds { get; init; } = [1];

    public Budget Budget { get; init; } = new() { Threads = 1 };

    public string? Store { get; init; } = Environment.GetEnvironmentVariable(RunStore.Variable);

    public IProgress<StudyProgress>? Progress { get; init; }

    /// <summary>
    /// The runs in the order of the frame's rows. A study that could not finish is refused before it starts.
    /// </summary>
    public Job[] Jobs()
    {
        if (Methods.Count == 0) throw new InputException("The study has no method, or a parameter has no values.");
        if (Instances.Count == 0) throw new InputException("The study has no instances. Name them with On(…).");
        if (Seeds.Count == 0) throw new InputException("The study has no seeds. Ask for at least one.");

        foreach (var method in Methods)
        {
            foreach (var instance in Instances) Accept(method, instance.Problem, Budget);
        }

        return
        [
            .. from method in Methods
               from instance in Instances
               from seed in Seeds
               select new Job(method, instance, Budget with { Seed = seed }),
        ];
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

/// <summary>An instance, with the columns that tell its form from its other forms.</summary>
internal sealed record Case(Problem Problem, IReadOnlyList<(string Column, object Value)> Labels)
{
    public string Digest => field ??= RunId.Digest(ProblemFile.ToJson(Problem));
}

/// <summary>One run to make.</summary>
internal sealed record Job(Solver Method, Case Instance, Budget Budget);

/// <summary>One run, made.</summary>
internal sealed record Run(Job Job, Result Result);
