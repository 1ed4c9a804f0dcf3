using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>
/// A problem as the search reads it. Its pieces are sorted, the bulkiest first, so that the order of the boxes and of
/// their free sides has no bearing on the plan.
/// </summary>
internal sealed class Cargo
{
    public Cargo(Problem problem)
    {
        (Problem, Rules) = (problem, problem.Rules);
        BinTypes = [.. problem.Containers.Where(one => problem.CountOf(one) != 0)
            .Select((container, index) => new BinType(index, container, problem.CountOf(container)))];
        Pieces = BinTypes.Length == 0 ? [] : Piece.AllOf(problem, BinTypes);
        Merged = problem with { Boxes = [.. Pieces.Select(one => one.Boxes[0] with { Quantity = one.Quantity })] };
        Count = Pieces.Sum(piece => piece.Quantity);
        Least = Pieces.Select(piece => piece.Least).DefaultIfEmpty().Aggregate(Vector256.Min).WithElement(3, 0);
        LeastVolume = Pieces.Select(piece => piece.Volume).DefaultIfEmpty().Min();
        (Volume, Weight, Worth) = (Total(one => one.Volume), Total(one => one.Weight), Total(one => one.Worth));
        Height = problem.Containers.Max(container => container.Height);
        MeanBulk = Total(piece => piece.Bulk) / Count;
        PricePerWorth = Worth > 0 ? MeanBulk * Count / Worth : 0;
        Prices = Array.ConvertAll(Pieces, piece =>
            problem.MayLeaveBoxes ? piece.Worth * PricePerWorth + 1e-12 : piece.Bulk);

        var needs = problem.Needs();
        HasLoadLimits = needs.HasFlag(Features.MaxLoad);
        Stacks = (needs & (Features.Support | Features.Fragile | Features.MaxLoad)) != 0;
        bool weighs = Pieces.Any(piece => piece.Weight > 0);
        Centers = weighs && needs.HasFlag(Features.Deviation);
        Balances = Centers || (weighs && (needs & (Features.CenterOfGravity | Features.MaxImbalance)) != 0);
        Families = Pieces.Select(piece => piece.Family).DefaultIfEmpty().Max();
        Gap = Rules.Support?.Gap ?? 0;

        double Total(Func<Piece, double> amount) => Pieces.Sum(piece => piece.Quantity * amount(piece));
    }

    public Problem Problem { get; }

    /// <summary>The problem with one box for each piece, and without those that fit nowhere.</summary>
    public Problem Merged { get; }

    public Rules Rules { get; }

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

    public double LeastVolume { get; }

    /// <summary>Whether it matters what rests on what.</summary>
    public bool Stacks { get; }

    public bool HasLoadLimits { get; }

    /// <summary>Whether a rule or an objective looks at the center of gravity.</summary>
    public bool Balances { get; }

    /// <summary>Whether an objective does.</summary>
    public bool Centers { get; }

    public int Families { get; }

    public bool HasFamilies => Families > 0;

    public double Gap { get; }

    /// <summary>Every piece once for each of its copies.</summary>
    public List<Piece> Copies() => [.. Pieces.SelectMany(piece => Enumerable.Repeat(piece, piece.Quantity))];

    /// <summary>Whether a slanted wall may be what holds a box up.</summary>
    public bool Leans(BinType type, in Region box)
    {
        double z = box.Bottom, gap = Rules.Support?.WallGap ?? 0;
        return Stacks && z > Region.Hair && z <= type.WallTop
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
