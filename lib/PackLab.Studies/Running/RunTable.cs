using Deedle;

namespace PackLab.Studies;

/// <summary>The columns of a frame of runs.</summary>
internal static class RunTable
{
    private static readonly HashSet<string> Fixed = ["method", "instance", "group", "seed", "status", "time"];

    /// <summary>A study's frame, with its limits where they vary.</summary>
    public static Frame<int, string> Of(Ledger ledger)
    {
        var budgets = ledger.Design.Arms.Select(arm => arm.Budget).ToList();
        bool times = budgets.DistinctBy(one => one.Time).Count() > 1;
        bool works = budgets.DistinctBy(one => one.Work).Count() > 1;
        return Table.FromRows(ledger.Ended.Select(run => Cells(run.Row.Labelled(run.Job), times, works)))
            .InUnitsOf([.. ledger.Design.Instances.Select(instance => instance.Problem)]);
    }

    /// <summary>A store's frame, which also says where each run came from.</summary>
    public static Frame<int, string> Of(IEnumerable<RunRow> rows) =>
        Table.FromRows(rows.Select(row => Cells(row, times: true, works: true, Origin(row)))).InUnitsOf([]);

    private static (string, object?)[] Origin(RunRow row) =>
    [
        ("threads", row.Threads), ("version", row.Version), ("build", row.Build), ("machine", row.Machine),
        ("id", row.Id),
    ];

    private static IEnumerable<(string, object?)> Cells(
        RunRow row, bool times, bool works, params (string Name, object? Value)[] origin)
    {
        (string, object?)[] identity =
            [("method", row.Method), ("instance", row.Instance), ("group", GroupOf(row.Instance)), ("seed", row.Seed)];
        foreach (var cell in identity) yield return cell;

        // A user's own name may be one of ours, such as a parameter called Size.
        HashSet<string> taken = [.. Fixed, .. row.Figures.Concat(origin).Select(cell => cell.Name)];
        if (times) taken.Add("timeLimit");
        if (works) taken.Add("workLimit");
        foreach (var label in row.Labels) yield return Own("instance", label);
        foreach (var parameter in row.Parameters) yield return Own("parameter", parameter);
        if (times) yield return ("timeLimit", row.TimeLimit);
        if (works) yield return ("workLimit", row.WorkLimit);
        yield return ("status", row.Status);
        foreach (var figure in row.Figures) yield return figure;
        yield return ("time", row.Seconds);
        if (row.FoundBy is not null) yield return Own("result", ("foundBy", row.FoundBy));
        foreach (var statistic in row.Statistics) yield return Own("statistic", statistic);
        foreach (var cell in origin) yield return cell;
        if (row.Error is not null) yield return ("error", row.Error);

        (string, object?) Own(string kind, (string Name, object? Value) cell) =>
            (taken.Add(cell.Name) ? cell.Name : $"{kind}.{cell.Name}", cell.Value);
    }

    private static string GroupOf(string name) => name.LastIndexOf('/') is >= 0 and int slash ? name[..slash] : name;
}
