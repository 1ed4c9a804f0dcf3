namespace PackLab;

/// <summary>Tools for points in which less is better along every axis. Negate a value that is to be large.</summary>
public static class Pareto
{
    /// <summary>
    /// The items that no other matches or beats along every axis, sorted by their points. Of equal ones, one stays.
    /// Comparisons allow 1e-6.
    /// </summary>
    /// <exception cref="InputException">The points differ in length, or hold a number that is not finite.</exception>
    public static IReadOnlyList<T> NonDominated<T>(IEnumerable<T> items, Func<T, IReadOnlyList<double>> point)
    {
        (T Item, IReadOnlyList<double> Point)[] all = [.. items.Select(item => (item, point(item)))];
        Require([.. all.Select(one => one.Point)]);

        var kept = new List<(T Item, IReadOnlyList<double> Point)>();
        foreach (var next in all)
        {
            if (kept.Exists(one => Covers(one.Point, next.Point))) continue;
            kept.RemoveAll(one => Covers(next.Point, one.Point));
            kept.Add(next);
        }

        return [.. kept.OrderBy(one => one.Point, Lexicographic).Select(one => one.Item)];
    }

    /// <summary>The exact volume that the points dominate, up to a reference point, in any number of axes.</summary>
    /// <exception cref="InputException">The points differ in length, or hold a number that is not finite.</exception>
    public static double Hypervolume(IEnumerable<IReadOnlyList<double>> points, IReadOnlyList<double> reference)
    {
        IReadOnlyList<double>[] all = [.. points];
        Require([reference, .. all]);
        return Slices([.. all.Where(point => point.Zip(reference).All(x => x.First < x.Second))], reference.Count - 1);

        // Between two levels of the last axis, the cross-section is what the points below dominate in the others.
        double Slices(IReadOnlyList<double>[] inside, int axis)
        {
            if (inside.Length == 0) return 0;
            if (axis == 0) return reference[0] - inside.Min(point => point[0]);

            IReadOnlyList<double>[] sorted = [.. inside.OrderBy(point => point[axis])];
            double volume = 0;
            for (int below = 1; below <= sorted.Length; below++)
            {
                double depth = (below < sorted.Length ? sorted[below] : reference)[axis] - sorted[below - 1][axis];
                if (depth > 0) volume += depth * Slices(sorted[..below], axis - 1);
            }

            return volume;
        }
    }

    /// <summary>Orders points by the first axis along which they differ.</summary>
    internal static Comparer<IReadOnlyList<double>> Lexicographic { get; } = Comparer<IReadOnlyList<double>>.Create(
        (a, b) => a.Zip(b, (x, y) => Precision.Same(x, y) ? 0 : x.CompareTo(y)).FirstOrDefault(order => order != 0));

    /// <summary>Whether the first point is at least as good as the second along every axis.</summary>
    internal static bool Covers(IReadOnlyList<double> a, IReadOnlyList<double> b)
    {
        for (int axis = 0; axis < a.Count; axis++)
        {
            if (a[axis] > b[axis] && !Precision.Same(a[axis], b[axis])) return false;
        }

        return true;
    }

    private static void Require(IReadOnlyList<double>[] points)
    {
        if (points.All(one => one.Count > 0 && one.Count == points[0].Count && one.All(double.IsFinite))) return;
        throw new InputException("Every point, and a reference point, needs one finite number for each objective.");
    }
}
