using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace PackLab.Studies;

/// <summary>A space made from what a method declares, as the lines of a <c>parameters.txt</c>.</summary>
internal static class DefaultSpace
{
    /// <summary>A declared range wider than this guards against mistakes, and is no advice.</summary>
    private const double WidestRange = 100;

    /// <summary>In place of such a range, a number goes this many times below and above its value.</summary>
    private const double Reach = 4;

    /// <summary>The values that irace tells apart between two whole numbers, by default.</summary>
    private const double Steps = 10_000;

    /// <summary>A line for each parameter that has a sensible domain, but for those that are held.</summary>
    public static string[] Lines(Solver method, IReadOnlyCollection<string> held) =>
    [
        .. from parameter in Parameter.Of(method)
           where !held.Contains(parameter.Name) && !IsResource(parameter)
           let domain = Domain(parameter.Type, parameter.Range, parameter.Get(method))
           where domain is not null
           select $"{parameter.Name,-18} {$"\"--{parameter.Name} \"",-23} {domain}",
    ];

    // More time is always better, and a back end may not be installed.
    private static bool IsResource(Parameter parameter) =>
        parameter.Name.EndsWith("Seconds", StringComparison.Ordinal) || parameter.Type == typeof(Mip.Backend);

    private static string? Domain(Type type, RangeAttribute? range, object? value) => value switch
    {
        bool => "c (true, false)",
        Enum => $"c ({string.Join(", ", Enum.GetValues(type).Cast<Enum>().Select(Text.Of))})",
        int or long => Interval("i", range, Number(value), step: 1),
        double => Interval("r", range, Number(value), step: 1 / Steps),
        _ => null,
    };

    private static string? Interval(string type, RangeAttribute? range, double value, double step)
    {
        var (low, high) = range is null ? (double.NegativeInfinity, double.PositiveInfinity) : (
            Number(range.Minimum) + (range.MinimumIsExclusive ? step : 0),
            Number(range.Maximum) - (range.MaximumIsExclusive ? step : 0));
        if (high - low > WidestRange)
        {
            if (value <= 0) return null;
            low = Math.Max(low, type == "i" ? Math.Ceiling(value / Reach) : value / Reach);
            high = Math.Min(Math.Min(high, int.MaxValue), value * Reach);
            type += ",log";
        }

        // irace refuses an end with more decimals than it keeps, and version 3.5 cannot be told to keep more in a file.
        double from = Math.Ceiling(Math.Round(low * Steps, 6)) / Steps;
        double to = Math.Floor(Math.Round(high * Steps, 6)) / Steps;
        if (from < to && from <= value && value <= to) (low, high) = (from, to);

        return low < high ? $"{type} ({Parameter.Format(low)}, {Parameter.Format(high)})" : null;
    }

    private static double Number(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);
}
