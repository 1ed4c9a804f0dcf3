using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PackLab.Notebooks;

/// <summary>An executed notebook as the body of a web page.</summary>
internal static partial class NotebookPage
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers().UseMathematics().Build();

    /// <summary>The cells, after a list of their headings.</summary>
    /// <param name="notebook">It has run.</param>
    /// <param name="showsCode">
    /// Whether its code starts unfolded. A reader can change that, for one cell or for all.
    /// </param>
    public static string Of(NotebookFile notebook, bool showsCode)
    {
        string cells = string.Join('\n', notebook.Cells.Select(cell => cell.Kind switch
        {
            "markdown" => $"<div class=\"prose\">{Prose(cell.Source)}</div>",
            "code" => Code(cell, showsCode) + Outputs(cell),
            _ => $"<pre>{Html.Encode(cell.Source)}</pre>",
        }));

        // Cells that follow each other with nothing between them fold as one.
        cells = cells.Replace($"</pre></details>\n{Fold(showsCode)}", "</pre>\n", StringComparison.Ordinal);
        return Contents(cells, showsCode) + cells;
    }

    public static string Prose(string markdown)
    {
        // Jupyter lets a formula of several lines begin and end on the lines of its fences. Markdig does not.
        var document = Markdown.Parse(DisplayedFormula.Replace(markdown, "$$$$\n$1\n$$$$"), Pipeline);
        foreach (var link in document.Descendants<LinkInline>()) link.Url = FromResults(link.Url ?? "");

        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(
            0, new Formula<MathBlock>(math => MathMl.Of(math.Lines.ToString(), block: true)));
        renderer.ObjectRenderers.Insert(
            0, new Formula<MathInline>(math => MathMl.Of(math.Content.ToString(), block: math.DelimiterCount == 2)));
        renderer.Render(document);
        return html.ToString();
    }

    private static string Contents(string cells, bool showsCode)
    {
        var headings = Heading.Matches(cells).Select(heading => heading.Groups).Select(parts =>
            $"<li class=\"level-{parts["level"]}\"><a href=\"#{parts["id"]}\">"
            + $"{LinkTag.Replace(parts["text"].Value, "")}</a></li>");
        return $"""
            <nav class="contents"><b>Contents</b><ol>{string.Concat(headings)}</ol>
            <label><input type="checkbox"{(showsCode ? " checked" : "")}
              onchange="for (const code of document.querySelectorAll('details.code')) code.open = this.checked">
            Show all code</label></nav>

            """;
    }

    private static string Fold(bool isOpen) =>
        $"<details class=\"code\"{(isOpen ? " open" : "")}><summary>Code</summary>";

    private static string Code(Cell cell, bool isOpen) =>
        $"{Fold(isOpen)}<pre><code>{Highlighter.Html(cell.Source)}</code></pre></details>";

    private static string Outputs(Cell cell) =>
        string.Concat(cell.Outputs.Select(Output)) is var outputs && cell.IsPrediction
            ? $"<details class=\"answer\"><summary>Predict, and then open the result</summary>{outputs}</details>"
            : outputs;

    // A link is written from notebooks/, and the page lies in results/<profile>/<notebook>/.
    private static string FromResults(string url) =>
        url is "" or ['#' or '/', ..] || url.Contains(':') ? url
        : SiblingNotebook.Match(url) is { Success: true } link ? $"../{link.Groups[1]}/{Report.Index}{link.Groups[2]}"
        : $"../../../notebooks/{url}";

    private static string Output(JsonObject output)
    {
        string html = output["data"]?["text/html"] is { } markup
            ? Cell.Joined(markup)
            : $"<pre>{Html.Encode(Cell.Joined(output["text"] ?? output["data"]?.AsObject().First().Value))}</pre>";
        return $"\n<div class=\"output\">{html}</div>";
    }

    [GeneratedRegex(@"<h(?<level>[23]) id=""(?<id>[^""]+)"">(?<text>.*?)</h\k<level>>")]
    private static partial Regex Heading { get; }

    [GeneratedRegex("</?a\\b[^>]*>")]
    private static partial Regex LinkTag { get; }

    [GeneratedRegex(@"^\$\$\s*([^$]+?)\s*\$\$ *$", RegexOptions.Multiline)]
    private static partial Regex DisplayedFormula { get; }

    [GeneratedRegex(@"^([^/#]+)\.ipynb(#.*)?$")]
    private static partial Regex SiblingNotebook { get; }

    private sealed class Formula<T>(Func<T, string> toHtml) : Markdig.Renderers.Html.HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(toHtml(obj));
    }
}
