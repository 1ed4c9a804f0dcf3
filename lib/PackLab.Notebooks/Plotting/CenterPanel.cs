using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>One of the two flat views of a container. Both have x along them.</summary>
/// <param name="Up">The axis that points up the page: y from above, z from the side.</param>
/// <param name="InPercent">Whether positions are in percent of the container's sides.</param>
internal sealed record CenterPanel(Axis Up, bool InPercent)
{
    public string Title(Axis axis) =>
        axis switch { Axis.X => "length", Axis.Y => "width", _ => "height" } + (InPercent ? " (%)" : "");

    public Point Scaled(Point point, Size size) => InPercent
        ? new Point(100 * point.X / size.Length, 100 * point.Y / size.Width, 100 * point.Z / size.Height)
        : point;

    public Trace Lines(string name, IEnumerable<IEnumerable<Point>> strokes)
    {
        // A missing point lifts the pen.
        Point?[] points = [.. strokes.SelectMany(stroke => stroke.Cast<Point?>().Append(null))];
        return Series(name, points).With(new { mode = "lines", hoverinfo = "skip" });
    }

    public Trace Marks(string name, IEnumerable<(Point At, string Hover)> marks, string color, string symbol, int size)
    {
        var all = marks.ToList();
        return Series(name, [.. all.Select(mark => mark.At)]).With(new
        {
            mode = "markers",
            marker = new { color, symbol, size, opacity = 0.85 },
            text = all.Select(mark => Theme.Plain(mark.Hover)).ToArray(),
            hoverinfo = "text",
            cliponaxis = false,
        });
    }

    // The two views share one entry in the legend.
    private Trace Series(string name, Point?[] points) => Spec.Flat("scatter", new
    {
        name = Theme.Plain(name),
        legendgroup = name,
        showlegend = Up == Axis.Y,
        x = points.Select(point => point?.X).ToArray(),
        y = points.Select(point => point?[Up]).ToArray(),
        xaxis = Up == Axis.Y ? "x" : "x2",
        yaxis = Up == Axis.Y ? "y" : "y2",
    });
}
