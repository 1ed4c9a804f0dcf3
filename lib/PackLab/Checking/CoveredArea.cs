namespace PackLab;

/// <summary>The area of a union of rectangles, by a sweep along x over a segment tree on y (Bentley 1977).</summary>
internal sealed class CoveredArea
{
    private readonly double[] edges, covered;
    private readonly int[] covers;

    private CoveredArea(Patch[] patches)
    {
        edges = [.. patches.SelectMany(patch => (double[])[patch.Y0, patch.Y1]).Distinct().Order()];
        (covered, covers) = (new double[4 * edges.Length], new int[4 * edges.Length]);
    }

    public static double Of(Patch[] patches)
    {
        if (patches is [var only]) return only.Area;

        var line = new CoveredArea(patches);
        var events = patches.Select(patch => (X: patch.X0, Change: 1, Patch: patch))
            .Concat(patches.Select(patch => (X: patch.X1, Change: -1, Patch: patch)));
        double area = 0, reached = 0;
        foreach (var (x, change, patch) in events.OrderBy(one => one.X))
        {
            (area, reached) = (area + (x - reached) * line.covered[1], x);
            line.Cover(1, 0, line.edges.Length - 1, patch, change);
        }

        return area;
    }

    private void Cover(int node, int low, int high, Patch patch, int change)
    {
        if (patch.Y1 <= edges[low] || patch.Y0 >= edges[high]) return;
        if (patch.Y0 <= edges[low] && patch.Y1 >= edges[high])
        {
            covers[node] += change;
        }
        else
        {
            Cover(2 * node, low, (low + high) / 2, patch, change);
            Cover(2 * node + 1, (low + high) / 2, high, patch, change);
        }

        covered[node] = covers[node] > 0 ? edges[high] - edges[low]
            : high - low == 1 ? 0
            : covered[2 * node] + covered[2 * node + 1];
    }
}
