using Plotly.NET;
using Plotly.NET.CSharp;
using static Plotly.NET.StyleParam;
using Chart = Plotly.NET.CSharp.Chart;

namespace PackLab.Notebooks;

/// <summary>The name of one series of a chart, and its place in the chart's colours and symbols.</summary>
/// <param name="Name">As plotly.js is to get it: see <see cref="Theme.Plain"/>.</param>
/// <param name="Index">From 0.</param>
internal sealed record Series(string Name, int Index)
{
    private static readonly MarkerSymbol[] Symbols =
        [MarkerSymbol.Circle, MarkerSymbol.Square, MarkerSymbol.Diamond, MarkerSymbol.TriangleUp, MarkerSymbol.Cross];

    private static readonly DrawingStyle[] Dashes =
        [DrawingStyle.Solid, DrawingStyle.Dash, DrawingStyle.Dot, DrawingStyle.DashDot, DrawingStyle.LongDash];

    /// <summary>Crosses for the points that a paper prints.</summary>
    public static Series Published { get; } =
        new("published", 0) { Hex = Theme.Ink, Symbol = Open(MarkerSymbol.XThin) };

    /// <summary>A large plus sign for where a center of gravity should be.</summary>
    public static Series Target { get; } =
        new("target", 0) { Hex = Theme.Ink, Symbol = Open(MarkerSymbol.CrossThin), MarkerSize = 22 };

    public string Hex { get; init; } = Palette.Color(Index);

    public MarkerSymbol Symbol { get; init; } = Symbols[Index % Symbols.Length];

    /// <summary>In pixels.</summary>
    public int MarkerSize { get; init; } = 8;

    private Color Color => Color.fromString(Hex);

    public static MarkerSymbol Open(MarkerSymbol symbol) => MarkerSymbol.NewModified(symbol, SymbolStyle.Open);

    /// <summary>Markers, with lines or texts if the mode has them.</summary>
    public Trace Points<TX, TY>(IEnumerable<TX> x, IEnumerable<TY> y, Mode? mode = null)
        where TX : IConvertible where TY : IConvertible => Only(Chart.Scatter<TX, TY, string>(
            x.ToArray(), y.ToArray(), mode ?? Mode.Markers, Name,
            MarkerColor: Color, MarkerSymbol: Symbol, LineColor: Color, UseDefaults: false))
        .With(new { marker = new { size = MarkerSize } });

    /// <summary>A line without markers, or one marker if there is only one point.</summary>
    public Trace Line<TX>(IReadOnlyList<TX> x, IEnumerable<double> y, bool dashed = false) where TX : IConvertible =>
        x.Count == 1 ? Points(x, y) : Only(Chart.Line<TX, double, string>(
            x, y.ToArray(), Name: Name, LineColor: Color, LineDash: Dashes[dashed ? Index % Dashes.Length : 0],
            UseDefaults: false));

    /// <summary>A line that keeps each height until the next point.</summary>
    public Trace Steps(IReadOnlyList<double> x, IEnumerable<double> y, bool dashed = false) =>
        Line(x, y, dashed).With(new { line = new { shape = "hv" } });

    /// <summary>The pale area between two lines, which the legend does not name.</summary>
    public Trace Band(long[] x, IEnumerable<double> lower, IEnumerable<double> upper) => Only(
        Chart.Scatter<long, double, string>(
            [.. x, .. Enumerable.Reverse(x)], [.. upper, .. lower.Reverse()], Mode.None, Name, ShowLegend: false,
            Opacity: 0.18, Fill: Fill.ToSelf, FillColor: Color, UseDefaults: false))
        .With(new { hoverinfo = "skip" });

    public Trace Bars<TX>(IEnumerable<TX> x, IEnumerable<double> y) where TX : IConvertible => Only(
        Chart.Column<double, TX, string>(y.ToArray(), x.ToArray(), Name: Name, MarkerColor: Color, UseDefaults: false));

    /// <summary>Quartiles, with the mean and the outliers, or else with every point.</summary>
    public Trace Boxes<TX, TY>(IEnumerable<TX> x, IEnumerable<TY> y, bool allPoints = false)
        where TX : IConvertible where TY : IConvertible => Only(Chart.BoxPlot<TX, TY, string>(
            x.ToArray(), Y: y.ToArray(), Name: Name, MarkerColor: Color,
            BoxMean: allPoints ? BoxMean.False : BoxMean.True,
            BoxPoints: allPoints ? BoxPoints.All : BoxPoints.Outliers, UseDefaults: false));

    /// <summary>Points in the triangle of three weights.</summary>
    public Trace Ternary(IReadOnlyList<IReadOnlyList<double>> points, Mode mode) => Only(
        Chart.ScatterTernary<double, double, double, double, string>(
            Weights(points, 0), Weights(points, 1), Weights(points, 2), Mode: mode, Name: Name,
            MarkerColor: Color, LineColor: Color, UseDefaults: false));

    private static double[] Weights(IReadOnlyList<IReadOnlyList<double>> points, int objective) =>
        [.. points.Select(weights => weights[objective])];

    private static Trace Only(GenericChart chart) => chart.GetTraces().Single();
}
