namespace PackLab;

internal static class Precision
{
    /// <summary>What every comparison of the file format allows.</summary>
    public const double Slack = 1e-6;

    /// <summary>Whether two objective values are the same, allowing for the rounding of long sums.</summary>
    public static bool Same(double a, double b) =>
        Math.Abs(a - b) <= Slack + 1e-12 * Math.Min(Math.Abs(a), Math.Abs(b));
}
