using System.Text.RegularExpressions;

namespace PackLab.Notebooks;

/// <summary>A chart that <see cref="ChartHtml"/> put into an output, and its files in a folder of results.</summary>
internal sealed partial record ShownChart(string Id, string Script)
{
    /// <summary>Its data and layout.</summary>
    public string Json => Data.Match(Script).Groups[1].Value;

    public string ScriptFile => $"charts/{Id}.js";

    public string ImageFile => ImageOf(Id);

    public static string ImageOf(string id) => $"images/{id}.png";

    public static IEnumerable<ShownChart> In(string html) => Markup.Matches(html).Select(From);

    public static IEnumerable<ShownChart> In(NotebookFile notebook) => notebook.Cells.SelectMany(cell => cell.Outputs)
        .SelectMany(output => In(Cell.Joined(output["data"]?["text/html"]))).DistinctBy(chart => chart.Id);

    /// <summary>The markup before, between and after the charts.</summary>
    public static string[] Around(string html) => Markup.Replace(html, "\0").Split('\0');

    public static string Replace(string html, Func<ShownChart, string> markup) =>
        Markup.Replace(html, match => markup(From(match)));

    private static ShownChart From(Match match) => new(match.Groups[1].Value, match.Groups[2].Value);

    [GeneratedRegex("""<div class="packlab-chart" data-chart="(\w+)">.*\s*<script>([\s\S]*?)</script>""")]
    private static partial Regex Markup { get; }

    [GeneratedRegex(@"const chart = (.*);")]
    private static partial Regex Data { get; }
}
