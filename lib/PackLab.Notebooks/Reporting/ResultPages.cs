using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// The pages of one notebook's results. A chart's place holds its image, until the chart's script draws over it. Git
/// ignores the scripts, which keeps a commit small.
/// </summary>
internal static class ResultPages
{
    public static void Write(NotebookFile executed, string folder, Edition edition)
    {
        var charts = ShownChart.In(executed).ToDictionary(chart => chart.Id);
        foreach (var chart in charts.Values) AtomicFile.Write(Path.Combine(folder, chart.ScriptFile), chart.Script);

        // A paper's notebook is read for its results, and any other for its code.
        var entry = Entry.Read(folder);
        string cells = ShownChart.Replace(NotebookPage.Of(executed, showsCode: entry.Evidence.Count == 0), Place);
        Page(Report.Index, executed.Title, $"<style>\n{Assets.Read("notebook.css")}</style>\n{cells}");
        foreach (var exhibit in entry.Exhibits)
        {
            if (exhibit.Chart is null || !charts.TryGetValue(exhibit.Chart, out var chart)) continue;
            Page(exhibit.File, exhibit.Caption, Html.Output(Exhibits.Caption(exhibit.Caption) + Place(chart)));
        }

        void Page(string file, string title, string body) =>
            AtomicFile.Write(Path.Combine(folder, file), Report.Subpage(title, edition, body));

        string Place(ShownChart chart)
        {
            string still = File.Exists(Path.Combine(folder, chart.ImageFile))
                ? $"<img src=\"{chart.ImageFile}\" alt=\"A chart\">"
                : Html.Note("Run the notebook to see a chart.");
            return $"<div class=\"packlab-chart\" data-chart=\"{chart.Id}\">{still}</div>"
                + $"<script defer src=\"{chart.ScriptFile}\"></script>";
        }
    }
}
