using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>
/// A problem as ruin and recreate reads it. Its pieces are sorted, the bulkiest first, so that the order of the boxes
/// and of their free sides has no bearing on the plan.
/// </summary>
internal sealed class Cargo : PreparedProblem
{
    // A required piece is this many times as dear, for its bulk, as the dearest other.
    private const double Urgency = 2;

    private readonly Lazy<Spaces>[] clearances;

    public Cargo(Problem problem) : base(problem)
    {
        Objectives = [.. problem.Objectives];
        OwnObjectives = Array.FindAll(Objectives, OwnObjective.IsOwn);
        LoadRules = [.. AskedRules.Where(rule => !rule.IsDecidedByPlacements), .. OwnLimitRule.AllOf(problem)];
        Asks = AskedRules.Length + OwnObjectives.Length > 0;
        BinTypes = [.. problem.Containers.Where(one => problem.CountOf(one) != 0)
            .Select((container, index) => new BinType(index, container, problem.CountOf(container)))];
        Pieces = BinTypes.Length == 0 ? [] : Piece.AllOf(this, BinTypes);
        Shipments = Shipment.AllOf(Pieces, problem);
        var merged = Pieces.Select(piece => piece.Merged);
        Merged = problem with { Boxes = [.. Has(Features.MinQuantity) ? Rejoined(merged) : merged] };
        var (least, leastVolume) = (Vector256.Create(double.MaxValue), double.MaxValue);
        foreach (var piece in Pieces)
        {
            (least, leastVolume) = (Vector256.MinNative(least, piece.Least), Math.Min(leastVolume, piece.Volume));
            (Count, Families) = (Count + piece.Quantity, Math.Max(Families, piece.Family));
            (Volume, Weight) = (Volume + piece.Quantity * piece.Volume, Weight + piece.Quantity * piece.Weight);
            (Worth, MeanBulk) = (Worth + piece.Quantity * piece.Worth, MeanBulk + piece.Quantity * piece.Bulk);
        }

        (Least, MeanBulk) = (least.WithElement(3, 0), MeanBulk / Count);
        SpaceLimits = new SpaceLimits(Least, leastVolume, Rules.SingleLayer, MustStack, Gap);
        Height = problem.Containers.Max(container => container.Height);
        PricePerWorth = Worth > 0 ? MeanBulk * Count / Worth : 0;
        Prices = Array.ConvertAll(Pieces, piece => problem.MayLeaveBoxes ? PriceByWorth(piece) : piece.Bulk);
        Premium = Has(Features.MinQuantity | Features.Shipment) && Count > 0
            ? Urgency * Math.Max(1, Pieces.Max(piece => Prices[piece.Index] / piece.Bulk))
            : 0;
        foreach (var piece in Pieces.Where(piece => piece.IsRequired)) Prices[piece.Index] += Premium * piece.Bulk;

        if (AskedRules is not [] && Pieces is not []) (Leanings, LeaningAxes) = Probe();
        clearances = Array.ConvertAll(BinTypes, type => new Lazy<Spaces>(() => SpacesAround(type)));
        bool weighs = Weight > 0 || Obstacles.Any(obstacle => obstacle.Weight > 0);
        Centers = weighs && Needs.HasFlag(Features.Deviation);
        Balances = Centers || (weighs && HasBalanceRules);
    }

    public Objective[] Objectives { get; }

    public Objective[] OwnObjectives { get; }

    /// <summary>The asked rules that a load may break although each of its placements was allowed.</summary>
    public PackingRule[] LoadRules { get; }

    /// <summary>Whether there is any rule or objective to ask about a load.</summary>
    public bool Asks { get; }

    /// <summary>The problem with equal boxes merged, and without those that fit nowhere.</summary>
    public Problem Merged { get; }

    /// <summary>The containers at hand.</summary>
    public BinType[] BinTypes { get; }

    /// <summary>The boxes that fit some container.</summary>
    public Piece[] Pieces { get; }

    /// <summary>The number of those boxes.</summary>
    public int Count { get; }

    /// <summary>Of the tallest container.</summary>
    public double Height { get; }

    public double Volume { get; }

    public double Weight { get; }

    public double Worth { get; }

    public double MeanBulk { get; }

    /// <summary>By piece, what it costs to leave one out: its bulk, or its value on the same scale.</summary>
    public double[] Prices { get; }

    public double PricePerWorth { get; }

    /// <summary>A space shorter than this along any axis takes no piece.</summary>
    public Vector256<double> Least { get; }

    public SpaceLimits SpaceLimits { get; }

    /// <summary>By piece, its <see cref="RuleProbe.Leaning"/> along each axis. Null if no rule has any.</summary>
    public Vector256<double>[]? Leanings { get; }

