using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>The front page of a profile's results, made from the entries that its notebooks left.</summary>
internal static class Report
{
    public const string Index = "index.html";

    /// <returns>The path of the page.</returns>
    public static string Write(string folder, Profile profile)
    {
        AtomicFile.Write(Path.Combine(folder, PlotlyScript.FileName), PlotlyScript.Source);
        var entries = Directory.GetDirectories(folder).Where(Entry.IsIn)
            .Select(path => (Name: Path.GetFileName(path), Entry: Entry.Read(path)))
            .Where(notebook => !notebook.Name.StartsWith('.'))
            .OrderBy(notebook => notebook.Name != "tour").ThenBy(notebook => notebook.Name, StringComparer.Ordinal)
            .ToList();

        string body = $"""
            <h1>Results at the {profile} profile</h1>
            <p>{Purpose(profile)}</p>
            <div class="packlab">
            <p>{Verdicts(entries.SelectMany(notebook => notebook.Entry.Exhibits))}</p>
            <div class="cards">{string.Concat(entries.Select(notebook => Card(notebook.Name, notebook.Entry)))}</div>
            {string.Join('\n', entries.Select(notebook => Section(notebook.Name, notebook.Entry)))}
            </div>
            """;
        string path = Path.Combine(folder, Index), header = $"PackLab {RunRecord.CurrentVersion}";
        AtomicFile.Write(path, Html.Page($"PackLab: {profile} results", header, body, PlotlyScript.From(".")));
        return path;
    }

    /// <summary>A page in a notebook's folder, which links back to the report and shares its plotly.js.</summary>
    public static string Subpage(string title, Profile profile, string body) => Html.Page(
        title, Html.Link($"../{Index}", $"← PackLab results, {profile} profile"), body, PlotlyScript.From(".."));

    private static string Purpose(Profile profile) =>
        profile == Profile.Quick ? "A first look, on few instances and seeds and with short limits. The published "
            + "figures had the full effort, so a verdict of worse may only mean that our run was cut short."
        : profile == Profile.Standard ? "Experiments sized for about half an hour a notebook on two cores."
        : "The papers' own runs, seeds and time limits.";

    private static string Verdicts(IEnumerable<Exhibit> exhibits) =>
        VerdictCells.Badges(exhibits.Select(exhibit => exhibit.Verdicts));

    private static string Card(string name, Entry entry)
    {
        int tables = entry.Exhibits.Count(exhibit => exhibit.IsTable), figures = entry.Exhibits.Count - tables;
        return $"""
            <div class="card">
            <h3>{Html.Link($"#{Uri.EscapeDataString(name)}", entry.Title)}</h3>
            {Html.Note($"{Text.Count(tables, "table", "tables")}, {Text.Count(figures, "figure", "figures")}")}
            <p>{Verdicts(entry.Exhibits)}</p>
            {Links(name)}
            </div>
            """;
    }

    private static string Section(string name, Entry entry)
    {
        var figures = entry.Exhibits.Select(exhibit =>
            $"<figure><span class=\"links\">{Link(name, exhibit.File, exhibit.File)}</span>{exhibit.Html}</figure>");
        return $"""
            <h2 id="{Html.Encode(name)}">{Html.Encode(entry.Title)}</h2>
            {Links(name)}
            {string.Join('\n', figures)}
            """;
    }

    private static string Links(string name) =>
        $"<p class=\"links\">{Link(name, Index, "Read the notebook")} · {Link(name, $"{name}.ipynb", ".ipynb")}</p>";

    private static string Link(string notebook, string file, string text) =>
        Html.Link($"{Uri.EscapeDataString(notebook)}/{Uri.EscapeDataString(file)}", text);
}
