using static PackLab.Search.Exact.LayoutBox;
using static PackLab.Search.Exact.PartialLayout;

namespace PackLab.Search.Exact;

/// <summary>A range for how far one box starts after another along an axis. The wall at 0 counts as a box.</summary>
internal readonly record struct Offset(int Axis, int From, int To, long Least, long Most);

/// <summary>
/// The rule on support in the search for a layout. From the ranges that a node leaves, it bounds what holds each box.
/// Where the bounds do not decide, it splits a range: first which tops a box lies on, then where on each.
/// </summary>
internal sealed class LayoutSupport(LayoutBox[] pieces, Support rule)
{
    // A range is not split once it is narrower than this share of the box's side.
    private const int Finest = 64;
    private const long Far = long.MaxValue / 4;

    // The checker's slack lets 5/6 pass for 0.833334. Under full support, it matters only for a side of so many cells.
    private const double CellsInSlack = 0.5 / Precision.Slack;

    private readonly double share =
        (rule.Area < 1 ? rule.Area - Precision.Slack : rule.Area) - 1e-12 ?? double.PositiveInfinity;

    private readonly int corners = rule.Corners ?? int.MaxValue;

    /// <summary>Whether no layout was passed over. Boxes are laid right on others, so a gap may allow more.</summary>
    public bool IsExhaustive { get; private set; } = rule.Gap == 0 && (rule.Area is not 1 || pieces.All(piece =>
        Math.Max(piece.Extent[X], piece.Extent[Y]) < CellsInSlack * TicksPerCell));

    /// <summary>False if one of the first boxes can no longer be held, whatever becomes of the later ones.</summary>
    public bool MayHold(PartialLayout node, int count)
    {
        double later = pieces.Skip(count).Sum(piece => piece.LargestBase);
        if (later > 0 && corners <= 4) return true;
        for (int box = 0; box < count; box++)
        {
            if (node[Z].Earliest(box) == 0) continue;
            var most = Holding(node, box, count).Most;
            if (!Suffices(box, most with { Area = most.Area + later })) return false;
        }

        return true;
    }

    /// <summary>
    /// Ranges that together leave out no valid layout, the most promising first. Null if all are held.
    /// </summary>
    public Offset[]? Branches(PartialLayout node)
    {
        for (int box = 0; box < pieces.Length; box++)
        {
            if (node[Z].Latest(box) == 0) continue;
            if (node[Z].Earliest(box) == 0)
            {
                return [new(Z, pieces.Length, box, 0, 0), new(Z, pieces.Length, box, 1, Far)];
            }

            var (least, most, doubtful) = Holding(node, box, pieces.Length);
            if (!Suffices(box, least)) return Suffices(box, most) && doubtful >= 0 ? Split(node, box, doubtful) : [];
        }

        return null;
    }

    private bool Suffices(int box, Hold hold) => int.PopCount(hold.Corners) >= corners
        || hold.Area >= share * pieces[box].Extent[X] * pieces[box].Extent[Y];

    /// <summary>What is sure to hold a box, what may, and the carrier about which that differs most.</summary>
    private (Hold Least, Hold Most, int Doubtful) Holding(PartialLayout node, int box, int count)
    {
        var (least, most, doubtful, greatest) = (default(Hold), default(Hold), -1, 0.0);
        for (int carrier = 0; carrier < count; carrier++)
        {
            long height = pieces[carrier].Extent[Z];
            var (low, high) = RangeOf(node, Z, carrier, box);
            if (carrier == box || height < low || height > high) continue;
            var (x, y) = (Along(node, X, carrier, box), Along(node, Y, carrier, box));
            Hold may = Hold.Of(x.Most, y.Most), must = low == high ? Hold.Of(x.Least, y.Least) : default;
            (least, most) = (least + must, most + may);

            double doubt = may.Area - must.Area + ((may.Corners & ~must.Corners) != 0 && corners <= 4 ? 1 : 0);
            if (doubt > greatest) (doubtful, greatest) = (carrier, doubt);
        }

        return (least, most, doubtful);
    }

    /// <summary>The least and the most that a base has in common with a top, along one axis.</summary>
    private (Overlap Least, Overlap Most) Along(PartialLayout node, int axis, int carrier, int box)
    {
        var (low, high) = RangeOf(node, axis, carrier, box);
        long own = pieces[box].Extent[axis], other = pieces[carrier].Extent[axis], flush = other - own;
        long from = Whole(low), to = Whole(high), best = Math.Clamp(Math.Min(0, flush), low, high);
        return (
            new(Math.Min(Shared(from), Shared(to)), Ends(from >= 0, to <= flush)),
            new(Shared(best), Ends(high >= 0 && low < other, low <= flush && high > -own)));

        long Shared(long offset) => Math.Max(0, Math.Min(offset + own, other) - Math.Max(offset, 0));

        static int Ends(bool near, bool far) => (near ? 1 : 0) | (far ? 2 : 0);
    }

    private Offset[] Split(PartialLayout node, int box, int carrier)
    {
        if (RangeOf(node, Z, carrier, box) is var (lowest, highest) && lowest < highest)
        {
            return Around(Z, pieces[carrier].Extent[Z]);
        }

        int axis = Doubt(X) >= Doubt(Y) ? X : Y;
        var (low, high) = RangeOf(node, axis, carrier, box);
        if (low == high) return [];
        long own = pieces[box].Extent[axis], flush = pieces[carrier].Extent[axis] - own;
        if (low <= 0 && high >= 0) return Around(axis, 0);
        if (low <= flush && high >= flush) return Around(axis, flush);

        // The box overhangs on one side, and the less the better.
        var (near, far) = high < 0 ? (high, low) : (low, high);
        if (high - low <= Math.Max(2 * TicksPerStep, own / Finest))
        {
            IsExhaustive = false;
            return [new(axis, carrier, box, near, near)];
        }

        long middle = Whole((low + high) / 2);
        return [Between(near, middle), Between(middle + Math.Sign(far - near), far)];

        Offset Between(long a, long b) => new(axis, carrier, box, Math.Min(a, b), Math.Max(a, b));

        Offset[] Around(int along, long at) =>
        [
            new(along, carrier, box, at, at), new(along, carrier, box, -Far, at - 1),
            new(along, carrier, box, at + 1, Far),
        ];

        double Doubt(int along)
        {
            var ((from, to), (least, most)) = (RangeOf(node, along, carrier, box), Along(node, along, carrier, box));
            bool areEndsOpen = (most.Ends & ~least.Ends) != 0 && corners <= 4;
            return from == to ? -1 : 1 - (double)least.Length / most.Length + (areEndsOpen ? 1 : 0);
        }
    }

    private static (long Low, long High) RangeOf(PartialLayout node, int axis, int carrier, int box) =>
        (node[axis][carrier, box], -node[axis][box, carrier]);

    /// <summary>A length in common, with a bit for each end of the base that is within the top.</summary>
    private readonly record struct Overlap(long Length, int Ends);

    /// <summary>An area of a base, and a bit for each of its corners.</summary>
    private readonly record struct Hold(double Area, int Corners)
    {
        public static Hold operator +(Hold a, Hold b) => new(a.Area + b.Area, a.Corners | b.Corners);

        public static Hold Of(Overlap x, Overlap y) => x.Length == 0 || y.Length == 0 ? default
            : new((double)x.Length * y.Length, (y.Ends & 1) * x.Ends | (y.Ends & 2) * 2 * x.Ends);
    }
}
