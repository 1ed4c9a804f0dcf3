using System.Runtime.CompilerServices;
using PackLab.Geometry;

namespace PackLab.Search.Loading;

/// <summary>What a packing leads to if it is finished greedily.</summary>
/// <param name="Outlook">The value, less a penalty for being out of balance.</param>
/// <param name="Value">The value of its longest beginning that keeps every rule, if that beats the bar.</param>
internal readonly record struct Outcome(double Outlook, double Value);

/// <summary>Finishes packings greedily, without allocating. One thread's own.</summary>
internal sealed class Scout(Hold hold, Stock stock, BlockSearch settings, SearchContext context)
{
    // A huge order must not outlast the time limit, but a small one is finished even without any time.
    private const int BlocksBetweenStopChecks = 256, MostTakenBack = 64;

    private readonly Packing packing = new(hold, stock);
    private readonly Balancer balancer = new(hold);
    private int kept;

    public Chooser Chooser { get; } = new(hold, stock, settings);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Outcome Finish(Packing start, int block, Cuboid space, double bar)
    {
        packing.CopyFrom(start);
        packing.Place(block, space);
        while (Chooser.Best(packing, 1, out space) is [var best])
        {
            packing.Place(best.Block, space);
            if (packing.Solids.Length % BlocksBetweenStopChecks == 0 && context.ShouldStop) break;
        }

        kept = packing.Solids.Length;
        return balancer.HasRules ? Balance(bar) : new Outcome(packing.Value, packing.Value);
    }

    /// <summary>The last resort where no packing was in balance: one box, which is free to slide.</summary>
    public Plan Alone(Packing empty)
    {
        foreach (var (_, block) in Chooser.Best(empty, stock.Blocks.Length, out var space))
        {
            if (stock.Blocks[block].Boxes > 1) continue;
            packing.CopyFrom(empty);
            packing.Place(block, space);
            if (balancer.Excess(packing, kept = packing.Solids.Length) == 0) return ToPlan();
        }

        return Plan.Empty;
    }

    /// <summary>The plan of the last packing finished, with every box let down until it rests on something.</summary>
    public Plan ToPlan()
    {
        balancer.Excess(packing, kept);
        var boxes =
            from solid in Enumerable.Range(hold.Walls.Length, kept - hold.Walls.Length)
            from box in packing.BlockAt(solid).Unfold()
            select new Placement(box.Box.Id, new Point(
                Position(solid, Cuboid.X, box.At.X, box.Extent.X),
                Position(solid, Cuboid.Y, box.At.Y, box.Extent.Y),
                Position(solid, Cuboid.Z, box.At.Z, box.Extent.Z)), box.Size);
        return new Plan([Gravity.Settle(hold.Container, boxes)]);
    }

    private double Position(int solid, int axis, int offset, int extent)
    {
        if (packing.IsMirrored(solid, axis)) offset = packing.Solids[solid].Extent(axis) - offset - extent;
        return Math.Round((balancer.Start(solid, axis) + offset) * hold.Grid.Unit, digits: 12);
    }

    /// <summary>Takes back the last blocks until the rest is in balance, while that could beat the bar.</summary>
    private Outcome Balance(double bar)
    {
        double value = packing.Value, excess = balancer.Excess(packing, kept);
        double outlook = value / (1 + settings.Penalty * excess);
        for (int taken = 0; excess > 0; taken++)
        {
            // Far back there may be no balance for long, but a first block can be centered.
            int fewer = taken < MostTakenBack ? 1 : (kept - hold.Walls.Length + 1) / 2;
            while (fewer-- > 0) value -= packing.BlockAt(--kept).Value;
            if (value <= bar || kept == hold.Walls.Length) return new Outcome(outlook, double.NegativeInfinity);
            excess = balancer.Excess(packing, kept);
        }

        return new Outcome(Math.Max(outlook, value), value);
    }
}
