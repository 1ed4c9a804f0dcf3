namespace PackLab;

/// <summary>The weights that add up to 1: a grid over them, and the part in which a point has the least sum.</summary>
internal static class WeightSimplex
{
    private const double Flat = 1e-9;

    /// <summary>Every list of weights that are multiples of 1 / divisions, the first weight falling.</summary>
    public static IEnumerable<double[]> Grid(int objectives, int divisions)
    {
        return Parts(objectives, divisions).Select(parts => parts.Select(part => (double)part / divisions).ToArray());

        static IEnumerable<int[]> Parts(int count, int total) => count == 1
            ? [[total]]
            : Enumerable.Range(0, total + 1)
                .SelectMany(rest => Parts(count - 1, rest), (rest, parts) => (int[])[total - rest, .. parts]);
    }

    /// <summary>
    /// The corners of the region in which a point is best, for weights that are divided by the scales. There are none
    /// if it is never best, or only where a weight is 0: there it merely ties, in the objectives that are left.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<double>> Region(
        IReadOnlyList<double> point, IReadOnlyList<double>[] all, IReadOnlyList<double> scales)
    {
        // Clipping is done with every objective spread over 0 to 1, so that one tolerance suits all units.
        int[] axes = [.. Enumerable.Range(0, point.Count)];
        double[] spread = [.. axes.Select(axis => Spread([.. all.Select(other => other[axis])]))];
        List<Vertex> corners =
            [.. axes.Select(at => new Vertex([.. axes.Select(axis => axis == at ? 1 : 0)], [.. axes.Except([at])]))];
        foreach (var (index, rival) in all.Index())
        {
            double[] loss = [.. axes.Select(axis => Difference(point[axis], rival[axis]) / spread[axis])];
            corners = Clip(corners, loss, face: axes.Length + index);
        }

        if (axes.Any(axis => corners.All(corner => corner.Weights[axis] <= Flat))) return [];
        return InOrder(corners).Select(corner => AddingUpToOne(
            [.. axes.Select(axis => corner.Weights[axis] / spread[axis] * scales[axis])])).ToArray();
    }

    /// <summary>Keeps the part where loss · weights ≤ 0: one step of the double description method.</summary>
    private static List<Vertex> Clip(List<Vertex> corners, double[] loss, int face)
    {
        double[] side = [.. corners.Select(corner => Weighting.Sum(corner.Weights, loss))];
        if (side.All(value => value <= Flat)) return corners;

        var kept = new List<Vertex>();
        foreach (var (a, inner) in corners.Index().Where(corner => side[corner.Index] <= Flat))
        {
            bool onFace = side[a] >= -Flat;
            kept.Add(onFace ? inner with { Faces = [.. inner.Faces, face] } : inner);
            if (onFace) continue;
            foreach (var (b, outer) in corners.Index().Where(corner => side[corner.Index] > Flat))
            {
                // Two corners are the ends of an edge if no third lies on all the faces that they share.
                int[] shared = [.. inner.Faces.Intersect(outer.Faces)];
                if (corners.Count(corner => corner.Faces.IsSupersetOf(shared)) > 2) continue;
                double t = side[a] / (side[a] - side[b]);
                kept.Add(new([.. inner.Weights.Zip(outer.Weights, (x, y) => x + t * (y - x))], [.. shared, face]));
            }
        }

        return kept;
    }

    private static IEnumerable<Vertex> InOrder(List<Vertex> corners)
    {
        if (corners[0].Weights.Length != 3) return corners.OrderByDescending(corner => corner.Weights[0]);
        double x = corners.Average(corner => corner.Weights[0]), y = corners.Average(corner => corner.Weights[1]);
        return corners.OrderBy(corner => Math.Atan2(corner.Weights[1] - y, corner.Weights[0] - x));
    }

    private static double Difference(double a, double b) => Precision.Same(a, b) ? 0 : a - b;

    private static double Spread(double[] values) =>
        Difference(values.Max(), values.Min()) is > 0 and var gap ? gap : 1;

    private static double[] AddingUpToOne(double[] weights) => [.. weights.Select(weight => weight / weights.Sum())];

    private sealed record Vertex(double[] Weights, HashSet<int> Faces);
}
