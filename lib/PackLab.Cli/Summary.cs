namespace PackLab.Cli;

/// <summary>A result in a few lines for people. Programs read the plan file.</summary>
internal static class Summary
{
    private const int MostListed = 20;

    public static IEnumerable<string> OfSolve(Result result) =>
    [
        Row("problem", result.Problem.Name),
        Method(result.Run),
        .. result.FoundBy is { } search ? [Row("found by", search)] : (string[])[],
        Row("status", Text.Of(result.Status)),
        .. Units(result.Problem.Units),
        .. Body(result),
    ];

    public static IEnumerable<string> OfCheck(Result result) =>
        [Row("problem", result.Problem.Name), Row("status", result.IsValid ? "valid" : "invalid"), .. Body(result)];

    public static IEnumerable<string> OfFront(Front front)
    {
        yield return Row("problem", front.Problem.Name);
        yield return Method(front.Run);
        string plans = Text.Count(front.Results.Count, "plan", "plans");
        yield return Row("front", $"{plans}, {(front.IsComplete ? "proved" : "not proved")} complete");
        if (front.Message is { } message) yield return Row("note", message);
        if (front.Results.Count == 0) yield break;

        string[][] table =
        [
            ["plan", .. front.Problem.Objectives.Select(objective => Text.Of(objective))],
            .. front.Results.Select((result, index) =>
                front.Problem.ValuesIn(result.Figures).Prepend(index + 1).Select(Text.Of).ToArray()),
        ];
        int[] widths = [.. table[0].Select((_, column) => table.Max(row => row[column].Length))];
        yield return "";
        foreach (string[] row in table) yield return string.Join("  ", row.Zip(widths, (cell, n) => cell.PadLeft(n)));
    }

    private static IEnumerable<string> Body(Result result)
    {
        var (problem, plan, figures) = (result.Problem, result.Plan, result.Figures);
        if (result.Message is { } message) yield return Row("note", message);
        if (result is { WeightedValue: { } sum, WeightedBound: { } least })
        {
            yield return Row("weighted", $"{Text.Of(sum)} (bound {Text.Of(least)}){Gap(result.WeightedGap)}");
        }

        foreach (var objective in problem.Objectives)
        {
            string bound = Text.Of(result.Bounds[objective]);
            string gap = Gap(result.IsValid ? result.Gaps[objective] : null);
            yield return Row(Text.Of(objective), $"{Text.Of(figures[objective])} (bound {bound}){gap}");
        }

        string containers = Text.Count(plan.Loads.Count, "container", "containers");
        yield return Row("boxes", $"{figures.Boxes} of {problem.BoxCount} in {containers}");
        if (figures.Boxes > 0)
        {
            yield return Row("fill", $"{Rounded(figures.Fill)}%");
            yield return Row(
                "support", $"mean {Rounded(figures.Support.MeanArea)}%, least {Rounded(figures.Support.LeastArea)}%");
        }

        string[] lists =
        [
            .. List("containers", [.. plan.Loads.Zip(figures.Loads, (load, its) => Describe(problem, load, its))]),
            .. List("unpacked", [.. plan.Unpacked.GroupBy(left => left.Reason).Select(Describe)]),
            .. List("violations", [.. result.Violations.Select(violation => violation.ToString())]),
        ];
        foreach (string line in lists) yield return line;
    }

    private static string[] Units(Units units) => units == new Units()
        ? []
        : [Row("units", string.Join(", ", ((string?[])[units.Length, units.Weight]).OfType<string>()))];

    private static string Gap(double? share) => share is { } gap ? $", gap {Rounded(100 * gap)}%" : "";

    private static string Describe(Problem problem, Load load, LoadFigures figures) =>
        $"'{load.ContainerId}' {load.Size}: {Text.Count(figures.Boxes, "box", "boxes")}, fill {Rounded(figures.Fill)}%"
        + (figures.CenterOfGravity is var (x, y, z)
            ? $", weight {Text.Of(figures.Weight)}, center of gravity ({Rounded(x)}, {Rounded(y)}, {Rounded(z)})"
            : "")
        + (figures.FamilyUnity is { } unity ? $", family unity {Rounded(unity)}%" : "")
        + (figures.AxleLoads.Count > 0 ? $", axle loads {Axles(problem, load, figures)}" : "");

    private static string Axles(Problem problem, Load load, LoadFigures figures) => string.Join(
        " and ",
        problem.Containers.First(container => container.Id == load.ContainerId).Axles.Zip(
            figures.AxleLoads,
            (axle, carried) => $"{Rounded(carried)} of {Rounded(axle.MaxLoad)} at x = {Rounded(axle.X)}"));

    private static string Describe(IGrouping<string, Unpacked> alike) =>
        string.Join(", ", alike.Take(MostListed).Select(left => $"{left.Quantity} of '{left.BoxId}'"))
        + (alike.Count() > MostListed ? ", …" : "")
        + (alike.Key == "" ? "" : $" ({alike.Key})");

    private static IEnumerable<string> List(string label, string[] items) => items.Take(MostListed)
        .Concat(items.Length > MostListed ? [$"… and {items.Length - MostListed} more"] : [])
        .Select((item, index) => Row(index == 0 ? label : "", item));

    private static string Method(RunRecord run) =>
        Row("method", $"{run.Method}, seed {Text.Of(run.Seed)}, {Rounded(run.Time.TotalSeconds)} s");

    private static string Row(string label, string text) => $"{label,-12}{text}";

    private static string Rounded(double value) => Text.Of(Math.Round(value, 2));
}
