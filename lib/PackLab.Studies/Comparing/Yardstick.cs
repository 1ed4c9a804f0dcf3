using Deedle;

namespace PackLab.Studies;

/// <summary>A figure with its sense, which says how far one value is behind another.</summary>
internal sealed class Yardstick(string column, bool? higherIsBetter)
{
    private readonly int sign = higherIsBetter ?? IsHigherBetter(column) ? -1 : 1;

    /// <summary>The value with its sign set so that less is better.</summary>
    public double AsCost(double value) => sign * value;

    public double? BestOf(IEnumerable<double?> values) => sign * values.Min(value => sign * value);

    /// <summary>The shortfall in percent of the best. It is infinite without a value, or behind a best of 0.</summary>
    public static double Gap(double? value, double? best) => (value, best) is ({ } own, { } top)
        ? Precision.Same(own, top) ? 0 : 100 * Math.Abs(own - top) / Math.Abs(top)
        : double.PositiveInfinity;

    /// <summary>The factor, at least 1, by which a value is behind the best. It is infinite without a value.</summary>
    public static double Ratio(double? value, double? best) => (value, best) is ({ } own, { } top)
        ? Precision.Same(own, top) ? 1 : Math.Max(own, top) / Math.Abs(Math.Min(own, top))
        : double.PositiveInfinity;

    /// <summary>For each run, the best value of its instance among the runs and the rows of an outside table.</summary>
    public double?[] Best(string[] instances, double?[] values, string[] keyColumns, Frame<int, string>? known)
    {
        var outside = known?.Keys(keyColumns).Zip(known.Numbers(column)).ToList() ?? [];
        if (known is not null && !outside.Select(row => row.First).Intersect(instances).Any())
        {
            throw new InputException(
                "The table of best known values has none of these instances. "
                + $"Name them as the runs do, such as '{instances[0].Replace("\0", ", ")}'.");
        }

        var best = instances.Zip(values).Concat(outside).GroupBy(row => row.First, row => row.Second)
            .ToDictionary(instance => instance.Key, BestOf);
        return [.. instances.Select(instance => best[instance])];
    }

    private static bool IsHigherBetter(string column) => column switch
    {
        "fill" or "boxes" or "threeCorners" or "supportByArea" or "fullSupport" or "meanSupport" or "leastSupport" =>
            true,
        "time" or "containers" or "gap" => false,
        _ => OwnObjective.Named(column).Select(one => one.AsCost(1) < 0).Distinct().ToArray() is [var isHigherBetter]
            ? isHigherBetter
            : throw new InputException($"It is not known whether more '{column}' is better. Give higherIsBetter."),
    };
}
