namespace PackLab.Notebooks;

/// <summary>Finds the verdicts in a table, to tint and to count them.</summary>
internal static class VerdictCells
{
    private static readonly string[] Kinds = ["matches", "better", "worse", "not comparable"];

    /// <summary>The verdict that a cell starts with, if its column holds verdicts.</summary>
    public static string? KindOf(Column column, object? cell) =>
        column.Name.EndsWith("verdict", StringComparison.OrdinalIgnoreCase)
            ? Kinds.FirstOrDefault(kind => Column.Label(cell).StartsWith(kind, StringComparison.Ordinal))
            : null;

    public static string Style(string kind) => kind.Replace(' ', '-');

    public static Dictionary<string, int> Count(Sheet table) => table.Columns
        .SelectMany(column => column.Cells.Select(cell => KindOf(column, cell)))
        .OfType<string>().CountBy(kind => kind).ToDictionary();

    /// <summary>The verdicts that occur in several tables, each with its total.</summary>
    public static IEnumerable<(string Kind, int Count)> Totals(IEnumerable<IReadOnlyDictionary<string, int>> counts) =>
        from kind in Kinds
        let total = counts.Sum(table => table.GetValueOrDefault(kind))
        where total > 0
        select (kind, total);

    public static string Badges(IEnumerable<IReadOnlyDictionary<string, int>> counts) =>
        string.Join(' ', Totals(counts).Select(total => Html.Badge(Style(total.Kind), $"{total.Kind}: {total.Count}")));
}
