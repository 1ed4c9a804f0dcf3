using System.Text.Json.Nodes;
using PackLab.Notebooks;
using PackLab.Studies;
using Plotly.NET;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

public class CenterPlotTests
{
    [Fact]
    public void A_center_is_drawn_from_above_and_from_the_side_with_its_target_and_published_ones()
    {
        var chart = CubeIn(Bin).CenterPlot(new[] { new { x = 6, y = 7, z = 8 } }.ToTable());

        Assert.Equal([[(2, 3)], [(2, 1)]], Views(chart, "bin"));
        Assert.Equal([[(5, 5)], [(5, 0)]], Views(chart, "target"));
        Assert.Equal([[(6, 7)], [(6, 8)]], Views(chart, "published"));
    }

    [Fact]
    public void A_zone_replaces_the_target_and_spans_its_free_axes()
    {
        var chart = CubeIn(Bin with { CenterOfGravity = new Zone(X: new(4, 6), Z: new(0, 3)) }).CenterPlot();

        Assert.Empty(Views(chart, "target"));
        Assert.Equal(
            [[(4, 0), (6, 0), (6, 10), (4, 10), (4, 0)], [(4, 0), (6, 0), (6, 3), (4, 3), (4, 0)]],
            Views(chart, "allowed zone"));
    }

    [Fact]
    public void Containers_of_several_sizes_are_drawn_in_percent()
    {
        Result[] results = [CubeIn(Bin), CubeIn(new Container("long", 20, 10, 5))];

        Assert.Equal([[(20, 30), (10, 30)], [(20, 10), (10, 20)]], Views(results.CenterPlot(by: _ => "all"), "all"));
    }

    [Fact]
    public void Types_with_zones_each_get_their_own_views_to_scale()
    {
        var chart = Instances.Ulds.Select(uld => CubeIn(uld)).CenterPlot(by: _ => "all");
        var json = ChartTests.Json(chart);
        var zones = json["data"]!.AsArray().Where(trace => (string?)trace!["name"] == "allowed zone").ToList();

        Assert.Equal(12, zones.DistinctBy(trace => (string?)trace!["xaxis"]).Count());
        Assert.Single(zones, trace => (bool?)trace!["showlegend"] != false);
        Assert.Equal((1399, 615), Views(chart, "allowed zone")[0][0]);
        Assert.Equal("LD1 from the side: Length (mm)", (string?)json["layout"]!["xaxis2"]!["title"]!["text"]);
        Assert.Equal("Height (mm)", (string?)json["layout"]!["yaxis2"]!["title"]!["text"]);
        Assert.Equal("", (string?)json["layout"]!["yaxis4"]!["title"]!["text"]);
    }

    [Fact]
    public void The_views_of_a_long_container_each_take_the_whole_width()
    {
        var layout = ChartTests.Json(CubeIn(new Container("long", 1200, 233, 265)).CenterPlot())["layout"]!;

        Assert.Equal([0, 1], Drawn(layout["xaxis2"]!["domain"]).Select(share => Math.Round(share, 9)));
        Assert.True(Drawn(layout["yaxis2"]!["domain"]).Max() < Drawn(layout["yaxis"]!["domain"]).Min());
    }

    [Fact]
    public void Loads_without_weight_are_refused() =>
        Assert.Contains("no load has a weight", RefusalOf(() => CubeIn(Bin, weight: 0).CenterPlot()));

    private static Result CubeIn(Container container, double weight = 1)
    {
        var cube = Cube("a", weight);
        return new Result(new Problem([container], [cube]), container.Holding(cube.At(1, 2, 0)), AnyRun);
    }

    private static RunRecord AnyRun { get; } = new Scripted(_ => Plan.Empty).Solve(InBin(Cube("a"))).Run;

    private static (double, double)[][] Views(GenericChart chart, string name) =>
    [
        .. from trace in ChartTests.Json(chart)["data"]!.AsArray()
           where (string?)trace["name"] == name
           select Drawn(trace["x"]).Zip(Drawn(trace["y"])).ToArray(),
    ];

    private static IEnumerable<double> Drawn(JsonNode? array) =>
        array!.AsArray().OfType<JsonNode>().Select(number => (double)number);
}
