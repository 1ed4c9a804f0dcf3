using PackLab.Mip;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// The front page of a profile's results: the papers, their claims, and the notebooks. It draws no chart.
/// </summary>
internal static class Report
{
    public const string Index = "index.html";

    public const string Key = "Only a paper's own method can reproduce its claims. A figure far from the paper's is "
        + "not reproduced, even if it is better. "
        + $"A topic with {ScoredPaper.FittedMark} rests on a reading of the paper that we chose because it fits.";

    public const string IndexHeading = "Where each of its tables and figures is";

    public static string FolderOf(string root, Edition edition) => Path.Combine(root, "results", $"{edition}");

    /// <summary>
    /// Writes the page and its two tables. The standard profile's go into <c>results/</c>, with the scorecard in
    /// Markdown, and into the README.
    /// </summary>
    /// <returns>The path of the page, and the scorecard's faults.</returns>
    public static (string Path, IReadOnlyList<string> Faults) Write(string root, Edition edition)
    {
        string folder = FolderOf(root, edition), path = Path.Combine(folder, Index);
        AtomicFile.Write(Path.Combine(folder, PlotlyScript.FileName), PlotlyScript.Source);
        var results = new SavedResults(folder, [.. NotebookFile.NamesIn(Path.Combine(root, "notebooks"))]);
        var scorecard = new Scorecard(Path.Combine(root, "data"), results);
        string style = $"<style>\n{Assets.Read("report.css")}</style>";
        AtomicFile.Write(path, Html.Page(
            $"PackLab: {edition} results", $"PackLab {RunRecord.CurrentVersion}: results at the {edition} profile",
            Body(scorecard, results, root, edition), style));
        foreach (var (file, text) in Derived(root, edition, scorecard, results)) AtomicFile.Write(file, text);
        return (path, scorecard.Faults);
    }

    /// <summary>The files besides the page that follow from the scorecard, each with its text.</summary>
    public static IEnumerable<(string Path, string Text)> Derived(
        string root, Edition edition, Scorecard scorecard, SavedResults results)
    {
        string folder = FolderOf(root, edition), tables = Path.GetFullPath(Path.Combine(folder, WayToTables(edition)));
        var (findings, leads) =
            (scorecard.Papers.SelectMany(paper => paper.Findings), scorecard.Papers.SelectMany(paper => paper.Leads));
        yield return (Path.Combine(tables, ClaimTables.ClaimsFile), ClaimTables.Of(findings).ToCsv());
        yield return (Path.Combine(tables, ClaimTables.LeadsFile), ClaimTables.Of(leads).ToCsv());
        if (!edition.IsPublished) yield break;

        yield return (Path.Combine(tables, "README.md"), ScorecardMarkdown.Of(scorecard, results, folder, edition));
        string readme = Path.Combine(root, "README.md");
        if (File.Exists(readme)) yield return (readme, ScorecardMarkdown.Within(File.ReadAllText(readme), scorecard));
    }

    /// <summary>A page in a notebook's folder, which links back to the report and shares its plotly.js.</summary>
    public static string Subpage(string title, Edition edition, string body) =>
        Html.Page(title, WayBack(edition), body, PlotlyScript.From(".."));

    public static string WayBack(Edition edition) => Html.Link($"../{Index}", $"← PackLab results, {edition} profile");

    public static string Purpose(Edition edition) => Purpose(edition.Profile)
        + (edition.Solver is { } solver ? $" The papers' models ran on {solver.Title()}." : "");

    private static string Purpose(Profile profile) =>
        profile == Profile.Quick ? "This is a first look, on few instances and seeds and with short limits, so a "
            + "claim may fail here only because its run was cut short."
        : profile == Profile.Standard ? "The heuristics have the papers' generations and seeds, but the GA redraws "
            + "unbalanced chromosomes only ten times. The models have less time than in the papers."
        : "The runs, seeds and time limits are the papers' own.";

    private static string WayToTables(Edition edition) => edition.IsPublished ? "../" : "";

