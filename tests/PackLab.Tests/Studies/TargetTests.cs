using PackLab.Papers;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

public class TargetTests
{
    private static readonly Box Box = Cube("a") with { Quantity = 5, Value = 1 };
    private static readonly Problem Five = InBin(Box) with { Name = "five", Objectives = [Objective.Load] };

    [Fact]
    public void A_run_is_timed_by_the_first_point_at_the_target()
    {
        Result[] results = [Run("a", 5, 3, 4, 5, 5), Run("b", 4, 2, 3, 4)];
        Assert.Equal([3, null], results.TimeToTarget().Numbers("time"));
        Assert.Equal([true, false], results.TimeToTarget().Cells("reached"));
        Assert.Equal([2, 3], results.TimeToTarget(gap: 20).Numbers("time"));

        var known = new[] { new { instance = "five", load = 8 } }.ToTable();
        Assert.Equal([2, 3], results.TimeToTarget(50, known).Numbers("time"));
        Assert.Equal([37.5, 50], results.TimeToTarget(known: known).Numbers("gap"));
    }

    [Fact]
    public void Problems_with_a_rule_of_the_user_are_told_apart_without_a_file()
    {
        Result[] results = [Packing(1, under: 1), Packing(2, under: 2), Packing(1, under: 2)];
        Assert.Equal([true, true, false], results.TimeToTarget().Cells("reached"));

        static Result Packing(int boxes, int under) => new(
            Five.WithRules(new Search.AtMost(under)),
            Bin.Holding([.. Enumerable.Range(0, boxes).Select(at => Box.At(2 * at, 0, 0))]), new() { Method = "a" });
    }

    [Theory]
    [InlineData(new double[0])]
    [InlineData(new double[] { 5, 70 })]
    [InlineData(new double[] { 5, 1, 5 })]
    [InlineData(new[] { 5, double.NaN, 5 })]
    public void A_trace_of_something_else_gives_way_to_the_end(double[] trace)
    {
        var times = new[] { Run("a", 5, trace) }.TimeToTarget();
        Assert.Equal([60], times.Numbers("time"));
        Assert.Equal(["end"], times.Cells("timedBy"));
    }

    [Fact]
    public void An_invalid_or_empty_plan_reaches_nothing_whatever_its_trace_says()
    {
        var crushed = new Result(Five, Bin.Holding([.. Enumerable.Repeat(Box.At(0, 0, 0), 5)]), Run("b", 5, 5).Run);
        var times = new[] { Run("a", 2), crushed, Run("c", 0, 0) }.TimeToTarget(gap: 100);
        Assert.Equal([true, false, false], times.Cells("reached"));
        Assert.Equal([2, 2, 2], times.Numbers("best"));
    }

    [Fact]
    public void Forms_of_an_instance_have_their_own_targets()
    {
        var (five, two) = (Run("a", 5), Run("a", 2));
        Result[] results =
        [
            five, new(Five with { Boxes = [Box] }, two.Plan, two.Run),
            new(Five with { Boxes = [Box with { Quantity = 2 }] }, two.Plan, two.Run),
        ];
        Assert.Equal([5, 5, 2], results.TimeToTarget().Numbers("best"));
        var known = new[] { new { instance = "five", load = 8 } }.ToTable();
        Assert.Contains("share a name", RefusalOf(() => results.TimeToTarget(known: known)));
        Assert.Contains("0 or more", RefusalOf(() => results.TimeToTarget(-1)));
    }

    [Fact]
    public void Our_searches_of_one_container_trace_the_load()
    {
        var results = Study.Of(new Hga { Population = 6 }, Methods.Auto).On(Instances.BischoffRatcliff(1, 1))
            .Steps(3).StoreIn(null).Results(TestContext.Current.CancellationToken);
        Assert.Equal(["trace", "trace"], results.TimeToTarget(gap: 50).Cells("timedBy"));
    }

    /// <summary>A run of a minute that packs some boxes, with a point of its trace each second.</summary>
    internal static Result Run(string method, int boxes, params double[] trace) => new(
        Five,
        boxes == 0 ? Plan.Empty : Bin.Holding([.. Enumerable.Range(0, boxes).Select(at => Box.At(2 * at, 0, 0))]),
        new RunRecord
        {
            Method = method,
            Time = TimeSpan.FromMinutes(1),
            Trace = [.. trace.Select((best, at) => new TracePoint(at, at + 1, best, new Dictionary<string, double>()))],
        });
}
