using PackLab.Search.ColumnGeneration;

namespace PackLab.Search.Exact;

/// <summary>
/// The gauges of all containers of a fleet, weighed into one: what each piece pays in each container, and what no plan
/// pays more than in all. The weights are the duals of a linear program that shares the boxes out in fractions.
/// </summary>
internal sealed class Tolls
{
    /// <param name="bins">For each container, its gauges. Equal containers have the same array.</param>
    /// <param name="copies">By piece.</param>
    /// <param name="context">Says when to stop.</param>
    public Tolls(double[][][] bins, int[] copies, SearchContext context)
    {
        (double[][] Gauges, int Count)[] kinds =
            [.. bins.CountBy(gauges => gauges).Select(one => (one.Key, one.Value))];
        double[] weights = bins.Length == 1 ? [.. bins[0].Select(_ => 0.0)] : Weights(kinds, copies, context);
        var byKind = new Dictionary<double[][], double[]>();
        int first = 0;
        foreach (var (gauges, count) in kinds)
        {
            double[] own = weights[first..(first += gauges.Length)];
            Most += count * own.Sum() * (1 + 1e-9);
            byKind[gauges] = [.. copies.Select((_, piece) =>
                Takes(gauges, piece)
                    ? gauges.Zip(own, (gauge, weight) => gauge[piece] * weight).Sum()
                    : double.PositiveInfinity)];
        }

        ByBin = Array.ConvertAll(bins, gauges => byKind[gauges]);
    }

    /// <summary>By container and piece; infinite where it does not go in.</summary>
    public double[][] ByBin { get; }

    public double Most { get; }

    private static bool Takes(double[][] gauges, int piece) =>
        Array.TrueForAll(gauges, gauge => gauge[piece] <= 1 + 1e-9);

    /// <summary>It makes the fullest gauge as empty as it can. Any weights from 0 up give true tolls.</summary>
    private static double[] Weights((double[][] Gauges, int Count)[] kinds, int[] copies, SearchContext context)
    {
        int rows = copies.Length + kinds.Sum(kind => kind.Gauges.Length), first = copies.Length;
        var simplex = new Simplex(rows);
        List<(int, double)> fullness = [];
        foreach (var (gauges, count) in kinds)
        {
            foreach (int piece in Enumerable.Range(0, copies.Length).Where(piece => Takes(gauges, piece)))
            {
                simplex.Add(0, [(piece, 1), .. gauges.Select((gauge, at) => (first + at, -gauge[piece]))]);
            }

            fullness.AddRange(gauges.Select((_, at) => (first + at, (double)count)));
            first += gauges.Length;
        }

        simplex.Add(1, [.. fullness]);
        simplex.Solve([.. copies, .. new double[rows - copies.Length]], int.MaxValue, context);
        return [.. simplex.Duals()[copies.Length..rows].Select(dual => dual > 0 && double.IsFinite(dual) ? dual : 0)];
    }
}
