using PackLab.Search.ColumnGeneration;

namespace PackLab.Search.SingleLayer;

/// <summary>
/// Packs the boxes of some cartons anew, by column generation: a linear program prices each type of box, a tiling
/// offers the cartons that pay at those prices, and set covering chooses among the best offers.
/// </summary>
internal sealed class Cover(LayerProblem order, Tile[] seeds, Carton[] old, CartonPrices goal, SearchContext context, Rng rng)
{
    private const int MostRounds = 60, OffersEachRound = 20, Shakes = 6, Candidates = 300, Nodes = 300;

    private readonly int[] wanted = order.Contents(old);
    private readonly OrderedDictionary<IReadOnlyList<int>, Carton> offers = [];
    private readonly List<Carton> columns = [.. old.Distinct()];

    /// <summary>The least price if cartons could be taken in part: a bound for the tiles that it can make.</summary>
    public double Relaxed { get; private set; }

    private int Most => goal.Most ?? wanted.Sum();

    private Budget Budget => context.Share(1) with { Work = Nodes };

    /// <summary>Cartons for the same boxes. They may be no better.</summary>
    public Carton[] Run(bool dive)
    {
        var tiling = new Tiling(order, seeds, wanted);
        Offer(tiling, order.Areas);
        if (Generate(tiling, wanted, Most) is not var (root, shares)) return old;
        Relaxed = root.Value;

        // Whole numbers of cartons need mixes that no one set of prices favours.
        for (int shake = 0; shake < Shakes && !context.ShouldStop; shake++)
        {
            double reach = 0.32 / (1 << 2 * shake);
            Offer(tiling, [.. root.BoxDuals.Select(price => price * rng.Between(1 - reach, 1 + reach))]);
        }

        var dived = dive ? Dive(shares) : [];

        // Many cartons may lose nothing at all. A little noise picks among them, and leans to the large.
        var promising = offers.Values
            .OrderBy(carton => ReducedCost(carton, root, wanted) - 1e-4 * rng.Unit() * carton.Tile.Worth(root.BoxDuals, wanted))
            .Take(Candidates);
        return Choose([.. old.Union(dived).Union(promising)]);
    }

    /// <summary>The solution at which no more cartons pay, or null if there is none in time.</summary>
    private (Relaxation Relaxed, double[] Shares)? Generate(Tiling tiling, int[] boxes, int most)
    {
        for (int round = 1; !context.ShouldStop; round++)
        {
            if (Model(columns, boxes, most).Relax(Budget) is not var (relaxed, shares)) return null;

            Offer(tiling, relaxed.BoxDuals);
            double least = -1e-7 * goal.PriceOf(old[0]);
            Carton[] paying = [.. offers.Values.Where(carton => ReducedCost(carton, relaxed, boxes) < least)];
            if (paying.Length == 0 || round == MostRounds) return (relaxed, shares);
            columns.AddRange(paying.OrderBy(carton => ReducedCost(carton, relaxed, boxes)).Take(OffersEachRound));
        }

        return null;
    }

    /// <summary>Takes a much-used carton of the relaxation for good, prices the boxes left, and so on.</summary>
    private List<Carton> Dive(double[] shares)
    {
        var (taken, left) = (new List<Carton>(), wanted);
        while (true)
        {
            var (carton, share) = columns.Zip(shares).MaxBy(one => one.Second * rng.Between(0.5, 1));
            int times = Math.Max(1, (int)share);
            taken.AddRange(Enumerable.Repeat(carton, times));
            left = [.. left.Zip(carton.Tile.Counts, (boxes, held) => Math.Max(0, boxes - times * held))];
            if (left.Sum() == 0 || Generate(new Tiling(order, seeds, left), left, Most - taken.Count) is not { } next)
            {
                return taken;
            }

            shares = next.Shares;
        }
    }

    private Carton[] Choose(Carton[] choices)
    {
        var start = choices.Select(carton => old.Count(carton.Equals));
        if (Model(choices, wanted, Most).Solve(Budget, start) is not { } copies) return old;

        var chosen = choices.Zip(copies).SelectMany(one => Enumerable.Repeat(one.First, one.Second));
        return order.Trim([.. chosen], wanted);
    }

    private CoverModel Model(IEnumerable<Carton> choices, int[] boxes, int most) =>
        new([.. choices.Select(ColumnOf)], new Demand(boxes, [most]));

    private Column ColumnOf(Carton carton) =>
        new(container: 0, goal.PriceOf(carton), [.. carton.Tile.Counts.Index().Where(count => count.Item > 0)]);

    /// <summary>A carton's reduced cost.</summary>
    private double ReducedCost(Carton carton, Relaxation relaxed, int[] boxes) =>
        goal.PriceOf(carton) + relaxed.ContainerDuals[0] - carton.Tile.Worth(relaxed.BoxDuals, boxes);

    private void Offer(Tiling tiling, double[] prices)
    {
        // A type that is priced at nothing should still fill the holes.
        double little = 1e-6 * Math.Max(1e-6, order.Areas.Select((area, type) => prices[type] / area).Max());
        double[] values = [.. order.Areas.Select((area, type) => Math.Max(prices[type], little * area))];
        foreach (var carton in tiling.Best(values).Select(order.Wrap).OfType<Carton>())
        {
            var contents = ValueList.Of(carton.Tile.Counts);
            if (!offers.TryGetValue(contents, out var known) || Rank(carton).CompareTo(Rank(known)) < 0)
            {
                offers[contents] = carton;
            }
        }

        (double, double) Rank(Carton carton) => (goal.PriceOf(carton), carton.Size.Area);
    }
}
