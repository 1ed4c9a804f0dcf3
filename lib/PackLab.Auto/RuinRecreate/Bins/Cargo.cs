using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>
/// A problem as ruin and recreate reads it. Its pieces are sorted, the bulkiest first, so that the order of the boxes
/// and of their free sides has no bearing on the plan.
/// </summary>
internal sealed class Cargo : PreparedProblem
{
    public Cargo(Problem problem) : base(problem)
    {
        Objectives = [.. problem.Objectives];
        OwnObjectives = Array.FindAll(Objectives, OwnObjective.IsOwn);
        LoadRules = [.. AskedRules.Where(rule => !rule.IsDecidedByPlacements), .. OwnLimitRule.AllOf(problem)];
        Asks = AskedRules.Length + OwnObjectives.Length > 0;
        BinTypes = [.. problem.Containers.Where(one => problem.CountOf(one) != 0)
            .Select((container, index) => new BinType(index, container, problem.CountOf(container)))];
        Pieces = BinTypes.Length == 0 ? [] : Piece.AllOf(this, BinTypes);
        Merged = problem with
        {
            Boxes = Array.ConvertAll(
                Pieces, one => one.Boxes is [var only] ? only : one.Boxes[0] with { Quantity = one.Quantity }),
        };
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
        Prices = Array.ConvertAll(Pieces, piece =>
            problem.MayLeaveBoxes ? piece.Worth * PricePerWorth + 1e-12 : piece.Bulk);

        HasLoadLimits = Needs.HasFlag(Features.MaxLoad);
        bool weighs = Weight > 0;
        Centers = weighs && Needs.HasFlag(Features.Deviation);
        Balances = Centers || (weighs && HasBalanceRules);
    }

    public Objective[] Objectives { get; }

    public Objective[] OwnObjectives { get; }

    /// <summary>The asked rules that a load may break although each of its placements was allowed.</summary>
    public PackingRule[] LoadRules { get; }

    /// <summary>Whether there is any rule or objective to ask about a load.</summary>
    public bool Asks { get; }

    /// <summary>The problem with one box for each piece, and without those that fit nowhere.</summary>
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

    public bool HasLoadLimits { get; }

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

    /// <summary>What containers count for: in the weighted sum, or else in the first objective about them.</summary>
    public double PriceOf(ObjectiveVector values)
    {
        var terms = Problem.Objectives.Index().Where(term => term.Item.IsPrice());
        return Problem.Weights.Count > 0 ? terms.Sum(term => Problem.Weights[term.Index] * values[term.Item])
            : terms.Select(term => values[term.Item]).FirstOrDefault();
    }
}
