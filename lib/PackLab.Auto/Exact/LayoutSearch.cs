using static PackLab.Search.Exact.PartialLayout;

namespace PackLab.Search.Exact;

/// <summary>
/// Branch and bound for the least deviation of given boxes in one container. It takes the boxes one by one, orients
/// each, and chooses on which side of each earlier box it lies.
/// </summary>
internal sealed class LayoutSearch
{
    private const int NodesBetweenStopChecks = 1024;

    // Along the floor first: those sides cost no height.
    private static readonly (int Axis, bool NewFirst)[] Sides =
        [(X, false), (Y, false), (X, true), (Y, true), (Z, false), (Z, true)];

    private readonly LayoutBox[] pieces;
    private readonly long[] room;
    private readonly double lengthPerTick;
    private readonly double? supportShare;
    private readonly List<PartialLayout> path = [];
    private readonly int turnedByMirror;
    private Func<bool> shouldStop = () => false;
    private double cutoff, floor;
    private long nodeLimit;

    public LayoutSearch(ContainerBounds kind, Box[] types, int[] boxes, Rules rules)
    {
        // Corners are held only where the whole base is.
        supportShare = rules.Support is { } support ? support.Area ?? 1 : null;
        pieces =
            [.. boxes.Select(type => new LayoutBox(types[type].Id, kind.Weights[type], kind.Sizes[type], kind.Grid))];
        if (supportShare is not null) pieces = [.. pieces.OrderByDescending(piece => piece.Sizes[0].Area)];
        room = LayoutBox.Ticks(kind.Room);
        lengthPerTick = kind.Grid.Unit / LayoutBox.TicksPerCell;

        // Where swapping x and y keeps a layout valid, one box can do without half its orientations.
        bool swappable = kind.Container.Length == kind.Container.Width && boxes.All(type => types[type].Turn);
        turnedByMirror = swappable ? Array.FindIndex(pieces, piece => piece.Sizes.Any(IsCrosswise)) : -1;
    }

    public long Nodes { get; private set; }

    /// <summary>The best layout found below the cutoff.</summary>
    public Layout? Best { get; private set; }

    /// <summary>Whether the search ended early, and so proves nothing.</summary>
    public bool GaveUp { get; private set; }

    private bool IsOver => GaveUp || cutoff <= floor + CandidateBin.Tie / 10;

    /// <summary>Looks for the best layout with a deviation from the floor up to the cutoff.</summary>
    public LayoutSearch Run(double floor, double cutoff, long nodeLimit, Func<bool> shouldStop)
    {
        (this.floor, this.cutoff, this.nodeLimit, this.shouldStop) = (floor, cutoff, nodeLimit, shouldStop);
        var root = Node(0);
        for (int axis = X; axis <= Z; axis++) root[axis].Reset(box => room[axis] - pieces[box].Extent[axis]);

        // Twins can trade places, so let the earlier one be no higher.
        for (int box = 1; box < pieces.Length; box++)
        {
            if (pieces[box].IsTwinOf(pieces[box - 1])) root[Z].Require(box - 1, box, 0);
        }

        Orient(depth: 0, box: 0);
        return this;
    }

    private void Orient(int depth, int box)
    {
        var piece = pieces[box];
        for (int way = 0; way < piece.Sizes.Length && !IsOver; way++)
        {
            if (box == turnedByMirror && IsCrosswise(piece.Sizes[way])) continue;
            piece.Orient(way);
            var child = Child(depth);
            if (!(Inside(X) && Inside(Y) && Inside(Z))) continue;

            if (supportShare is { } share) Stand(depth + 1, box, share);
            else Separate(depth + 1, box);

            bool Inside(int axis) => child[axis].StartBy(box, room[axis] - piece.Extent[axis]);
        }

        piece.Release();
    }

