using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PackLab.Search.Exact;

/// <summary>
/// For any boxes left over, the best costs that a partition of them might have, by dynamic programming on the bins'
/// lower bounds. It takes no notice of container counts. Bounds only rise, so an old table is weaker but still true.
/// </summary>
internal sealed class Completions(Catalog catalog, SearchContext context)
{
    // There may be a million fronts, so each is one array: the costs of its points, one point after another.
    private readonly double[]?[] table = new double[catalog.Contents.Count][];
    private readonly int width = catalog.Objectives.Length;

    /// <summary>The work that went into it.</summary>
    public long Steps { get; private set; }

    /// <summary>Once the search should stop, what this gives is no longer a bound.</summary>
    public double[] Of(int rest) => table[rest] ??= rest == 0 ? new double[width] : Compute(rest);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Compute(int rest)
    {
        if (context.ShouldStop) return [];

        var (parts, front) = (new List<int>(), new List<double>());
        Span<double> sum = stackalloc double[width];
        catalog.Contents.LeadingParts(rest, parts);
        foreach (int part in parts)
        {
            if (++Steps % 4096 == 0 && context.ShouldStop) break;
            foreach (var bin in catalog.With(part))
            {
                if (double.IsInfinity(bin.Lower)) continue;
                for (ReadOnlySpan<double> later = Of(rest - part); !later.IsEmpty; later = later[width..])
                {
                    catalog.Add(later, bin, bin.Lower, sum);
                    Add(front, sum);
                }
            }
        }

        return [.. front];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(List<double> front, ReadOnlySpan<double> costs)
    {
        var known = CollectionsMarshal.AsSpan(front);
        for (int at = 0; at < known.Length; at += costs.Length)
        {
            if (Pareto.Covers(known.Slice(at, costs.Length), costs, exactly: true)) return;
        }

        for (int at = known.Length - costs.Length; at >= 0; at -= costs.Length)
        {
            if (Pareto.Covers(costs, known.Slice(at, costs.Length), exactly: true)) front.RemoveRange(at, costs.Length);
        }

        front.AddRange(costs);
    }
}
