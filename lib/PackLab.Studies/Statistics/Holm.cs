namespace PackLab.Studies;

/// <summary>Holm's (1979) step-down correction, which bounds the chance of any false finding among tests.</summary>
internal static class Holm
{
    /// <summary>The adjusted p-values, in the order given.</summary>
    public static double[] Adjust(IReadOnlyList<double> p)
    {
        var adjusted = new double[p.Count];
        double highest = 0;
        foreach (var (step, test) in Enumerable.Range(0, p.Count).OrderBy(test => p[test]).Index())
        {
            adjusted[test] = highest = Math.Clamp((p.Count - step) * p[test], highest, 1);
        }

        return adjusted;
    }
}
