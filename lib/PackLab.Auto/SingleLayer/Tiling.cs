namespace PackLab.Search.SingleLayer;

/// <summary>
/// The most valuable tile for every size of floor, by dynamic programming. A tile is a seed, two tiles side by side, or
/// a pinwheel: four tiles around a fifth, which no straight cut divides. Joins that hold more boxes than are wanted
/// are passed over, so under tight limits the result is good rather than best.
/// </summary>
internal sealed class Tiling
{
    // Every join is checked type by type, so many types get a coarser floor.
    private const int MostPatterns = 500, FewestPatterns = 60, PatternsForOneType = 2500;

    private readonly LayerProblem layer;
    private readonly int[] wanted;
    private readonly Tile[] seeds;
    private readonly NormalPatterns xs, ys;
    private readonly Tile?[] tiles;
    private readonly double[] worth;
    private readonly List<Tile> efficient = [];
    private double density;

    public Tiling(LayerProblem layer, IEnumerable<Tile> seeds, int[] wanted)
    {
        (this.layer, this.wanted) = (layer, wanted);
        this.seeds = [.. seeds.Where(seed => Allows(seed))];
        int most = Math.Clamp(PatternsForOneType / wanted.Length, FewestPatterns, MostPatterns);
        xs = new NormalPatterns(this.seeds.Select(seed => seed.Length), layer.Room.X, most);
        ys = new NormalPatterns(this.seeds.Select(seed => seed.Width), layer.Room.Y, most);
        (tiles, worth) = (new Tile[xs.Count * ys.Count], new double[xs.Count * ys.Count]);
    }

    /// <summary>How many sizes of floor it tells apart.</summary>
    public int Sizes => tiles.Length;

    /// <summary>The tiles that are worth more than any for a smaller floor.</summary>
    /// <param name="values">What a box of each type is worth; above zero.</param>
    /// <param name="pinwheels">Whether to try them on every floor. They are always tried on the whole one.</param>
    public IReadOnlyList<Tile> Best(double[] values, bool pinwheels = false)
    {
        Sow(values);

        // A join needs only first parts that are not themselves such a join.
        List<int>[] lefts = [.. Enumerable.Range(0, ys.Count).Select(_ => new List<int>())];
        var fronts = new List<int>();
        for (int x = 1; x < xs.Count; x++)
        {
            fronts.Clear();
            for (int y = 1; y < ys.Count; y++)
            {
                int cell = At(x, y);
                Inherit(cell, At(x - 1, y));
                Inherit(cell, At(x, y - 1));
                double inherited = Math.Max(worth[At(x - 1, y)], worth[At(x, y - 1)]);
                bool sideways = false, stacked = false;
                foreach (int left in lefts[y]) sideways |= Join(cell, At(left, y), At(xs.Between(left, x), y), true);
                foreach (int front in fronts) stacked |= Join(cell, At(x, front), At(x, ys.Between(front, y)), false);
                bool wheel = (pinwheels || cell == tiles.Length - 1) && Spin(x, y);
                if (!Beats(worth[cell], inherited) || tiles[cell] is not { } tile) continue;

                efficient.Add(tile);
                if (wheel || stacked || !sideways) Cover(lefts, x, y);
                if (wheel || !stacked) fronts.Add(y);
            }
        }

        return [.. efficient];
    }

    private static void Cover(List<int>[] lefts, int x, int y)
    {
        for (int row = y; row < lefts.Length; row++)
        {
            if (lefts[row] is not [.., var last] || last != x) lefts[row].Add(x);
        }
    }

    private static bool Beats(double value, double other) => value > other * (1 + 1e-9);

    private int At(int x, int y) => x * ys.Count + y;

    private void Sow(double[] values)
    {
        Array.Clear(tiles);
        Array.Clear(worth);
        efficient.Clear();
        density = 0;
        foreach (var seed in seeds)
        {
            int cell = At(xs.Holding(seed.Length), ys.Holding(seed.Width));
            double value = seed.Worth(values, wanted);
            density = Math.Max(density, value / seed.Length / seed.Width);
            if (value > worth[cell]) (tiles[cell], worth[cell]) = (seed, value);
        }
    }

    private void Inherit(int cell, int smaller)
    {
        if (worth[smaller] >= worth[cell]) (tiles[cell], worth[cell]) = (tiles[smaller], worth[smaller]);
    }

    private bool Join(int cell, int first, int second, bool sideways)
    {
        double value = worth[first] + worth[second];
        if (!Beats(value, worth[cell]) || tiles[first] is not { } a || tiles[second] is not { } b) return false;
        if (!Allows(a, b)) return false;

        (tiles[cell], worth[cell]) = (new Tile((a, 0, 0), sideways ? (b, a.Length, 0) : (b, 0, a.Width)), value);
        return true;
    }

    /// <summary>Tries the pinwheels whose first arm is an efficient tile, and whose arms so far waste little.</summary>
    private bool Spin(int x, int y)
    {
        var (cell, before) = (At(x, y), worth[At(x, y)]);
        foreach (var arm in efficient)
        {
            int x2 = xs.Holding(arm.Length), y1 = ys.Holding(arm.Width);
            if (x2 >= x || y1 >= y) continue;
            for (int y2 = y1 + 1; y2 < y; y2++)
            {
                int south = At(x2, y1), east = At(xs.Between(x2, x), y2);
                double rest = (double)xs[x] * ys[y] - (double)xs[x2] * ys[y1] - (double)(xs[x] - xs[x2]) * ys[y2];
                double two = worth[south] + worth[east];
                if (tiles[east] == tiles[east - 1] || !Beats(two + density * rest, worth[cell])) continue;

                for (int x1 = 1; x1 < x2; x1++)
                {
                    int north = At(xs.Between(x1, x), ys.Between(y2, y)), west = At(x1, ys.Between(y1, y));
                    int middle = At(xs.Between(x1, x2), ys.Between(y1, y2));
                    double value = two + worth[north] + worth[west] + worth[middle];
                    if (!Beats(value, worth[cell])) continue;

                    ReadOnlySpan<Tile?> five = [tiles[south], tiles[east], tiles[north], tiles[west], tiles[middle]];
                    if (!Allows(five)) continue;
                    (tiles[cell], worth[cell]) = (Pinwheel(five, xs[x1], xs[x2], ys[y1], ys[y2]), value);
                }
            }
        }

        return worth[cell] > before;
    }

    private static Tile Pinwheel(ReadOnlySpan<Tile?> five, int x1, int x2, int y1, int y2)
    {
        (int X, int Y)[] corners = [(0, 0), (x2, 0), (x1, y2), (0, y1), (x1, y1)];
        var parts = new List<(Tile, int, int)>();
        for (int part = 0; part < five.Length; part++)
        {
            if (five[part] is { } tile) parts.Add((tile, corners[part].X, corners[part].Y));
        }

        return new Tile([.. parts]);
    }

    private bool Allows(params ReadOnlySpan<Tile?> parts)
    {
        for (int type = 0; type < wanted.Length; type++)
        {
            int count = 0;
            foreach (var part in parts) count += part?.Counts[type] ?? 0;
            if (count > wanted[type]) return false;
        }

        double weight = 0;
        foreach (var part in parts) weight += part?.Weight ?? 0;
        return layer.Carries(weight);
    }
}
