using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace PackLab.Studies;

/// <summary>Friedman's rank-sum test with the correction for ties, and Conover's comparisons after it.</summary>
internal sealed class Friedman
{
    private readonly int blocks, treatments;
    private readonly double squaredRanks, spread;

    /// <param name="table">A row for each block, such as an instance, and a column for each treatment.</param>
    public Friedman(IReadOnlyList<double[]> table)
    {
        (blocks, treatments) = (table.Count, table[0].Length);

        // Math.NET finds ties by subtracting, so it would not see two infinities as one.
        double[][] ranks = [.. table.Select(row => row.Select(Finite).Ranks(RankDefinition.Average))];
        RankSums = [.. Enumerable.Range(0, treatments).Select(column => ranks.Sum(row => row[column]))];
        squaredRanks = ranks.Sum(row => row.Sum(rank => rank * rank));

        double expected = blocks * (treatments + 1) / 2.0;
        spread = squaredRanks - expected * treatments * (treatments + 1) / 2;
        Statistic = spread > 0 ? (treatments - 1) * RankSums.Sum(sum => Math.Pow(sum - expected, 2)) / spread : 0;
    }

    /// <summary>For each treatment, the sum of its ranks. The least value of a row has rank 1.</summary>
    public IReadOnlyList<double> RankSums { get; }

    /// <summary>The chi-squared statistic. Where every row is one tie it is 0, and R has none.</summary>
    public double Statistic { get; }

    public double P =>
        Statistic > 0 ? SpecialFunctions.GammaUpperRegularized((treatments - 1) / 2.0, Statistic / 2) : 1;

    /// <summary>The two-sided p of two treatments' rank sums, by the normal approximation with ties.</summary>
    public double PairP(int one, int other) => spread > 0
        ? SpecialFunctions.Erfc(Math.Abs(RankSums[one] - RankSums[other]) / Math.Sqrt(4 * spread / (treatments - 1)))
        : 1;

    /// <summary>Conover's (1999) bound: two treatments differ if their rank sums are further apart than this.</summary>
    public double CriticalDifference(double alpha)
    {
        int freedom = (blocks - 1) * (treatments - 1);
        double variance = 2 * (blocks * squaredRanks - RankSums.Sum(sum => sum * sum)) / freedom;
        return StudentT.InvCDF(0, 1, freedom, 1 - alpha / 2) * Math.Sqrt(variance);
    }

    /// <summary>The value, with infinities so far in that the difference of any two values is finite.</summary>
    public static double Finite(double value) => Math.Clamp(value, double.MinValue / 2, double.MaxValue / 2);
}
