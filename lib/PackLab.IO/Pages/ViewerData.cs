using System.Text.Json;
using System.Text.Json.Serialization;

namespace PackLab.IO;

/// <summary>A plan as the JSON that <see cref="PlanViewer"/> shows.</summary>
internal static class ViewerData
{
    // The default encoder escapes '<', so no name can end the script that holds the data.
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <summary>A plan, valid or not. One without loads is shown as the problem's first container, empty.</summary>
    public static string Of(Problem problem, Plan plan)
    {
        if (plan.Loads.Count == 0) plan = new Plan([new Load(problem.Validated().Containers[0], [])]);
        var inspection = new Inspection(problem, plan);
        var faults = Checker.Check(inspection).ToLookup(violation => violation.Load);
        Coloring[] colorings = [.. Coloring.AllOf(inspection)];
        bool hasStops = problem.HasStops();
        return JsonSerializer.Serialize(
            new
            {
                units = problem.Units,
                hasStops,
                color = Text.Of(Coloring.DefaultFor(problem)),
                colorings = colorings.Select(one => new { name = Text.Of(one.By), one.Keys, one.IsLongScale }),
                loads = inspection.Loads.Select(load => Of(load, faults[load.Index], colorings, hasStops)),
            },
            Options);
    }

    private static object Of(LoadView load, IEnumerable<Violation> faults, Coloring[] colorings, bool hasStops)
    {
        var container = load.Container;
        var atFault = faults.SelectMany(violation => violation.Boxes).ToHashSet();
        (int Box, bool IsBlocked)[] unloading = [.. Unloading.Order(load)];
        return new
        {
            name = container.Id,
            size = Numbers(load.Size),
            capacity = load.Size.Volume - container.LostVolume,
            payload = container.MaxWeight is { } most
                ? new { most, isOver = faults.Any(violation => violation.Rule == Rule.MaxWeight) }
                : null,
            outline = Outline.Of(load.Size, container.Cuts).Select(Numbers),
            floor = Numbers(Outline.Floor(load.Size, container.Cuts)),
            door = hasStops ? Numbers(Outline.Door(load.Size, container.Cuts)) : null,
            axles = DrawnAxle.AllOf(load).Select(Of),
            obstacles = container.Obstacles.Select(Of),
            boxes = load.Boxes.Select(box => Of(box, load, atFault.Contains(box.Index), colorings)),
            unloading = unloading.Select(turn => turn.Box),
            blocked = unloading.Where(turn => turn.IsBlocked).Select(turn => turn.Box),
        };
    }

    private static object Of(PackedBox box, LoadView load, bool atFault, Coloring[] colorings) => new
    {
        name = box.Type.Id,
        at = Numbers(box.Position),
        size = Numbers(box.Size),
        weight = Math.Round(box.Type.Weight, 6),
        family = box.Type.Family,
        stop = box.Type.Stop,
        shipment = box.Type.Shipment,
        tier = box.Type.Tier == 0 ? (int?)null : box.Type.Tier,
        tags = box.Type.Tags.Count == 0 ? null : box.Type.Tags,

        // Rounded down, so that a box just short of a rule's share does not seem to meet it.
        support = Math.Floor(100 * load.Footings[box.Index].Area + Precision.Slack),
        fragile = box.Type.Fragile,
        atFault,
        keys = colorings.Select(coloring => coloring.KeyOf(load, box.Index)),
    };

    private static object Of(Obstacle obstacle) => new
    {
        at = Numbers(obstacle.Position),
        size = Numbers(obstacle.Size),
        weight = Math.Round(obstacle.Weight, 6),
        fragile = obstacle.Fragile,
        style = ObstacleStyle.Of(obstacle),
    };

    private static object Of(DrawnAxle drawn) => new
    {
        x = drawn.Axle.X,
        most = drawn.Axle.MaxLoad,
        isOver = drawn.IsOver,
        wheels = drawn.Wheels.Select(Numbers),
        bars = drawn.Bars.Select(Numbers),
        feet = Numbers(drawn.Feet),
    };

    private static double[][] Numbers(IEnumerable<Point> points) => [.. points.Select(Numbers)];

    private static double[] Numbers(Point point) =>
        [Math.Round(point.X, 6), Math.Round(point.Y, 6), Math.Round(point.Z, 6)];

    private static double[] Numbers(Size size) => Numbers(new Point(size.Length, size.Width, size.Height));
}
