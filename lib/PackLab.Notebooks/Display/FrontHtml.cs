using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>A front as HTML: what is proved about it, and a row for each member.</summary>
internal static class FrontHtml
{
    public static string Of(Front front) => string.Concat(
        Headline(front),
        front.Message is { } message ? Html.Paragraph(message) : "",
        front.Results.Count == 0 ? "" : TableHtml.Of(Sheet.Of(front.MemberTable())));

    /// <summary>A sweep as a table, a front and a map.</summary>
    public static string Of(Sweep sweep)
    {
        var front = sweep.Front;
        string scale = sweep.Payoff is null ? "as they are" : "scaled from their best to their worst";
        bool canDraw = front.Results.Count > 0 && front.Problem.Objectives.Count > 1;
        return string.Concat(
            Headline(front),
            front.Message is { } message ? Html.Paragraph(message) : "",
            canDraw && front.Results.Count == 1
                ? Html.Paragraph("One plan was the best found in every objective, so there is nothing to trade.")
                : "",
            Html.Paragraph($"The weights apply to the objectives {scale}. A plan has the same number in every view."),
            TableHtml.Of(Sheet.Of(sweep.WeightTable()), mostRows: 30),
            canDraw ? ChartHtml.Of(sweep.FrontPlot()) : "",
            canDraw && WeightView.CanMap(front) ? ChartHtml.Of(sweep.WeightMap()) : "");
    }

    private static string Headline(Front front)
    {
        var (style, status) = (front.Results.Count, front.IsComplete) switch
        {
            (0, true) => ("impossible", "impossible"),
            (0, false) => ("none-found", "none found"),
            (_, true) => ("optimal", "front proved complete"),
            (_, false) => ("feasible", "front not proved complete"),
        };
        string on = front.Problem.Name is "" ? "" : $" on {front.Problem.Name}";
        string run = $"{front.Method}{on}, {Text.Count(front.Results.Count, "plan", "plans")}, "
            + $"{Digits.Of(front.Time.TotalSeconds)} s";
        return $"<p>{Html.Badge(style, status)} {Html.Encode(run)}</p>";
    }
}
