using Deedle;

namespace PackLab.Studies;

/// <summary>The columns of a study's frame.</summary>
internal static class RunTable
{
    public static Frame<int, string> Of(IReadOnlyList<Run> runs) => Table.FromRows(runs.Select(Row));

    private static IEnumerable<(string, object?)> Row(Run run)
    {
        var (result, name) = (run.Result, run.Result.Problem.Name);

        // An empty plan has no figures: its cost of 0 would flatter every mean.
        var figures = result.Figures.Boxes > 0 ? result.Figures : null;
        (string Column, object? Value)[] identity =
            [("method", result.Method), ("instance", name), ("group", GroupOf(name)), ("seed", result.Seed)];
        (string Column, object? Value)[] outcome =
        [
            ("status", Text.Of(result.Status)),
            .. result.Problem.Objectives.Select(objective => (Text.Of(objective), (object?)figures?[objective])),
            ("bound", result.Bounds[result.Problem.Objectives[0]]),
            ("fill", figures?.Fill),
            ("containers", figures?.Loads.Count),
            ("boxes", figures?.Boxes),
            .. result.Problem.Rules.Support is null ? [] : Support(figures?.Support),
            ("violations", result.Violations.Count),
            ("time", result.Time.TotalSeconds),
        ];

        var taken = identity.Concat(outcome).Select(cell => cell.Column).ToHashSet();
        return
        [
            .. identity,
            .. run.Job.Instance.Labels.Select(label => Own("instance", label.Column, label.Value)),
            .. result.Parameters.Select(parameter => Own("parameter", parameter.Key, parameter.Value)),
            .. outcome,
            .. result.Statistics.Select(statistic => Own("statistic", statistic.Key, statistic.Value)),
        ];

        // A user's own name may be one of ours, such as a parameter called Size.
        (string, object?) Own(string kind, string column, object? value) =>
            (taken.Add(column) ? column : $"{kind}.{column}", value);
    }

    private static (string, object?)[] Support(SupportFigures? support) =>
    [
        ("threeCorners", support?.ThreeCorners), ("supportByArea", support?.ByArea), ("fullSupport", support?.Full),
        ("meanSupport", support?.MeanArea), ("leastSupport", support?.LeastArea),
    ];

    private static string GroupOf(string name) => name.LastIndexOf('/') is >= 0 and int slash ? name[..slash] : name;
}
