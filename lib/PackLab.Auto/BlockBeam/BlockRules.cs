using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>The blocks of a packing as the asked rules see them, and what those say of one more.</summary>
internal sealed class BlockRules
{
    private readonly BlockProblem problem;
    private readonly BoxRule[] onBoxes;
    private readonly PairRule[] onGrids, onPairs;
    private readonly LoadView grids, boxes;
    private readonly ContentsTally? contents;
    private (Box, int)[] joining = [];

    private BlockRules(BlockProblem problem, bool isQuick)
    {
        var (asked, container) = (problem.AskedRules, problem.Container);
        (this.problem, contents) = (problem, ContentsTally.For(problem, container));
        onBoxes = [.. asked.OfType<BoxRule>()];
        onGrids = [.. asked.OfType<PairRule>().Where(rule => rule.JudgesBlocks)];
        onPairs = isQuick ? [] : [.. asked.OfType<PairRule>().Except(onGrids)];
        (grids, boxes) = (new(problem.Rules, container, container.Size), new(problem.Rules, container, container.Size));
    }

    /// <summary>Those of an empty container; null if there is no rule to ask.</summary>
    /// <param name="problem">With the rules.</param>
    /// <param name="isQuick">Whether to leave out those that must be asked about every pair of boxes.</param>
    public static BlockRules? For(BlockProblem problem, bool isQuick = false) =>
        problem.AskedRules.Length + problem.ContentsRules.Length > 0 ? new(problem, isQuick) : null;

    public void CopyFrom(BlockRules other)
    {
        grids.CopyFrom(other.grids);
        boxes.CopyFrom(other.boxes);
        contents?.CopyFrom(other.contents!);
    }

    /// <summary>Whether one more copy of a type may join, in any place.</summary>
    public bool Admits(int type) => contents?.Admits(problem.Boxes[type], 1) ?? true;

    /// <summary>Whether the boxes of a block may join, in any place.</summary>
    public bool Admits(Block block)
    {
        if (contents is null) return true;
        if (joining.Length < block.Contents.Length) joining = new (Box, int)[2 * block.Contents.Length];
        int concerned = 0;
        foreach (var (type, count) in block.Contents)
        {
            if (contents.Concerns(problem.Boxes[type])) joining[concerned++] = (problem.Boxes[type], count);
        }

        return concerned == 0 || contents.Admits(joining.AsSpan(0, concerned));
    }

    /// <summary>Whether the rules on places allow a block that has its origin in a corner of a cuboid.</summary>
    public bool Allows(Block block, Seat seat)
    {
        var (gridsBefore, boxesBefore, allows) = (grids.Boxes.Count, boxes.Boxes.Count, true);
        foreach (ref readonly var grid in block.Grids.AsSpan()) allows = allows && Show(grid, seat, asks: true);
        grids.Truncate(gridsBefore);
        boxes.Truncate(boxesBefore);
        return allows;
    }

    public void Add(Block block, Seat seat)
    {
        foreach (ref readonly var grid in block.Grids.AsSpan()) Show(grid, seat, asks: false);
        foreach (var (type, count) in contents is null ? [] : block.Contents) contents!.Add(problem.Boxes[type], count);
    }

    /// <summary>Adds a grid to the views, and tells whether the rules allow that.</summary>
    private bool Show(in BoxGrid grid, Seat seat, bool asks)
    {
        var (area, way, unit) = (grid.Footprint.In(seat.Space, seat.Anchor), grid.Way, problem.Grid.Unit);
        var start = new Cells(area.X0, area.Y0, seat.Space.Start(Cuboid.Z) + grid.At.Z);

        // A rule on one box is asked about the first and the last. What that misses is mended as the plan is taken in.
        foreach (var rule in asks ? onBoxes : [])
        {
            var last = start + grid.Extent + new Cells(-way.Step.X, -way.Step.Y, -way.Step.Z);
            if (!rule.Allows(boxes, BoxAt(start)) || !rule.Allows(boxes, BoxAt(last))) return false;
        }

        var (x, y, z) = grid.Extent;
        var whole = grids.Next(way.Box, PointOf(start), new(x * unit, y * unit, z * unit));
        if (onGrids is not [] && !Show(grids, whole, asks ? onGrids : [])) return false;
        if (onPairs is []) return true;
        foreach (var corner in (grid with { At = start }).Corners())
        {
            if (!Show(boxes, BoxAt(corner), asks ? onPairs : [])) return false;
        }

        return true;

        Point PointOf(Cells at) => new(at.X * unit, at.Y * unit, at.Z * unit);

        PackedBox BoxAt(Cells at) => boxes.Next(way.Box, PointOf(at), way.Size);
    }

    private static bool Show(LoadView view, in PackedBox box, PairRule[] rules)
    {
        foreach (var rule in rules)
        {
            if (!rule.Allows(view, box)) return false;
        }

        view.Add(box);
        return true;
    }
}
