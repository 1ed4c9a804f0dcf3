using System.Diagnostics.CodeAnalysis;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Plans in 3D.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required parameter.")]
public static class PlanView
{
    /// <summary>
    /// The result's plan, to scale, with each center of gravity. Boxes that break a rule have red edges.
    /// </summary>
    public static GenericChart View(this Result result, ColorBy color = ColorBy.Type, string? title = null) =>
        result.Plan.View(result.Problem, color, title);

    /// <summary>
    /// A plan, valid or not, to scale, with each center of gravity. Boxes that break a rule have red edges.
    /// </summary>
    /// <exception cref="InputException">
    /// The problem is not well formed, or a number in the plan is not finite.
    /// </exception>
    public static GenericChart View(this Plan plan, Problem problem, ColorBy color = ColorBy.Type, string? title = null)
    {
        if (plan.Loads.Count == 0) plan = new Plan([new Load(problem.Validated().Containers[0], [])]);
        var inspection = new Inspection(problem, plan);
        var (loads, stage) = (inspection.Loads, new Stage(plan.Loads));
        var atFault = Checker.Check(inspection)
            .SelectMany(violation => violation.Boxes.Select(box => (violation.Load, box))).ToHashSet();
        DrawnBox[] boxes =
        [
            .. loads.SelectMany((load, index) => plan.Loads[index].Boxes.Select((at, box) => new DrawnBox(
                at with { Position = stage.Place(index, at.Position) },
                load.Boxes[box].Type,
                100 * load.Footings[box].Area,
                Hover(load, box),
                atFault.Contains((index, box))))),
        ];

        var outlines = loads.SelectMany((load, index) => Outline.Of(load.Size, load.Container.Cuts)
            .Select(stroke => stroke.Select(point => stage.Place(index, point))));
        var edges = boxes.ToLookup(box => box.AtFault, box => Shapes.Edges(box.At));
        List<Trace> traces =
        [
            .. color == ColorBy.Support ? BySupport(boxes) : ByName(boxes, problem, color),
            Shapes.Lines("edges", edges[false], "black", 3),
            Shapes.Lines("containers", outlines, "#66737f", 3),
        ];
        if (edges[true].Any())
        {
            traces.Add(Shapes.Lines("breaks a rule", edges[true], Theme.Alarm, 8).With(new { showlegend = true }));
        }

        return Spec.Chart(traces, Theme.Layout(title, Text.Of(color)).With(new
        {
            height = 500,
            margin = new { l = 0, r = 0, t = title is null ? 0 : 40, b = 0 },
            legend = new { title = Theme.Title(Text.Of(color)), y = 0.9, itemclick = false, itemdoubleclick = false },
            scene = stage.Scene([.. Annotations(loads, stage)]),
        }));
    }

    private static IEnumerable<Trace> BySupport(DrawnBox[] boxes) => boxes
        .GroupBy(box => SupportBand.Of(box.Support))
        .OrderByDescending(band => band.Key.Least)
        .Select(band => Mesh(band, band.Key.Name, band.Key.Color));

    // Colours follow the problem's order, so that two plans of one problem can be compared. Past the last, they repeat.
    private static IEnumerable<Trace> ByName(DrawnBox[] boxes, Problem problem, ColorBy color)
    {
        var ranks = problem.Boxes.Concat(boxes.Select(box => box.Type)).Select(Name).OfType<string>().Distinct()
            .Index().ToDictionary(name => name.Item, name => name.Index);
        return boxes
            .GroupBy(box => Name(box.Type) is { } name ? ranks[name] % Palette.Colors.Count : int.MaxValue)
            .OrderBy(group => group.Key)
            .Select(group => group.Key == int.MaxValue
                ? Mesh(group, "(none)", Palette.Grey)
                : Mesh(group, Legend(group), Palette.Color(group.Key)));

        string? Name(Box type) => color == ColorBy.Family ? type.Family : type.Id;

        string Legend(IEnumerable<DrawnBox> group)
        {
            string[] names = [.. group.Select(box => Name(box.Type)!).Distinct().OrderBy(name => ranks[name])];
            string text = string.Join(", ", names);
            return text.Length > 24 ? $"{string.Concat(text.EnumerateRunes().Take(23))}…" : text;
        }
    }

    private static Trace Mesh(IEnumerable<DrawnBox> boxes, string name, string color) => Shapes
        .Mesh([.. boxes.Select(box => (box.At, box.Hover))])
        .With(new { name = Theme.Plain(name), color, showlegend = true });

    private static string Hover(LoadView load, int box)
    {
        var (at, type) = (load.Boxes[box], load.Boxes[box].Type);
        List<string> lines = [$"box {box + 1}: {type.Id}", $"at {at.Position}", $"size {at.Size}"];
        if (type.Weight > 0) lines.Add($"weight {Digits.Of(type.Weight)}");
        if (type.Family is { } family) lines.Add($"family {family}");
        return string.Join("<br>", lines.Select(Theme.Plain));
    }

    // Annotations are drawn over the scene. A marker would be hidden inside the load.
    private static IEnumerable<object> Annotations(IReadOnlyList<LoadView> loads, Stage stage)
    {
        foreach (var (index, load) in loads.Index())
        {
            if (loads.Count > 1)
            {
                var (x, y, z) = stage.Place(index, new Point(load.Size.Length / 2, 0, 0));
                string text = Theme.Plain($"{index + 1}: {load.Container.Id}");
                yield return new { x, y, z, text, showarrow = false, yshift = -14, font = new { size = 11 } };
            }

            if (load.CenterOfGravity is { } center)
            {
                var (x, y, z) = stage.Place(index, center);
                yield return new
                {
                    x,
                    y,
                    z,
                    text = index == 0 ? "center of gravity" : "",
                    hovertext = $"center of gravity {ResultHtml.Rounded(center)}",
                    bgcolor = index == 0 ? "rgba(255,255,255,0.9)" : "rgba(0,0,0,0)",
                    ax = 0,
                    ay = index == 0 ? -40 : -14,
                    arrowhead = 6,
                    arrowsize = 1.6,
                    arrowwidth = 2,
                    arrowcolor = "black",
                };
            }
        }
    }

    private sealed record DrawnBox(Placement At, Box Type, double Support, string Hover, bool AtFault);
}
