using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace PackLab.Notebooks;

/// <summary>One of the two flat views of a container. Both have x along them.</summary>
/// <param name="Up">The axis that points up the page: y from above, z from the side.</param>
/// <param name="InPercent">Whether positions are in percent of the container's sides.</param>
/// <param name="Unit">Their unit otherwise, if it is known.</param>
/// <param name="Index">Its place among the chart's panels, from 0.</param>
/// <param name="Subject">The type of container, in a chart of several.</param>
internal sealed record CenterPanel(Axis Up, bool InPercent, string? Unit, int Index, string? Subject)
{
    private string Suffix => Index == 0 ? "" : Text.Of(Index + 1);

    /// <summary>Adds its two axes, to one scale, within the given shares of the chart's width and height.</summary>
    public void AddTo(Layout layout, double[] across, double[] up, bool titleUp)
    {
        string side = Up == Axis.Y ? "above" : "the side";
        string along = Subject is null ? $"{Title(Axis.X)}, from {side}" : $"{Subject} from {side}: {Title(Axis.X)}";
        layout.SetProperty($"xaxis{Suffix}", new LinearAxis().With(Theme.Axis(along))
            .With(new { domain = across, anchor = $"y{Suffix}", constrain = "domain" })
            .With(new { tickangle = 0, nticks = Subject is null ? 0 : 2 }));
        layout.SetProperty($"yaxis{Suffix}", new LinearAxis().With(Theme.Axis(titleUp ? Title(Up) : ""))
            .With(new { domain = up, anchor = $"x{Suffix}", constrain = "domain", scaleanchor = $"x{Suffix}" }));
    }

    public Point Scaled(Point point, Size size) => InPercent
        ? new Point(100 * point.X / size.Length, 100 * point.Y / size.Width, 100 * point.Z / size.Height)
        : point;

    public Trace Lines(string name, IEnumerable<IEnumerable<Point>> strokes)
    {
        // A missing point lifts the pen.
        Point?[] points = [.. strokes.SelectMany(stroke => stroke.Cast<Point?>().Append(null))];
        return Path(name, points).With(new { mode = "lines", hoverinfo = "skip" });
    }

    /// <summary>Once around a rectangle in a container, given by its extents along x and up the page.</summary>
    public IEnumerable<Point> Around(Interval along, Interval up, Size size)
    {
        (double X, double Up)[] corners =
            [(along.Low, up.Low), (along.High, up.Low), (along.High, up.High), (along.Low, up.High)];
        return corners.Append(corners[0]).Select(at => Scaled(new Point(at.X, at.Up, at.Up), size));
    }

    /// <summary>Unseen points with a text under the pointer. The texts are escaped already.</summary>
    public Trace Hovers(string name, IReadOnlyList<(Point At, string Hover)> marks) =>
        Path(name, [.. marks.Select(mark => mark.At)]).With(new
        {
            mode = "markers",
            marker = new { opacity = 0 },
            text = marks.Select(mark => mark.Hover).ToArray(),
            hoverinfo = "text",
            showlegend = false,
        });

    public Trace Marks(Series series, IEnumerable<(Point At, string Hover)> marks)
    {
        var all = marks.ToList();
        return series.Points(all.Select(mark => mark.At.X), all.Select(mark => mark.At[Up])).With(new
        {
            legendgroup = series.Name,
            xaxis = $"x{Suffix}",
            yaxis = $"y{Suffix}",
            marker = new { opacity = 0.85 },
            text = all.Select(mark => Theme.Plain(mark.Hover)).ToArray(),
            hoverinfo = "text",
            cliponaxis = false,
        });
    }

    private string Title(Axis axis) =>
        Units.Label(axis switch { Axis.X => "Length", Axis.Y => "Width", _ => "Height" }, InPercent ? "%" : Unit);

    private Trace Path(string name, Point?[] points) => Spec.Flat("scatter", new
    {
        name = Theme.Plain(name),
        legendgroup = Theme.Plain(name),
        x = points.Select(point => point?.X).ToArray(),
        y = points.Select(point => point?[Up]).ToArray(),
        xaxis = $"x{Suffix}",
        yaxis = $"y{Suffix}",
    });
}
