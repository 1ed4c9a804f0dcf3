namespace PackLab.Bounding;

/// <summary>What some boxes ask of the containers at hand, as gauges that every load respects.</summary>
internal sealed class GaugedDemand
{
    /// <summary>The work that all boxes of a problem get. See <see cref="Scales.Best"/>.</summary>
    public const long FullWork = 3_000_000;

    private const double LotShare = 0.02;
    private const int MostRepeated = 8, MostSubsets = 12, MostRoundings = 3, MostCapacities = 12;

    private readonly Ruler ruler;
    private readonly Berth[] berths;
    private readonly long work;
    private GaugedDemand[][]? lots;

    /// <summary>For boxes that each fit some container at hand.</summary>
    public GaugedDemand(Problem problem, Box[] boxes, Ruler ruler, long work = FullWork)
    {
        (Problem, Boxes, this.ruler, this.work) = (problem, boxes, ruler, work);
        Containers = [.. problem.Containers.Where(container => problem.CountOf(container) != 0)];
        Counts = Array.ConvertAll(Containers, container => problem.CountOf(container) ?? double.PositiveInfinity);
        berths = Array.ConvertAll(Containers, container => BerthOf(container, boxes));
        Gauges = boxes.Length == 0 ? [] : [.. BySize(), .. ByAmounts(), .. ByCopies(), .. ByTakers(), ByLargeBoxes()];
    }

    public Problem Problem { get; }

    public Box[] Boxes { get; }

    /// <summary>The types at hand.</summary>
    public Container[] Containers { get; }

    /// <summary>The copies of each type; infinite without a limit.</summary>
    public double[] Counts { get; }

    public Gauge[] Gauges { get; }

    /// <summary>The fewest containers that might hold the boxes.</summary>
    public double Fewest => Cheapest(Each(_ => 1));

    /// <summary>Whether it is proved that the containers at hand cannot hold the boxes.</summary>
    public bool IsTooMuch => !AreGaugesMet || IsTooMuchToSeparate;

    /// <summary>Whether that is proved only by the goods that need containers of their own.</summary>
    public bool IsTooMuchToSeparate => AreGaugesMet && Lots.Any(set => set.Sum(lot => lot.FewestAlone) > Counts.Sum());

    private bool AreGaugesMet => new CheapestFleet(Gauges, Counts).IsEnough;

    /// <summary>See <see cref="Separation.Lots"/>.</summary>
    private GaugedDemand[][] Lots => lots ??=
        [.. Separation.Lots(Boxes, Problem.Rules).Select(set => Array.ConvertAll(set, lot => Of(lot, LotShare)))];

    private double FewestAlone => CheapestByGauges(Each(_ => 1), []);

    /// <summary>The demand of other boxes of the problem, with a share of the work.</summary>
    public GaugedDemand Of(Box[] boxes, double share) => new(Problem, boxes, ruler, (long)(work * share));

    /// <summary>The least price of containers for the boxes. If those at hand are too few, without counts.</summary>
    public double Cheapest(double[] prices, params Ceiling[] ceilings) => Lots
        .Select(set => set.Sum(lot => lot.CheapestByGauges(prices, [])))
        .Append(CheapestByGauges(prices, ceilings)).Max();

    private double CheapestByGauges(double[] prices, Ceiling[] ceilings)
    {
        var atHand = new CheapestFleet(Gauges, Counts);
        return (atHand.IsEnough ? atHand : new(Gauges, Each(_ => double.PositiveInfinity))).Cheapest(prices, ceilings);
    }

    private double[] Each(Func<Container, double> value) => [.. Containers.Select(value)];

    private double[] EachBox(Func<int, double> value) => [.. Enumerable.Range(0, Boxes.Length).Select(value)];

    private Berth BerthOf(Container container, Box[] boxes) => new(container, boxes, ruler, Problem.Rules.SingleLayer);

    /// <summary>Plain and scaled volume, with a container worth its volume, its cost, or 1.</summary>
    private IEnumerable<Gauge> BySize()
    {
        double[][] plain = Array.ConvertAll(berths, berth => EachBox(berth.VolumeShare));
        double[][] scaled = Array.ConvertAll(berths, berth => Scales.Best(berth, work / berths.Length));
        double[][] worths = berths.Length == 1 ? [[1]] : [Each(one => one.Volume), Each(one => one.Cost), Each(_ => 1)];
        return worths.SelectMany(worth => (Gauge[])[Pooled(plain, worth), Pooled(scaled, worth)]);
    }

    /// <summary>Weight and each named capacity, plain and rounded. Volume is rounded only in shipments.</summary>
    private IEnumerable<Gauge> ByAmounts()
    {
        List<(Func<Box, double> Amount, double[] Limits)> amounts = [];
        double[] payloads = Limits(one => one.Payload);
        if (payloads.Any(double.IsFinite)) amounts.Add((box => box.Weight, payloads));
        foreach (string name in CapacitiesRule.NamesIn(Containers).Take(MostCapacities))
        {
            amounts.Add((
                box => box.Uses.GetValueOrDefault(name),
                Limits(one => one.Capacities.TryGetValue(name, out double most) ? most : null)));
        }

        foreach (var (amount, limits) in amounts)
        {
            yield return Gauged(EachBox(box => amount(Boxes[box])), limits) with { Slack = Precision.Slack };
            foreach (var gauge in Rounded(amount, limits)) yield return gauge;
        }

        if (Boxes.All(box => box.Shipment is null)) yield break;
        foreach (var gauge in Rounded(Ruler.SureVolume, Limits(one => one.Volume))) yield return gauge;

        // A limit of 0 still takes what the slack allows.
        double[] Limits(Func<Container, double?> limit) =>
            Each(one => Math.Max(limit(one) ?? double.PositiveInfinity, double.Epsilon));
    }

