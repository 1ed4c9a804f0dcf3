using PackLab.Bounding;
using PackLab.Geometry;
using PackLab.Search.BlockBeam;
using PackLab.Search.Overlap;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Exact;

/// <summary>What is known of whether some boxes fit.</summary>
internal enum Verdict
{
    /// <summary>More work may tell.</summary>
    Open,

    Fits,

    /// <summary>Proved not to, and so no more boxes do either.</summary>
    TooMany,

    /// <summary>Proved not to be held up. More boxes may be.</summary>
    Unsupported,

    /// <summary>The searches here can neither find a plan nor rule one out.</summary>
    Undecidable,
}

/// <summary>
/// Whether some boxes fit one container. Conservative scales and the search for a layout may prove that they do not,
/// and that search or the search on overlaps may find how they do. It goes on from where it was each time it is asked.
/// </summary>
internal sealed class FitTest(FitTests tests, ContainerBounds kind, int[] boxes)
{
    // Of more boxes than this, only the largest are laid out: if those do not fit, all do not.
    private const int MostLaidOut = 16;

    // The search for a layout settles this many boxes quickly. With more, most work goes to the search on overlaps.
    private const int Few = 6;

    // Of a base, where no box may float.
    private const double LeastShare = 0.02;

    private const int NodesOfStep = 50, MovesOfStep = 12, ScalesWork = 20_000;

    private OverlapSearch? overlaps;

    // Whether the search for a layout has found one without support, and whether it can tell no more.
    private bool isLaidOutBare, isLaidOut;
    private bool isScaled;
    private int layouts;
    private long nodesSpent, nodesDue;

    public Verdict Verdict { get; private set; }

    /// <summary>The layout, once they fit. It may break the rules that the searches here do not know.</summary>
    public Placement[] Boxes { get; private set; } = [];

    private Cargo Cargo => tests.Cargo;

    /// <summary>A quick try at proving that they are too many.</summary>
    public void Glance()
    {
        if (nodesSpent == 0 && boxes.Length <= MostLaidOut) LayOut(NodesOfStep * 4, withSupport: false);
    }

    /// <summary>Works on it for about so many steps.</summary>
    public void Work(long steps)
    {
        if (!isScaled && Verdict == Verdict.Open) Scale();
        bool searchesOverlaps = (boxes.Length > Few || tests.HasMoreThanSupport)
            && boxes.Length + kind.Container.Obstacles.Count <= OverlapSearch.MostBoxes
            && kind.Room.FitsIn(new(OverlapSearch.LongestSide, OverlapSearch.LongestSide, OverlapSearch.LongestSide));

        // A search for a layout starts afresh, so it waits until it is due more nodes than all before it had.
        int beyondFew = Math.Max(0, boxes.Length - Few);
        nodesDue += steps * NodesOfStep / (searchesOverlaps ? 1 + Math.Min(9, beyondFew * beyondFew / 4) : 1);
        if (Verdict == Verdict.Open && !isLaidOut && nodesDue > nodesSpent)
        {
            (long nodes, nodesDue) = (Math.Max(nodesDue, 4 * NodesOfStep), 0);
            if (!isLaidOutBare) LayOut(nodes, withSupport: false);
            if (Verdict == Verdict.Open && isLaidOutBare && !isLaidOut)
            {
                LayOut(nodes, withSupport: true);
            }
        }

        if (Verdict == Verdict.Open && searchesOverlaps) Separate(steps * MovesOfStep);
        else if (Verdict == Verdict.Open && isLaidOut) Verdict = Verdict.Undecidable;
    }

    private void Scale()
    {
        isScaled = true;
        Box[] types =
            [.. boxes.CountBy(type => type).Select(same => tests.Types[same.Key] with { Quantity = same.Value })];
        double[] shares =
            Scales.Best(new Berth(kind.Container, types, tests.Ruler, Cargo.Rules.SingleLayer), ScalesWork);
        if (types.Zip(shares, (box, share) => box.Quantity * share).Sum() > 1 + 1e-9) Verdict = Verdict.TooMany;
        tests.Steps++;
    }

