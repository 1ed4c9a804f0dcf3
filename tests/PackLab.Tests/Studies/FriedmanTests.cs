using PackLab.Studies;

namespace PackLab.Tests.Studies;

public class FriedmanTests
{
    // From friedman.test(matrix(cells, ncol = columns, byrow = TRUE)) in R.
    [Theory]
    [InlineData(
        3, new[] { 3.1, 4.2, 5, 2.2, 2.9, 2.5, 6.1, 7.3, 8.8, 4.4, 4.1, 5.9, 1, 1.8, 2.6 }, 6.4, 0.0407622039783662)]
    [InlineData(
        4, new[] { 1.0, 1, 2, 3, 2, 3, 3, 3, 5, 4, 6, 6, 1, 2, 2, 4, 7, 7, 7, 7, 2, 3, 5, 4 },
        11.093023255814, 0.0112333527166382)]
    [InlineData(3, new[] { 1.0, 2, 3, 3, 1, 2, 2, 3, 1, 1, 3, 2 }, 0.5, 0.778800783071405)]
    public void It_equals_R(int columns, double[] cells, double statistic, double p)
    {
        var test = new Friedman([.. cells.Chunk(columns)]);
        Assert.Equal(statistic, test.Statistic, 1e-11);
        Assert.Equal(p, test.P, 1e-12);
    }

    [Fact]
    public void Conover_drops_only_what_is_far_from_the_best()
    {
        double[][] costs = [[1, 2, 3], [1, 3, 2], [1, 2, 3], [2, 1, 3], [1, 2, 3]];

        // Rank sums 6, 10 and 14; Student's quantile for 8 degrees of freedom is 2.306004.
        double expected = 2.306004 * Math.Sqrt(2 * (5 * 70 - 332) / 8.0);
        Assert.Equal(expected, new Friedman(costs).CriticalDifference(0.05), 1e-5);
        Assert.Equal([false, false, true], Race.Worse(costs));
    }

    [Fact]
    public void Failures_tie_with_each_other()
    {
        var test = new Friedman([[double.PositiveInfinity, 1, double.PositiveInfinity]]);
        Assert.Equal([2.5, 1, 2.5], test.RankSums);
        Assert.Equal(1, new Friedman([[2, 2, 2], [5, 5, 5]]).P);
    }

    [Fact]
    public void Of_two_candidates_one_drops_after_six_losses()
    {
        double[][] costs = [.. Enumerable.Range(1, 6).Select(loss => new double[] { loss, 0 })];
        Assert.Equal([false, false], Race.Worse(costs[..5]));
        Assert.Equal([true, false], Race.Worse(costs));
    }
}
