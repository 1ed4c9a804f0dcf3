using System.Text.Json.Nodes;
using PackLab.Notebooks;
using PackLab.Tests.Pages;
using Plotly.NET;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

/// <summary>Charts and displays with stops, obstacles and axles.</summary>
public class DeliveryChartTests
{
    private static readonly Result Round = Van.Judged(Van.Round, Van.Plan);

    [Fact]
    public void A_view_is_coloured_by_stop_unless_it_is_told_otherwise()
    {
        string[] fixtures = ["obstacle", "fragile obstacle", "axle", "door"];
        Assert.Equal(["2", "7", "(none)", .. fixtures], Legend(Round.View()));
        Assert.Equal(["2", "7", "(none)", .. fixtures], Legend(Van.Plan.View(Van.Round, title: "Monday")));
        Assert.Equal(["spare", "late", "low", "top", .. fixtures], Legend(Round.View(ColorBy.Type)));
        Assert.Equal(["order 5", "(none)", .. fixtures], Legend(Round.View(ColorBy.Shipment)));
        Assert.Equal(["a"], Legend(Bin.Holding(Cube("a").At(0, 0, 0)).View(InBin(Cube("a")))));
    }

    [Fact]
    public void A_view_tells_of_boxes_and_obstacles_and_has_the_door_at_the_far_end()
    {
        var chart = Round.View();
        Assert.EndsWith(
            "stop 2<br>shipment order 5<br>tier 1<br>tags food, cold", (string?)Trace(chart, "2")["text"]![8]);
        Assert.Equal(
            "obstacle 2<br>at (0, 0, 5)<br>size 2 × 4 × 1<br>weight 10<br>fragile: no box may rest on it",
            (string?)Trace(chart, "fragile obstacle")["text"]![0]);
        Assert.Equal([12], Drawn(Trace(chart, "door")["x"]).Distinct());
    }

    [Fact]
    public void An_axle_outside_its_container_is_in_view_and_marked_when_over()
    {
        var chart = Van.Body.Holding(Van.Spare.At(0, 0, 0), Van.Late.At(4, 0, 0)).View(Van.Round);
        var scene = ChartTests.Json(chart)["layout"]!["scene"]!;
        Assert.Equal(
            [(-3, "22 of 20 kg, too much"), (7, "28 of 150 kg")],
            scene["annotations"]!.AsArray().Skip(1).Select(label => ((double)label!["x"]!, (string)label["text"]!)));
        Assert.InRange(Drawn(Trace(chart, "overloaded axle")["x"]).Min(), Drawn(scene["xaxis"]!["range"]).Min(), -3);
    }

    [Fact]
    public void Several_containers_have_their_axle_loads_under_their_names_and_in_the_table()
    {
        var two = Van.Judged(Van.Round, new Plan([.. Van.Plan.Loads, new Load(Van.Body, [])]));
        var labels = ChartTests.Json(two.View())["layout"]!["scene"]!["annotations"]!.AsArray();
        Assert.Contains("2: van<br>6 of 20<br>4 of 150", labels.Select(label => (string?)label!["text"]));
        Assert.Contains("<td>6 and 84</td>", ResultHtml.Of(two.Figures));
    }

    [Fact]
    public void Fifty_stops_are_one_mesh_with_a_colour_bar_from_the_first_to_the_last()
    {
        var chart = Van.WithStops(50).View();
        var mesh = Trace(chart, "stops");
        Assert.DoesNotContain("1", Legend(chart));
        Assert.Equal(50, Drawn(mesh["intensity"]).Distinct().Count());
        var ticks = mesh["colorbar"]!["ticktext"]!.AsArray();
        Assert.Equal(("1", "50"), ((string?)ticks[0], (string?)ticks[^1]));
    }

    [Fact]
    public void Hatching_stays_on_the_faces()
    {
        var box = new Placement("", new(1, 2, 3), new(9, 2, 4));
        Assert.All(Shapes.Hatch(box, bothWays: true).SelectMany(line => line), point =>
        {
            var margins = Enum.GetValues<Axis>()
                .Select(axis => Math.Min(point[axis] - box.Position[axis], box.End[axis] - point[axis]));
            Assert.Equal(0, margins.Min(), 1e-9);
        });
    }

    [Fact]
    public void Flat_charts_hatch_the_obstacles_at_their_places()
    {
        var floor = Round.FloorPlan();
        Assert.Equal([8, 10], Drawn(Trace(floor, "obstacle")["x"]).Distinct());
        Assert.Equal("x", (string?)Trace(floor, "fragile obstacle")["fillpattern"]!["shape"]);

        // The cooler hangs over all boxes, so it is drawn after them.
        Assert.Equal("fragile obstacle", Legend(floor).Last());

        var coolers = Traces(Round.CenterPlot(), "fragile obstacle").Where(trace => trace["fillpattern"] is not null);
        Assert.Equal([[0, 4], [5, 6]], coolers.Select(trace => Drawn(trace["y"]).Distinct().ToArray()));
    }

    [Fact]
    public void A_problem_shows_its_fields_and_they_stay_text()
    {
        var box = Cube("a") with
        {
            Shipment = "<i>",
            Tags = ["<i>"],
            Uses = new Dictionary<string, double> { ["<i>"] = 2 },
            MaxPressure = new(Height: 0.5),
        };
        var problem = new Problem([Van.Body with { Capacities = box.Uses }], [box])
        {
            Rules = new() { Separate = [new("<i>", "food")] },
        };
        string html = ProblemHtml.Of(problem);
        Assert.Contains("shipment &lt;i&gt;; max pressure any/any/0.5; tags &lt;i&gt;; uses &lt;i&gt; 2", html);
        Assert.Contains("20 at x = -3, 150 at x = 7", html);
        Assert.DoesNotContain("<i>", html);
    }

    private static IEnumerable<string?> Legend(GenericChart chart) => ChartTests.Json(chart)["data"]!.AsArray()
        .Where(trace => (bool?)trace!["showlegend"] == true).Select(trace => (string?)trace!["name"]);

    private static IEnumerable<JsonNode> Traces(GenericChart chart, string name) =>
        ChartTests.Json(chart)["data"]!.AsArray().Where(trace => (string?)trace!["name"] == name)!;

    private static JsonNode Trace(GenericChart chart, string name) => Assert.Single(Traces(chart, name));

    /// <summary>The numbers of an array, without the nulls that part lines.</summary>
    private static IEnumerable<double> Drawn(JsonNode? array) =>
        array!.AsArray().OfType<JsonNode>().Select(number => (double)number);
}
