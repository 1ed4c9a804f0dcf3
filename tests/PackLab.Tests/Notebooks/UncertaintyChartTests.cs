using PackLab.Notebooks;
using PackLab.Studies;
using static PackLab.Tests.Notebooks.ChartTests;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

public class UncertaintyChartTests
{
    [Fact]
    public void An_error_bar_reaches_from_low_to_high()
    {
        var table = new[] { new { name = "a", fill = 80, low = 79, high = 83 } }.ToTable();
        var bars = ChartTests.Json(table.IntervalPlot("name", "fill"))["data"]![0]!["error_x"]!;
        Assert.Equal([1], Numbers(bars["arrayminus"]));
        Assert.Equal([3], Numbers(bars["array"]));
        Assert.Contains("'low'", RefusalOf(() => table.Keep("name", "fill", "high").IntervalPlot("name", "fill")));
    }

    [Fact]
    public void A_band_spans_the_quartiles_and_keeps_runs_that_have_ended()
    {
        var traces = ChartTests.Json(new[] { Run(0), Run(4, 8), Run(8, 16) }.BandPlot("fill"))["data"]!.AsArray();
        Assert.Equal(2, traces.Count);
        Assert.Equal([6, 12, 4, 2], Numbers(traces[0]!["y"]));
        Assert.Equal([4, 8], Numbers(traces[1]!["y"]));

        static Result Run(params double[] fills) => new Scripted(context =>
        {
            foreach (var (step, fill) in fills.Index()) context.Report(step, fill, ("fill", fill));
            return Plan.Empty;
        }).Solve(InBin(Cube("a")));
    }
}
