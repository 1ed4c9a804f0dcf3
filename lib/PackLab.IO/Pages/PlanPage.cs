namespace PackLab.Notebooks;

/// <summary>A result as one web page that needs no network and no other file.</summary>
/// <remarks>
/// <para>
/// Its tables of violations, boxes left out and containers have up to 2,000 rows each. Numbers carry the problem's
/// units, if it states them. Names are only ever text, so a box may be called <c>&lt;script&gt;</c>.
/// </para>
/// <para>
/// <b>The view</b> shows one container, to scale and in parallel projection. It needs WebGL 2, and without that the
/// page says so and shows everything but the boxes. The center of gravity and the figures beside the view follow the
/// slider, and always include the obstacles' weight. The slider also takes the arrow keys. The newest box is outlined,
/// and is named below with its size and its lowest corner. The buttons 3D, Top, Side and End reset the camera.
/// </para>
/// <para>
/// <b>Colours</b> repeat past twelve types, families or shipments. Stops run from yellow for the first to violet for
/// the last, boxes without a stop are grey, and the door is drawn. Obstacles are hatched and grey, and fragile ones are
/// crimson and hatched both ways. An axle more than two container lengths away is drawn at that distance.
/// </para>
/// <para>
/// <b>Unloading</b> goes stop by stop, whatever order the plan lists, and leaves the boxes without a stop in place. The
/// outlined box is the next to leave. Of its stop's boxes that have nothing above them or between them and the door, it
/// is the one nearest the door. The page says when a box has to leave with another in its way. That happens if the plan
/// breaks the rule of stops, or if boxes of one stop block each other in a ring, which the rule allows. An axle of a
/// valid plan can turn red along the way, as when boxes behind the rear axle leave and no longer lift the front one.
/// </para>
/// <para>
/// <b>Speed.</b> A step of the slider repaints only the part of the view that it changes, so its time hardly depends on
/// the number of boxes. Turning, zooming or a long jump repaints most or all of them. With 200, 2,000 and 10,000 boxes
/// in the container, the file has 71, 302 and 1,340 kB. The median step takes 17 to 18 ms, with 95th percentiles of
/// 27, 24 and 24 ms. The median zoom takes 24, 56 and 71 ms.
/// </para>
/// <para>
/// These times are from one run of <c>dotnet run --project benchmarks -- plan-page</c>, in headless Chromium 156 at
/// 1200 × 900 on two shared cores of an AMD EPYC, with WebGL in software (SwiftShader). It zooms a full container 20
/// times, and then takes 100 steps back. Each is timed from the input event until a pixel of the new frame can be read,
/// which includes the wait for that frame, 17 ms at 60 Hz.
/// </para>
/// </remarks>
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
