using System.Text.RegularExpressions;

namespace PackLab.Notebooks;

/// <summary>Colours the comments, strings and keywords of C# and F#.</summary>
internal static partial class Highlighter
{
    public static string Html(string code) => Token.Replace(code, token =>
        token.Groups.Values.Skip(1).FirstOrDefault(group => group.Success) is { } kind
            ? $"<span class=\"{kind.Name}\">{IO.Html.Encode(token.Value)}</span>"
            : IO.Html.Encode(token.Value));

    [GeneratedRegex("""
        (?<comment>//.*) | (?<string>"(?:\\.|[^"\\\n])*") | [<>&"']
        | (?<keyword>\b(?:var|new|with|record|class|public|protected|override|static|return|if|else|for|foreach|in|while
            |using|from|where|select|let|fun|open|type|then|do|true|false|null|int|double|string|bool|get|init)\b)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token { get; }
}
