namespace PackLab.Geometry;

/// <summary>The largest length of which some others are all whole multiples.</summary>
internal static class CommonMeasure
{
    /// <summary>How far a length may be from a multiple. It is well above the rounding to nine decimals.</summary>
    public const double Tolerance = 2e-8;

    /// <summary>Exactly, as the lengths are written.</summary>
    public static decimal OfDecimals(IEnumerable<double> lengths) => lengths.Select(Exact).Aggregate(Divisor);

    /// <summary>
    /// Within the tolerance, so that lengths from another unit keep their measure: 4 and 3.333333333 have two thirds.
    /// Null if it would be finer than a limit.
    /// </summary>
    public static double? OfFractions(double[] lengths, double finest)
    {
        double longest = lengths.Max(), parts = 1;
        foreach (double length in lengths)
        {
            parts *= Denominator(length / longest * parts, Tolerance / longest * parts);
            if (longest / parts < finest) return null;
        }

        return longest / parts;
    }

    // Nine decimals are far below the checker's slack, and drop the noise of sums such as 0.1 + 0.2.
    public static decimal Exact(double length) => Math.Round((decimal)length, 9);

    private static decimal Divisor(decimal a, decimal b) => b == 0 ? a : Divisor(b, a % b);

    /// <summary>Of the first convergent of a number's continued fraction that is near enough.</summary>
    private static double Denominator(double number, double tolerance)
    {
        var (before, now, rest) = (0.0, 1.0, number % 1);
        while (Math.Abs(number * now - Math.Round(number * now)) > tolerance * now && rest > 0)
        {
            (before, now, rest) = (now, before + Math.Floor(1 / rest) * now, 1 / rest % 1);
        }

        return now;
    }
}
