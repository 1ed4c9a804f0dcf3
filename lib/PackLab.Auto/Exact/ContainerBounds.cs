using PackLab.Geometry;
using static PackLab.DualFeasible;

namespace PackLab.Search.Exact;

/// <summary>One type of container, with what can be told of a choice of boxes in it without placing any.</summary>
internal sealed class ContainerBounds
{
    private const int Slices = 40, Roundings = 4;

    private readonly Box[] types;
    private readonly double[] lowest;

    public ContainerBounds(Problem problem, Container container, Box[] types, Grid grid)
    {
        (Container, Grid, this.types) = (container, grid, types);
        Room = grid.Within(container.Size);
        Walls = [.. Enum.GetValues<Axis>().Select(axis => LayoutBox.TicksWithin(container.Size[axis], grid))];
        Sizes = [.. types.Select(box => box.Orientations().Where(size => grid.Cover(size).FitsIn(Room))
            .OrderBy(size => (size.Height, size.Width)).ToArray())];
        Weights = [.. types.Select(box => problem.Objectives.Contains(Objective.Deviation) ? box.Weight : 0)];
        lowest = [.. Sizes.Select(sizes => sizes.Select(size => size.Height).DefaultIfEmpty().Min())];

        // In a single layer, nothing can use the room above a box.
        var covers = Array.ConvertAll(Sizes, sizes => Array.ConvertAll(sizes, size =>
            problem.Rules.SingleLayer ? grid.Cover(size) with { Z = Room.Z } : grid.Cover(size)));
        Shares =
        [
            .. from x in Enumerable.Range(0, Roundings)
               from y in Enumerable.Range(0, Roundings)
               from z in Enumerable.Range(0, Roundings)
               select Array.ConvertAll(covers, ways => LeastShare(ways, x, y, z)),
        ];
    }

    public Container Container { get; }

    public Grid Grid { get; }

    public Cells Room { get; }

    /// <summary>By axis, in ticks.</summary>
    public long[] Walls { get; }

    /// <summary>For each way of rounding the sides, the share of the container that each type then takes.</summary>
    public double[][] Shares { get; }

    /// <summary>For each type, the orientations that fit.</summary>
    public Size[][] Sizes { get; }

    /// <summary>For each type, its weight as deviation counts it: 0 where that is no objective.</summary>
    public double[] Weights { get; }

    /// <summary>False if the boxes are sure not to fit, by weight or by a dual feasible function.</summary>
    public bool MightHold(int[] boxes) =>
        !(Total(boxes, type => types[type].Weight) > Container.MaxWeight + Precision.Slack)
        && Array.TrueForAll(Shares, share => Total(boxes, type => share[type]) <= 1 + 1e-9);

    /// <summary>
    /// A height that the center of gravity cannot be below. Up to any level, a box has at most the part of itself
    /// that it would have on the floor, and all boxes together at most the room there is, at best the densest first.
    /// </summary>
    public double LowestCenter(int[] boxes)
    {
        double weight = Total(boxes, type => Weights[type]);
        if (weight == 0) return 0;

        // The weight above a level is convex in the level, so the midpoint rule stays below its integral.
        int[] densestFirst = [.. boxes.OrderByDescending(type => Weights[type] / types[type].Volume)];
        double step = Container.Height / Slices, moment = 0;
        for (int slice = 0; slice < Slices; slice++)
        {
            double level = (slice + 0.5) * step, room = Container.Size.Area * level, above = weight;
            foreach (int type in densestFirst)
            {
                double part = Math.Min(Math.Min(1, level / lowest[type]), room / types[type].Volume);
                (room, above) = (room - part * types[type].Volume, above - part * Weights[type]);
            }

            moment += above * step;
        }

        return Math.Max(moment, Total(boxes, type => Weights[type] * lowest[type] / 2)) / weight;
    }

    private double LeastShare(Cells[] ways, int x, int y, int z)
    {
        double least = double.PositiveInfinity;
        foreach (var way in ways)
        {
            least = Math.Min(least, Share(way.X, Room.X, x) * Share(way.Y, Room.Y, y) * Share(way.Z, Room.Z, z));
        }

        return least;
    }

    private static double Total(int[] boxes, Func<int, double> measure)
    {
        double total = 0;
        foreach (int type in boxes) total += measure(type);
        return total;
    }
}
