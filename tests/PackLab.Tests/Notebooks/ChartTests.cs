using System.Text.Json.Nodes;
using Deedle;
using PackLab.Notebooks;
using PackLab.Studies;
using Plotly.NET;
using Plotly.NET.CSharp;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

public class ChartTests
{
    private static readonly Frame<int, string> Runs = new[]
    {
        new { method = "a", rate = 2, fill = 80.0 }, new { method = "a", rate = 1, fill = 70.0 },
        new { method = "a", rate = 2, fill = 90.0 }, new { method = "b", rate = 1, fill = 60.0 },
        new { method = "b", rate = 2, fill = double.NaN },
    }.ToTable();

    [Fact]
    public void A_line_goes_through_the_means_in_rising_order_and_skips_missing_cells()
    {
        var chart = Json(Runs.LinePlot("rate", "Fill", by: "method"));
        Assert.Equal([1, 2], Numbers(chart["data"]![0]!["x"]));
        Assert.Equal([70, 85], Numbers(chart["data"]![0]!["y"]));
        Assert.Equal([60], Numbers(chart["data"]![1]!["y"]));
        Assert.Equal("Fill", (string?)chart["layout"]!["yaxis"]!["title"]!["text"]);
    }

    [Fact]
    public void A_profile_ranks_each_series_and_skips_missing_cells()
    {
        var chart = Json(Runs.ProfilePlot("fill", by: "method"));
        Assert.Equal([1, 2, 3], Numbers(chart["data"]![0]!["x"]));
        Assert.Equal([70, 80, 90], Numbers(chart["data"]![0]!["y"]));
        Assert.Equal([60], Numbers(chart["data"]![1]!["y"]));
        Assert.Contains("'method'", RefusalOf(() => Runs.ProfilePlot("method")));
    }

    [Fact]
    public void A_bad_column_is_refused_by_name()
    {
        Assert.Contains("Did you mean 'fill'?", RefusalOf(() => Runs.BoxPlot("rate", "fil")));
        Assert.Contains("'method'", RefusalOf(() => Runs.ScatterPlot("rate", "method")));
    }

    [Fact]
    public void An_axis_has_words_and_the_unit_on_which_the_instances_agree()
    {
        var published = Instances.BischoffRatcliff(1, 1);
        var inMetres = published with { Name = "large", Units = new("m") };
        var unknown = published with { Containers = [published.Containers[0] with { Length = 5870 }] };
        Assert.Equal("Load (cm³)", Title(published));
        Assert.Equal("Load (m³)", Title(inMetres));
        Assert.Equal("Load", Title(unknown));
        Assert.Equal("Load", Title(published, inMetres));
        Assert.Equal(["Block beam", "x", "pH", "my own (kg)"], ((string[])["blockBeam", "x", "pH", "my own (kg)"])
            .Select(Labels.InWords));

        static string? Title(params Problem[] problems)
        {
            var runs = Study.Of(new Scripted(_ => Plan.Empty)).On(problems).StoreIn(null)
                .Run(TestContext.Current.CancellationToken);
            Assert.Equal(("s", null), (runs.UnitOf("time"), runs.With("time", _ => 1).UnitOf("time")));
            var chart = runs.Only("seed", 1).MeanOf("load", "method").BarPlot("method", "load");
            return (string?)Json(chart)["layout"]!["yaxis"]!["title"]!["text"];
        }
    }

    [Fact]
    public void Our_changes_of_style_and_those_of_Plotly_NET_add_up()
    {
        var chart = Json(Runs.LinePlot("rate", "fill", by: "method")
            .WithColors("red", "blue").WithColors("black", "gray").WithTitle("Mine").WithFont(size: 20)
            .WithAxisTitles(x: "Rate").WithYAxisStyle<double, double, string>(ShowGrid: false).WithSize(300, 200));
        Assert.Equal(["black", "gray"], chart["data"]!.AsArray().Select(trace => (string?)trace!["line"]!["color"]));

        string[] paths = ["title.text", "font.size", "xaxis.title.text", "yaxis.title.text", "yaxis.showgrid", "width"];
        Assert.Equal(
            ["Mine", "20.0", "Rate", "Fill", "false", "300"],
            paths.Select(path => path.Split('.').Aggregate(chart["layout"], (node, key) => node![key])!.ToString()));
    }

    [Fact]
    public void The_same_chart_gives_the_same_html() =>
        Assert.Equal(ChartHtml.Of(Runs.BoxPlot("rate", "fill")), ChartHtml.Of(Runs.BoxPlot("rate", "fill")));

    [Fact]
    public void Convergence_lines_are_named_by_what_differs()
    {
        var method = new Scripted(context =>
        {
            context.Report(3, 8);
            return Plan.Empty;
        });
        Result[] results = [method.Solve(InBin(Cube("a"))), (method with { Rate = 2 }).Solve(InBin(Cube("a")))];
        var lines = Json(results.ConvergencePlot())["data"]!.AsArray();
        Assert.Equal(["rate = 1", "rate = 2"], lines.Select(line => (string?)line!["name"]));
        Assert.Equal([8], Numbers(lines[0]!["y"]));

        // The trace does not end at the plan's cost, so it follows something else.
        Assert.Equal("Best value", Labels.BestOf(results));
        Assert.Equal("Best load (cm³)", Labels.BestOf([Methods.Auto.Solve(Instances.Named("BR1/1"), Budget.Steps(1))]));
    }

    [Fact]
    public void A_view_is_to_scale_with_a_mesh_for_each_colour_and_marks_the_center_of_gravity()
    {
        Box a = Cube("a", weight: 1), b = Cube("b", weight: 2);
        var bin = new Container("bin", 40, 10, 20);
        var chart = Json(bin.Holding(a.At(0, 0, 0), a.At(2, 0, 0), b.At(7, 0, 0)).View(new Problem([bin], [a, b])));
        var meshes = chart["data"]!.AsArray().Where(trace => (string?)trace!["type"] == "mesh3d");
        Assert.Equal([16, 8], meshes.Select(mesh => mesh!["x"]!.AsArray().Count));

        var scene = chart["layout"]!["scene"]!;
        Assert.Equal(5, (double)scene["annotations"]![0]!["x"]!);
        Assert.Equal(Scale("x"), Scale("y"), 1e-9);
        Assert.Equal(Scale("x"), Scale("z"), 1e-9);

        double Scale(string axis)
        {
            double[] range = Numbers(scene[$"{axis}axis"]!["range"]);
            return (double)scene["aspectratio"]![axis]! / (range[1] - range[0]);
        }
    }

    [Fact]
    public void An_outline_follows_a_cut()
    {
        var corners = Outline.Of(Bin.Size, [new Cut(Corner.BottomRight, 3, 4)]).First().Distinct();
        Assert.Equal([new(0, 0, 0), new(7, 0, 0), new(10, 0, 4), new(10, 0, 10), new Point(0, 0, 10)], corners);
    }

    internal static JsonNode Json(GenericChart chart) => JsonNode.Parse(GenericChart.toJson(chart))!;

    internal static double[] Numbers(JsonNode? array) => [.. array!.AsArray().Select(number => (double)number!)];
}
