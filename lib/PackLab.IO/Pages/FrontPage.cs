using System.Text.Json;

namespace PackLab.Notebooks;

/// <summary>The weight explorer: a front as one web page that needs no network and no other file.</summary>
public static class FrontPage
{
    /// <summary>
    /// Writes a page with a slider for each objective. The sliders pick a plan as <see cref="Front.BestFor"/> does with
    /// normalised weights, and the page draws it in 3D. A plot and a list lead to every other plan of the front.
    /// </summary>
    /// <exception cref="InputException">
    /// The front is empty or has only one objective, or the file cannot be written.
    /// </exception>
    public static void Write(string path, Front front) =>
        AtomicFile.Write(path, Of(front, front.Problem.Name is "" ? "" : $"Plans for {front.Problem.Name}", "PackLab"));

    /// <param name="front">A front of two objectives or more.</param>
    /// <param name="caption">What it shows, or nothing.</param>
    /// <param name="header">The markup at the top of the page.</param>
    internal static string Of(Front front, string caption, string header)
    {
        if (front.Problem.Objectives is [var only])
        {
            throw new InputException(
                $"The weight explorer needs two objectives or more, and this front has only {Text.Of(only)}.");
        }

        string plans = string.Join(",\n", front.Results.Select(member => ViewerData.Of(front.Problem, member.Plan)));
        string about = $"The front has {Text.Count(front.Results.Count, "plan", "plans")}, and "
            + (front.IsComplete ? "is proved complete." : "is not proved complete.");
        string content = $"""
            {Html.Paragraph(caption is "" ? about : $"{caption}. {about}")}
            {Html.Asset("explorer.html")}{PlanViewer.Markup}
            <script>explore({Data(front)}, [{plans}]);</script>
            """;
        string head = $"""
            {PlanViewer.Head}
            <style>
            {Html.Asset("explorer.css")}</style>
            <script>
            {Html.Asset("explorer-plot.js")}
            {Html.Asset("explorer.js")}</script>
            """;
        return Html.Page("Weight explorer", header, $"<h1>Weight explorer</h1>\n{Html.Output(content)}", head);
    }

    private static string Data(Front front)
    {
        var (problem, payoff, regions) = (front.Problem, front.Payoff, front.Regions(normalise: true));
        var formats = problem.Objectives
            .Select(objective => Digits.For(front.Results.Select(member => member.Figures[objective]))).ToList();
        var members = front.Results.Select(member => new
        {
            values = problem.Objectives.Select(objective => Math.Round(member.Figures[objective], 6)),
            texts = problem.Objectives.Zip(formats, (objective, format) => format(member.Figures[objective])),
            scaled = member.Costs.Select((cost, at) => cost / payoff.Range(at)),

            // The middle of the weights for which it is best, if there are any.
            weights = regions.FirstOrDefault(region => region.Member == member)?.Middle,
        });
        return JsonSerializer.Serialize(new
        {
            objectives = problem.Objectives.Select(objective => ObjectiveWords.Title(problem, objective)),
            axes = front.TellingOrder(),
            byFamily = problem.Objectives.Contains(Objective.Families),
            colors = Palette.Colors,
            members,
        });
    }
}
