using Cells = System.Collections.Generic.IReadOnlyList<(string Name, object? Value)>;

namespace PackLab.Studies;

/// <summary>What a table shows of a run. A record starts with it, so that a frame needs no plan to be read.</summary>
internal sealed record RunRow
{
    public required string Id { get; init; }

    public required string Method { get; init; }

    public required string Instance { get; init; }

    public required int Seed { get; init; }

    public required Cells Parameters { get; init; }

    public required string Status { get; init; }

    /// <summary>Its objectives and other figures, each a number or null.</summary>
    public required Cells Figures { get; init; }

    public required double Seconds { get; init; }

    public Cells Labels { get; init; } = [];

    public Cells Statistics { get; init; } = [];

    /// <summary>Why it failed, if it did.</summary>
    public string? Error { get; init; }

    /// <summary>The search that found its plan, where the method has several.</summary>
    public string? FoundBy { get; init; }

    public double? TimeLimit { get; init; }

    public long? WorkLimit { get; init; }

    public int Threads { get; init; }

    public string Version { get; init; } = RunRecord.CurrentVersion;

    public string Build { get; init; } = "";

    /// <summary>The name of the machine that made it. Records of format 1 have none.</summary>
    public string? Machine { get; init; }

    public static RunRow Of(Job job, Result result) => Of(job.Id, result).Of(job);

    public static RunRow Of(string id, Result result) => new()
    {
        Id = id,
        Method = result.Method,
        Instance = result.Problem.Name,
        Seed = result.Seed,
        Parameters = [.. result.Parameters.Select(pair => (pair.Key, pair.Value))],
        Status = Text.Of(result.Status),
        Figures = FiguresOf(result.Problem, result),
        Seconds = result.Time.TotalSeconds,
        Statistics = [.. result.Statistics.Select(pair => (pair.Key, (object?)pair.Value))],
        Version = result.Run.Version,
        FoundBy = result.FoundBy,
    };

    public static RunRow Failed(Job job, string error, TimeSpan time) => new RunRow
    {
        Id = job.Id,
        Method = job.Method.Name,
        Instance = job.Instance.Problem.Name,
        Seed = job.Budget.Seed,
        Parameters = [.. Parameter.Values(job.Method).Select(pair => (pair.Key, pair.Value))],
        Status = "failed",
        Figures = FiguresOf(job.Instance.Problem, null),
        Seconds = time.TotalSeconds,
        Error = error,
    }.Of(job);

    /// <summary>With the labels of this job. Another study may have stored the same run under others.</summary>
    public RunRow Labelled(Job job) =>
        this with { Labels = [.. job.Instance.Labels.Select(label => (label.Column, (object?)label.Value))] };

    public override string ToString() => $"{Method} on {Instance}, seed {Text.Of(Seed)}";

    private RunRow Of(Job job) => Labelled(job) with
    {
        TimeLimit = job.Budget.Time?.TotalSeconds,
        WorkLimit = job.Budget.Work,
        Threads = job.Budget.Threads,
        Build = RunId.Build(job.Method.GetType().Assembly),
        Machine = Environment.MachineName,
    };

    private static Cells FiguresOf(Problem problem, Result? result)
    {
        // An empty plan has no figures: its cost of 0 would flatter every mean.
        var figures = result?.Figures.Boxes > 0 ? result.Figures : null;
        return
        [
            .. problem.Objectives.Select(objective => (Text.Of(objective), (object?)figures?[objective])),
            ("bound", problem.Objectives[0].IsOwn() ? null : result?.Bounds[problem.Objectives[0]]),
            ("fill", figures?.Fill),
            ("containers", figures?.Loads.Count),
            ("boxes", figures?.Boxes),
            .. problem.Rules.Support is null ? [] : Support(figures?.Support),
            ("violations", result?.Violations.Count),
        ];
    }

    private static (string, object?)[] Support(SupportFigures? support) =>
    [
        ("threeCorners", support?.ThreeCorners), ("supportByArea", support?.ByArea), ("fullSupport", support?.Full),
        ("meanSupport", support?.MeanArea), ("leastSupport", support?.LeastArea),
    ];
}
