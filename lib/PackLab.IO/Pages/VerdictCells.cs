namespace PackLab.IO;

/// <summary>Finds the verdicts in a table, to tint them.</summary>
internal static class VerdictCells
{
    // Each has a style in outputs.css.
    private static readonly string[] Kinds =
        ["matches", "better", "worse", "not comparable", "reproduced", "not reproduced", "untestable"];

    /// <summary>The verdict that a cell starts with, if its column holds verdicts.</summary>
    public static string? KindOf(Column column, object? cell) =>
        column.Name.EndsWith("verdict", StringComparison.OrdinalIgnoreCase)
            ? Kinds.FirstOrDefault(kind => Column.Label(cell).StartsWith(kind, StringComparison.Ordinal))
            : null;

    public static string Style(string kind) => kind.Replace(' ', '-');
}