    /// <summary>Puts the box on the floor, or with the share of its base on one earlier box.</summary>
    private void Stand(int depth, int box, double share)
    {
        if (Child(depth)[Z].StartBy(box, 0)) Separate(depth + 1, box);
        for (int carrier = 0; carrier < box; carrier++)
        {
            long[] own = pieces[box].Extent, other = pieces[carrier].Extent;
            for (int full = X; full <= Y && !IsOver; full++)
            {
                // As much overlap as there can be one way, and as much as is then needed the other way.
                int rest = X + Y - full;
                long most = Math.Min(own[full], other[full]);
                double steps = Math.Ceiling(share * own[X] * own[Y] / most / LayoutBox.TicksPerStep);
                long needed = (long)steps * LayoutBox.TicksPerStep;
                if (needed > Math.Min(own[rest], other[rest])) continue;

                var child = Child(depth);
                if (child[Z].Require(carrier, box, other[Z]) && child[Z].Require(box, carrier, -other[Z])
                    && Overlap(full, most) && Overlap(rest, needed))
                {
                    Separate(depth + 1, box);
                }

                if (needed == Math.Min(own[rest], other[rest])) break;

                bool Overlap(int axis, long length) =>
                    child[axis].Require(carrier, box, length - own[axis])
                    && child[axis].Require(box, carrier, length - other[axis]);
            }
        }
    }

    private void Separate(int depth, int box)
    {
        GaveUp |= ++Nodes > nodeLimit || (Nodes % NodesBetweenStopChecks == 0 && shouldStop());
        var node = path[depth];
        double slack = cutoff - CandidateBin.Tie / 10 - node.LeastDeviation();
        if (IsOver || slack <= 0) return;

        var (other, open) = MostConstrained(node, box, slack);
        if (other >= 0) Branch(depth, box, other, open);
        else if (box + 1 < pieces.Length) Orient(depth, box + 1);
        else cutoff = (Best = node.ToLayout()).Deviation;
    }

    /// <summary>Of the earlier boxes that this one may overlap, the one with the fewest sides left, as bits.</summary>
    private (int Other, int Open) MostConstrained(PartialLayout node, int box, double slack)
    {
        (int Other, int Open) best = (-1, ~0);
        for (int other = 0; other < box && best.Open != 0; other++)
        {
            int open = 0, side = 0;
            for (; side < Sides.Length; side++)
            {
                var (axis, first, second, gap) = Relation(side, box, other);
                if (node[axis][first, second] >= gap) break;
                bool tooHigh = axis == Z && node.Lift(first, second) >= slack;
                if (!tooHigh && node[axis].Allows(first, second, gap)) open |= 1 << side;
            }

            if (side == Sides.Length && int.PopCount(open) < int.PopCount(best.Open)) best = (other, open);
        }

        return best;
    }

    private void Branch(int depth, int box, int other, int open)
    {
        var node = path[depth];
        for (int side = 0; side < Sides.Length && !IsOver; side++)
        {
            if ((open >> side & 1) == 0) continue;
            var (axis, first, second, gap) = Relation(side, box, other);
            bool mirrored = axis != Z && node[axis].IsSymmetric;
            var child = Child(depth);
            child[axis].IsSymmetric = false;
            if (child[axis].Require(first, second, gap)) Separate(depth + 1, box);

            // The later branches rule this side out, so that no layout is visited twice; and its mirror image too.
            if (!node[axis].Require(second, first, 1 - gap)) return;
            if (!mirrored) continue;
            if (!node[axis].Require(first, second, 1 - pieces[second].Extent[axis])) return;
            open &= ~(1 << side + 2);
        }
    }

    private (int Axis, int First, int Second, long Gap) Relation(int side, int box, int other)
    {
        var (axis, newFirst) = Sides[side];
        var (first, second) = newFirst ? (box, other) : (other, box);
        return (axis, first, second, pieces[first].Extent[axis]);
    }

    private PartialLayout Child(int depth)
    {
        var child = Node(depth + 1);
        child.CopyFrom(path[depth]);
        return child;
    }

    private PartialLayout Node(int depth)
    {
        if (depth == path.Count) path.Add(new PartialLayout(pieces, room, lengthPerTick));
        return path[depth];
    }

    private static bool IsCrosswise(Size size) => size.Length < size.Width;
}
