using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>The front page of a profile's results: the scorecard, then the notebooks. It draws no chart.</summary>
internal static class Report
{
    public const string Index = "index.html";

    public const string Key = "Reproduced is the paper's method as built here, and our best is PackLab's best method "
        + "on the same instances. The verdict counts the results in the linked tables, over all their methods, that "
        + "match the published figure, or are better or worse.";

    public static string FolderOf(string root, Profile profile) => Path.Combine(root, "results", profile.Name);

    /// <summary>Writes the page and, at the standard profile, <c>results/README.md</c>.</summary>
    /// <returns>The path of the page, and the scorecard's faults.</returns>
    public static (string Path, IReadOnlyList<string> Faults) Write(string root, Profile profile)
    {
        string folder = FolderOf(root, profile), path = Path.Combine(folder, Index);
        AtomicFile.Write(Path.Combine(folder, PlotlyScript.FileName), PlotlyScript.Source);
        var results = new SavedResults(folder, [.. NotebookFile.NamesIn(Path.Combine(root, "notebooks"))]);
        var scorecard = new Scorecard(Path.Combine(root, "data", "scorecard"), results);
        var faults = scorecard.Faults.Select(fault => $"<p class=\"worse\">{Html.Encode(fault)}</p>");
        string body = $"""
            <div class="packlab report">
            <h1>Results at the {profile} profile</h1>
            <p>{Purpose(profile)} {Html.Link("#notebooks", "The notebooks")} follow the scorecard.</p>
            {string.Concat(faults)}{string.Concat(results.Entries.SelectMany(Explorers))}
            <h2>Scorecard</h2>
            <p>{Key}</p>
            <div class="cards">{string.Concat(scorecard.Papers.Select(Summary))}</div>
            {string.Join('\n', scorecard.Papers.Select(paper => Paper(paper, profile)))}
            <h2 id="notebooks">Notebooks</h2>
            <div class="cards">
            {string.Join('\n', results.Entries.Select(notebook => Card(notebook.Name, notebook.Entry, folder)))}
            </div>
            {(results.NotRun.Any() ? Html.Note($"Not run: {string.Join(", ", results.NotRun)}.") : "")}
            </div>
            """;
        string style = $"<style>\n{Html.Asset("report.css")}</style>";
        AtomicFile.Write(
            path, Html.Page($"PackLab: {profile} results", $"PackLab {RunRecord.CurrentVersion}", body, style));
        if (profile == Profile.Standard)
        {
            AtomicFile.Write(
                Path.Combine(root, "results", "README.md"), ScorecardMarkdown.Of(scorecard, results, folder, profile));
        }

        return (path, scorecard.Faults);
    }

    /// <summary>A page in a notebook's folder, which links back to the report and shares its plotly.js.</summary>
    public static string Subpage(string title, Profile profile, string body) =>
        Html.Page(title, WayBack(profile), body, PlotlyScript.From(".."));

    public static string WayBack(Profile profile) => Html.Link($"../{Index}", $"← PackLab results, {profile} profile");

    public static string Purpose(Profile profile) =>
        profile == Profile.Quick ? "A first look, on few instances and seeds and with short limits. The published "
            + "figures had the full effort, so a verdict of worse may only mean that our run was cut short."
        : profile == Profile.Standard ? "Each notebook is sized for up to about a quarter of an hour on two cores, "
            + "so some runs are fewer or shorter than the papers' own."
        : "The papers' own runs, seeds and time limits.";

    private static IEnumerable<string> Explorers((string Name, Entry Entry) notebook) =>
        notebook.Entry.Exhibits.Where(exhibit => exhibit.IsExplorer).Select(exhibit => $"""
            <a class="banner" href="{new Saved(notebook.Name, exhibit).Page}">
            <b>Open the weight explorer →</b> {Html.Encode(exhibit.Caption)}</a>
            """);

    private static string Summary(ScoredPaper paper) => $"""
        <div class="card"><h3>{Html.Link($"#{Uri.EscapeDataString(paper.Name)}", paper.Title)}</h3>
        <p>{VerdictCells.Badges(paper.Verdicts)} {Status(paper.Rows.Any(row => row.Status == Scorecard.NotRun)
            ? Scorecard.NotRun : "")}</p></div>
        """;

    private static string Paper(ScoredPaper paper, Profile profile) => $"""
        <h3 id="{Html.Encode(paper.Name)}">{Html.Encode(paper.Title)}</h3>
        <div class="scroll"><table class="scorecard">
        <thead><tr><th>Item</th><th>Shows</th><th>Measure</th><th class="number">Published</th>
        <th class="number">Reproduced</th><th class="number">Our best</th><th>Verdict</th>
        <th>Profile and instances</th></tr></thead>
        <tbody>{string.Join('\n', paper.Scored.Select(row => Row(row, profile)))}</tbody></table></div>
        {Others(paper)}
        """;

    private static string Others(ScoredPaper paper) => paper.Others.Count == 0 ? "" : $"""
        <details><summary>{paper.OthersHeading}</summary>
        <ul>{string.Concat(paper.Others.Select(line => $"<li>{Html.Encode(line)}</li>"))}</ul></details>
        """;

    private static string Row(ScoreRow row, Profile profile) => $"""
        <tr><td>{Html.Encode(row.Item)}</td>
        <td>{Html.Encode(row.Shows)}{Aside(Html.Encode(row.Note))}
        <div class="links">{string.Join(" · ", row.Exhibits.Select(Link))}</div></td>
        <td>{Html.Encode(row.Measure)}</td>
        {string.Concat(row.Figures.Select(figure => $"<td class=\"number\">{Html.Encode(figure)}</td>"))}
        <td>{VerdictCells.Badges(row.Verdicts)} {Status(row.Status)}</td>
        <td>{(row.Exhibits.Count == 0 ? "" : profile.Name)}{Aside(Html.Encode(row.Instances))}</td></tr>
        """;

    private static string Status(string status) =>
        status == "" ? "" : Html.Badge(status == Scorecard.Broken ? "worse" : "not-comparable", status);

    private static string Aside(string html) => html == "" ? "" : $"<div class=\"note\">{html}</div>";

    private static string Link(Saved saved) =>
        Html.Link(saved.Page, saved.Exhibit.IsTable ? saved.Exhibit.Name : $"{saved.Exhibit.Name} (figure)");

    private static string Card(string name, Entry entry, string folder)
    {
        Saved[] exhibits = [.. entry.Exhibits.Select(exhibit => new Saved(name, exhibit))];
        int tables = entry.Exhibits.Count(exhibit => exhibit.IsTable), figures = exhibits.Length - tables;
        string? image = exhibits.Select(saved => saved.ImageIn(folder)).FirstOrDefault(path => path is not null);
        var items = exhibits.Select(saved => $"<li>{Html.Link(saved.Page, saved.Exhibit.Caption)}"
            + $"{(saved.Exhibit.IsTable ? $" ({Html.Link(saved.File, "CSV")})" : "")}</li>");
        return $"""
            <div class="card">
            <h3>{Html.Link($"{Uri.EscapeDataString(name)}/{Index}", entry.Title)}</h3>
            {(image is null ? "" : $"<img src=\"{image}\" alt=\"\" loading=\"lazy\">")}
            <p>{VerdictCells.Badges(entry.Exhibits.Select(exhibit => exhibit.Verdicts))}</p>
            <details><summary>{Text.Count(tables, "table", "tables")}, {Text.Count(figures, "figure", "figures")}
            </summary><ul class="links">{string.Concat(items)}</ul></details>
            </div>
            """;
    }
}
