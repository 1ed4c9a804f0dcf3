using PackLab.Notebooks;
using PackLab.Studies;
using static PackLab.Tests.Notebooks.ChartTests;
using static PackLab.Tests.Studies.StandingsTests;
using static PackLab.Tests.Studies.TargetTests;

namespace PackLab.Tests.Notebooks;

public class StandingChartTests
{
    [Fact]
    public void Every_profile_runs_on_to_the_same_end()
    {
        var lines = ChartTests.Json(
            Runs([[2, 4], [6, 2], [5, 5], [0, 0]]).PerformanceProfile("cost").PerformancePlot())["data"]!;
        Assert.Equal([50, 75, 75], Numbers(lines[0]!["y"]));
        Assert.Equal([1, 3, Numbers(lines[1]!["x"])[^1]], Numbers(lines[0]!["x"]));
        Assert.Equal("hv", (string?)lines[0]!["line"]!["shape"]);
    }

    [Fact]
    public void Runs_that_miss_the_target_keep_a_line_below_the_top()
    {
        Result[] results = [Run("a", 5), Run("a", 5, 4, 5), Run("a", 4), Run("a", 0), Run("b", 1)];
        var lines = ChartTests.Json(results.TimeToTarget().TimeToTargetPlot())["data"]!.AsArray();
        Assert.Equal(["a: 2 of 4, 1 timed at the end", "b: 0 of 1"], lines.Select(line => (string?)line!["name"]));
        Assert.Equal([2, 60], Numbers(lines[0]!["x"])[1..3]);
        Assert.Equal([0, 25, 50, 50], Numbers(lines[0]!["y"]));
        Assert.Equal([0, 0], Numbers(lines[1]!["y"]));
    }

    [Fact]
    public void Ranks_are_marked_by_their_finding()
    {
        var marks = ChartTests.Json(Runs(Costs).FriedmanRanking("cost").RankingPlot())["data"]!.AsArray();
        Assert.Equal([[1.25], [2.375, 2.6875], [3.6875]], marks.Select(mark => Numbers(mark!["x"])));
    }

    [Fact]
    public void Names_stay_text()
    {
        var runs = Runs(Costs).With("method", row => $"<b>{row["method"]}");
        Plotly.NET.GenericChart[] charts =
        [
            runs.PerformanceProfile("cost").PerformancePlot(), runs.FriedmanRanking("cost").RankingPlot(),
            new[] { Run("<b>m0", 1) }.TimeToTarget().TimeToTargetPlot(),
        ];
        Assert.All(charts.Select(Plotly.NET.GenericChart.toJson), json =>
        {
            Assert.Contains("&lt;b&gt;m0", json);
            Assert.DoesNotContain("<b>", json);
        });
    }
}
