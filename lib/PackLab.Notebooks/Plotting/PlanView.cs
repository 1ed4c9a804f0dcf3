using System.Diagnostics.CodeAnalysis;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Plans in 3D.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "Those with optional parameters differ in their first.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "It is the longest of those that start with a result.")]
public static class PlanView
{
    /// <summary>The result's plan, coloured by stop if its problem has stops, and otherwise by type.</summary>
    public static GenericChart View(this Result result) => result.View(title: null);

    /// <inheritdoc cref="View(Result)"/>
    public static GenericChart View(this Result result, string? title) => result.Plan.View(result.Problem, title);

    /// <summary>
    /// The result's plan, to scale, with each center of gravity, and any obstacles, axles and doors. Boxes that break a
    /// rule have red edges.
    /// </summary>
    public static GenericChart View(this Result result, ColorBy color = ColorBy.Type, string? title = null) =>
        result.Plan.View(result.Problem, color, title);

    /// <summary>A plan, valid or not, coloured by stop if its problem has stops, and otherwise by type.</summary>
    /// <inheritdoc cref="View(Plan, Problem, ColorBy, string?)" path="/exception"/>
    public static GenericChart View(this Plan plan, Problem problem) => plan.View(problem, title: null);

    /// <inheritdoc cref="View(Plan, Problem)"/>
    public static GenericChart View(this Plan plan, Problem problem, string? title) =>
        plan.View(problem, Coloring.DefaultFor(problem), title);

    /// <summary>
    /// A plan, valid or not, to scale, with each center of gravity, and any obstacles, axles and doors. Boxes that
    /// break a rule have red edges.
    /// </summary>
    /// <exception cref="InputException">
    /// The problem is not well formed, or a number in the plan is not finite.
    /// </exception>
    public static GenericChart View(this Plan plan, Problem problem, ColorBy color = ColorBy.Type, string? title = null)
    {
        if (plan.Loads.Count == 0) plan = new Plan([new Load(problem.Validated().Containers[0], [])]);
        var inspection = new Inspection(problem, plan);
        var (loads, stage) = (inspection.Loads, new Stage(inspection.Loads));
        var fixtures = new Fixtures(loads, stage, hasDoors: problem.HasStops());
        var atFault = Checker.Check(inspection)
            .SelectMany(violation => violation.Boxes.Select(box => (violation.Load, box))).ToHashSet();
        StagedBox[] boxes =
        [
            .. loads.SelectMany((load, index) => plan.Loads[index].Boxes.Select((at, box) => new StagedBox(
                at with { Position = stage.Place(index, at.Position) },
                load.Boxes[box].Type,
                100 * load.Footings[box].Area,
                HoverText.Of(load.Boxes[box]),
                atFault.Contains((index, box))))),
        ];

        var outlines = loads.SelectMany((load, index) => Outline.Of(load.Size, load.Container.Cuts)
            .Select(stroke => stroke.Select(point => stage.Place(index, point))));
        var edges = boxes.ToLookup(box => box.AtFault, box => Shapes.Edges(box.At));
        List<Trace> traces =
        [
            .. BoxMeshes.Of(boxes, problem, color),
            Shapes.Lines("edges", edges[false], "black", 3),
            Shapes.Lines("containers", outlines, "#66737f", 3),
            .. fixtures.Traces(),
        ];
        if (edges[true].Any())
        {
            traces.Add(Shapes.Lines("breaks a rule", edges[true], Theme.Alarm, 8).With(new { showlegend = true }));
        }

        // A colour bar has its own title, and stands under the legend.
        bool hasBar = traces.Exists(trace => trace.TryGetPropertyValue("colorbar") is not null);
        var (heading, y) = hasBar ? ("", 0.93) : (Labels.InWords(Text.Of(color)), 0.9);
        return Spec.Chart(traces, Theme.Layout(title, heading).With(new
        {
            height = 500,
            margin = new { l = 0, r = 0, t = title is null ? 0 : 40, b = 0 },
            legend = new { y, itemclick = false, itemdoubleclick = false },
            scene = stage.Scene(
                [.. Annotations(loads, stage), .. fixtures.Labels(problem.Units)], problem.LengthUnit()),
        }));
    }

    // In a crowd of containers, axles within their limits are told only under the pointer.
    private static object Name(LoadView load, Stage stage, bool isCrowded)
    {
        // Under a container of the second row, the name would lie on the one in front.
        bool isAbove = !stage.IsInFront(load.Index) && load.Container.Axles.Count == 0;
        var (length, width, height) = load.Size;
        var (x, y, z) = stage.Place(load.Index, isAbove ? new(length / 2, width, height) : new(length / 2, 0, 0));
        string name = Theme.Plain($"{load.Index + 1}: {load.Container.Id}");
        var font = new { size = 11 };
        return load.Container.Axles.Count == 0
            ? new { x, y, z, text = name, showarrow = false, yshift = isAbove ? 12 : -14, font }
            : new
            {
                x,
                y,
                z,
                text = name + Fixtures.AxleLines(load, all: !isCrowded),
                hovertext = "axle loads" + Fixtures.AxleLines(load, all: true),
                showarrow = false,
                yanchor = "top",
                yshift = isCrowded ? -8 : -24,
                bgcolor = "rgba(255,255,255,0.85)",
                font,
            };
    }

    // Annotations are drawn over the scene. A marker would be hidden inside the load.
    private static IEnumerable<object> Annotations(IReadOnlyList<LoadView> loads, Stage stage)
    {
        foreach (var (index, load) in loads.Index())
        {
            // With three rows or more, only the first has room for names.
            bool isNamed = loads.Count > 1
                && (stage.Rows <= 2 || stage.IsInFront(index) || load.Container.Axles.Count > 0);
            if (isNamed) yield return Name(load, stage, isCrowded: stage.Rows > 1);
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
}
