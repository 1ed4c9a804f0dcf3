using System.Diagnostics.CodeAnalysis;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Plans seen from above.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required parameter.")]
public static class FloorView
{
    /// <summary>
    /// Each container from above, all to one scale, with its size and the used share of its floor. Boxes are coloured
    /// by type, and obstacles hatched. Equal containers are drawn once, with their number. An empty plan shows an empty
    /// container.
    /// </summary>
    public static GenericChart FloorPlan(this Result result, string? title = null)
    {
        var obstacles = result.Problem.Containers.ToDictionary(container => container.Id, one => one.Obstacles);
        return result.Plan.Loads.DefaultIfEmpty(new Load(result.Problem.Containers[0], []))
            .Select(load => new Floor(load.ContainerId, load.Size, load.Boxes)
            {
                Obstacles = obstacles.GetValueOrDefault(load.ContainerId, []),
            })
            .FloorPlan(result.Problem, title);
    }

    /// <summary>Any sets of boxes from above, such as the layers of a pallet.</summary>
    /// <param name="floors">Those of one name, size and layout are drawn once, with their number.</param>
    /// <param name="problem">Its order of boxes gives the colours, which are those of the 3D view.</param>
    /// <param name="title">The chart's title.</param>
    /// <exception cref="InputException">There is no floor, or one has no area.</exception>
    public static GenericChart FloorPlan(this IEnumerable<Floor> floors, Problem problem, string? title = null)
    {
        var kinds = floors.CountBy(floor => floor.Pattern())
            .Select(kind => (Floor: kind.Key, Count: kind.Value)).ToList();
        if (kinds.Count == 0) throw new InputException("There is no floor to draw.");
        if (kinds.Find(kind => !HasArea(kind.Floor.Size)).Floor is { } flat)
        {
            throw new InputException($"The floor '{flat.Name}' needs a finite length and width above zero.");
        }

        var grid = new FloorGrid([.. kinds.Select(kind => kind.Floor.Size)]);
        DrawnBox[] boxes =
        [
            .. kinds.SelectMany((kind, index) => kind.Floor.Boxes.Select(box =>
                new DrawnBox(box with { Position = grid.Place(index, box.Position) }, Hover(box)))),
        ];
        DrawnBox[] obstacles =
        [
            .. kinds.SelectMany((kind, index) => kind.Floor.Obstacles.Select((one, at) => new DrawnBox(
                new Placement("", grid.Place(index, one.Position), one.Size), HoverText.Of(one, at),
                ObstacleStyle.Of(one)))),
        ];

        // Lower ones first, so that higher ones hide them.
        var levels = ByType(boxes, problem).Concat(ByStyle(obstacles)).OrderBy(level => level.Z);
        var outlines = kinds.Select((kind, index) => Outline(grid.Place(index, default), kind.Floor.Size));
        Trace[] traces =
        [
            Rectangles("floors", outlines, Theme.Faint, lineWidth: 2),
            .. levels.Select(level => level.Trace),
            Hovers([.. boxes, .. obstacles]),
        ];

        // The legend stands below plotly.js's toolbar.
        int top = title is null ? 64 : 90;
        return Spec.Chart(traces, Theme.Layout(title, "").With(new
        {
            height = grid.Height + top,
            margin = new { l = 0, r = 0, t = top, b = 0 },
            legend = new { orientation = "h", x = 0, y = 1.01, yanchor = "bottom", traceorder = "normal" },
            xaxis = new { visible = false, range = grid.Across, constrain = "domain", constraintoward = "left" },
            yaxis = new { visible = false, range = grid.Up, constrain = "domain", scaleanchor = "x" },
            annotations = kinds.Select((kind, index) =>
                Label(kind.Floor, kind.Count, grid.Place(index, default), problem.LengthUnit())).ToArray(),
        }));

        static bool HasArea(Size size) => size is { Length: > 0, Width: > 0 } && double.IsFinite(size.Area);
    }

