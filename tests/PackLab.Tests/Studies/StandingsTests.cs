using CsCheck;
using Deedle;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

public class StandingsTests
{
    private const double Never = double.PositiveInfinity;

    // A row for each instance and a column for each method. 0 is a failed run.
    internal static readonly int[][] Costs =
    [
        [10, 12, 12, 15], [7, 7, 9, 8], [20, 22, 21, 25], [5, 6, 5, 0],
        [30, 33, 31, 34], [9, 8, 11, 12], [14, 15, 0, 0], [3, 4, 4, 4],
    ];

    private static readonly Gen<int[][]> Tables = Gen.Int[2, 4].SelectMany(k => Gen.Int[0, 5].Array[k].Array[2, 6]);

    [Fact]
    public void A_gap_is_measured_from_the_best_valid_run_in_the_sense_of_the_column()
    {
        var runs = Runs([[80, 100], [50, 40]]).With("fill", row => row["cost"]).With("own", row => row["cost"]);
        Assert.Equal([0, 25, 25, 0], runs.WithGap("cost").Numbers("gap"));
        Assert.Equal([20, 0, 0, 20], runs.WithGap("fill").Numbers("gap"));
        Assert.Equal([100, 100, 50, 50], runs.WithGap("own", higherIsBetter: true).Numbers("best"));
        Assert.Contains("higherIsBetter", RefusalOf(() => runs.WithGap("own")));
    }

    [Fact]
    public void An_outside_value_counts_unless_a_run_beats_it()
    {
        var runs = Runs([[80, 100], [50, 40]]);
        var known = new[] { new { instance = "i0", cost = 50 }, new { instance = "i1", cost = 45 } }.ToTable();
        Assert.Equal([60, 100, 25, 0], runs.WithGap("cost", known: known).Numbers("gap"));
        Assert.Contains("'i0'", RefusalOf(() => runs.WithGap("cost", known: known.With("instance", _ => "other"))));
    }

    [Theory]
    [InlineData("invalid", 1.0)]
    [InlineData("impossible", 1.0)]
    [InlineData("optimal", null)]
    [InlineData("none-found", null)]
    [InlineData("failed", null)]
    public void A_run_without_a_valid_plan_loses_and_sets_no_best(string status, double? cost)
    {
        var runs = Of(
            ("a", "x", 1, "feasible", 10), ("a", "y", 1, "optimal", 10),
            ("b", "x", 1, status, cost), ("b", "y", 1, "feasible", 11));
        var gaps = runs.GapToBest("cost");
        Assert.Equal([0, Never], gaps.Numbers("gap"));
        Assert.Equal([0, 10], gaps.Numbers("validGap"));
        Assert.Equal([2, 1], gaps.Numbers("valid"));
        Assert.Equal([2, 0], gaps.Numbers("atBest"));
        Assert.Equal([0, Never], runs.WithGap("cost").MeanOf("gap", "method").Numbers("gap"));
        Assert.Equal([100, 0, 50], runs.PerformanceProfile("cost").Numbers("share"));
        Assert.Equal([1, 2], runs.FriedmanRanking("cost").Numbers("rank"));
    }

    [Fact]
    public void One_lucky_seed_or_a_skipped_instance_does_not_win()
    {
        var runs = Of(
            ("lucky", "x", 1, "feasible", 1), ("lucky", "x", 2, "failed", null),
            ("sound", "x", 1, "feasible", 9), ("sound", "x", 2, "feasible", 9), ("sound", "y", 1, "feasible", 9));
        Assert.Equal([0, 100], runs.PerformanceProfile("cost").Numbers("share"));
        Assert.Equal(["sound", "lucky"], runs.FriedmanRanking("cost").Cells("method"));
        Assert.Equal([Never, 400], runs.Only("seed", 1).GapToBest("cost").Numbers("gap"));
        Assert.Equal([2, 2], runs.Only("instance", "x").FriedmanRanking("cost").Numbers("seeds"));
    }

    [Fact]
    public void A_profile_counts_instances_that_nobody_solved()
    {
        var runs = Runs([[2, 4], [6, 2], [5, 5], [0, 0]]);
        var profile = runs.PerformanceProfile("cost");
        Assert.Equal([1, 3, 1, 2], profile.Numbers("ratio"));
        Assert.Equal([50, 75, 50, 75], profile.Numbers("share"));
        Assert.Equal([1, 2, 1, 3], runs.PerformanceProfile("cost", higherIsBetter: true).Numbers("ratio"));
        Assert.Contains("below 0", RefusalOf(() => Runs([[-1, 1]]).PerformanceProfile("cost")));
    }

    [Fact]
    public void Only_zero_is_near_a_best_of_zero()
    {
        var runs = Of(("a", "x", 1, "optimal", 0), ("b", "x", 1, "feasible", 1));
        Assert.Equal([0, Never], runs.WithGap("cost").Numbers("gap"));
        Assert.Equal([100, 0], runs.PerformanceProfile("cost").Numbers("share"));
    }

