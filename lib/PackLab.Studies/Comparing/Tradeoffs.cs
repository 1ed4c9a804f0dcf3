using Deedle;

namespace PackLab.Studies;

/// <summary>Our rows against published ones, on several figures at once.</summary>
public static class Tradeoffs
{
    private const string Method = "method";

    /// <summary>
    /// Sets our rows under the published row of their case. A row that is at least as good in every figure
    /// <c>matches</c> or is <c>better</c>. One that gains in a figure and loses in another is <c>not comparable</c>.
    /// </summary>
    /// <param name="ours">Our table. It may have several rows for a case, as from several methods.</param>
    /// <param name="published">The published table. Rows are paired by the other columns that both tables have.</param>
    /// <param name="figures">The columns to compare, each with what counts as a match.</param>
    /// <returns>Our columns and <c>verdict</c>. A published row says <c>published</c> under <c>method</c>.</returns>
    /// <exception cref="InputException">
    /// There is no figure, a table lacks one, or the shared columns do not single out a published row.
    /// </exception>
    public static Frame<int, string> Against(
        this Frame<int, string> ours, Frame<int, string> published,
        params IReadOnlyList<(string Column, Tolerance Tolerance)> figures)
    {
        if (figures.Count == 0) throw new InputException("Name at least one column to compare.");

        string[] columns = [.. figures.Select(figure => figure.Column)];
        string[] shared = Comparison.SharedColumns(ours, published, [.. columns, Method]);
        var printedRows = Comparison.RowsByKey(published, shared);
        double?[][] theirs = [.. columns.Select(published.Numbers)], mine = [.. columns.Select(ours.Numbers)];
        var (cells, keys) = (ours.RowCells().ToList(), ours.Keys(shared));

        var rows = new List<IEnumerable<(string, object?)>>();
        foreach (var sameCase in Enumerable.Range(0, ours.RowCount).GroupBy(row => keys[row]))
        {
            bool isPrinted = printedRows.TryGetValue(sameCase.Key, out int at);
            double?[] printed = [.. theirs.Select(column => isPrinted ? column[at] : null)];
            rows.Add(
            [
                .. cells[sameCase.First()].Where(cell => shared.Contains(cell.Column)),
                (Method, "published"),
                .. columns.Zip(printed, (column, value) => (column, (object?)value)),
            ]);
            rows.AddRange(sameCase.Select(row => cells[row].Append(("verdict", Verdict(figures.Select((figure, index) =>
                (figure.Column, figure.Tolerance.Verdict(printed[index], mine[index][row]))))))));
        }

        return Table.FromRows(rows);
    }

    private static string Verdict(IEnumerable<(string Column, string Verdict)> figures)
    {
        var columns = figures.ToLookup(figure => figure.Verdict, figure => figure.Column);
        string? unjudged = columns.Select(group => group.Key).Except(["matches", "better", "worse"]).FirstOrDefault();
        return unjudged ?? (columns.Contains("better"), columns.Contains("worse")) switch
        {
            (true, true) => $"not comparable: better in {List("better")}, worse in {List("worse")}",
            (true, false) => "better",
            (false, true) => "worse",
            (false, false) => "matches",
        };

        string List(string verdict) => string.Join(" and ", columns[verdict]);
    }
}