    // Past the last colour, types share one, and stay unnamed.
    private static IEnumerable<(double Z, Trace Trace)> ByType(DrawnBox[] boxes, Problem problem)
    {
        var ranks = problem.Boxes.Select(box => box.Id).Concat(boxes.Select(box => box.At.BoxId)).Distinct()
            .Index().ToDictionary(id => id.Item, id => id.Index);
        var levels = boxes.Select(box => box.At)
            .GroupBy(box => (box.Position.Z, Color: ranks[box.BoxId] % Palette.Colors.Count))
            .OrderBy(level => level.Key);
        HashSet<int> named = [];
        foreach (var level in levels)
        {
            var (color, id) = (level.Key.Color, level.First().BoxId);
            string name = problem.Boxes.FirstOrDefault(box => box.Id == id) is { } type
                ? $"{id}: {new Size(type.Length, type.Width, type.Height)}"
                : id;
            var outlines = level.Select(box => Outline(box.Position, box.Size));
            yield return (level.Key.Z, Rectangles(name, outlines, Palette.Color(color), lineWidth: 1).With(new
            {
                legendgroup = Text.Of(color),
                legendrank = color + 1,
                showlegend = ranks.Count <= Palette.Colors.Count && named.Add(color),
            }));
        }
    }

    private static IEnumerable<(double Z, Trace Trace)> ByStyle(DrawnBox[] obstacles)
    {
        HashSet<ObstacleStyle> named = [];
        foreach (var level in obstacles.GroupBy(one => (one.At.Position.Z, Style: one.Style!)))
        {
            var (z, style) = level.Key;
            var outlines = level.Select(one => Outline(one.At.Position, one.At.Size));
            yield return (z, Rectangles(style.Name, outlines, style.Color, lineWidth: 1).Hatched(style)
                .With(new { legendgroup = style.Name, showlegend = named.Add(style) }));
        }
    }

    private static Point[] Outline(Point corner, Size size)
    {
        var end = new Point(corner.X + size.Length, corner.Y + size.Width, corner.Z);
        return [corner, corner with { X = end.X }, end, corner with { Y = end.Y }, corner];
    }

    private static Trace Rectangles(string name, IEnumerable<Point[]> outlines, string fill, int lineWidth)
    {
        // A missing point lifts the pen.
        Point?[] points = [.. outlines.SelectMany(outline => outline.Cast<Point?>().Append(null))];
        return Spec.Flat("scatter", new
        {
            name = Theme.Plain(name),
            x = points.Select(point => point?.X).ToArray(),
            y = points.Select(point => point?.Y).ToArray(),
            mode = "lines",
            fill = "toself",
            fillcolor = fill,
            line = new { color = Theme.Ink, width = lineWidth, simplify = false },
            hoverinfo = "skip",
            showlegend = false,
        });
    }

    private static Trace Hovers(DrawnBox[] boxes) => Spec.Flat("scatter", new
    {
        x = boxes.Select(box => box.At.Center.X).ToArray(),
        y = boxes.Select(box => box.At.Center.Y).ToArray(),
        mode = "markers",
        marker = new { color = Theme.Ink, opacity = 0 },
        hovertext = boxes.Select(box => box.Hover).ToArray(),
        hoverinfo = "text",
        showlegend = false,
    });

    private static string Hover(Placement box) =>
        $"{Theme.Plain(box.BoxId)}<br>at {Text.Of(box.Position.X)}, {Text.Of(box.Position.Y)}<br>size {box.Size}";

    private static object Label(Floor floor, int count, Point corner, string? unit)
    {
        string name = (count > 1 ? $"{Text.Of(count)} × " : "") + Theme.Plain(floor.Name);
        string size = $"{Text.Of(floor.Size.Length)} × {Text.Of(floor.Size.Width)} {unit}".TrimEnd();
        string boxes = floor.Boxes.Count() is var many and not 1 ? $"{Text.Of(many)} boxes" : "1 box";
        return new
        {
            x = corner.X,
            y = corner.Y,
            text = $"<b>{name}</b>, {size}<br>{boxes}, {Text.Of(Math.Round(floor.Used, 1))}% used",
            showarrow = false,
            align = "left",
            xanchor = "left",
            yanchor = "top",
            yshift = -2,
            font = new { size = 12 },
        };
    }

    private sealed record DrawnBox(Placement At, string Hover, ObstacleStyle? Style = null);
}
