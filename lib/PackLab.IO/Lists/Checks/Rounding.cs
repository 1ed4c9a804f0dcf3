namespace PackLab.IO.Lists;

/// <summary>How far two figures of a list may differ and still say the same.</summary>
internal static class Rounding
{
    private const int MostDecimals = 6;

    // A volume in m³ is rounded to two decimals, however small it is.
    private const double Least = 0.005;

    /// <summary>Half a step of the last digit that a figure shows: 0.05 for 3.6.</summary>
    public static double Of(double written)
    {
        int decimals = 0;
        while (decimals < MostDecimals && Math.Abs(Math.Round(written, decimals) - written) > 1e-9) decimals++;
        return 0.5 * Math.Pow(10, -decimals);
    }

    /// <summary>Whether a written figure is a computed one, rounded, and off by at most a share of it.</summary>
    public static bool Agree(double written, double computed, double share) =>
        Math.Abs(written - computed) <= (share * computed) + Math.Min(Of(written), Math.Max(computed / 4, Least));

    /// <summary>The same under either decimal separator, since a total is often written unlike the rows.</summary>
    public static bool Agree(Figure written, double computed, double share) =>
        ((double?[])[written.WithPoint, written.WithComma])
            .Any(one => one is { } value && Agree(value, computed, share));
}
