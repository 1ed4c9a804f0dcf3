using PackLab.Search.ColumnGeneration;

namespace PackLab.Search.SingleLayer;

/// <summary>
/// A least number of cartons for any layout in one layer, guillotine or not. Give each side of a box a share of the
/// floor's length, such that the sides along any line add up to at most 1, and likewise of its width. The products
/// of those shares then add up to at most 1 in a carton (Fekete and Schepers' conservative scales). With the scale of
/// one side fixed, the best scale of the other is a linear program; this alternates between the two.
/// </summary>
internal sealed class CountBound(LayerProblem layer, SearchContext context)
{
    private const int Turns = 4, MostCuts = 200, MostCells = 20_000, MostSingles = 32, Roundings = 8;

    private readonly ILookup<int, int> singlesOf =
        layer.Singles.Index().ToLookup(single => Array.IndexOf(single.Item.Counts, 1), single => single.Index);

    private readonly Side[] sides =
    [
        new([.. layer.Singles.Select(tile => tile.Length)], layer.Room.X),
        new([.. layer.Singles.Select(tile => tile.Width)], layer.Room.Y),
    ];

    /// <summary>The bound, for which it looks no further once it has enough.</summary>
    public int Value(int enough)
    {
        if (!layer.Grid.IsExact) return 0;

        double best = Cartons(sides[0].Rounded(0), sides[1].Rounded(0));
        bool small = layer.Singles.Length <= MostSingles && sides.All(side => side.Room <= MostCells);
        foreach (var (first, rounding) in Enumerable.Range(0, 2 * Roundings).Select(start => (start % 2, start / 2)))
        {
            if (!small || best - 1e-6 > enough - 1) break;
            double[]? scale = sides[first].Rounded(rounding);
            for (int turn = 1; turn <= Turns && scale is not null; turn++)
            {
                var next = BestScale(sides[(first + turn) % 2], scale);
                if (next is not null) best = Math.Max(best, Cartons(scale, next));
                scale = next;
            }
        }

        return (int)Math.Ceiling(best - 1e-6);
    }

    private double Cartons(double[] one, double[] other) =>
        singlesOf.Sum(type => layer.Demand[type.Key] * type.Min(single => one[single] * other[single]));

    /// <summary>
    /// The scale is the dual of a program that covers each box, in one of its orientations and weighted by the other
    /// scale, with the fewest lines of boxes. Each line that is too long for the scale so far becomes a column.
    /// </summary>
    private double[]? BestScale(Side side, double[] other)
    {
        var simplex = new Simplex(other.Length + layer.Types.Length);
        foreach (var type in singlesOf)
        {
            foreach (int single in type)
            {
                simplex.Add(0, [(single, -other[single]), (other.Length + type.Key, 1)]);
                Add([single]);
            }
        }

        side.Lines.ForEach(Add);
        double[] limits = [.. new double[other.Length], .. layer.Demand];
        while (simplex.Solve(limits, int.MaxValue, context))
        {
            double[] scale = Array.ConvertAll(simplex.Duals()[..other.Length], share => Math.Max(0, share));
            var (line, total) = side.FullestLine(scale);
            bool done = total <= 1 + 1e-6 || side.Lines.Count >= MostCuts;
            if (done) return [.. scale.Select(share => share / Math.Max(1, total))];
            Add(line);
            side.Lines.Add(line);
        }

        return null;

        void Add(int[] line) => simplex.Add(1, [.. line.CountBy(single => single).Select(one => (one.Key, one.Value))]);
    }

    private sealed record Side(int[] Extents, int Room)
    {
        public List<int[]> Lines { get; } = [];

        /// <summary>The scale u⁽ᵏ⁾, which rounds a side down to a multiple of 1/k of the room.</summary>
        public double[] Rounded(int k) => [.. Extents.Select(extent => DualFeasible.Share(extent, Room, k))];

        /// <summary>An unbounded knapsack.</summary>
        public (int[] Line, double Total) FullestLine(double[] scale)
        {
            var best = new (double Total, int Last)[Room + 1];
            for (int single = 0; single < Extents.Length; single++)
            {
                for (int length = Extents[single]; length <= Room; length++)
                {
                    double total = best[length - Extents[single]].Total + scale[single];
                    if (total > best[length].Total) best[length] = (total, single);
                }
            }

            var line = new List<int>();
            for (int length = Room; best[length].Total > 0; length -= Extents[line[^1]]) line.Add(best[length].Last);
            return ([.. line], best[Room].Total);
        }
    }
}
