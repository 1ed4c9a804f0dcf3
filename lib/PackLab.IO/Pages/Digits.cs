using System.Globalization;

namespace PackLab.IO;

/// <summary>Numbers rounded for reading. Files keep every digit.</summary>
internal static class Digits
{
    public static string Of(double value) => For([value])(value);

    /// <summary>One format for a whole column, so that its decimal points line up.</summary>
    public static Func<double, string> For(IEnumerable<double> column)
    {
        double[] values = [.. column.Where(double.IsFinite)];
        double largest = values.Select(Math.Abs).DefaultIfEmpty().Max();
        int most = largest switch { >= 1e4 => 0, >= 1 => 2, >= 0.1 => 3, _ => 4 };

        // One more decimal is worth showing where it makes the column exact, as with figures from print.
        int decimals = Enumerable.Range(0, most == 0 ? 0 : most + 2).FirstOrDefault(SufficeForAll, most);
        return value =>
        {
            bool wouldVanish = Math.Abs(value) > 1e-12 && Math.Round(value, decimals) == 0;
            return wouldVanish || Math.Abs(value) >= 1e15
                ? value.ToString("G2", CultureInfo.InvariantCulture)
                : (Math.Round(value, decimals) + 0.0)
                    .ToString($"{(largest >= 1e4 ? 'N' : 'F')}{decimals}", CultureInfo.InvariantCulture);
        };

        bool SufficeForAll(int digits) => values.All(value => Math.Abs(Math.Round(value, digits) - value) < 1e-9);
    }
}
