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
        var atFault = Checker.Check(inspection)
            .SelectMany(violation => violation.Boxes.Select(box => (violation.Load, box))).ToHashSet();
        Box[] types = [.. problem.Boxes, .. inspection.Sources.SelectMany(load => load.Types)];
        Coloring[] colorings =
        [
            ByName(ColorBy.Type, types, type => type.Id),
            ByName(ColorBy.Family, types, type => type.Family),
            BySupport(),
        ];
        var loads = inspection.Loads.Select((load, index) => new
        {
            name = load.Container.Id,
            size = Numbers(load.Size),
            outline = Outline.Of(load.Size, load.Container.Cuts).Select(stroke => stroke.Select(Numbers)),
            floor = Floor(load).Select(Numbers),
            center = load.CenterOfGravity is { } center ? Numbers(center) : null,
            figures = Figures(load, new LoadFigures(load, inspection.Sources[index]), problem.Units),
            boxes = load.Boxes.Select((at, box) => new
            {
                name = at.Type.Id,
                at = Numbers(at.Position),
                size = Numbers(at.Size),
                weight = Math.Round(at.Type.Weight, 6),
                family = at.Type.Family,

                // Rounded down, so that a box just short of a rule's share does not seem to meet it.
                support = Math.Floor(100 * load.Footings[box].Area + Precision.Slack),
                fragile = at.Type.Fragile,
                atFault = atFault.Contains((index, box)),
                keys = colorings.Select(coloring => coloring.KeyOf(load, box)),
            }),
        });
        return JsonSerializer.Serialize(
            new { units = problem.Units, colorings = colorings.Select(one => new { one.Name, one.Keys }), loads },
            Options);
    }

    // Colours follow the problem's order, as in the charts, so that they are the same in every container and plan.
    private static Coloring ByName(ColorBy color, Box[] types, Func<Box, string?> nameOf)
    {
        string[] names = [.. types.Select(nameOf).OfType<string>().Distinct()];
        var ranks = names.Index().ToDictionary(name => name.Item, name => name.Index);
        return new Coloring(
            Text.Of(color),
            [.. names.Select((name, rank) => new Key(name, Palette.Color(rank))), new Key("(none)", Palette.Grey)],
            (load, box) => nameOf(load.Boxes[box].Type) is { } name ? ranks[name] : names.Length);
    }

    private static Coloring BySupport()
    {
        List<SupportBand> bands = [.. SupportBand.All];
        return new Coloring(
            Text.Of(ColorBy.Support),
            [.. bands.Select(band => new Key(band.Name, band.Color))],
            (load, box) => bands.IndexOf(SupportBand.Of(100 * load.Footings[box].Area)));
    }

    private static IEnumerable<string[]> Figures(LoadView load, LoadFigures figures, Units units)
    {
        yield return ["boxes", Text.Of(figures.Boxes)];
        yield return ["fill", $"{Digits.Of(figures.Fill)}%"];
        if (ResultHtml.Rounded(figures.CenterOfGravity) is not { } center) yield break;

        double[] weights = load.Container.MaxWeight is { } most ? [figures.Weight, most] : [figures.Weight];
        yield return [Units.Label("weight", units.Weight), string.Join(" of ", weights.Select(Digits.For(weights)))];
        yield return [Units.Label("● center of gravity", units.Length), center];
    }

    private static Point[] Floor(LoadView load)
    {
        double left = CutAt(Corner.BottomLeft), right = load.Size.Length - CutAt(Corner.BottomRight);
        return [new(left, 0, 0), new(right, 0, 0), new(right, load.Size.Width, 0), new(left, load.Size.Width, 0)];

        double CutAt(Corner corner) => load.Container.Cuts.Where(cut => cut.Corner == corner).Sum(cut => cut.Length);
    }

    private static double[] Numbers(Point point) =>
        [Math.Round(point.X, 6), Math.Round(point.Y, 6), Math.Round(point.Z, 6)];

    private static double[] Numbers(Size size) => Numbers(new Point(size.Length, size.Width, size.Height));

    private sealed record Key(string Name, string Color);

    private sealed record Coloring(string Name, Key[] Keys, Func<LoadView, int, int> KeyOf);
}
