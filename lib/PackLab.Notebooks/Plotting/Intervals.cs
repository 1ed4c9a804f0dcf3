using Deedle;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Charts of estimates with their uncertainty.</summary>
public static class Intervals
{
    /// <summary>A line of the chart for each row: its label, and its value with an error bar.</summary>
    /// <param name="frame">
    /// A table with the bars' ends in <c>low</c> and <c>high</c>, as from <c>IntervalOf</c> or <c>PairedTest</c>.
    /// </param>
    /// <param name="label">The column that names the rows.</param>
    /// <param name="value">The column of estimates. For <c>difference</c>, a line marks zero.</param>
    /// <param name="by">A column with one colour for each of its values.</param>
    /// <param name="title">The chart's title.</param>
    /// <param name="xTitle">Default: the name of <paramref name="value"/>.</param>
    /// <param name="yTitle">Default: the name of <paramref name="label"/>.</param>
    /// <exception cref="InputException">A column does not exist, or is not all numbers.</exception>
    public static GenericChart IntervalPlot(
        this IFrame frame, string label, string value, string? by = null,
        string? title = null, string? xTitle = null, string? yTitle = null)
    {
        var data = new PlotData(frame, label, value, by, categories: true);
        var traces = data.Series.Select(series => series.Style.Points(series.Y, series.X).With(new
        {
            orientation = "h",
            error_x = new { array = Reach(series, "high"), arrayminus = Reach(series, "low"), width = 4 },
        }));

        var labels = data.Categories;
        var layout = Theme.FlatLayout(title, data.LegendTitle, xTitle ?? data.YTitle, yTitle ?? data.XTitle).With(new
        {
            height = 140 + 28 * labels.Length,
            scattermode = data.SeriesShareAnX ? "group" : "overlay",
            xaxis = new { zeroline = value == "difference", zerolinecolor = Theme.Ink },
            yaxis = new { type = "category", categoryarray = labels, autorange = "reversed" },
        });
        return Spec.Chart(traces, layout);

        double?[] Reach(PlotSeries series, string end) =>
            [.. data.Numbers(end, series).Zip(series.Y, (at, center) => at is null ? at : Math.Abs(at.Value - center))];
    }
}
