using System.Text.Json.Nodes;
using PackLab.Notebooks;
using PackLab.Studies;
using PackLab.Tests.Fronts;
using Plotly.NET;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

public class FrontChartTests
{
    private static readonly Box Heavy = Cube("a", weight: 1) with { Family = "A" };
    private static readonly Container[] Bins =
        [.. new[] { 1, 2, 3 }.Select(cost => Bin with { Id = $"{cost}", Cost = cost })];

    // Costs 1, 2 and 3 come with deviations 5, 4 and 1, so the second member lies in a dent.
    private static readonly Front Dented = new(
        new Problem(Bins, [Heavy]) { Objectives = [Objective.Cost, Objective.Families, Objective.Deviation] },
        Bins.Zip([0, 1, 4], (bin, x) => bin.Holding(Heavy.At(x, 4, 0))),
        new RunRecord { Method = "by hand" });

    [Fact]
    public void A_member_table_tells_which_members_a_weighting_finds() => Assert.Equal(
        "member,cost,families,deviation,supported\n1,1,1,5,true\n2,2,1,4,false\n3,3,1,1,true\n",
        Dented.MemberTable().ToCsv());

    [Fact]
    public void A_display_says_what_is_proved()
    {
        Assert.Contains("not proved complete", FrontHtml.Of(Dented));
        Assert.Contains("none found", FrontHtml.Of(new Front(Dented.Problem, [], Dented.Run)));
    }

    [Fact]
    public void A_front_plot_rings_the_dents_and_labels_published_points()
    {
        var published = new[] { new { name = "<b>", cost = 3, deviation = 6 } }.ToTable();
        var traces = Traces(Dented.FrontPlot(Objective.Cost, Objective.Deviation, published: published, label: "name"));

        Assert.Equal(["front", "no weighting finds it", "published"], traces.Select(trace => (string?)trace!["name"]));
        Assert.Equal([[5, 4, 1], [4], [6]], traces.Select(trace => ChartTests.Numbers(trace!["y"])));
        Assert.Equal("&lt;b&gt;", ((string?)traces[2]!["text"]![0])?.Trim());
    }

    [Fact]
    public void A_weight_map_has_a_region_for_each_supported_member()
    {
        var regions = Traces(Dented.WeightMap());

        Assert.Equal(
            ["cost 1, families 1, deviation 5", "cost 3, families 1, deviation 1"],
            regions.Select(region => (string?)region!["name"]));

        // The two tie where cost weighs twice as much as deviation.
        Assert.Equal(2.0 / 3, ChartTests.Numbers(regions[1]!["a"]).Max(), 1e-9);
    }

    [Fact]
    public void A_sweep_shows_a_table_a_front_and_a_map_with_the_same_numbers()
    {
        var order = Menu.Of([(1, 9, 1), (3, 8, 1), (4, 3, 1), (9, 1, 1)], Objective.Cost, Objective.Area);
        var sweep = new Menu().SolveSweep(order, divisions: 2);
        string html = FrontHtml.Of(sweep);
        Assert.Equal((true, 2), (html.Contains("<table>"), ShownChart.In(html).Count()));

        var (numbers, marks) = (Traces(sweep.FrontPlot())[^1]!, Traces(sweep.WeightMap())[^1]!);
        Assert.Equal([9, 3, 1], ChartTests.Numbers(numbers["y"]));
        Assert.Equal([1, 0.5, 0], ChartTests.Numbers(marks["x"]));
        Assert.Equal(["1", "2", "3"], marks["text"]!.AsArray().Select(text => (string?)text));
    }

    [Fact]
    public void A_third_objective_of_many_values_gets_a_colour_bar()
    {
        var order = Menu.Of([.. Enumerable.Range(1, 9).Select(at => (at, 10 - at, 1))], Objective.Cost, Objective.Size,
            Objective.Area);
        var trace = Assert.Single(
            Traces(new Menu().SolveFront(order).FrontPlot(Objective.Size, Objective.Area, Objective.Cost)))!;
        Assert.Equal(
            Enumerable.Range(1, 9).Select(cost => (double)cost), ChartTests.Numbers(trace["marker"]!["color"]));
    }

    [Fact]
    public void A_weight_map_needs_two_or_three_objectives() => Assert.Contains(
        "three objectives", RefusalOf(() => new Front(InBin(Heavy), [], Dented.Run).WeightMap()));

    private static JsonArray Traces(GenericChart chart) => ChartTests.Json(chart)["data"]!.AsArray();
}