    private static string Body(Scorecard scorecard, SavedResults results, string root, Edition edition)
    {
        string folder = FolderOf(root, edition);
        var faults = scorecard.Faults.Select(fault => $"<p class=\"worse\">{Html.Encode(fault)}</p>");
        var tables = ((string[])[ClaimTables.ClaimsFile, ClaimTables.LeadsFile])
            .Select(file => Html.Link(WayToTables(edition) + file, file));
        var key = ClaimTables.Verdicts.Select(verdict => Html.Badge(VerdictCells.Style(verdict), verdict));
        var contents = scorecard.Papers
            .Select(paper => Html.Link($"#{Uri.EscapeDataString(paper.Name)}", paper.Title.Split(": ")[0]))
            .Prepend(Html.Link("#topics", "All topics")).Append(Html.Link("#notebooks", "Notebooks"));
        string full = edition.Profile == Profile.Quick
            ? $" <b>{Html.Link($"../{Profile.Standard}/{Index}", "Open the committed results of the full runs →")}</b>"
            : "";
        return $"""
            <div class="packlab report">
            <h1>What is reproduced</h1>
            <p>{Html.Encode(Purpose(edition))}{full}</p>
            {string.Concat(faults)}
            {new Overview(root, edition).Of(scorecard)}
            <p class="key">The bars count claims: {string.Join(' ', key)}</p>
            {string.Concat(results.Entries.SelectMany(Explorers).Take(1))}
            <nav><b>Contents:</b> {string.Join(" · ", contents)}</nav>
            <h2 id="topics">All topics</h2>
            <p>{Html.Encode(Key)}</p>
            <div class="scroll"><table class="summary">
            <thead><tr>{string.Concat(ClaimTables.SummaryHeadings.Select(name => $"<th>{name}</th>"))}</tr></thead>
            <tbody>{string.Join('\n', scorecard.Papers.Select(Summary))}</tbody></table></div>
            <p>This page follows from {string.Join(" and ", tables)}. Each claim stands below with its figures.</p>
            {string.Join('\n', scorecard.Papers.Select(Paper))}
            <h2 id="notebooks">Notebooks</h2>
            <div class="cards">
            {string.Join('\n', results.Entries.Select(notebook => Card(notebook.Name, notebook.Entry, folder)))}
            </div>
            {(results.NotRun.Any() ? Html.Note($"Not run: {string.Join(", ", results.NotRun)}.") : "")}
            </div>
            """;
    }

    private static IEnumerable<string> Explorers((string Name, Entry Entry) notebook) =>
        notebook.Entry.Exhibits.Where(exhibit => exhibit.IsExplorer).Select(exhibit => $"""
            <a class="banner" href="{new Saved(notebook.Name, exhibit).Page}">
            <b>Open the weight explorer →</b> {Html.Encode(exhibit.Caption)}</a>
            """);

    private static string Summary(ScoredPaper paper)
    {
        var topics = ClaimTables.Verdicts.Zip(ClaimTables.Summary(paper), (verdict, text) =>
            text == "" ? "<td></td>" : $"<td class=\"{VerdictCells.Style(verdict)}\">{Html.Encode(text)}</td>");
        var leads = paper.Leads.Select(lead => $"<div>{Html.Encode(ClaimTables.InWords(lead))}</div>");
        return $"""
            <tr><td>{Html.Link($"#{Uri.EscapeDataString(paper.Name)}", paper.Title)}</td>
            {string.Concat(topics)}<td>{string.Concat(leads)}</td></tr>
            """;
    }

    private static string Paper(ScoredPaper paper) => $"""
        <h2 id="{Html.Encode(paper.Name)}">{Html.Encode(paper.Title)}</h2>
        {Exhibits.Prose(ClaimTables.Shown(paper.Findings))}
        {(paper.Leads.Count == 0 ? "" : $"<h3>Our own methods</h3>{Exhibits.Prose(ClaimTables.Shown(paper.Leads))}")}
        <details><summary>{IndexHeading}</summary><ul>{string.Concat(paper.Items.Select(Line))}</ul></details>
        """;

    private static string Line(Item item) => $"""
        <li>{Html.Encode($"{item.Name}: {item.Shows}. {item.Note}")} {string.Join(" · ", item.Exhibits.Select(Link))}
        {(item.Status == "" ? "" : Html.Badge(item.Status == Scorecard.Broken ? "worse" : "untestable", item.Status))}
        </li>
        """;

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
            <details><summary>{Text.Count(tables, "table", "tables")}, {Text.Count(figures, "figure", "figures")}
            </summary><ul class="links">{string.Concat(items)}</ul></details>
            </div>
            """;
    }
}
