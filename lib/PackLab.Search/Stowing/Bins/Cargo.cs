using System.Runtime.Intrinsics;

namespace PackLab.Search.Stowing;

/// <summary>
/// A problem as the search reads it. Its pieces are sorted, the bulkiest first, so that the order of the boxes and of
/// their free sides has no bearing on the plan.
/// </summary>
internal sealed class Cargo
{
    public Cargo(Problem problem)
    {
        (Problem, Rules) = (problem, problem.Rules);
        Kinds = [.. problem.Containers.Where(one => problem.CountOf(one) != 0)
            .Select((container, index) => new Kind(index, container, problem.CountOf(container)))];
        Pieces = Kinds.Length == 0 ? [] : PiecesOf(problem, Kinds);
        Merged = problem with { Boxes = [.. Pieces.Select(piece => piece.Boxes[0] with { Quantity = piece.Quantity })] };
        Count = Pieces.Sum(piece => piece.Quantity);
        Least = Pieces.Select(piece => piece.Least).DefaultIfEmpty().Aggregate(Vector256.Min).WithElement(3, 0);
        LeastVolume = Pieces.Select(piece => piece.Volume).DefaultIfEmpty().Min();
        (Weight, Worth) = (Total(piece => piece.Weight), Total(piece => piece.Worth));
        MeanBulk = Total(piece => piece.Bulk) / Count;
        PricePerWorth = Worth > 0 ? MeanBulk * Count / Worth : 0;
        Prices = Array.ConvertAll(Pieces, piece =>
            problem.MayLeaveBoxes ? piece.Worth * PricePerWorth + 1e-12 * piece.Bulk : piece.Bulk);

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
    public Kind[] Kinds { get; }

    /// <summary>The boxes that fit some container.</summary>
    public Piece[] Pieces { get; }

    /// <summary>The number of those boxes.</summary>
    public int Count { get; }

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
    public bool Leans(Kind kind, in Region box)
    {
        double z = box.Bottom, gap = Rules.Support?.WallGap ?? 0;
        return Stacks && z > Region.Hair && z <= kind.WallTop
            && (kind.WallHolds(box.Low[0], z, gap) || kind.WallHolds(box.High[0], z, gap));
    }

    /// <summary>What containers count for: in the weighted sum, or else in the first objective about them.</summary>
    public double PriceOf(Tally tally)
    {
        var terms = Problem.Objectives.Index()
            .Where(term => term.Item is Objective.Cost or Objective.Size or Objective.Area);
        return Problem.Weights.Count > 0 ? terms.Sum(term => Problem.Weights[term.Index] * tally[term.Item])
            : terms.Select(term => tally[term.Item]).FirstOrDefault();
    }

    private static Piece[] PiecesOf(Problem problem, Kind[] kinds)
    {
        Box[] boxes = [.. problem.Boxes.Where(box => box.Quantity > 0 && Obstacles.To(box, problem) is null)];
        bool byFamily = problem.Objectives.Contains(Objective.Families), byWorth = problem.MayLeaveBoxes;
        var families = boxes.Select(box => byFamily ? box.Family : null).OfType<string>().Distinct()
            .Order(StringComparer.Ordinal).Index().ToDictionary(family => family.Item, family => family.Index + 1);

        // Weight counts in so far as it can be what fills the containers.
        double room = kinds.Max(kind => kind.Container.Volume), payload = kinds.Max(kind => kind.Payload);
        double byWeight = boxes.Sum(box => box.Quantity * box.Weight) / payload;
        if (byWeight < 0.7 * boxes.Sum(box => box.Quantity * box.Volume) / room) payload = double.PositiveInfinity;

        return
        [
            .. boxes.GroupBy(box => (
                    Bulk: (float)(box.Volume / room + box.Weight / payload), Flattest: Flattest(box),
                    Sizes: SizesKey(box), box.Weight, Worth: byWorth ? box.Value : 0, box.Fragile, box.MaxLoad,
                    Family: families.GetValueOrDefault(box.Family ?? "", 0) * (box.Family is null ? 0 : 1)))
                .OrderByDescending(same => same.Key)
                .Select((same, index) => new Piece(index, [.. same], same.Key.Family, same.Key.Bulk)),
        ];

        static (double, double, double) Flattest(Box box) =>
            Piece.SizesOf(box).Select(size => (size.Height, size.Width, size.Length)).First();

        // Given the flattest size, a bit for each way of turning it that is allowed.
        static int SizesKey(Box box)
        {
            var (a, b, c) = Flattest(box);
            Size[] turns = [new(a, b, c), new(a, c, b), new(b, a, c), new(b, c, a), new(c, a, b), new(c, b, a)];
            return box.Orientations().Sum(size => 1 << Array.IndexOf(turns, size));
        }
    }
}
