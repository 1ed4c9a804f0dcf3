using System.Runtime.CompilerServices;
using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>What a packing leads to if it is finished greedily.</summary>
/// <param name="Outlook">The value, less a penalty for being out of balance.</param>
/// <param name="Value">The value of its longest beginning that keeps every rule, if that beats the bar.</param>
/// <param name="Kept">The solids in that beginning.</param>
internal readonly record struct Outcome(double Outlook, double Value = double.NegativeInfinity, int Kept = 0);

/// <summary>Finishes packings greedily, without allocating. One thread's own.</summary>
internal sealed class GreedyRollout(
    BlockProblem problem, BlockCatalog catalog, BlockBeamSearch settings, SearchContext context)
{
    // A huge order or a slow rule must not outlast the time limit, but others are finished without any time.
    private const int LongPacking = 256, MostTakenBack = 64;

    private readonly Packing packing = new(problem, catalog), held = new(problem, catalog);
    private readonly BlockBalancer balancer = new(problem);

    private readonly bool isSlow = problem.Rules.Own.Count > 0;

    public BlockScorer BlockScorer { get; } = new(problem, catalog, settings);

    /// <summary>The best that it has finished, and the number of that try in the whole search.</summary>
    public (Outcome Outcome, long Serial) Best { get; private set; } = (new Outcome(0), 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Outcome Finish(Packing start, int block, Seat seat, double bar, long serial)
    {
        packing.CopyFrom(start);
        packing.Place(block, seat);
        while (BlockScorer.Best(packing, 1, out seat) is [var best])
        {
            packing.Place(best.Block, seat);
            if ((packing.Solids.Length >= LongPacking || isSlow) && context.ShouldStop) break;
        }

        var outcome = balancer.HasRules ? Balance(bar) : new(packing.Value, packing.Value, packing.Solids.Length);
        if (outcome.Value > Math.Max(bar, Best.Outcome.Value))
        {
            held.CopyFrom(packing);
            Best = (outcome, serial);
        }

        return outcome;
    }

    /// <summary>The packing of <see cref="Best"/>.</summary>
    public Packing Held => held;

    public Plan BestPlan()
    {
        packing.CopyFrom(held);
        return ToPlan(Best.Outcome.Kept);
    }

    /// <summary>The last resort where no packing was in balance: one box, which is free to slide.</summary>
    public Plan Alone(Packing empty)
    {
        foreach (var (_, block) in BlockScorer.Best(empty, catalog.Blocks.Length, out var seat))
        {
            if (catalog.Blocks[block].Boxes > 1) continue;
            packing.CopyFrom(empty);
            packing.Place(block, seat);
            if (balancer.Excess(packing, packing.Solids.Length) == 0) return ToPlan(packing.Solids.Length);
        }

        return Plan.Empty;
    }

    /// <summary>The first solids of the packing, with every box let down until it rests on something.</summary>
    private Plan ToPlan(int kept)
    {
        balancer.Excess(packing, kept);
        List<Placement> boxes = [];
        for (int solid = problem.Walls.Length; solid < kept; solid++)
        {
            foreach (var grid in packing.BlockAt(solid).Grids)
            {
                var (step, size) = (grid.Way.Step, grid.Way.Size);
                foreach (var at in grid.Corners())
                {
                    var corner = new Point(
                        Position(solid, Cuboid.X, at.X, step.X) + Play(step.X, size.Length),
                        Position(solid, Cuboid.Y, at.Y, step.Y) + Play(step.Y, size.Width),
                        Position(solid, Cuboid.Z, at.Z, step.Z));
                    boxes.Add(new Placement(grid.Way.Box.Id, corner, size));
                }
            }
        }

        var container = problem.Container;
        return new Plan([problem.Stacks ? new Load(container, boxes) : Gravity.Settle(container, boxes)]);

        // Moments take a box to be in the middle of its cells, which on a coarse grid it does not fill.
        double Play(int cells, double side) => problem.Grid.IsExact ? 0 : (cells * problem.Grid.Unit - side) / 2;
    }

    private double Position(int solid, int axis, int offset, int extent)
    {
        if (packing.IsMirrored(solid, axis)) offset = packing.Solids[solid].Extent(axis) - offset - extent;
        return Math.Round((balancer.Start(solid, axis) + offset) * problem.Grid.Unit, digits: 12);
    }

    /// <summary>Takes back the last blocks until the rest is in balance, while that could beat the bar.</summary>
    private Outcome Balance(double bar)
    {
        int kept = packing.Solids.Length, singly = kept < LongPacking ? MostTakenBack : 0;
        double value = packing.Value, excess = balancer.Excess(packing, kept);
        double outlook = value / (1 + settings.Penalty * excess);
        for (int taken = 0; excess > 0; taken++)
        {
            // Each look costs the square of the blocks, so a long way back is gone in growing strides.
            int fewer = Math.Min(1 << Math.Clamp(taken - singly, 0, 20), (kept - problem.Walls.Length + 1) / 2);
            while (fewer-- > 0) value -= packing.BlockAt(--kept).Value;
            if (value <= bar || kept == problem.Walls.Length) return new Outcome(outlook);
            excess = balancer.Excess(packing, kept);
        }

        return new Outcome(Math.Max(outlook, value), value, kept);
    }
}