    /// <summary>Above a half, a third or a quarter of the limit. A shipment counts as one box.</summary>
    private IEnumerable<Gauge> Rounded(Func<Box, double> amount, double[] limits)
    {
        var shipments = Boxes.Where(box => box.Shipment is not null).GroupBy(box => box.Shipment!).ToDictionary(
            boxes => boxes.Key,
            boxes => (Amount: boxes.Sum(box => box.Quantity * amount(box)), Copies: boxes.Sum(box => box.Quantity)));
        double[] copies = EachBox(box => Boxes[box].Shipment is { } name ? shipments[name].Copies : 1);
        double[] shares = EachBox(box => (Boxes[box].Shipment is { } name ? shipments[name].Amount : amount(Boxes[box]))
            / (Largest(box) * (1 + 1e-12) + 2 * Precision.Slack));
        return Enumerable.Range(1, MostRoundings).Select(k =>
            Gauged(EachBox(box => Math.Floor(shares[box] * (k + 1)) / k / copies[box]), Each(_ => 1)));

        double Largest(int box) => limits.Where((_, type) => berths[type].Takes(box)).Max();
    }

    /// <summary>For the repeated boxes with the most volume, the copies that one container can hold.</summary>
    private IEnumerable<Gauge> ByCopies()
    {
        return Enumerable.Range(0, Boxes.Length).Where(box => Boxes[box].Quantity > 1)
            .OrderByDescending(box => Boxes[box].Quantity * Boxes[box].Volume).Take(MostRepeated)
            .Select(box => Gauged(EachBox(other => other == box ? 1 : 0), Each(one => Copies(one, Boxes[box]))));

        double Copies(Container container, Box box)
        {
            var alone = BerthOf(container, [box]);
            if (!alone.Takes(0)) return 0;
            double share = Math.Max(alone.VolumeShare(0), Scales.Best(alone, work / 500 / berths.Length)[0]);
            double carried = (container.Payload + Precision.Slack) / box.Weight ?? double.PositiveInfinity;
            double most = Math.Min(box.Quantity, Math.Floor(Math.Min(1 / share, carried) * (1 + 1e-9)));

            // Of upright boxes, each crosses one of so many levels as there can be layers.
            return alone.Shapes[0] is [( > 0, > 0, > 0) and var (a, b, height), var turned]
                && turned == new Geometry.Cells(b, a, height)
                ? Math.Min(
                    most, (double)(alone.Room.Z / height) * Barnes.MostRectangles(alone.Room.X, alone.Room.Y, a, b))
                : most;
        }
    }

    /// <summary>The volume of the boxes that only certain types take must go into those.</summary>
    private IEnumerable<Gauge> ByTakers()
    {
        if (berths.Length == 1) return [];
        string[] takers =
            [.. Boxes.Select((_, box) => string.Concat(berths.Select(one => one.Takes(box) ? '1' : '0')))];
        return takers.Distinct().OrderBy(set => set.Count('1')).Take(MostSubsets).Select(set =>
        {
            double[] worth = [.. Containers.Select((container, type) => set[type] == '1' ? container.Volume : 0)];
            return Gauged(EachBox(box => Least(box, type => berths[type].VolumeShare(box) * worth[type])), worth);
        });
    }

    private Gauge ByLargeBoxes() => Gauged(LargeBoxes.Shares(Boxes, berths), Each(_ => 1));

    /// <summary>Shares of each type as one gauge: a box counts what it takes of the type where that is least.</summary>
    private Gauge Pooled(double[][] shares, double[] worth) =>
        Gauged(EachBox(box => Least(box, type => shares[type][box] * worth[type])), worth);

    private double Least(int box, Func<int, double> ofType)
    {
        double least = double.PositiveInfinity;
        for (int type = 0; type < berths.Length; type++)
        {
            if (berths[type].Takes(box)) least = Math.Min(least, ofType(type));
        }

        return least;
    }

    /// <summary>A type holds no more than all the boxes that it takes.</summary>
    private Gauge Gauged(double[] sizes, double[] capacities)
    {
        return new Gauge(
            sizes, [.. capacities.Select((most, type) => Math.Min(most, Total(berths[type].Takes)))], Total(_ => true));

        double Total(Func<int, bool> counts)
        {
            double total = 0;
            for (int box = 0; box < sizes.Length; box++) total += counts(box) ? sizes[box] * Boxes[box].Quantity : 0;
            return total;
        }
    }
}

/// <summary>A way to size boxes such that no load exceeds the capacity of its container.</summary>
/// <param name="Sizes">Of one copy of each box.</param>
/// <param name="Capacities">Of each type of container.</param>
/// <param name="Total">The size of all copies.</param>
/// <param name="Slack">By how much the checker lets a load exceed its capacity.</param>
internal sealed record Gauge(double[] Sizes, double[] Capacities, double Total, double Slack = 0);
