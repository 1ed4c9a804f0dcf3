namespace PackLab.Notebooks;

/// <summary>A result as HTML: its status, figures, bounds and violations, and its plan in 3D.</summary>
internal static class ResultHtml
{
    private const int MostViolations = 12;

    public static string Of(Result result) => string.Concat(
        Headline(result),
        result.Message is { } message ? Html.Paragraph(message) : "",
        Html.Facts(Objectives(result).Concat(Facts(result.Figures, result.Problem))),
        result.IsValid ? "" : Of(result.Violations),
        result.Figures.Boxes == 0 ? "" : ChartHtml.Of(result.View()),
        result.Plan.Loads.Count > 1 ? Of(result.Figures) : "",
        LeftOut(result.Plan));

    public static string Of(IReadOnlyCollection<Violation> violations) => violations.Count == 0
        ? $"<p>{Html.Badge("valid", "valid")} The plan keeps every rule.</p>"
        : TableHtml.Of(
            new Sheet([
                Column.Of("broken rule", violations, violation => violation.Rule),
                Column.Of("amount", violations, violation => violation.Amount),
                Column.Of("where", violations, violation => violation.Message)]),
            MostViolations);

    public static string Of(Figures figures) => TableHtml.Of(new Sheet([
        Column.Of("container", figures.Loads.Index(), load => load.Index + 1),
        Column.Of("boxes", figures.Loads, load => load.Boxes),
        Column.Of("fill (%)", figures.Loads, load => load.Fill),
        Column.Of("weight", figures.Loads, load => load.Weight),
        Column.Of("center of gravity", figures.Loads, load => Rounded(load.CenterOfGravity)),
        Column.Of("deviation", figures.Loads, load => load.Deviation)]));

    public static string? Rounded(Point? point) =>
        point is var (x, y, z) ? new Point(Math.Round(x, 2), Math.Round(y, 2), Math.Round(z, 2)).ToString() : null;

    private static string Headline(Result result)
    {
        string status = Text.Of(result.Status), on = result.Problem.Name is "" ? "" : $" on {result.Problem.Name}";
        string run = $"{result.Method}{on}, seed {result.Seed}, {Digits.Of(result.Time.TotalSeconds)} s";
        return $"<p>{Html.Badge(status, status.Replace('-', ' '))} {Html.Encode(run)}</p>";
    }

    private static IEnumerable<(string, string)> Objectives(Result result)
    {
        foreach (var objective in result.Problem.Objectives)
        {
            yield return (Text.Of(objective), Digits.Of(result.Figures[objective]));
            yield return ($"bound on {Text.Of(objective)}", Digits.Of(result.Bounds[objective]));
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
            yield return ("weight", Digits.Of(only.Weight));
            yield return ("center of gravity", center);
        }
    }

    private static string LeftOut(Plan plan)
    {
        if (plan.Unpacked.Count == 0) return "";

        var table = new Sheet([
            Column.Of("box", plan.Unpacked, left => left.BoxId),
            Column.Of("copies", plan.Unpacked, left => left.Quantity),
            Column.Of("reason", plan.Unpacked, left => left.Reason)]);
        string boxes = Text.Count(plan.Unpacked.Sum(left => left.Quantity), "box", "boxes");
        return $"<details><summary>{boxes} left out</summary>{TableHtml.Of(table)}</details>";
    }
}