    /// <summary>For each axis, how much the pieces lean along it: from 0 to about 1.</summary>
    public Vector256<double> LeaningAxes { get; }

    public Shipment[] Shipments { get; }

    /// <summary>What a piece that must go in costs more than others, for each unit of bulk.</summary>
    public double Premium { get; }

    /// <summary>Whether a rule or an objective looks at the center of gravity.</summary>
    public bool Balances { get; }

    /// <summary>Whether an objective does.</summary>
    public bool Centers { get; }

    /// <summary>Whether a bin's evaluation can tell more than its size.</summary>
    public bool Evaluates => Balances || Asks;

    /// <summary>Whether an objective depends on where in their bins the boxes are.</summary>
    public bool Refines => Centers || OwnObjectives.Length > 0;

    public int Families { get; }

    public bool HasFamilies => Families > 0;

    /// <summary>The spaces that a type's obstacles leave. Threads share them, to copy from.</summary>
    public Spaces ClearanceOf(BinType type) => clearances[type.Index].Value;

    /// <summary>The objectives' values for an empty container.</summary>
    public ObjectiveVector ValuesOf(BinType type, Size size) => new ObjectiveVector(Objectives)
        .With(Objective.Cost, type.Container.Cost).With(Objective.Size, size.Volume).With(Objective.Area, size.Area);

    public ObjectiveVector Sum(IEnumerable<ObjectiveVector> parts) =>
        parts.Aggregate(new ObjectiveVector(Objectives), (sum, part) => sum + part);

    /// <summary>Every piece once for each of its copies.</summary>
    public List<Piece> Copies() => [.. Pieces.SelectMany(piece => Enumerable.Repeat(piece, piece.Quantity))];

    /// <summary>Whether a slanted wall may be what holds a box up.</summary>
    public bool Leans(BinType type, in Region box)
    {
        double z = box.Bottom, gap = Rules.Support?.WallGap ?? 0;
        return MustStack && z > Region.Hair && z <= type.WallTop
            && (type.WallHolds(box.Low[0], z, gap) || type.WallHolds(box.High[0], z, gap));
    }

    /// <summary>Whether a box that slides along the floor could hit an obstacle, or come to rest on it.</summary>
    public bool IsInTheWay(in Region obstacle, in Region box) =>
        obstacle.Bottom < box.Top - Region.Hair && box.Bottom < obstacle.Top + Gap + 2 * Precision.Slack;

    /// <summary>What containers count for: in the weighted sum, or else in the first objective about them.</summary>
    public double PriceOf(ObjectiveVector values)
    {
        var terms = Problem.Objectives.Index().Where(term => term.Item.IsPrice());
        return Problem.Weights.Count > 0 ? terms.Sum(term => Problem.Weights[term.Index] * values[term.Item])
            : terms.Select(term => values[term.Item]).FirstOrDefault();
    }

    /// <summary>The required and the other copies of a box are two pieces, with one id.</summary>
    private static IEnumerable<Box> Rejoined(IEnumerable<Box> boxes) =>
        from parts in boxes.GroupBy(box => box.Id)
        let required = parts.Sum(box => box.MinQuantity)
        select parts.First() with { Quantity = parts.Sum(box => box.Quantity), MinQuantity = required };

    /// <summary>A shipment counts only as a whole, so its pieces share its worth by their bulk.</summary>
    private double PriceByWorth(Piece piece) =>
        (piece.Shipment is { } all ? all.Worth * piece.Bulk / all.Bulk : piece.Worth) * PricePerWorth + 1e-12;

    private (Vector256<double>[]?, Vector256<double>) Probe()
    {
        var boxes = Array.ConvertAll(Pieces, piece => piece.Merged);
        var probe = new RuleProbe(this, boxes);
        var leanings = Array.ConvertAll(boxes, box =>
            Vector256.Create(probe.Leaning(box, Axis.X), probe.Leaning(box, Axis.Y), probe.Leaning(box, Axis.Z), 0));
        var axes = Pieces.Aggregate(Vector256<double>.Zero, (sum, piece) =>
            sum + Vector256.Abs(leanings[piece.Index]) * (2 * piece.Quantity * piece.Volume / Volume));
        return (axes == Vector256<double>.Zero ? null : leanings, axes);
    }

    private Spaces SpacesAround(BinType type)
    {
        var spaces = new Spaces(SpaceLimits);
        spaces.Reset(Region.At(0, 0, 0, Region.Of(type.Container.Size)));
        foreach (var obstacle in type.Obstacles) spaces.Carve(obstacle.Place);
        return spaces;
    }
}
