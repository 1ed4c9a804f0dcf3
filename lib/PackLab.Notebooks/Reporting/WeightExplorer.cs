using System.Text.Json;

namespace PackLab.Notebooks;

/// <summary>
/// A page on which three weights pick a member of a front, and show its plan. It needs no other file.
/// </summary>
internal static class WeightExplorer
{
    /// <param name="front">A front of three objectives.</param>
    /// <param name="caption">What it shows.</param>
    /// <param name="header">The markup at the top of the page.</param>
    public static string Page(Front front, string caption, string header)
    {
        var objectives = front.Problem.Objectives;
        if (objectives.Count != 3)
        {
            throw new InputException(
                $"The weight explorer needs three objectives, and this front has {objectives.Count}.");
        }

        var payoff = front.Payoff;
        var regions = front.Regions(normalise: true);
        var members = front.Results.Select(member => new
        {
            name = FrontView.Values(member),
            values = objectives.Select(objective => Math.Round(member.Figures[objective], 6)),
            scaled = member.Costs.Select((cost, at) => cost / payoff.Range(at)),

            // The middle of the weights for which it is best, if there are any.
            weights = regions.FirstOrDefault(region => region.Member == member) is { Corners: var corners }
                ? objectives.Select((_, at) => corners.Average(corner => corner[at]))
                : null,
        });
        string data = JsonSerializer.Serialize(
            new { objectives = objectives.Select(Label), colors = Palette.Colors, members });
        string plans = string.Join(",\n", front.Results.Select(member => ViewerData.Of(front.Problem, member.Plan)));
        string proof = front.IsComplete ? "is proved complete" : "is not proved complete";
        string content = $"""
            <p>{Html.Encode(caption)}. The front has {Text.Count(front.Results.Count, "plan", "plans")},
            and {proof}.</p>
            {Assets.Read("explorer.html")}{PlanViewer.Markup}
            <script>explore({data}, [{plans}]);</script>
            """;
        string head = $"""
            {PlanViewer.Head}
            <style>
            {Assets.Read("explorer.css")}</style>
            <script>
            {Assets.Read("explorer.js")}</script>
            """;
        return Html.Page("Weight explorer", header, $"<h1>Weight explorer</h1>\n{Html.Output(content)}", head);

        string Label(Objective objective) => objective switch
        {
            Objective.Cost => "cost of containers",
            Objective.Deviation => Units.Label("deviation", front.Problem.Units.Length),
            _ => Text.Of(objective),
        };
    }
}
