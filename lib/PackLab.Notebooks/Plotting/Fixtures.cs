using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>What containers have besides their walls, in the 3D view: obstacles, axles and doors.</summary>
internal sealed class Fixtures(IReadOnlyList<LoadView> loads, Stage stage, bool hasDoors)
{
    private const string DoorColor = "#b85c00", AxleColor = "#323f4b";

    private readonly (int Load, DrawnAxle Drawn)[] axles =
        [.. loads.SelectMany(load => DrawnAxle.AllOf(load).Select(axle => (load.Index, axle)))];

    public IEnumerable<Trace> Traces() => [.. Obstacles(), .. Axles(), .. Doors()];

    /// <summary>Lines to follow a container's name: one for each axle, or only for each that is overloaded.</summary>
    public static string AxleLines(LoadView load, bool all) => string.Concat(
        from axle in DrawnAxle.AllOf(load)
        where all || axle.IsOver
        select axle.IsOver ? $"<br><span style=\"color:{Theme.Alarm}\">{Gauge(axle)} !</span>" : $"<br>{Gauge(axle)}");

    /// <summary>What each axle carries, under its wheel. Several containers have no room for that.</summary>
    public IEnumerable<object> Labels(Units units) =>
        from axle in axles
        where loads.Count == 1
        let foot = stage.Place(axle.Load, axle.Drawn.Feet[0])
        select new
        {
            x = foot.X,
            y = foot.Y,
            z = foot.Z,
            text = $"{Gauge(axle.Drawn)} {units.Weight}".TrimEnd() + (axle.Drawn.IsOver ? ", too much" : ""),
            hovertext = $"axle at x = {Text.Of(axle.Drawn.Axle.X)}",
            showarrow = false,
            yanchor = "top",
            bgcolor = axle.Drawn.IsOver ? Theme.Alarm : AxleColor,
            font = new { size = 12, color = "white" },
        };

    private static string Gauge(DrawnAxle axle) =>
        $"{Digits.Of(Math.Abs(axle.Load) < 100 ? axle.Load : Math.Round(axle.Load, 1))} of "
        + Digits.Of(axle.Axle.MaxLoad);

    private IEnumerable<Trace> Obstacles()
    {
        var kinds =
            from load in loads
            from one in load.Container.Obstacles.Index()
            let at = new Placement("", stage.Place(load.Index, one.Item.Position), one.Item.Size)
            orderby one.Item.Fragile
            group (At: at, Hover: HoverText.Of(one.Item, one.Index)) by ObstacleStyle.Of(one.Item);
        foreach (var kind in kinds)
        {
            var (name, color, isCrossed) = kind.Key;
            yield return Shapes.Mesh([.. kind]).With(new { name, color, showlegend = true });
            yield return Shapes.Lines("hatching", kind.SelectMany(one => Shapes.Hatch(one.At, isCrossed)), "white", 2);
            yield return Shapes.Lines("obstacle edges", kind.Select(one => Shapes.Edges(one.At)), "black", 3);
        }
    }

    private IEnumerable<Trace> Axles() =>
        from axle in axles
        from stroke in axle.Drawn.Wheels.Concat(axle.Drawn.Bars)
        group stroke.Select(point => stage.Place(axle.Load, point)) by axle.Drawn.IsOver into kind
        orderby kind.Key
        select Shapes.Lines(kind.Key ? "overloaded axle" : "axle", kind, kind.Key ? Theme.Alarm : AxleColor, 7)
            .With(new { showlegend = true });

    private IEnumerable<Trace> Doors()
    {
        if (!hasDoors) yield break;
        var frames = loads.Select(load =>
            Outline.Door(load.Size, load.Container.Cuts).Select(point => stage.Place(load.Index, point)));
        yield return Shapes.Lines("door", frames, DoorColor, 9).With(new { showlegend = true });
    }
}
