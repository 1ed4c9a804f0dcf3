namespace PackLab.Search.SingleLayer;

/// <summary>Improves a set of cartons by packing all of them anew, or a few.</summary>
internal sealed class Repacking(LayerProblem order, SearchContext context)
{
    private const int TriesAtOnce = 2, RoundsBetweenWholeTries = 10, MostTypesAtOnce = 16;
    private const int MostSizesForPinwheels = 1500, MostTypesForPinwheels = 30;

    private readonly Tile[] seeds = [.. order.Singles, .. OneTypeBlocks(order, context)];

    /// <summary>How many sets of cartons it has packed anew.</summary>
    public long Steps { get; private set; }

    public bool IsSpent => context.ShouldStop || Steps >= context.Budget.Work;

    /// <summary>The better of two quick plans.</summary>
    public Carton[] First()
    {
        var shelved = new Shelves(order).Pack();
        return order.Types.Length <= MostTypesAtOnce && Greedy() is { } greedy && greedy.Length <= shelved.Length
            ? greedy
            : shelved;
    }

    /// <summary>Improves until the price meets a bound, or so many rounds in a row have brought nothing.</summary>
    public Carton[] Improve(Carton[] cartons, CartonPrices goal, double bound, int patience)
    {
        for (int round = 0, idle = 0; idle < patience && !IsSpent && goal.PriceOf(cartons) > bound; round++, idle++)
        {
            var tries = new (Carton[] Cartons, double Relaxed)[TriesAtOnce];
            var threads = new ParallelOptions { MaxDegreeOfParallelism = context.Budget.Threads };
            bool all = order.Types.Length <= MostTypesAtOnce
                && (round % RoundsBetweenWholeTries == 0 || goal == CartonPrices.Fewest);
            Parallel.For(0, tries.Length, threads, one => tries[one] = Try(cartons, goal, all, Steps + one));
            Steps += tries.Length;

            // No choice of these tiles gets below the relaxation, and cartons come in whole numbers.
            if (all && goal == CartonPrices.Fewest) bound = Math.Max(bound, Math.Ceiling(tries[0].Relaxed - 1e-6));

            var best = tries.Select(one => one.Cartons).MinBy(goal.PriceOf) ?? cartons;
            double gain = goal.PriceOf(cartons) - goal.PriceOf(best);
            if (gain >= 0) cartons = best;
            if (gain <= 1e-9 * goal.PriceOf(best)) continue;
            idle = -1;
            context.Report(Steps, cartons.Length, ("area", cartons.Sum(carton => carton.Size.Area)));
        }

        return cartons;
    }

    /// <summary>The fullest carton as often as it can be filled, and so on. Null once time is up.</summary>
    private Carton[]? Greedy()
    {
        var (cartons, left) = (new List<Carton>(), order.Demand);
        while (left.Sum() > 0)
        {
            var tiles = context.ShouldStop ? [] : new Tiling(order, seeds, left).Best(order.Areas);
            var fullest = tiles.Select(order.Wrap).OfType<Carton>().MaxBy(one => one.Tile.Worth(order.Areas, left));
            if (fullest is not { Tile.Counts: var counts }) return null;

            int times = counts.Zip(left).Where(type => type.First > 0).Min(type => type.Second / type.First);
            cartons.AddRange(Enumerable.Repeat(fullest, times));
            left = [.. left.Zip(counts, (boxes, held) => boxes - times * held)];
        }

        return [.. cartons];
    }

    private (Carton[], double) Try(Carton[] cartons, CartonPrices goal, bool all, long stream)
    {
        var rng = new Rng(context.Budget.Seed, stream);

        // Cartons that waste much are the likelier to be packed anew.
        Carton[] ranked = [.. cartons.OrderByDescending(carton => Math.Sqrt(0.002 + Waste(carton)) * rng.Unit())];
        int taken = all ? cartons.Length : Math.Min(cartons.Length, 2 + rng.Below(rng.Chance(0.7) ? 4 : 12));
        var kept = ranked[taken..];
        var share = goal with { Most = goal.Most - kept.Length };
        var cover = new Cover(order, seeds, ranked[..taken], share, context, rng);
        return ([.. kept, .. cover.Run(dive: all)], cover.Relaxed);
    }

    private double Waste(Carton carton) => 1 - carton.Tile.Worth(order.Areas, order.Demand) / carton.Size.Area;

    /// <summary>The pinwheels of equal boxes that hold more than any layout by straight cuts.</summary>
    private static IEnumerable<Tile> OneTypeBlocks(LayerProblem order, SearchContext context) =>
        from type in Enumerable.Range(0, order.Types.Length).OrderByDescending(type => order.Demand[type])
            .Take(MostTypesForPinwheels).TakeWhile(_ => !context.ShouldStop)
        let tiling = new Tiling(order, order.Singles.Where(tile => tile.Counts[type] > 0), order.Demand)
        where tiling.Sizes <= MostSizesForPinwheels
        let plain = tiling.Best(order.Areas)
        from tile in tiling.Best(order.Areas, pinwheels: true)
        where !plain.Any(other =>
            other.Length <= tile.Length && other.Width <= tile.Width && other.Counts[type] >= tile.Counts[type])
        select tile;
}
