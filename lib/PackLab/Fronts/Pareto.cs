using System.Runtime.CompilerServices;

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
        (T Item, double[] Point)[] all = [.. items.Select(item => (item, point(item).ToArray()))];
        Require([.. all.Select(one => one.Point)]);

        var kept = new List<(T Item, double[] Point)>();
        foreach (var next in all)
        {
            if (kept.Exists(one => Covers(one.Point, next.Point))) continue;
            kept.RemoveAll(one => Covers(next.Point, one.Point));
            kept.Add(next);
        }

        return [.. kept.OrderBy(IReadOnlyList<double> (one) => one.Point, Lexicographic).Select(one => one.Item)];
    }

    /// <summary>The exact volume that the points dominate, up to a reference point, in any number of axes.</summary>
    /// <remarks>For n points in d axes it takes about nᵈ steps, which suits hundreds of points in three.</remarks>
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
    internal static Comparer<IReadOnlyList<double>> Lexicographic { get; } =
        Comparer<IReadOnlyList<double>>.Create((a, b) => Compare([.. a], [.. b]));

    /// <summary>Below 0 if the first point is the better along the first axis on which they differ.</summary>
    internal static int Compare(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        for (int axis = 0; axis < a.Length; axis++)
        {
            if (a[axis] != b[axis] && !Precision.Same(a[axis], b[axis])) return a[axis].CompareTo(b[axis]);
        }

        return 0;
    }

    /// <summary>Whether the first point is at least as good as the second along every axis.</summary>
    /// <remarks>Bounds that are added up are compared exactly, or their slack would add up too.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool Covers(ReadOnlySpan<double> a, ReadOnlySpan<double> b, bool exactly = false)
    {
        for (int axis = 0; axis < a.Length; axis++)
        {
            if (a[axis] > b[axis] && (exactly || !Precision.Same(a[axis], b[axis]))) return false;
        }

        return true;
    }

    private static void Require(IReadOnlyList<double>[] points)
    {
        if (points.All(one => one.Count > 0 && one.Count == points[0].Count && one.All(double.IsFinite))) return;
        throw new InputException("Every point, and a reference point, needs one finite number for each objective.");
    }
}
