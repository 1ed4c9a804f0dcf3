using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>The one container of a problem, its boxes and its rules, in cells.</summary>
/// <remarks>
/// Blocks keep the rules at some loss. Within a block every base rests whole, and no block mixes stops. Eight columns
/// cover each cut, which gives away the room between their steps and, under a rule on support, all the room above a
/// bottom cut. An obstacle whose top is off the grid carries nothing.
/// </remarks>
internal sealed class BlockProblem : PreparedProblem
{
    private const int StepsOfCut = 8;

    // Of the shortest side, the widest gap that a block closes behind it.
    private const double MostSnug = 0.3;

    /// <param name="problem">With one container.</param>
    /// <param name="overhangs">Whether to use the overhang that the rules allow, which takes longer.</param>
    public BlockProblem(Problem problem, bool overhangs = false) : base(problem)
    {
        Container = problem.Containers[0];
        Room = Grid.Within(Container.Size);
        Payload = (Container.Payload ?? double.PositiveInfinity) + Precision.Slack / 2;
        Weighs = Container.Payload < Boxes.Sum(box => box.Quantity * box.Weight);
        HighestCenter = Container.CenterOfGravity?.Z?.High / Grid.Unit;
        Stacks = !MaySettle || AskedRules is not [];
        StageOf = StagesOf(Boxes);
        HasStages = StageOf.Any(stage => stage > 0);
        BuildsUpwards = Stacks || HighestCenter is not null;
        MindsContacts = HasLoadLimits || Has(Features.Fragile) || HasFragileObstacles;
        GapCells = Grid.Floor(Gap + Precision.Slack);

        // A box on an obstacle that is thinner than the gap would also rest on what is beneath that.
        FixedSolids =
        [
            .. from obstacle in Container.Obstacles
               let solid = FixedSolid.Of(obstacle, Grid, Room)
               where solid is not null
               let isThin = obstacle.Position.Z > 0 && obstacle.Size.Height <= Gap + 2 * Precision.Slack
               select solid with { MayCarry = solid.MayCarry && !isThin },
        ];
        Walls = Array.ConvertAll(FixedSolids, solid => solid.Place);
        if (Container.Cuts.Count > 0)
        {
            Walls = [.. Walls, .. Container.Cuts.SelectMany(Staircase).Where(step => step.Size.RealVolume > 0)];
        }

        if (Has(Features.MinQuantity)) Boxes = (Required = new(Boxes, Container)).Boxes;
        Ways = [.. Boxes.SelectMany(WaysOf)];
        (ShortestSide, LongestSide) = (1 << 28, 0);
        foreach (var (x, y, z) in Ways.Select(way => way.Step))
        {
            ShortestSide = Math.Min(ShortestSide, Math.Min(x, Math.Min(y, z)));
            LongestSide = Math.Max(LongestSide, Math.Max(x, y));
        }

        // Where a box is thinner than the gap, two tops within it may cover the same spot.
        bool hasThin = Ways.Any(way => way.Step.Z <= GapCells)
            || FixedSolids.Any(solid => solid.Place.Extent(Cuboid.Z) <= GapCells);
        SupportGapCells = hasThin ? 0 : Grid.Floor(Gap);
        Overhangs = overhangs && MayOverhang(this);
        LeastShare = Rules.Support is { } rule ? Math.Max(1e-9, rule.Area - 1e-9 ?? 2) : 1e-9;
        LeastCorners = Math.Max(1, Rules.Support?.Corners ?? int.MaxValue);
        double loose = LeastCorners <= 2 ? 1 : Math.Max(0, 1 - LeastShare);
        SnugGap = (int)(Math.Clamp(1 - LeastShare, 0, MostSnug) * ShortestSide);
        LongestOverhang = Math.Max(SnugGap, (int)(loose * LongestSide));
    }

    public Container Container { get; }

    public Cells Room { get; }

    /// <summary>
    /// Each type in each orientation that fits, in an order that does not depend on how it was stated.
    /// </summary>
    public Orientation[] Ways { get; }

    public int ShortestSide { get; }

    /// <summary>Along the floor.</summary>
    public int LongestSide { get; }

    /// <summary>Null if no box is.</summary>
    public RequiredBoxes? Required { get; }

    /// <summary>
    /// Whether each box must be on the floor or on what may carry it. A rule is asked about a box in its final place.
    /// </summary>
    public bool Stacks { get; }

