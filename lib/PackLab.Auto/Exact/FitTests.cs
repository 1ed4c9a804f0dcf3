using PackLab.Bounding;
using PackLab.Geometry;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Exact;

/// <summary>The tests of one problem by container and contents, so that none is worked on twice.</summary>
internal sealed class FitTests(Cargo cargo, SearchContext context)
{
    // Beyond these, all tests are forgotten.
    private const int MostTests = 200_000, MostSearches = 5000, ScalesWork = 50_000;

    private readonly Grid grid = Grid.OfBoxes(cargo.Merged);
    private readonly Dictionary<Container, Carrier> carriers = [];
    private readonly Dictionary<(Carrier, long), FitTest> tests = [];
    private int searches;

    public Cargo Cargo => cargo;

    public SearchContext Context => context;

    /// <summary>One for each piece.</summary>
    public Box[] Types { get; } = Array.ConvertAll(cargo.Pieces, piece => piece.Merged);

    public Ruler Ruler { get; } = new(cargo.Merged);

    /// <summary>Whether some rule is known to the search on overlaps, and not to that for a layout.</summary>
    public bool HasMoreThanSupport { get; } = cargo.Has(Features.Fragile | Features.Obstacles)
        || cargo.AskedRules.Any(rule => rule is IBuiltInRule);

    public double Unit => grid.Unit;

    /// <summary>The work of all tests, and of the searches that ask them.</summary>
    public long Steps { get; set; }

    public bool ShouldStop() => context.ShouldStop;

    public Rng NextRng()
    {
        if (++searches % MostSearches == 0) tests.Clear();
        return new Rng(context.Budget.Seed, searches);
    }

    /// <summary>A container at the size that it states.</summary>
    public Carrier CarrierOf(Container container)
    {
        if (carriers.TryGetValue(container, out var known)) return known;
        var kind = new ContainerBounds(cargo.Merged with { Objectives = [Objective.Cost] }, container, Types, grid);
        var berth = new Berth(container, Types, Ruler, cargo.Rules.SingleLayer);
        double payload =
            Math.Max(double.Epsilon, container.Payload + Precision.Slack ?? double.PositiveInfinity);
        double[][] all =
            [Scales.Best(berth, ScalesWork), [.. Types.Select(box => box.Weight / payload)], .. kind.Shares];
        List<double[]> gauges = [];
        foreach (double[] gauge in all.OrderByDescending(gauge => gauge.Where(double.IsFinite).Sum()))
        {
            if (!gauges.Exists(other => Pareto.Covers(gauge, other, exactly: true))) gauges.Add(gauge);
        }

        return carriers[container] = new(kind, [.. gauges], Ruler.IsOnGrid && Ruler.Room(container.Size) == kind.Room);
    }

    /// <param name="carrier">The container.</param>
    /// <param name="signature">The sum of the pieces' own.</param>
    /// <param name="boxes">Their pieces, the bulkiest first.</param>
    public FitTest Of(Carrier carrier, long signature, List<int> boxes)
    {
        if (tests.TryGetValue((carrier, signature), out var known)) return known;
        if (tests.Count == MostTests) tests.Clear();
        return tests[(carrier, signature)] = new FitTest(this, carrier.Kind, [.. boxes]);
    }
}

/// <summary>A container, as the exact search for a fleet sees it.</summary>
/// <param name="kind">What the search for a layout needs.</param>
/// <param name="gauges">Each gives every piece a share, such that no load adds up to more than 1.</param>
/// <param name="isExact">Whether the grid loses no layout, so that a failure is a proof.</param>
internal sealed class Carrier(ContainerBounds kind, double[][] gauges, bool isExact)
{
    public ContainerBounds Kind => kind;

    public double[][] Gauges => gauges;

    public bool IsExact => isExact;
}
