using System.Globalization;
using Deedle;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Charts that compare methods over the instances of a study.</summary>
public static class StandingCharts
{
    private static readonly (string Name, string Color)[] Findings =
        [("best rank", Palette.Color(0)), ("no clear difference", Palette.Color(4)), ("worse", Palette.Color(5))];

    /// <summary>A line of steps for each method. Higher is better.</summary>
    /// <param name="profile">A table from <c>PerformanceProfile</c>.</param>
    /// <param name="title">The chart's title.</param>
    /// <exception cref="InputException">It is not such a table.</exception>
    public static GenericChart PerformancePlot(this IFrame profile, string? title = null)
    {
        var table = Sheet.Of(profile);
        var points = table.Points("ratio", "share").ToList();
        double most = points.Select(point => point.Values[0]).Append(1).Max();
        double end = most > 1 ? Math.Pow(most, 1.05) : 1.01;
        var lines = points.GroupBy(point => Name(table.Columns[0], point.Row), point => point.Values)
            .Select((line, index) => Steps(index, line.Key, [.. line.Select(at => (at[0], at[1]))], end));
        var layout = Shares(title, table.Columns[0].Name, "Ratio to the best", "Instances within the ratio (%)");
        return Spec.Chart(lines, most > 10 ? Logarithmic(layout, end) : layout);
    }

    /// <summary>
    /// For each method, the share of all its runs that had reached the target by each time. The legend counts them.
    /// </summary>
    /// <param name="times">A table from <c>TimeToTarget</c>.</param>
    /// <param name="by">The column with a line for each of its values.</param>
    /// <param name="title">The chart's title.</param>
    /// <exception cref="InputException">It is not such a table, or has no such column.</exception>
    public static GenericChart TimeToTargetPlot(this IFrame times, string by = "method", string? title = null)
    {
        var table = Sheet.Of(times);
        var (names, timedBy) = (table[by], table["timedBy"]);

        // A logarithmic axis has no place for 0.
        var seconds = table.Points("time").ToDictionary(point => point.Row, point => Math.Max(point.Values[0], 1e-6));
        double start = seconds.Values.DefaultIfEmpty(1).Min() / 1.5, end = seconds.Values.DefaultIfEmpty(1).Max() * 1.5;
        var lines = Enumerable.Range(0, table.RowCount).GroupBy(row => Name(names, row)).Select((rows, index) =>
        {
            double[] reached = [.. rows.Where(seconds.ContainsKey).Select(row => seconds[row]).Order()];
            int runs = rows.Count(), late = rows.Count(row => timedBy.Cells[row] is "end");
            string name = $"{rows.Key}: {reached.Length} of {runs}{(late > 0 ? $", {late} timed at the end" : "")}";
            return Steps(
                index, name, [(start, 0), .. reached.Select((at, run) => (at, 100.0 * (run + 1) / runs))], end);
        });
        return Spec.Chart(
            lines, Logarithmic(Shares(title, names.Name, "Time (s)", "Runs at the target (%)"), end / start));
    }

    /// <summary>Each method's mean rank, best at the top, marked by whether it is clearly behind the best.</summary>
    /// <param name="ranking">A table from <c>FriedmanRanking</c>.</param>
    /// <param name="title">The chart's title. Default: the p of Friedman's test.</param>
    /// <exception cref="InputException">It is not such a table.</exception>
    public static GenericChart RankingPlot(this IFrame ranking, string? title = null)
    {
        var table = Sheet.Of(ranking);
        var rows = table.Points("rank", "friedmanP").ToList();
        var traces = Findings.Select((finding, index) =>
        {
            var own = rows.Where(row => finding.Name.Equals(table["finding"].Cells[row.Row])).ToList();
            return new Series(finding.Name, index) { Hex = finding.Color, MarkerSize = 11 }
                .Points(
                    own.Select(row => row.Values[0]), own.Select(row => Name(table.Columns[0], row.Row)),
                    StyleParam.Mode.Markers_Text)
                .With(new { texttemplate = " %{x:.2f}", textposition = "middle right", cliponaxis = false });
        });

        string[] names = [.. rows.Select(row => Name(table.Columns[0], row.Row))];
        title ??= rows.Select(row =>
            string.Create(CultureInfo.InvariantCulture, $"Friedman's test: p = {row.Values[1]:g2}"))
            .FirstOrDefault();
        double last = rows.Select(row => row.Values[0]).Append(names.Length).Max();
        string ranked = Labels.InWords(table.Columns[0].Name);
        return Spec.Chart(traces, Theme.FlatLayout(title, "Finding", "Mean rank (1 is best)", ranked).With(new
        {
            height = 170 + 32 * names.Length,
            margin = new { t = 80 },
            xaxis = new { range = new[] { 1 - 0.04 * last, 1.08 * last } },
            yaxis = new { type = "category", categoryarray = names, range = new[] { names.Length - 0.5, -0.5 } },
        }));
    }

    private static string Name(Column names, int row) =>
        Theme.Plain(Column.Label(names.Cells[row]) is { Length: > 0 } label ? label : "(none)");

    /// <summary>A line that keeps its last height to the end. Dashes keep lines that coincide visible.</summary>
    private static Trace Steps(int index, string name, (double X, double Y)[] points, double end) =>
        new Series(name, index).Steps(
            [.. points.Select(point => point.X), end],
            [.. points.Select(point => point.Y), points[^1].Y],
            dashed: true);

    private static Layout Shares(string? title, string legend, string x, string y) =>
        Theme.FlatLayout(title, Labels.InWords(legend), x, y).With(new { yaxis = new { range = new[] { -2, 102 } } });

    // By default, ticks between powers of ten show only a digit.
    private static Layout Logarithmic(Layout layout, double span) => layout.With(new
    {
        xaxis = new { type = "log", tickformat = "~g", dtick = span > 1000 ? 1 : span > 10 ? "D2" : (object?)null },
    });
}