    private void LayOut(long nodes, bool withSupport)
    {
        var rules = withSupport ? Cargo.Rules : Cargo.Rules with { Support = null };

        // The boxes that clash are found soonest if they come first: the bulkiest, or else the broadest.
        var order = layouts++ % 2 == 0
            ? boxes.AsEnumerable()
            : boxes.OrderByDescending(type => kind.Sizes[type][0].Area);
        var search = new LayoutSearch(kind, tests.Types, [.. order.Take(MostLaidOut)], rules)
            .Run(floor: 0, cutoff: double.PositiveInfinity, nodes, tests.ShouldStop);
        (nodesSpent, tests.Steps) = (nodesSpent + search.Nodes, tests.Steps + 1 + search.Nodes / NodesOfStep);
        if (search.Best is { } layout)
        {
            isLaidOutBare = true;
            isLaidOut = boxes.Length > MostLaidOut || rules == Cargo.Rules;
            bool isWhole = isLaidOut && boxes.Length <= MostLaidOut && !tests.HasMoreThanSupport;
            if (isWhole) (Verdict, Boxes) = (Verdict.Fits, layout.Boxes);
        }
        else if (!search.GaveUp)
        {
            // A slanted wall or an obstacle can hold a box too.
            isLaidOut = true;
            Verdict = !withSupport ? Verdict.TooMany
                : kind.Container.Obstacles.Count > 0 ? Verdict.Open
                : search.IsExhaustive && kind.Container.Cuts.Count == 0 ? Verdict.Unsupported
                : Verdict.Undecidable;
        }
    }

    private void Separate(long moves)
    {
        var grid = kind.Grid;

        // A whole base has all its corners held.
        double share = Cargo.Rules.Support is { } support ? support.Area ?? 1 : 0;
        if (tests.HasMoreThanSupport && (Cargo.MustStack || Cargo.Asks)) share = Math.Max(share, LeastShare);
        overlaps ??= new OverlapSearch(Members(), kind.Room, share, tests.NextRng());
        long before = overlaps.Moves;
        var places = overlaps.Run(moves, tests.ShouldStop);
        tests.Steps += 1 + (overlaps.Moves - before) / MovesOfStep;
        if (places is null) return;

        (Verdict, overlaps) = (Verdict.Fits, null);
        Boxes = [.. boxes.Zip(places, PlacementOf)];

        Placement PlacementOf(int type, (Cells At, Cells Size) place) => new(
            tests.Types[type].Id, grid.ToPoint(place.At.X, place.At.Y, place.At.Z),
            kind.Sizes[type].First(size => grid.Cover(size) == place.Size));
    }

    private Member[] Members()
    {
        var types = Array.ConvertAll(boxes, type => tests.Types[type]);
        long[] stays = [.. types.Select(box => box.Stay).Distinct().Order()];
        int[] tiers = [.. types.Select(box => box.Tier).Distinct().Order()];
        var loose =
            from type in boxes
            let box = tests.Types[type]
            let tier = Array.IndexOf(tiers, box.Tier)
            select new Member(Array.ConvertAll(kind.Sizes[type], kind.Grid.Cover))
            {
                Rank = new(Array.IndexOf(stays, box.Stay), tier, box.Fragile ? float.MaxValue : tier),
                StaysOnFloor = box.FloorOnly || Cargo.Rules.SingleLayer,
            };
        var obstacles =
            from obstacle in kind.Container.Obstacles
            let solid = FixedSolid.Of(obstacle, kind.Grid, kind.Room)
            where solid is not null
            let place = solid.Place
            select new Member([place.Size])
            {
                Rank = new(float.NaN, float.MaxValue, solid.MayCarry || !Cargo.MustStack ? 0 : float.MaxValue),
                Fixed = new Cells(place.Start(Cuboid.X), place.Start(Cuboid.Y), place.Start(Cuboid.Z)),
            };
        return [.. loose, .. obstacles];
    }
}
