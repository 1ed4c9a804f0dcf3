using System.Runtime.CompilerServices;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>The tops that a block would rest on, and whether they hold each of its boxes. One thread's own.</summary>
internal sealed class Ground(BlockProblem problem)
{
    private Footprint[] tops = new Footprint[16], forbidden = new Footprint[16];
    private int topCount, forbiddenCount;

    /// <summary>The least rectangle around the tops that may be built on, if there are any.</summary>
    public Footprint Outline { get; private set; }

    public bool IsEmpty => topCount == 0;

    public void Clear() => (topCount, forbiddenCount) = (0, 0);

    /// <summary>Notes the tops of a placed block that are within the gap below a level, and meet an area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Block block, Cuboid solid, int anchor, int level, in Footprint area)
    {
        foreach (ref readonly var grid in block.Grids.AsSpan())
        {
            int depth = level - solid.Start(Z) - grid.Top;
            if (depth > problem.GapCells || grid.Footprint.In(solid, anchor) is var top && top.Shared(area) == 0)
            {
                continue;
            }

            Add(top, grid.Way.MayCarry, depth);
        }
    }

    /// <summary>The same for an obstacle.</summary>
    public void Add(FixedSolid obstacle, int level, in Footprint area)
    {
        int depth = level - obstacle.Top;
        if ((uint)depth > (uint)problem.GapCells || obstacle.Footprint.Shared(area) == 0) return;
        Add(obstacle.Footprint, obstacle.MayCarry, depth);
    }

    /// <summary>
    /// Whether each box at the base of a block, in a corner of a space, keeps the rules on what holds it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Holds(Block block, Cuboid space, int anchor)
    {
        foreach (ref readonly var grid in block.Grids.AsSpan())
        {
            if (grid.At.Z == 0 && !Holds(grid.Footprint.In(space, anchor), grid.Way.Step.X, grid.Way.Step.Y))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(in Footprint grid, int length, int width)
    {
        foreach (ref readonly var top in forbidden.AsSpan(0, forbiddenCount))
        {
            if (top.Shared(grid) > 0) return false;
        }

        // Most grids lack so little that no box can fail, or so much that one must.
        double lack = grid.Area, mayLack = 1 - problem.LeastShare;
        foreach (ref readonly var top in tops.AsSpan(0, topCount)) lack -= top.Shared(grid);
        if (lack <= Math.Max(0, mayLack * length * width)) return true;
        if (lack > mayLack * grid.Area && problem.LeastCorners > 4) return false;

        for (int x = grid.X1 - length; x >= grid.X0; x -= length)
        {
            for (int y = grid.Y1 - width; y >= grid.Y0; y -= width)
            {
                if (!Holds(new Footprint(x, x + length, y, y + width))) return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(in Footprint box)
    {
        var (resting, held) = (0.0, 0);
        foreach (ref readonly var top in tops.AsSpan(0, topCount))
        {
            double shared = top.Shared(box);
            (resting, held) = (resting + shared, held | (shared > 0 ? top.CornersOf(box) : 0));
        }

        return resting >= problem.LeastShare * box.Area || int.PopCount(held) >= problem.LeastCorners;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in Footprint top, bool mayCarry, int depth)
    {
        if (!mayCarry)
        {
            Append(ref forbidden, ref forbiddenCount, top);
        }
        else if (depth <= problem.SupportGapCells)
        {
            Outline = IsEmpty ? top : Outline.Around(top);
            Append(ref tops, ref topCount, top);
        }
    }

    private static void Append(ref Footprint[] list, ref int count, Footprint top)
    {
        if (count == list.Length) Array.Resize(ref list, 2 * count);
        list[count++] = top;
    }
}
