namespace PackLab.IO;

/// <summary>The pieces that every output and page is made of.</summary>
internal static class Html
{
    private const string OutputStart = "<div class=\"packlab tex2jax_ignore mathjax_ignore\">", OutputEnd = "</div>";

    /// <summary>The style sheet of cell outputs.</summary>
    public static string OutputStyle => $"<style>\n{Asset("outputs.css")}</style>";

    /// <summary>Text that stays text, in an element or a quoted attribute.</summary>
    public static string Encode(string text) => text
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("'", "&#39;");

    /// <summary>One output. Its other classes keep Jupyter's MathJax from reading dollar signs as maths.</summary>
    public static string Output(string html) => OutputStart + html + OutputEnd;

    /// <summary>What <see cref="Output"/> was given. Other markup is returned whole.</summary>
    public static string InsideOutput(string html) =>
        html.StartsWith(OutputStart, StringComparison.Ordinal) && html.EndsWith(OutputEnd, StringComparison.Ordinal)
            ? html[OutputStart.Length..^OutputEnd.Length]
            : html;

    public static string Paragraph(string text) => $"<p>{Encode(text)}</p>";

    public static string Note(string text) => $"<p class=\"note\">{Encode(text)}</p>";

    public static string Badge(string style, string text) => $"<span class=\"badge {style}\">{Encode(text)}</span>";

    public static string Link(string url, string text) => $"<a href=\"{Encode(url)}\">{Encode(text)}</a>";

    /// <summary>A row of figures, each under its name.</summary>
    public static string Facts(IEnumerable<(string Name, string Value)> facts)
    {
        var items = facts.Select(fact => $"<div>{Fact(fact.Name, fact.Value)}</div>");
        return $"<div class=\"facts\">{string.Concat(items)}</div>";
    }

    /// <summary>A figure under its name.</summary>
    public static string Fact(string name, string value) =>
        $"<span class=\"note\">{Encode(name)}</span><b>{Encode(value)}</b>";

    /// <summary>A whole page. All but its title are markup.</summary>
    public static string Page(string title, string header, string body, string script) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Encode(title)}</title>
        <link rel="icon" href="data:,">
        <style>
        {Asset("page.css")}</style>
        {OutputStyle}
        {script}
        </head>
        <body>
        <header><div>{header}</div></header>
        <main>
        {body}
        </main>
        </body>
        </html>

        """;

    /// <summary>A file of the Assets folder of a type's project; by default, of this one.</summary>
    public static string Asset(string name, Type? owner = null)
    {
        using var reader = new StreamReader((owner ?? typeof(Html)).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
