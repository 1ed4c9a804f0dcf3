using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace PackLab.Studies;

/// <summary>Wilcoxon's two-sided signed-rank test, with the conventions of <c>wilcox.test</c> in R 4.2.</summary>
/// <param name="Statistic">The sum of the ranks of the positive differences, which R calls V.</param>
/// <param name="P">The p-value. Where every difference is zero it is 1, and R has none.</param>
internal readonly record struct SignedRank(double Statistic, double P)
{
    private const int ExactBelow = 50;

    /// <summary>Tests whether paired differences are centered on zero. Zeros are dropped.</summary>
    public static SignedRank Test(IReadOnlyCollection<double> differences)
    {
        double[] nonzero = [.. differences.Where(difference => difference != 0)];
        if (nonzero.Length == 0) return new(0, 1);

        double[] ranks = nonzero.Select(Math.Abs).Ranks(RankDefinition.Average);
        double statistic = ranks.Where((_, index) => nonzero[index] > 0).Sum();
        double smaller = Math.Min(statistic, ranks.Sum() - statistic);
        bool exact = ranks.Length < ExactBelow && ranks.Distinct().Count() == differences.Count;
        return new(statistic, Math.Min(1, 2 * (exact ? ExactTail(ranks.Length, (int)smaller) : Tail(ranks, smaller))));
    }

    /// <summary>The share of the subsets of 1 to <paramref name="count"/> whose sum is at most this.</summary>
    private static double ExactTail(int count, int most)
    {
        var subsets = new long[most + 1];
        subsets[0] = 1;
        for (int rank = 1; rank <= count; rank++)
        {
            for (int sum = most; sum >= rank; sum--) subsets[sum] += subsets[sum - rank];
        }

        return subsets.Sum() / Math.Pow(2, count);
    }

    /// <summary>The normal approximation, corrected for continuity. Mean ranks allow for ties in the spread.</summary>
    private static double Tail(double[] ranks, double most) =>
        Normal.CDF(ranks.Sum() / 2, Math.Sqrt(ranks.Sum(rank => rank * rank)) / 2, most + 0.5);
}
