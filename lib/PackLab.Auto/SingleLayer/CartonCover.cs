using PackLab.Search.ColumnGeneration;

namespace PackLab.Search.SingleLayer;

/// <summary>Packs the boxes of some cartons anew, by column generation with tilings as its pricing.</summary>
internal sealed class CartonCover(LayerProblem layer, Tile[] seeds, CartonPrices prices, SearchContext context, Rng rng)
    : ColumnPool
{
    private const int MostRounds = 60, Shakes = 6, Candidates = 300;

    private (int[] Boxes, Tiling Tiling)? latest;

    /// <summary>The least price if cartons could be taken in part: a bound for the tiles that it can make.</summary>
    public double Relaxed { get; private set; }

    /// <summary>Cartons for the same boxes, at no higher price.</summary>
    public Carton[] Repack(Carton[] old, bool dives, CoverSolver? solver)
    {
        var demand = Demand.Of(layer.Contents(old), layer.Areas, [prices.Most], old.Max(prices.PriceOf));
        var best = new PartialCover(demand);
        foreach (var same in old.CountBy(carton => carton)) best.Take(Add(ColumnOf(same.Key)), same.Value);

        var master = new MasterProblem(this, demand, context, rng)
        {
            Pricing = (duals, left) => Offer(duals.Boxes, left.Boxes),
            MostRounds = MostRounds,
            DivesSlowly = true,
            Candidates = Candidates,
            Solver = solver,
        };
        Offer(layer.Areas, demand.Boxes);
        if (master.Relax() is not { } root) return old;
        Relaxed = root.Least;

        // Whole numbers of cartons need mixes that no one set of duals favours.
        for (int shake = 0; shake < Shakes && !context.ShouldStop; shake++)
        {
            double reach = 0.32 / (1 << 2 * shake);
            Offer([.. root.Duals.Boxes.Select(dual => dual * rng.Between(1 - reach, 1 + reach))], demand.Boxes);
        }

        if (dives) Keep(master.Dive(root, bar: double.PositiveInfinity, retries: 0));
        Keep(master.Choose(root, best, share: 1));
        return [.. best.Taken.SelectMany(one => Enumerable.Repeat(((CartonColumn)one.Column).Carton, one.Times))];

        void Keep(PartialCover? cover)
        {
            if (cover is { IsComplete: true } && !best.Beats(cover)) best = cover;
        }
    }

    protected override Column? WithoutSurplus(Column column, int[] wanted)
    {
        var tile = ((CartonColumn)column).Carton.Tile;
        return tile.Without([.. tile.Counts.Zip(wanted, (held, needed) => held - needed)]) is { } rest
            && layer.Wrap(rest) is { } carton
            ? ColumnOf(carton)
            : null;
    }

    /// <summary>Adds the best carton of every size, for some boxes and what each is worth.</summary>
    private void Offer(double[] duals, int[] boxes)
    {
        if (context.ShouldStop) return;
        if (latest?.Boxes.SequenceEqual(boxes) != true) latest = ([.. boxes], new Tiling(layer, seeds, [.. boxes]));

        // A type that is priced at nothing should still fill the holes.
        double little = 1e-6 * Math.Max(1e-6, layer.Areas.Select((area, type) => duals[type] / area).Max());
        double[] values = [.. layer.Areas.Select((area, type) => Math.Max(duals[type], little * area))];
        var found = latest.Value.Tiling.Best(values).Select(layer.Wrap).OfType<Carton>();
        foreach (var carton in found) Add(ColumnOf(carton));
    }

    private CartonColumn ColumnOf(Carton carton) => new(carton, prices.PriceOf(carton), layer);

    private sealed class CartonColumn(Carton carton, double price, LayerProblem layer)
        : Column(container: 0, price, [.. carton.Tile.Counts.Index().Where(count => count.Item > 0)])
    {
        public Carton Carton => carton;

        public override double Tiebreak => carton.Size.Area;

        public override Load Load => layer.LoadOf(carton);
    }
}
