using Deedle;

namespace PackLab.Notebooks;

/// <summary>The points of one series of a chart. An x is a number or a label.</summary>
internal sealed record PlotSeries(Series Style, IConvertible[] X, double[] Y)
{
    /// <summary>One point for each x, at the mean of its y. Numbers rise; labels keep their order.</summary>
    public PlotSeries Means()
    {
        var groups = X.Zip(Y).GroupBy(point => point.First, point => point.Second)
            .OrderBy(group => group.Key as double?).ToArray();
        return this with { X = [.. groups.Select(at => at.Key)], Y = [.. groups.Select(at => at.Average())] };
    }
}

/// <summary>The columns of a frame that a chart shows. Rows that lack an x or a y are left out.</summary>
internal sealed class PlotData
{
    private readonly IFrame frame;
    private readonly Sheet table;
    private readonly Column x, y;
    private readonly Column? by;
    private readonly bool categories;

    public PlotData(IFrame frame, string x, string y, string? by, bool categories = false)
    {
        (this.frame, table) = (frame, Sheet.Of(frame));
        (this.x, this.y, this.by) = (table[x], table[y], by is null ? null : table[by]);
        this.categories = categories || !this.x.IsNumeric;
        if (!this.y.IsNumeric) throw new InputException($"Column '{y}' cannot be a chart's y: it is not all numbers.");
    }

    private IEnumerable<int> Rows =>
        Enumerable.Range(0, x.Cells.Count).Where(row => x.Cells[row] is not null && y.Cells[row] is not null);

    private IEnumerable<IGrouping<string, int>> Groups =>
        Rows.GroupBy(row => by is null ? Labels.InWords(y.Name) : LabelAt(by, row));

    public string XTitle => Labels.Of(frame, x.Name);

    public string YTitle => Labels.Of(frame, y.Name);

    public string? LegendTitle => by is null ? null : Labels.Of(frame, by.Name);

    /// <summary>Each x once. Numbers rise; labels keep their order.</summary>
    public IConvertible[] Categories => [.. Rows.OrderBy(row => Column.Number(x.Cells[row])).Select(XAt).Distinct()];

    public IEnumerable<PlotSeries> Series => Groups
        .Select((rows, index) => new PlotSeries(
            new Series(Theme.Plain(rows.Key is "" ? "(none)" : rows.Key), index),
            [.. rows.Select(XAt)],
            [.. rows.Select(row => Column.Number(y.Cells[row])!.Value)]));

    /// <summary>Whether some x has several series, which must then stand side by side.</summary>
    public bool SeriesShareAnX =>
        Series.SelectMany(series => series.X.Distinct()).CountBy(at => at).Any(at => at.Value > 1);

    /// <summary>Another column's number for each point of a series.</summary>
    public IEnumerable<double?> Numbers(string column, PlotSeries series) =>
        Groups.ElementAt(series.Style.Index).Select(row => Column.Number(table[column].Cells[row]));

    public Plotly.NET.Layout Layout(string? title, string? xTitle, string? yTitle)
    {
        var layout = Theme.FlatLayout(title, LegendTitle, xTitle ?? XTitle, yTitle ?? YTitle, categories);
        return categories ? layout.With(new { xaxis = new { categoryarray = Categories } }) : layout;
    }

    private static string LabelAt(Column column, int row) =>
        column.Name == "setting" ? Labels.Settings(Column.Label(column.Cells[row])) : Column.Label(column.Cells[row]);

    private IConvertible XAt(int row) =>
        categories ? Theme.Plain(LabelAt(x, row)) : Column.Number(x.Cells[row])!.Value;
}
