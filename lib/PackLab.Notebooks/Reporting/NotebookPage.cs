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

    public static string Of(NotebookFile notebook) => string.Join('\n', notebook.Cells.Select(cell => cell.Kind switch
    {
        "markdown" => $"<div class=\"prose\">{Prose(cell.Source)}</div>",
        "code" => $"<pre><code>{Highlighted(cell.Source)}</code></pre>{string.Concat(cell.Outputs.Select(Output))}",
        _ => $"<pre>{Html.Encode(cell.Source)}</pre>",
    }));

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

    private static string Highlighted(string code) => Token.Replace(code, token =>
        token.Groups.Values.Skip(1).FirstOrDefault(group => group.Success) is { } kind
            ? $"<span class=\"{kind.Name}\">{Html.Encode(token.Value)}</span>"
            : Html.Encode(token.Value));

    [GeneratedRegex(@"^\$\$\s*([^$]+?)\s*\$\$ *$", RegexOptions.Multiline)]
    private static partial Regex DisplayedFormula { get; }

    [GeneratedRegex(@"^([^/#]+)\.ipynb(#.*)?$")]
    private static partial Regex SiblingNotebook { get; }

    [GeneratedRegex("""
        (?<comment>//.*) | (?<string>"(?:\\.|[^"\\\n])*") | [<>&"']
        | (?<keyword>\b(?:var|new|with|record|class|public|protected|override|static|return|if|else|for|foreach|in|while
            |using|from|where|select|let|fun|open|true|false|null|int|double|string|bool|get|init)\b)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token { get; }

    private sealed class Formula<T>(Func<T, string> toHtml) : Markdig.Renderers.Html.HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(toHtml(obj));
    }
}
