namespace PackLab.Notebooks;

/// <summary>A result as one web page that needs no network and no other file.</summary>
public static class PlanPage
{
    /// <summary>Writes the result's status, figures, bounds and violations, and its plan in 3D.</summary>
    /// <exception cref="InputException">The file cannot be written. An earlier one is then left as it was.</exception>
    public static void Write(string path, Result result)
    {
        string title = result.Problem.Name is "" ? "Load plan" : $"Load plan for {result.Problem.Name}";
        string body = $"<h1>{Html.Encode(title)}</h1>\n{Html.Output(ResultHtml.Of(result))}";
        AtomicFile.Write(path, Html.Page(title, "PackLab", body, PlotlyScript.Inline));
    }
}
