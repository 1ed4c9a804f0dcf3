using System.Text.Json.Nodes;
using PackLab.Notebooks;
using PackLab.Studies;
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
    public void A_weight_map_needs_two_or_three_objectives() => Assert.Contains(
        "three objectives", RefusalOf(() => new Front(InBin(Heavy), [], Dented.Run).WeightMap()));

    private static JsonArray Traces(GenericChart chart) => ChartTests.Json(chart)["data"]!.AsArray();
}