    // In R 4.2, with 1e9 for a failed run: friedman.test(m); r <- t(apply(m, 1, rank)); colMeans(r);
    // p <- 2 * pnorm(-as.vector(dist(colSums(r))) / sqrt(2 * sum(apply(r, 1, var)))); p.adjust(p, "holm").
    [Fact]
    public void The_ranking_equals_R()
    {
        var ranking = Runs(Costs).FriedmanRanking("cost");
        Assert.Equal([1.25, 2.375, 2.6875, 3.6875], ranking.Numbers("rank"));
        Near([16.125], ranking.Numbers("friedman").Distinct());
        Near([0.00106899217030463], ranking.Numbers("friedmanP").Distinct());
        Near([0.0661925797221934, 0.0189035430111213, 6.87933731938309e-05], ranking.Numbers("p"));
        Near([0.19857773916658, 0.0945177150556067, 0.000412760239162985], ranking.Numbers("holm"));
        Assert.Equal(["best rank", "no clear difference", "no clear difference", "worse"], ranking.Cells("finding"));

        static void Near(double[] expected, IEnumerable<double?> actual) =>
            Assert.Equal(expected, actual.OfType<double>(), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void A_paired_test_refuses_infinite_gaps() =>
        Assert.Contains("infinite", RefusalOf(() => Runs(Costs).WithGap("cost").PairedTest("gap", "method", "m2")));

    [Fact]
    public void Rounding_breaks_no_tie()
    {
        var ranking = Of(
            ("a", "x", 1, "feasible", 0.1 + 0.2), ("b", "x", 1, "feasible", 0.3),
            ("a", "y", 1, "feasible", 1), ("b", "y", 1, "feasible", 1)).FriedmanRanking("cost");
        Assert.Equal(["best rank", "best rank"], ranking.Cells("finding"));
        Assert.Equal([1, 1], ranking.Numbers("friedmanP"));
    }

    [Fact]
    public void Forms_of_an_instance_are_not_mixed()
    {
        var runs = Runs([[1, 2], [10, 30]]).With("limit", row => row["instance"]).With("instance", _ => "x");
        Assert.Contains("across", RefusalOf(() => runs.WithGap("cost")));
        Assert.Equal([0, 150], runs.GapToBest("cost", across: ["limit"]).Numbers("gap"));
        Assert.Equal([1, 2], runs.FriedmanRanking("cost", by: "limit", across: ["method"]).Numbers("rank"));
        Assert.Contains("two values", RefusalOf(() => Runs([[1], [2]]).FriedmanRanking("cost")));
        Assert.Contains("no runs", RefusalOf(() => runs.Only("method", "none").GapToBest("cost")));
    }

    [Fact]
    public void Ranks_keep_their_sum_and_ignore_order_and_scale() => ForTables(costs =>
    {
        int k = costs[0].Length;
        var ranking = Runs(costs).FriedmanRanking("cost");
        var other = Runs(
            [.. costs.Reverse().Select((row, at) => row.Select(cost => -cost * cost * (at + 1)).ToArray())])
            .FriedmanRanking("cost", higherIsBetter: true);
        Assert.Equal(k * (k + 1) / 2.0, ranking.Numbers("rank").Sum()!.Value, 1e-9);
        Assert.Equal(ranking.ToCsv(), other.ToCsv());
        if (k == 2) Assert.Equal(ranking.Numbers("friedmanP")[1]!.Value, ranking.Numbers("p")[1]!.Value, 1e-9);
    });

    [Fact]
    public void A_profile_rises_to_the_share_of_valid_runs() => ForTables(costs =>
    {
        var profile = Runs(costs).PerformanceProfile("cost");
        for (int method = 0; method < costs[0].Length; method++)
        {
            double?[] shares = profile.Only("method", $"m{method}").Numbers("share");
            Assert.Equal(shares.Distinct().Order(), shares);
            Assert.Equal(100.0 * costs.Count(row => row[method] > 0) / costs.Length, shares[^1]);
            int wins = costs.Count(row => row[method] > 0 && row.All(cost => cost == 0 || cost >= row[method]));
            Assert.Equal(100.0 * wins / costs.Length, shares[0]);
        }
    });

    [Fact]
    public void Failing_never_helps() => ForTables(costs =>
    {
        var (before, after) = (Runs(costs), Runs([[0, .. costs[0][1..]], .. costs[1..]]));
        Assert.True(Own(after.FriedmanRanking("cost"), "rank") >= Own(before.FriedmanRanking("cost"), "rank"));
        Assert.True(Own(after.GapToBest("cost"), "gap") >= Own(before.GapToBest("cost"), "gap"));
        Assert.True(Own(after.PerformanceProfile("cost"), "share") <= Own(before.PerformanceProfile("cost"), "share"));

        static double? Own(Frame<int, string> table, string column) => table.Only("method", "m0").Numbers(column)[0];
    });

    private static void ForTables(Action<int[][]> check)
    {
        var random = new PCG(stream: 1, seed: 1);
        for (int sample = 0; sample < 100; sample++) check(Tables.Generate(random, null, out _));
    }

    internal static Frame<int, string> Runs(int[][] costs) => Of([.. costs.SelectMany((row, instance) => row.Select(
        (cost, at) =>
            ($"m{at}", $"i{instance}", 1, cost == 0 ? "failed" : "feasible", cost == 0 ? null : (double?)cost)))]);

    private static Frame<int, string> Of(params (string, string, int, string, double?)[] runs) => runs
        .Select(run =>
            new { method = run.Item1, instance = run.Item2, seed = run.Item3, status = run.Item4, cost = run.Item5 })
        .ToTable();
}