    /// <summary>By type, its turn in loading from the far end: 0 for the last stop, and so on.</summary>
    public int[] StageOf { get; }

    public bool HasStages { get; }

    /// <summary>If false, each box that must stack has its whole base on others.</summary>
    public bool Overhangs { get; }

    /// <summary>The share of its base that holds a box; above 1 where only corners do.</summary>
    public double LeastShare { get; }

    /// <summary>The corners that hold a box; above 4 where only its base does.</summary>
    public int LeastCorners { get; }

    /// <summary>How far past all that holds it a box can reach.</summary>
    public int LongestOverhang { get; }

    /// <summary>A block closes a gap of up to this width behind it, by overhanging.</summary>
    public int SnugGap { get; }

    /// <summary>How far below a base a top may be and still be rested on.</summary>
    public int GapCells { get; }

    /// <summary>How far below a base a top may be and still count as support.</summary>
    public int SupportGapCells { get; }

    /// <summary>Whether a contact can do harm, to a fragile box or by its weight.</summary>
    public bool MindsContacts { get; }

    /// <summary>Whether the boxes weigh more than the payload.</summary>
    public bool Weighs { get; }

    public double Payload { get; }

    public double? HighestCenter { get; }

    /// <summary>Whether blocks go only on the floor of a space, and never against its ceiling.</summary>
    public bool BuildsUpwards { get; }

    public FixedSolid[] FixedSolids { get; }

    /// <summary>The obstacles, and then columns that cover the cuts.</summary>
    public Cuboid[] Walls { get; }

    /// <summary>Why blocks cannot keep a problem's rules, or null if they can.</summary>
    public static string? Refusal(Problem problem) =>
        new PreparedProblem(problem) is ({ MaySettle: false } or { AskedRules: not [] }) and { Grid.IsExact: false }
            ? "Boxes are stacked only where all sides have a common measure. Round them to fewer decimals."
            : null;

    /// <summary>The most boxes that can stand above one another this way.</summary>
    public int MostLayers(Orientation way) => Rules.SingleLayer || way.Box.FloorOnly || (Stacks && !way.MayCarry)
        ? 1
        : (int)Math.Min(Room.Z / way.Step.Z, 1 + way.MostOnEqual / way.Box.Weight);

    /// <summary>Whether the rules let a box stand with less than its whole base on one level.</summary>
    public static bool MayOverhang(PreparedProblem problem) =>
        (problem.MustStack || problem.AskedRules is not []) && !problem.Rules.SingleLayer
            && problem.Rules.Support is not { Area: 1, Corners: null, Gap: 0 };

    /// <summary>Without stops, a user's rule may still want the boxes in an order along the container.</summary>
    private int[] StagesOf(Box[] boxes)
    {
        bool hasStops = boxes.Any(box => box.Stop is not null);
        if (!hasStops && Rules.Own.Count == 0) return new int[boxes.Length];
        var probe = hasStops ? null : new RuleProbe(this, boxes);
        double[] keys = Array.ConvertAll(boxes, box => probe?.Leaning(box, Axis.X) ?? -(double)box.Stay);
        double[] inOrder = [.. keys.Distinct().Order()];
        return Array.ConvertAll(keys, key => Array.BinarySearch(inOrder, key));
    }

    /// <summary>
    /// A box on one that is thinner than the gap also rests on what lies below. Where that counts, none does.
    /// </summary>
    private IEnumerable<Orientation> WaysOf(Box box, int type) =>
        from size in box.Orientations()
        let step = Grid.Cover(size)
        where step.FitsIn(Room)
        orderby step.Z, step.Y
        select new Orientation(box, type, size, step, !box.Fragile && !(MindsContacts && step.Z <= GapCells));

    private IEnumerable<Cuboid> Staircase(Cut cut) =>
        from step in Enumerable.Range(0, StepsOfCut)
        let near = Math.Min(Room.X, Grid.Ceiling(cut.Length * step / StepsOfCut))
        let far = Math.Min(Room.X, Grid.Ceiling(cut.Length * (step + 1) / StepsOfCut))
        let height = Math.Min(Room.Z, Grid.Ceiling(cut.Height * (StepsOfCut - step) / StepsOfCut))
        select new Cuboid(
            cut.IsLeft ? near : Room.X - far, 0, cut.IsBottom ? 0 : Room.Z - height, new(far - near, Room.Y, height));
}
