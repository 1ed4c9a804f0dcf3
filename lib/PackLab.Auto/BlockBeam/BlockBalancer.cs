using System.Runtime.CompilerServices;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// Judges a packing by the rules on its moments and its center of gravity. Blocks may first slide along the floor
/// within the gaps they leave; where they must stack, only all together. One thread's own.
/// </summary>
/// <remarks>
/// A greedy finish that is still out of balance ranks lower in the beam, and gives back its last blocks.
/// </remarks>
internal sealed class BlockBalancer(BlockProblem problem)
{
    private readonly double[][] starts = [[], [], []];
    private readonly Obstacle[] obstacles = [.. problem.Obstacles.Where(obstacle => obstacle.Weight > 0)];
    private double[] earliest = [], latest = [];
    private int[] order = [], keys = [];

    /// <summary>Whether there is any rule to keep that the choice of blocks does not keep already.</summary>
    public bool HasRules { get; } = problem.HasBalanceRules;

    /// <summary>Where a block starts, in cells, after the last call of <see cref="Excess"/>.</summary>
    public double Start(int solid, int axis) => starts[axis][solid];

    /// <summary>By what share the first solids of a packing miss the rules: 0 if they keep them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Excess(Packing packing, int count)
    {
        if (order.Length < count)
        {
            (earliest, latest) = (new double[2 * count], new double[2 * count]);
            (order, keys) = (new int[2 * count], new int[2 * count]);
            for (int axis = X; axis <= Z; axis++) starts[axis] = new double[2 * count];
        }

        var solids = packing.Solids[..count];
        double excess = 0;
        for (int axis = X; axis <= Z; axis++)
        {
            for (int solid = 0; solid < count; solid++) starts[axis][solid] = solids[solid].Start(axis);
            double off = Off(packing, count, axis);
            if (off > 0 && axis != Z)
            {
                Slide(packing, solids, axis);
                off = Off(packing, count, axis);
            }

            excess += off;
        }

        return excess;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Off(Packing packing, int count, int axis)
    {
        double? limit = problem.Rules.MaxImbalance?[(Axis)axis];
        if (limit is null && WindowOf(axis, weight: 1) is null) return 0;

        var (weight, net, total) = Moments(packing, count, axis, starts[axis]);
        if (weight == 0) return 0;

        double side = problem.Container.Size[(Axis)axis], unit = problem.Grid.Unit;
        double center = side / 2 + unit * net / weight;
        double tilt = unit * (Math.Abs(net) - (limit ?? 1) * total), slack = Precision.Slack / 2;
        double outside = WindowOf(axis, weight) is var (low, high) ? Math.Max(low - center, center - high) : 0;
        return (tilt > slack ? tilt / unit / total : 0) + (outside > slack ? 4 * outside / side : 0);
    }

    /// <summary>About the middle. The total, signs aside, is of whole blocks, so at most their boxes'.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Weight, double Net, double Total) Moments(Packing packing, int count, int axis, double[] at)
    {
        double middle = problem.Container.Size[(Axis)axis] / 2 / problem.Grid.Unit, weight = 0, net = 0, total = 0;
        for (int solid = problem.Walls.Length; solid < count; solid++)
        {
            var block = packing.BlockAt(solid);
            double own = block.Moment[(Axis)axis];
            if (packing.IsMirrored(solid, axis)) own = block.Weight * packing.Solids[solid].Extent(axis) - own;
            double moment = own + block.Weight * (at[solid] - middle);
            (weight, net) = (weight + block.Weight, net + moment);
            total += Math.Max(Math.Abs(moment), block.Spread[(Axis)axis]);
        }

        foreach (var obstacle in obstacles)
        {
            double moment = obstacle.Weight * (obstacle.Center[(Axis)axis] / problem.Grid.Unit - middle);
            (weight, net, total) = (weight + obstacle.Weight, net + moment, total + Math.Abs(moment));
        }

        return (weight, net, total);
    }

    private Interval? WindowOf(int axis, double weight) =>
        problem.Container.Window((Axis)axis, weight, Precision.Slack / 2);

    /// <summary>Moves every block the same share of the way from its earliest place to its latest.</summary>
    private void Slide(Packing packing, ReadOnlySpan<Cuboid> solids, int axis)
    {
        if (problem.Stacks) FindPlayOfAll(solids, axis);
        else FindPlayOfEach(solids, axis);

        var (weight, low, _) = Moments(packing, solids.Length, axis, earliest);
        double high = Moments(packing, solids.Length, axis, latest).Net;
        double middle = problem.Container.Size[(Axis)axis] / 2;
        double wanted = weight * ((WindowOf(axis, weight)?.Nearest(middle) ?? middle) - middle) / problem.Grid.Unit;
        double share = high > low ? Math.Clamp((wanted - low) / (high - low), 0, 1) : 0;
        for (int at = 0; at < solids.Length; at++) starts[axis][at] = double.Lerp(earliest[at], latest[at], share);
    }

    private void FindPlayOfAll(ReadOnlySpan<Cuboid> solids, int axis)
    {
        double before = double.MaxValue, after = double.MaxValue;
        for (int at = problem.Walls.Length; at < solids.Length; at++)
        {
            var solid = solids[at];
            (before, after) = (Math.Min(before, solid.Start(axis)), Math.Min(after, Room(axis) - solid.End(axis)));
            for (int index = 0; index < problem.Walls.Length; index++)
            {
                var wall = problem.Walls[index];
                bool isObstacle = index < problem.FixedSolids.Length;
                if (isObstacle ? !Hems(wall, solid, axis) : !Blocks(wall, solid, axis)) continue;
                var play = ObstaclePlay.Of(Along(wall), Along(solid), hair: 0);
                (before, after) = (Math.Min(before, -play.Low), Math.Min(after, play.High));
            }
        }

        for (int at = 0; at < solids.Length; at++)
        {
            (earliest[at], latest[at]) = (starts[axis][at] - before, starts[axis][at] + after);
        }

        Interval Along(Cuboid solid) => new(solid.Start(axis), solid.End(axis));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindPlayOfEach(ReadOnlySpan<Cuboid> solids, int axis)
    {
        for (int at = 0; at < solids.Length; at++) (keys[at], order[at]) = (solids[at].Start(axis), at);
        Array.Sort(keys, order, 0, solids.Length);
        for (int at = 0; at < solids.Length; at++)
        {
            bool wall = at < problem.Walls.Length;
            earliest[at] = wall ? solids[at].Start(axis) : 0;
            latest[at] = wall ? solids[at].Start(axis) : Room(axis) - solids[at].Extent(axis);
        }

        for (int place = 0, last = solids.Length - 1; place <= last; place++)
        {
            int first = order[place], final = order[last - place];
            double end = earliest[first] + solids[first].Extent(axis);
            for (int later = place + 1; later <= last; later++)
            {
                int next = order[later], prior = order[last - later];
                if (end > earliest[next] && Blocks(solids[first], solids[next], axis)) earliest[next] = end;
                if (!Blocks(solids[final], solids[prior], axis)) continue;
                latest[prior] = Math.Min(latest[prior], latest[final] - solids[prior].Extent(axis));
            }
        }
    }

    /// <summary>A pair is kept apart along one axis only: z if it can be, then x. So each axis slides alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Blocks(Cuboid a, Cuboid b, int axis) => Shares(a, b, Z) && Shares(a, b, X) == (axis == Y);

    /// <summary>A block stays beside an obstacle if it is, and else before it, behind it or on top.</summary>
    private bool Hems(Cuboid obstacle, Cuboid block, int axis) =>
        obstacle.Start(Z) < block.End(Z) && block.Start(Z) <= obstacle.End(Z) + problem.GapCells
        && (Shares(obstacle, block, Y) ? axis == X || Shares(obstacle, block, X) : axis == Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Shares(Cuboid a, Cuboid b, int axis) =>
        a.Start(axis) < b.End(axis) && b.Start(axis) < a.End(axis);

    /// <summary>
    /// With the part of a cell that is left over, unless the cuts are measured from the last whole one.
    /// </summary>
    private double Room(int axis) => problem.Walls is [] && problem.Grid.IsExact
        ? Math.Max(problem.Room[axis], problem.Container.Size[(Axis)axis] / problem.Grid.Unit)
        : problem.Room[axis];
}
