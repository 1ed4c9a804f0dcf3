namespace PackLab.Notebooks;

/// <summary>A result as one web page that needs no network and no other file.</summary>
public static class PlanPage
{
    private const int MostRows = 2000;

    /// <summary>
    /// Writes the result's status, figures and bounds, its plan in 3D with a slider through its loading and
    /// unloading, the rules it keeps and breaks, and the boxes it leaves out.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written. An earlier one is then left as it was.</exception>
    public static void Write(string path, Result result)
    {
        var (problem, plan) = (result.Problem, result.Plan);
        string title = problem.Name is "" ? "Load plan" : $"Load plan for {problem.Name}";
        string content = string.Concat(
            ResultHtml.Overview(result),
            result.Figures.Boxes == 0 ? "" : PlanViewer.Of(problem, plan),
            ResultHtml.Verdicts(result) is not "" and var verdicts ? $"\n<h2>Rules</h2>\n{verdicts}" : "",
            Section("Broken rules", ResultHtml.Broken(result.Violations)),
            Section(ResultHtml.LeftOut(plan), ResultHtml.Unpacked(plan)),
            plan.Loads.Count > 1 ? Section("Containers", Containers(result)) : "");
        string body = $"<h1>{Html.Encode(title)}</h1>\n{Html.Output(content)}";
        AtomicFile.Write(path, Html.Page(title, "PackLab", body, PlanViewer.Head));
    }

    private static string Section(string heading, Sheet table) =>
        table.RowCount == 0 ? "" : $"\n<h2>{Html.Encode(heading)}</h2>\n{TableHtml.Of(table, MostRows)}";

    private static Sheet Containers(Result result)
    {
        var (loads, units) = (result.Plan.Loads, result.Problem.Units);
        var figures = ResultHtml.Loads(result.Figures, units).Columns;
        return new Sheet([
            figures[0],
            Column.Of("type", loads, load => load.ContainerId),
            Column.Of(Units.Label("size", units.Length), loads, load => load.Size),
            .. figures.Skip(1)]);
    }
}
