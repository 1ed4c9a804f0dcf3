namespace PackLab.IO;

/// <summary>A result as HTML: its status, figures, bounds and violations, and its plan in 3D.</summary>
internal static class ResultHtml
{
    private const int MostViolations = 12;

    /// <summary>The whole result, around a view of its plan.</summary>
    public static string Of(Result result, Func<string> view) => string.Concat(
        Summary(result),
        result.IsValid ? "" : Of(result.Violations),
        result.Figures.Boxes == 0 ? "" : view(),
        result.Plan.Loads.Count > 1 ? TableHtml.Of(Loads(result.Figures, result.Problem.Units)) : "",
        result.Plan.Unpacked.Count == 0 ? ""
            : $"<details><summary>{LeftOut(result.Plan)}</summary>{TableHtml.Of(Unpacked(result.Plan))}</details>");

    public static string Of(IReadOnlyCollection<Violation> violations) => violations.Count == 0
        ? $"<p>{Html.Badge("valid", "valid")} The plan keeps every rule.</p>"
        : TableHtml.Of(Broken(violations), MostViolations);

    public static string Of(Figures figures) => TableHtml.Of(Loads(figures, new Units()));

    public static string Summary(Result result) => Overview(result) + Verdicts(result);

    /// <summary>The status, the objectives with their bounds, and the main figures.</summary>
    public static string Overview(Result result) => string.Concat(
        Headline(result),
        result.Message is { } message ? Html.Paragraph(message) : "",
        Html.Facts(Objectives(result).Concat(Facts(result.Figures, result.Problem))));

    /// <summary>Each rule that is on, the broken ones first. Empty for a plan without boxes.</summary>
    public static string Verdicts(Result result)
    {
        string[] rules = [.. result.Problem.AllRules().Select(rule => rule.Name).Distinct()];
        if (result.Figures.Boxes == 0 || rules.Length == 0) return "";
        var verdicts =
            from rule in rules
            let broken = result.Violations.Count(violation => violation.RuleName == rule)
            let verdict = broken == 0 ? "kept" : $"broken {Text.Count(broken, "time", "times")}"
            orderby broken == 0
            select $"<div class=\"{(broken == 0 ? "valid" : "invalid")}\">{Html.Fact($"rule {rule}", verdict)}</div>";
        return $"<div class=\"facts rules\">{string.Concat(verdicts)}</div>";
    }

    public static Sheet Broken(IReadOnlyCollection<Violation> violations) => new([
        Column.Of("broken rule", violations, violation => violation.RuleName),
        Column.Of("amount", violations, violation => violation.Amount),
        Column.Of("where", violations, violation => violation.Message)]);

    public static Sheet Loads(Figures figures, Units units) => new([
        Column.Of("container", figures.Loads.Index(), load => load.Index + 1),
        Column.Of("boxes", figures.Loads, load => load.Boxes),
        Column.Of("fill (%)", figures.Loads, load => load.Fill),
        Column.Of(Units.Label("weight", units.Weight), figures.Loads, load => load.Weight),
        Column.Of(Units.Label("center of gravity", units.Length), figures.Loads, load => Rounded(load.CenterOfGravity)),
        Column.Of(Units.Label("deviation", units.Length), figures.Loads, load => load.Deviation),
        .. figures.Loads.Any(load => load.AxleLoads.Count > 0)
            ? [Column.Of(Units.Label("axle loads", units.Weight), figures.Loads, AxleLoads)]
            : (Column[])[]]);

    public static Sheet Unpacked(Plan plan) => new([
        Column.Of("box", plan.Unpacked, left => left.BoxId),
        Column.Of("copies", plan.Unpacked, left => left.Quantity),
        Column.Of("reason", plan.Unpacked, left => left.Reason)]);

    public static string LeftOut(Plan plan) =>
        $"{Text.Count(plan.Unpacked.Sum(left => left.Quantity), "box", "boxes")} left out";

    public static string? Rounded(Point? point) =>
        point is var (x, y, z) ? new Point(Math.Round(x, 2), Math.Round(y, 2), Math.Round(z, 2)).ToString() : null;

    private static string AxleLoads(LoadFigures load) =>
        string.Join(" and ", load.AxleLoads.Select(Digits.For(load.AxleLoads)));

    private static string Headline(Result result)
    {
        string status = Text.Of(result.Status), on = result.Problem.Name is "" ? "" : $" on {result.Problem.Name}";
        string by = result.FoundBy is { } search ? $" ({search})" : "";
        string run = $"{result.Method}{by}{on}, seed {result.Seed}, {Digits.Of(result.Time.TotalSeconds)} s";
        return $"<p>{Html.Badge(status, status.Replace('-', ' '))} {Html.Encode(run)}</p>";
    }

    private static IEnumerable<(string, string)> Objectives(Result result)
    {
        foreach (var objective in result.Problem.Objectives)
        {
            string name = result.Problem.Label(objective);
            yield return (name, Digits.Of(result.Figures[objective]));
            if (objective.IsOwn()) continue;
            yield return ($"bound on {name}", Digits.Of(result.Bounds[objective]));
            if (result.IsValid) yield return ($"gap in {Text.Of(objective)}", Percent(result.Gaps[objective]));
        }

        if (result.WeightedGap is { } gap) yield return ("gap in the weighted sum", Percent(gap));

        static string Percent(double share) => $"{Digits.Of(100 * share)}%";
    }

    private static IEnumerable<(string, string)> Facts(Figures figures, Problem problem)
    {
        yield return ("boxes", $"{figures.Boxes} of {problem.BoxCount}");
        if (figures.Boxes == 0) yield break;

        yield return ("fill", $"{Digits.Of(figures.Fill)}%");
        yield return ("mean support", $"{Digits.Of(figures.Support.MeanArea)}%");
        if (figures.Loads is not [var only])
        {
            yield return ("containers", $"{figures.Loads.Count}");
        }
        else if (Rounded(only.CenterOfGravity) is { } center)
        {
            yield return (Units.Label("weight", problem.Units.Weight), Digits.Of(only.Weight));
            yield return (Units.Label("center of gravity", problem.Units.Length), center);
        }
    }
}
