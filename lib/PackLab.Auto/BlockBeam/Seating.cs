using System.Runtime.CompilerServices;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>Where a block goes: into a corner of a cuboid.</summary>
/// <param name="Space">The cuboid.</param>
/// <param name="Anchor">The corner, as a bit for each axis along which it is at the far end.</param>
internal readonly record struct Seat(Cuboid Space, int Anchor);

/// <summary>Lets a space reach out over the edge of its floor, as far as the rules allow. One thread's own.</summary>
internal sealed class Seating(BlockProblem problem)
{
    private readonly Ground ground = new(problem);
    private Cuboid[] near = new Cuboid[32];
    private int nearCount;

    /// <summary>The part of the last seat that has ground beneath it or beyond it.</summary>
    public Cuboid Grounded { get; private set; }

    /// <summary>The seat in a space off the floor. It also surveys the ground, for <see cref="Holds"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Seat In(Cuboid space, int anchor, Packing packing)
    {
        var solids = packing.Solids;
        int level = space.Start(Z);
        var reach = space.Grown(problem.LongestSide, problem.LongestSide, 0).Outside;
        if (near.Length < solids.Length) near = new Cuboid[2 * solids.Length];
        nearCount = 0;
        foreach (var solid in solids)
        {
            near[nearCount] = solid;
            nearCount += solid.Cuts(reach) ? 1 : 0;
        }

        // Behind the anchor it only closes a narrow gap. Ahead it takes all that is free.
        var seat = space;
        for (int axis = X; axis <= Y; axis++)
        {
            int behind = axis + 3 * (anchor >> axis & 1), free = Free(seat, behind, problem.SnugGap + 1);
            if (free <= problem.SnugGap) seat = seat.Pushed(behind, free);
        }

        int wider = space.Extent(X) < space.Extent(Y) ? X : Y;
        foreach (int axis in (ReadOnlySpan<int>)[wider, X + Y - wider])
        {
            // What overhangs towards the door would keep the earlier stops from the floor beneath it.
            if (axis == X && problem.HasStages) continue;
            int ahead = axis + 3 * (~anchor >> axis & 1);
            seat = seat.Pushed(ahead, Free(seat, ahead, problem.LongestSide));
        }

        var area = Footprint.Of(seat);
        ground.Clear();
        foreach (var obstacle in problem.FixedSolids) ground.Add(obstacle, level, area);
        for (int at = problem.Walls.Length; at < solids.Length; at++)
        {
            if ((uint)(level - solids[at].End(Z)) > (uint)problem.GapCells) continue;
            ground.Add(packing.BlockAt(at), solids[at], packing.AnchorAt(at), level, area);
        }

        var (x0, x1, y0, y1) = ground.IsEmpty ? Footprint.Of(space) : ground.Outline.Around(Footprint.Of(space));
        var outline = new Cuboid(x0, y0, level, new(x1 - x0, y1 - y0, space.Extent(Z)));
        Grounded = seat.Within(outline.Grown(problem.SnugGap, problem.SnugGap, 0));
        return new(seat.Within(outline.Grown(problem.LongestOverhang, problem.LongestOverhang, 0)), anchor);
    }

    public bool Holds(Block block, Seat seat) => ground.Holds(block, seat.Space, seat.Anchor);

    /// <summary>How far one side of a cuboid can move out, up to a limit, before it meets a wall or a solid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Free(Cuboid seat, int side, int most)
    {
        int axis = side % 3;
        int free = Math.Min(most, side < 3 ? seat.Start(axis) : problem.Room[axis] - seat.End(axis));
        if (free == 0) return 0;
        var swept = seat.Pushed(side, free).Outside;
        foreach (var solid in near.AsSpan(0, nearCount))
        {
            if (!solid.Cuts(swept)) continue;
            free = Math.Min(free, side < 3 ? seat.Start(axis) - solid.End(axis) : solid.Start(axis) - seat.End(axis));
        }

        return Math.Max(0, free);
    }
}
