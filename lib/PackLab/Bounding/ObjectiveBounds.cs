namespace PackLab.Bounding;

/// <summary>What a demand says of each objective.</summary>
internal static class ObjectiveBounds
{
    /// <summary>A lone container takes at most one of several lots that are kept apart.</summary>
    public static double MostValue(this GaugedDemand demand)
    {
        var sets = demand.Counts.Sum() == 1 ? Separation.Lots(demand.Boxes, demand.Problem.Rules) : [];
        double most = Dantzig(demand);
        foreach (var set in sets) most = Math.Min(most, set.Max(lot => Only(lot, set)));
        return most;

        double Only(Box[] lot, Box[][] set) =>
            Dantzig(demand.Of([.. demand.Boxes.Except(set.SelectMany(other => other).Except(lot))], share: 0.05));
    }

    /// <summary>The least of the bounds of the knapsacks on each gauge, with the required copies in first.</summary>
    private static double Dantzig(GaugedDemand demand)
    {
        Box[] boxes = demand.Boxes;
        double[] volumes = [.. boxes.Select(box => box.Volume)];
        double[] rooms = [.. demand.Containers.Select(one => one.Volume)];
        Gauge[] gauges = [new(volumes, rooms, Total: 0), .. demand.Gauges];

        // No box has more copies in a plan than fit by any one gauge.
        double[] copies = [.. boxes.Select(box => (double)box.Quantity)];
        foreach (var gauge in demand.Gauges)
        {
            double room = Room(gauge, gauge.Slack) * (1 + 1e-9);
            for (int box = 0; box < boxes.Length; box++)
            {
                if (gauge.Sizes[box] > 0) copies[box] = Math.Min(copies[box], Math.Floor(room / gauge.Sizes[box]));
            }
        }

        return gauges.Min(Knapsack);

        double Room(Gauge gauge, double slack) =>
            gauge.Capacities.Zip(demand.Counts, (most, count) => (most + slack) * count).Sum();

        double Knapsack(Gauge gauge)
        {
            double[] sizes = gauge.Sizes;
            double room = Room(gauge, 0)
                - Enumerable.Range(0, boxes.Length).Sum(box => boxes[box].MinQuantity * sizes[box]);
            double value = boxes.Sum(box => box.MinQuantity * box.Worth);
            var bestFirst = Enumerable.Range(0, boxes.Length).OrderByDescending(box => boxes[box].Worth / sizes[box]);
            foreach (int box in bestFirst)
            {
                double free = Math.Max(0, copies[box] - boxes[box].MinQuantity);
                double taken = sizes[box] > 0 ? Math.Clamp(room / sizes[box], 0, free) : free;
                if (Math.Abs(taken - Math.Round(taken)) < 1e-9) taken = Math.Round(taken);
                (value, room) = (value + taken * boxes[box].Worth, room - taken * sizes[box]);
            }

            return value;
        }
    }

    /// <summary>A value that no plan which packs all the boxes is below.</summary>
    public static double Least(this GaugedDemand demand, Objective objective, Rules rules) => objective switch
    {
        _ when demand.Boxes.Length == 0 => 0,
        Objective.Families => LeastPairs(demand),
        Objective.Deviation => LeastDeviation(demand),
        Objective.Cost => demand.Cheapest(demand.Prices(objective)),
        _ => Math.Max(demand.Cheapest(demand.Prices(objective)), LeastAround(demand, objective, rules)),
    };

    /// <summary>The least that each type adds to such an objective when it holds a box.</summary>
    public static double[] Prices(this GaugedDemand demand, Objective objective) =>
        Array.ConvertAll(demand.Containers, type => objective == Objective.Cost ? type.Cost
            : type.Open == Sides.None ? Extent(type.Size, objective)
            : demand.Boxes.Select(box => Around(type, box, objective)).Where(double.IsFinite).DefaultIfEmpty().Min());

    private static double Extent(Size size, Objective objective) =>
        objective == Objective.Size ? size.Volume : size.Area;

    private static double Around(Container container, Box box, Objective objective) => box.Orientations().Min(size =>
        Infeasibility.LeastAround(container, size) is { } least ? Extent(least, objective) : double.PositiveInfinity);

    /// <summary>Open sides close in on the boxes, but no further than their volume, or the largest of them.</summary>
    private static double LeastAround(GaugedDemand demand, Objective objective, Rules rules)
    {
        if (demand.Containers.All(container => container.Open == Sides.None)) return 0;

        double volume = demand.Boxes.Sum(box => box.Quantity * box.Volume);
        double filled = objective == Objective.Size ? volume
            : rules.SingleLayer ? demand.Boxes.Sum(box => box.Quantity * box.Orientations().Min(size => size.Area))
            : volume / demand.Containers.Max(container => container.Height);
        return Math.Max(filled, demand.Boxes.Max(box => demand.Containers.Min(type => Around(type, box, objective))));
    }

    /// <summary>Each family needs its own containers, and each container with a family makes a pair.</summary>
    private static double LeastPairs(GaugedDemand demand)
    {
        Box[] kin = Array.FindAll(demand.Boxes, box => box.Family is not null);
        return Math.Max(Fewest(demand, kin), kin.GroupBy(box => box.Family).Sum(family => Fewest(demand, [.. family])));
    }

    /// <summary>In each container with weight, the center of gravity is not below the lowest center in it.</summary>
    private static double LeastDeviation(GaugedDemand demand)
    {
        Box[] heavy = Array.FindAll(demand.Boxes, box => box.Weight > 0);

        // Boxes that need not be packed may be, and then lower it.
        var boxes = (demand.Problem.MayLeaveBoxes ? demand.Problem.Boxes : heavy).Where(box => box.Weight > 0)
            .Select(box => (Level: box.Orientations().Min(size => size.Height) / 2, box.Quantity));
        var obstacles = demand.Containers.SelectMany(container => container.Obstacles).Where(one => one.Weight > 0)
            .Select(obstacle => (Level: obstacle.Center.Z, Quantity: int.MaxValue));
        return boxes.Concat(obstacles).OrderBy(one => one.Level)
            .SelectMany(one => Enumerable.Repeat(one.Level, one.Quantity)).Take((int)Fewest(demand, heavy)).Sum();
    }

    private static double Fewest(GaugedDemand demand, Box[] some) => some switch
    {
        [] => 0,
        [{ Quantity: 1 }] => 1,
        _ when some.Length == demand.Boxes.Length => demand.Fewest,
        _ => demand.Of(some, share: (double)some.Length / demand.Boxes.Length).Fewest,
    };
}
