using static PackLab.Search.Exact.PartialLayout;

namespace PackLab.Search.Exact;

/// <summary>
/// Branch and bound for the least deviation of given boxes in one container. It takes the boxes one by one, orients
/// each, and chooses on which side of each earlier box it lies. Boxes without weight have no deviation, so for those it
/// only asks whether they fit.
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
    private readonly LayoutSupport? support;
    private readonly Rows? rows;
    private readonly bool onFloor;
    private readonly List<PartialLayout> path = [];
    private readonly int turnedByMirror;
    private Func<bool> shouldStop = () => false;
    private double cutoff, floor;
    private long nodeLimit;

    public LayoutSearch(ContainerBounds kind, Box[] types, int[] boxes, Rules rules)
    {
        pieces =
            [.. boxes.Select(type => new LayoutBox(types[type].Id, kind.Weights[type], kind.Sizes[type], kind.Grid))];
        (room, onFloor) = (kind.Walls, rules.SingleLayer);
        support = rules.Support is { } rule ? new(pieces, rule) : null;
        rows = pieces.All(piece => piece.Weight == 0) ? new(pieces, room) : null;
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

    /// <summary>Whether it passed no layout over, as far as it went.</summary>
    public bool IsExhaustive => support?.IsExhaustive ?? true;

    private bool IsOver => GaveUp || cutoff <= floor + CandidateBin.Tie / 10;

    /// <summary>Looks for the best layout with a deviation from the floor up to the cutoff.</summary>
    public LayoutSearch Run(double floor, double cutoff, long nodeLimit, Func<bool> shouldStop)
    {
        (this.floor, this.cutoff, this.nodeLimit, this.shouldStop) = (floor, cutoff, nodeLimit, shouldStop);
        var root = Node(0);
        for (int axis = X; axis <= Z; axis++)
        {
            root[axis].Reset(box => axis == Z && onFloor ? 0 : room[axis] - pieces[box].Extent[axis]);
        }

        // Twins can trade places, so let the earlier one be no higher.
        for (int box = 1; box < pieces.Length; box++)
        {
            if (pieces[box].IsTwinOf(pieces[box - 1])) root[Z].Require(box - 1, box, 0);
        }

        if (!HasLongRow(root, axes: 0b111)) Orient(depth: 0, box: 0);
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
            if (Inside(X) && Inside(Y) && Inside(Z)) Separate(depth + 1, box);

            bool Inside(int axis) => child[axis].StartBy(box, room[axis] - piece.Extent[axis]);
        }

        piece.Release();
    }

    /// <summary>Parts a box from the earlier ones. After the last box, it parts the pairs that were put off.</summary>
    private void Separate(int depth, int box)
    {
        var node = path[depth];
        if (SlackOf(node) is not (> 0 and var slack)) return;

        var (pair, putOff) = (new Pair(box, Other: -1, Open: ~0), 0);
        if (box < pieces.Length) putOff = FindMostConstrained(node, box, slack, mayPutOff: rows is not null, ref pair);
        for (int any = 1; box == pieces.Length && rows is not null && any < box && pair.Other < 0; any++)
        {
            FindMostConstrained(node, any, slack, mayPutOff: false, ref pair);
        }

        if (pair.Other >= 0) Branch(depth, box, pair);
        else if (box == pieces.Length) Hold(depth);
        else if (HasLongRow(node, putOff) || support?.MayHold(node, box + 1) == false) return;
        else if (box + 1 < pieces.Length) Orient(depth, box + 1);
        else Separate(depth, box + 1);
    }

    /// <summary>With all boxes apart, narrows their places until each is held up.</summary>
    private void Hold(int depth)
    {
        if (support?.Branches(path[depth]) is not { } branches)
        {
            cutoff = (Best = path[depth].ToLayout()).Deviation;
            return;
        }

        foreach (var (axis, from, to, least, most) in branches)
        {
            var child = Child(depth);
            bool isPossible = child[axis].Require(from, to, least) && child[axis].Require(to, from, -most);
            if (isPossible && SlackOf(child) > 0) Hold(depth + 1);
        }
    }

    /// <summary>
    /// Counts a node, and gives how far its deviation is below the cutoff: 0 once the search is over.
    /// </summary>
    private double SlackOf(PartialLayout node)
    {
        GaveUp |= ++Nodes > nodeLimit || (Nodes % NodesBetweenStopChecks == 0 && shouldStop());
        return IsOver ? 0 : cutoff - CandidateBin.Tie / 10 - node.LeastDeviation();
    }

    private bool HasLongRow(PartialLayout node, int axes)
    {
        for (int axis = X; axis <= Z && rows is not null; axis++)
        {
            if ((axes >> axis & 1) != 0 && rows.AnyIsTooLong(node, axis)) return true;
        }

        return false;
    }

    /// <summary>
    /// Looks among the earlier boxes that this one may overlap for one with fewer sides left. The order of two thin
    /// boxes in a row decides little, so it may be put off. Gives a bit for each axis along which one was.
    /// </summary>
    private int FindMostConstrained(PartialLayout node, int box, double slack, bool mayPutOff, ref Pair best)
    {
        int putOff = 0;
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

            if (side < Sides.Length) continue;
            int row = open switch { 0b000101 => X, 0b001010 => Y, 0b110000 => Z, _ => -1 };
            bool areThin = row >= 0 && 3 * (pieces[box].Extent[row] + pieces[other].Extent[row]) <= 2 * room[row];
            if (mayPutOff && areThin) putOff |= 1 << row;
            else if (int.PopCount(open) < int.PopCount(best.Open)) best = new(box, other, open);
        }

        return putOff;
    }

    private void Branch(int depth, int stage, Pair pair)
    {
        var (node, (box, other, open)) = (path[depth], pair);
        for (int side = 0; side < Sides.Length && !IsOver; side++)
        {
            if ((open >> side & 1) == 0) continue;
            var (axis, first, second, gap) = Relation(side, box, other);
            bool mirrored = axis != Z && node[axis].IsSymmetric;
            var child = Child(depth);
            child[axis].IsSymmetric = false;
            if (child[axis].Require(first, second, gap)) Separate(depth + 1, stage);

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

    /// <summary>Two boxes that may still overlap, with a bit for each side on which the first may lie.</summary>
    private readonly record struct Pair(int Box, int Other, int Open);
}
