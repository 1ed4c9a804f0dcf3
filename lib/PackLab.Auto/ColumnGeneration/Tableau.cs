using System.Runtime.CompilerServices;

namespace PackLab.Search.ColumnGeneration;

/// <summary>The columns that a <see cref="Simplex"/> may pivot on, side by side, with their reduced costs.</summary>
internal sealed class Tableau
{
    private readonly int[] numbers, ends;
    private readonly (int Row, double Factor)[] entries;
    private readonly double[] costs, reducedCosts, pivots, weights;

    public Tableau(List<SparseColumn> columns, IEnumerable<int> chosen)
    {
        // By length, so that the processor foresees where each ends.
        numbers = [.. chosen.OrderBy(at => columns[at].Entries.Length)];
        (ends, costs, weights) = (new int[numbers.Length], new double[numbers.Length], new double[numbers.Length]);
        (reducedCosts, pivots) = (Dense.New(numbers.Length), Dense.New(numbers.Length));
        entries = new (int, double)[numbers.Sum(at => columns[at].Entries.Length)];
        for (int place = 0, end = 0; place < numbers.Length; place++)
        {
            var column = columns[numbers[place]];
            column.Entries.CopyTo(entries, end);
            (ends[place], costs[place], weights[place]) = (end += column.Entries.Length, column.Cost, 1);
        }
    }

    /// <summary>The number of the column in a place.</summary>
    public int this[int place] => numbers[place];

    public void Reprice(double[] duals, double least)
    {
        Measure(duals);
        for (int at = 0; at < costs.Length; at++) reducedCosts[at] = Math.Max(least, costs[at] - pivots[at]);
    }

    /// <summary>Works out the row to pivot in, from that row of the basis's inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(double[] row)
    {
        var (all, stops, sums) = (entries, ends, pivots);
        for (int place = 0, at = 0; place < stops.Length; place++)
        {
            double sum = 0;
            for (int end = stops[place]; at < end; at++) sum += row[all[at].Row] * all[at].Factor;
            sums[place] = sum;
        }
    }

    /// <summary>The ratio test of a dual step, in a row whose value is off to the side of a sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Entering(double sign)
    {
        var (best, least) = (default(int?), 1e100);
        for (int at = 0; at < costs.Length; at++)
        {
            double pivot = sign * pivots[at], room = double.MaxNative(0, reducedCosts[at]) + Simplex.Trifle;
            if (room < least * pivot && pivot > Simplex.Tolerance) (best, least) = (at, room / pivot);
        }

        return best;
    }

    /// <summary>The column to enter in a primal step, by Harris's Devex weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? MostPaying()
    {
        var (best, most) = (default(int?), 0.0);
        for (int at = 0; at < costs.Length; at++)
        {
            double gain = -reducedCosts[at] * Math.Abs(reducedCosts[at]);
            if (gain > most * weights[at] && reducedCosts[at] < -Simplex.Tolerance)
            {
                (best, most) = (at, gain / weights[at]);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reweigh(int entering)
    {
        double scale = Math.Min(1e6, weights[entering]) / (pivots[entering] * pivots[entering]);
        for (int at = 0; at < costs.Length; at++)
        {
            weights[at] = double.MaxNative(weights[at], pivots[at] * pivots[at] * scale);
        }
    }

    public void Enter(int place) => Dense.Add(reducedCosts, -reducedCosts[place] / pivots[place], pivots);
}
