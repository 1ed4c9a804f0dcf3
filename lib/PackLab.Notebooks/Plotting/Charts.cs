using Deedle;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Charts of a frame's columns. Each is a Plotly.NET chart, which can be styled further.</summary>
public static class Charts
{
    /// <summary>A line through the mean of <paramref name="y"/> at each <paramref name="x"/>.</summary>
    /// <param name="frame">The data. Rows that lack an x or a y are left out.</param>
    /// <param name="x">The column along the horizontal axis: numbers or labels.</param>
    /// <param name="y">The column along the vertical axis: numbers.</param>
    /// <param name="by">A column with one series for each of its values.</param>
    /// <param name="title">The chart's title.</param>
    /// <param name="xTitle">Default: the column's name in words, with its unit if PackLab made the column.</param>
    /// <param name="yTitle">Default: as for <paramref name="xTitle"/>.</param>
    /// <exception cref="InputException">A column does not exist, or y is not all numbers.</exception>
    public static GenericChart LinePlot(
        this IFrame frame, string x, string y, string? by = null,
        string? title = null, string? xTitle = null, string? yTitle = null)
    {
        var data = new PlotData(frame, x, y, by);
        var traces = data.Series.Select(series => series.Means())
            .Select(means => means.Style.Points(means.X, means.Y, StyleParam.Mode.Lines_Markers));
        return Spec.Chart(traces, data.Layout(title, xTitle, yTitle));
    }

    /// <summary>A point for each row.</summary>
    /// <inheritdoc cref="LinePlot"/>
    public static GenericChart ScatterPlot(
        this IFrame frame, string x, string y, string? by = null,
        string? title = null, string? xTitle = null, string? yTitle = null)
    {
        var data = new PlotData(frame, x, y, by);
        var traces = data.Series.Select(series => series.Style.Points(series.X, series.Y));
        return Spec.Chart(traces, data.Layout(title, xTitle, yTitle));
    }

    /// <summary>A bar for the mean of <paramref name="y"/> at each <paramref name="x"/>.</summary>
    /// <inheritdoc cref="LinePlot"/>
    public static GenericChart BarPlot(
        this IFrame frame, string x, string y, string? by = null,
        string? title = null, string? xTitle = null, string? yTitle = null)
    {
        var data = new PlotData(frame, x, y, by, categories: true);
        var traces = data.Series.Select(series => series.Means()).Select(means => means.Style.Bars(means.X, means.Y));
        string barmode = data.SeriesShareAnX ? "group" : "overlay";
        return Spec.Chart(traces, data.Layout(title, xTitle, yTitle).With(new { barmode }));
    }

    /// <summary>The quartiles, mean and outliers of <paramref name="y"/> at each <paramref name="x"/>.</summary>
    /// <inheritdoc cref="LinePlot"/>
    public static GenericChart BoxPlot(
        this IFrame frame, string x, string y, string? by = null,
        string? title = null, string? xTitle = null, string? yTitle = null)
    {
        var data = new PlotData(frame, x, y, by, categories: true);
        var traces = data.Series.Select(series => series.Style.Boxes(series.X, series.Y));
        string boxmode = data.SeriesShareAnX ? "group" : "overlay";
        return Spec.Chart(traces, data.Layout(title, xTitle, yTitle).With(new { boxmode }));
    }

    /// <summary>The values of <paramref name="y"/> in rising order, as steps. Equal values make a plateau.</summary>
    /// <inheritdoc cref="LinePlot"/>
    public static GenericChart ProfilePlot(
        this IFrame frame, string y, string? by = null,
        string? title = null, string? xTitle = null, string? yTitle = null)
    {
        var data = new PlotData(frame, y, y, by);
        var traces = data.Series.Select(series => series.Style
            .Line([.. Enumerable.Range(1, series.Y.Length)], series.Y.Order())
            .With(new { line = new { shape = "hvh" } }));
        return Spec.Chart(traces, data.Layout(title, xTitle ?? "Rank", yTitle));
    }
}
