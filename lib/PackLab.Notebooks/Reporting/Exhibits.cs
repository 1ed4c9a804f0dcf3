using System.Text.RegularExpressions;
using Deedle;
using PackLab.Studies;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>
/// Shows a table or a figure in a notebook and, under <c>experiments.fsx</c>, saves it for the report.
/// </summary>
public static partial class Exhibits
{
    /// <summary>Holds the folder for the running notebook's results. Only the runner sets it.</summary>
    internal const string Variable = "PACKLAB_RESULTS";

    /// <summary>How a link starts that leads to a page in the notebook's folder of results.</summary>
    internal const string PageLink = "<a class=\"saved\" href=\"";

    private const int MostRows = 120;

    private static string? Folder => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } path ? path : null;

    /// <summary>Shows a table, and saves it as CSV with two more columns, <c>profile</c> and <c>source</c>.</summary>
    /// <param name="table">The table.</param>
    /// <param name="name">Its file's name, such as <c>table-14</c>: lower-case letters, digits and hyphens.</param>
    /// <param name="caption">What it shows.</param>
    /// <param name="instances">What it was computed on, such as <c>the paper's own</c> or <c>look-alikes</c>.</param>
    /// <exception cref="InputException">
    /// The name is not allowed, or is that of another table of this notebook.
    /// </exception>
    public static void Save(this Frame<int, string> table, string name, string caption, string instances) =>
        Notebook.ShowFigures(Save(table, name, caption, instances, Folder));

    /// <summary>Shows a chart, and saves it as a page of its own.</summary>
    /// <param name="chart">The chart.</param>
    /// <param name="name">Its file's name, such as <c>convergence</c>: lower-case letters, digits and hyphens.</param>
    /// <param name="caption">What it shows.</param>
    /// <exception cref="InputException">
    /// The name is not allowed, or is that of another chart of this notebook.
    /// </exception>
    public static void Save(this GenericChart chart, string name, string caption) =>
        Notebook.Show(Save(chart, name, caption, Folder));

    /// <summary>
    /// Shows the weight explorer of a front, as <see cref="FrontPage"/> writes it. Under <c>experiments.fsx</c> it is
    /// saved as a page of its own, and the notebook links to that.
    /// </summary>
    /// <param name="front">A front of two objectives or more.</param>
    /// <param name="name">Its file's name, such as <c>explorer</c>: lower-case letters, digits and hyphens.</param>
    /// <param name="caption">What it shows.</param>
    /// <exception cref="InputException">
    /// The name is not allowed or is taken, or the front is empty or has only one objective.
    /// </exception>
    public static void Save(this Front front, string name, string caption) =>
        Notebook.Show(Save(front, name, caption, Folder));

    /// <summary>Shows verdicts on a paper's claims, and adds them to the report's ledger.</summary>
    /// <exception cref="InputException">This notebook has saved one of them already.</exception>
    public static void Save(this IEnumerable<Finding> findings) => Notebook.ShowFigures(Save([.. findings], Folder));

    /// <summary>Shows what our own methods gain on a paper, and adds it to the report's table of them.</summary>
    /// <exception cref="InputException">A figure is not a finite number.</exception>
    public static void Save(this IEnumerable<Lead> leads) => Notebook.ShowFigures(Save([.. leads], Folder));

    internal static string Save(IReadOnlyList<Finding> findings, string? folder)
    {
        if (folder is not null)
        {
            var entry = Entry.Read(folder);
            Evidence[] all = [.. entry.Evidence, .. findings.Select(finding => finding.Evidence).OfType<Evidence>()];
            var cases = all.CountBy(one => (one.Paper, one.Claim, one.Part));
            if (cases.FirstOrDefault(same => same.Value > 1).Key.Claim is { } twice)
            {
                throw new InputException($"The claim '{twice}' is judged twice. Give each case its own name.");
            }

            (entry with { Evidence = all }).Write(folder);
        }

        return Caption("The paper's claims") + Prose(ClaimTables.Shown(findings));
    }

    internal static string Save(IReadOnlyList<Lead> leads, string? folder)
    {
        if (leads.FirstOrDefault(lead => !double.IsFinite(lead.Gain)) is { } broken)
        {
            throw new InputException($"'{broken.Measure}' needs two finite figures, of which theirs is not 0.");
        }

        if (folder is not null && Entry.Read(folder) is var entry)
        {
            (entry with { Leads = [.. entry.Leads, .. leads] }).Write(folder);
        }

        return Caption("Our own methods") + Prose(ClaimTables.Shown(leads));
    }

    /// <summary>A table whose cells hold sentences.</summary>
    internal static string Prose(Sheet table) =>
        $"<div class=\"sentences\">{TableHtml.Of(table, mostRows: int.MaxValue)}</div>";

    internal static string Save(Front front, string name, string caption, string? folder)
    {
        string file = FileName(name, ".html");
        string page = FrontPage.Of(front, caption, folder is null ? "PackLab" : Report.WayBack(Edition.Current));
        if (folder is null)
        {
            return "<iframe title=\"Weight explorer\" width=\"100%\" height=\"1060\" "
                + $"srcdoc=\"{Html.Encode(page)}\"></iframe>";
        }

        Keep(new Exhibit(file) { Caption = caption, IsExplorer = true }, page, folder);
        return $"{Caption(caption)}<p>{PageLink}{file}\">The weight explorer</a> is a page of the report.</p>";
    }

    internal static string Save(Frame<int, string> table, string name, string caption, string instances, string? folder)
    {
        var sheet = Sheet.Of(table);
        string file = FileName(name, ".csv");
        string html = $"<a id=\"{file}\"></a>" + Caption(caption) + TableHtml.Of(sheet, MostRows)
            + Html.Note($"Profile: {Edition.Current}. Instances: {instances}.");
        var exhibit = new Exhibit(file) { Caption = caption, Instances = instances };
        if (folder is not null) Keep(exhibit, Csv(sheet, instances), folder);
        return html;
    }

    internal static string Save(GenericChart chart, string name, string caption, string? folder)
    {
        string html = Caption(caption) + ChartHtml.Of(chart);
        var exhibit = new Exhibit(FileName(name, ".html"))
        {
            Caption = caption,
            Chart = ShownChart.In(html).Single().Id,
        };

        // Its page is made later, from the executed notebook.
        if (folder is not null) Keep(exhibit, null, folder);
        return html;
    }

    private static string Csv(Sheet sheet, string instances) => Table.FromRows(
        Enumerable.Range(0, sheet.RowCount).Select(row => sheet.Columns
            .Select(column => (column.Name, column.Cells[row]))
            .Concat([("profile", $"{Edition.Current}"), ("source", instances)])
            .DistinctBy(cell => cell.Item1))).ToCsv();

    private static void Keep(Exhibit exhibit, string? text, string folder)
    {
        var entry = Entry.Read(folder);
        if (entry.Exhibits.Any(other => other.File == exhibit.File))
        {
            throw new InputException($"This notebook has already saved {exhibit.File}. Choose another name.");
        }

        if (text is not null) AtomicFile.Write(Path.Combine(folder, exhibit.File), text);
        (entry with { Exhibits = [.. entry.Exhibits, exhibit] }).Write(folder);
    }

    internal static string Caption(string text) => $"<p class=\"caption\">{Html.Encode(text)}</p>";

    private static string FileName(string name, string extension) => AllowedName.IsMatch(name) && name != "index"
        ? name + extension
        : throw new InputException(
            $"Cannot save as '{name}'. Use up to 80 lower-case letters, digits and hyphens, but not 'index'.");

    [GeneratedRegex(@"\A[a-z0-9][a-z0-9-]{0,79}\z")]
    private static partial Regex AllowedName { get; }
}
