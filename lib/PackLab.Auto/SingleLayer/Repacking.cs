using PackLab.Search.ColumnGeneration;

namespace PackLab.Search.SingleLayer;

/// <summary>Improves a set of cartons by packing all of them anew, or a few.</summary>
internal sealed class Repacking(Auto auto, LayerProblem layer, SearchContext context, Budget whole)
{
    private const int StepsOfLane = 50, RoundsBetweenWholeTries = 10, MostTypesAtOnce = 16;
    private const int MostSizesForPinwheels = 1500, MostTypesForPinwheels = 30;

    private readonly Tile[] seeds = [.. layer.Singles, .. OneTypeBlocks(layer, context)];
    private readonly int lanes = Math.Max(2, auto.LanesFor(whole, StepsOfLane));
    private readonly CoverSolver? solver = auto.CoverSolver();

    /// <summary>How many sets of cartons it has packed anew.</summary>
    public long Steps { get; private set; }

    /// <summary>The better of two quick plans.</summary>
    public Carton[] First()
    {
        var shelved = new Shelves(layer).Pack();
        var greedy = layer.Types.Length <= MostTypesAtOnce ? Greedy() : null;
        return greedy?.Length <= shelved.Length ? greedy : shelved;
    }

    /// <summary>
    /// The cartons after each round, until their price meets a bound or so many have brought nothing.
    /// </summary>
    public IEnumerable<Carton[]> Improve(Carton[] cartons, CartonPrices prices, double bound, int patience)
    {
        for (int round = 0, idle = 0; idle < patience && prices.PriceOf(cartons) > bound; round++, idle++)
        {
            var tries = new (Carton[] Cartons, double Relaxed)[lanes];
            bool all = layer.Types.Length <= MostTypesAtOnce
                && (round % RoundsBetweenWholeTries == 0 || prices == CartonPrices.Fewest);
            Threads.Run(tries.Length, context, one => tries[one] = Try(cartons, prices, all, Steps + one));
            Steps += tries.Length;

            // No choice of these tiles gets below the relaxation, and cartons come in whole numbers.
            if (all && prices == CartonPrices.Fewest) bound = Math.Max(bound, tries.Min(one => one.Relaxed));

            var best = tries.Select(one => one.Cartons).MinBy(prices.PriceOf) ?? cartons;
            double gain = prices.PriceOf(cartons) - prices.PriceOf(best);
            if (gain >= 0) cartons = best;
            if (gain > 1e-9 * prices.PriceOf(best)) idle = -1;
            yield return cartons;
        }
    }

    /// <summary>The fullest carton as often as it can be filled, and so on. Null once time is up.</summary>
    private Carton[]? Greedy()
    {
        var (cartons, left) = (new List<Carton>(), layer.Demand);
        while (left.Sum() > 0)
        {
            var tiles = context.ShouldStop ? [] : new Tiling(layer, seeds, left).Best(layer.Areas);
            var fullest = tiles.Select(layer.Wrap).OfType<Carton>().MaxBy(one => one.Tile.Worth(layer.Areas, left));
            if (fullest is not { Tile.Counts: var counts }) return null;

            int times = counts.Zip(left).Where(type => type.First > 0).Min(type => type.Second / type.First);
            cartons.AddRange(Enumerable.Repeat(fullest, times));
            left = [.. left.Zip(counts, (boxes, held) => boxes - times * held)];
        }

        return [.. cartons];
    }

    private (Carton[], double) Try(Carton[] cartons, CartonPrices prices, bool all, long stream)
    {
        var rng = new Rng(context.Budget.Seed, stream);

        // Cartons that waste much are the likelier to be packed anew.
        Carton[] ranked = [.. cartons.OrderByDescending(carton => Math.Sqrt(0.002 + Waste(carton)) * rng.Unit())];
        int taken = all ? cartons.Length : Math.Min(cartons.Length, 2 + rng.Below(rng.Chance(0.7) ? 4 : 12));
        var kept = ranked[taken..];
        var share = prices with { Most = prices.Most - kept.Length };

        // The first of equally good tiles wins, and no one order suits every problem.
        var cover = new CartonCover(layer, [.. seeds.OrderBy(_ => rng.Unit())], share, context, rng);
        return ([.. kept, .. cover.Repack(ranked[..taken], dives: all, solver)], cover.Relaxed);
    }

    private double Waste(Carton carton) => 1 - carton.Tile.Worth(layer.Areas, layer.Demand) / carton.Size.Area;

    /// <summary>The pinwheels of equal boxes that hold more than any layout by straight cuts.</summary>
    private static IEnumerable<Tile> OneTypeBlocks(LayerProblem layer, SearchContext context) =>
        from type in Enumerable.Range(0, layer.Types.Length).OrderByDescending(type => layer.Demand[type])
            .Take(MostTypesForPinwheels).TakeWhile(_ => !context.ShouldStop)
        let tiling = new Tiling(layer, layer.Singles.Where(tile => tile.Counts[type] > 0), layer.Demand)
        where tiling.Sizes <= MostSizesForPinwheels
        let plain = tiling.Best(layer.Areas)
        from tile in tiling.Best(layer.Areas, pinwheels: true)
        where !plain.Any(other =>
            other.Length <= tile.Length && other.Width <= tile.Width && other.Counts[type] >= tile.Counts[type])
        select tile;
}
