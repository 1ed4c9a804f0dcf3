namespace PackLab;

/// <summary>Quick bounds from volume and weight.</summary>
public static class Bounds
{
    /// <summary>For each of the problem's objectives, a value that no valid plan can beat.</summary>
    /// <exception cref="InputException">The problem is not well formed.</exception>
    public static IReadOnlyDictionary<Objective, double> Of(Problem problem)
    {
        Box[] boxes =
            [.. problem.Validated().Boxes.Where(box => box.Quantity > 0 && Obstacles.To(box, problem) is null)];
        Container[] containers = [.. problem.Containers.Where(container => problem.CountOf(container) != 0)];
        return problem.Objectives.ToDictionary(objective => objective, objective => objective switch
        {
            Objective.Load => MostValue(problem, boxes),
            _ when problem.MayLeaveBoxes || boxes.Length == 0 => 0,
            Objective.Cost => LeastTotal(containers, boxes, container => container.Cost),
            Objective.Size => Math.Max(
                boxes.Sum(box => box.Quantity * box.Volume),
                LeastTotal(containers, boxes, container => container.Open == Sides.None ? container.Size.Volume : 0)),
            Objective.Area => LeastArea(problem, containers, boxes),
            Objective.Families => boxes.Where(box => box.Family is not null).GroupBy(box => box.Family)
                .Sum(family => LeastTotal(containers, [.. family], _ => 1)),
            _ => LeastDeviation(boxes),
        });
    }

    internal static double Tighter(Objective objective, double a, double b) =>
        objective.AsCost(a) > objective.AsCost(b) ? a : b;

    /// <summary>The total capacity of the containers at hand; a null capacity has no limit.</summary>
    internal static double AtHand(Problem problem, Func<Container, double?> capacity) => problem.Containers
        .Where(container => problem.CountOf(container) != 0 && capacity(container) != 0)
        .Sum(container => problem.CountOf(container) * capacity(container) ?? double.PositiveInfinity);

    /// <summary>Dantzig's bound of the knapsack on volume, and of the one on weight.</summary>
    private static double MostValue(Problem problem, Box[] boxes)
    {
        return Math.Min(
            Knapsack(box => box.Volume, container => container.Volume),
            Knapsack(box => box.Weight, container => container.MaxWeight));

        double Knapsack(Func<Box, double> need, Func<Container, double?> capacity)
        {
            double room = AtHand(problem, capacity), value = 0;
            foreach (var box in boxes.OrderByDescending(box => box.Worth / need(box)))
            {
                double copies = need(box) > 0 ? Math.Clamp(room / need(box), 0, box.Quantity) : box.Quantity;
                value += copies * box.Worth;
                room -= copies * need(box);
            }

            return value;
        }
    }

    /// <summary>The least total price of containers that can hold the boxes' volume and their weight.</summary>
    private static double LeastTotal(Container[] containers, Box[] boxes, Func<Container, double> price)
    {
        double dearestBox = boxes.Max(box => containers.Where(container => Obstacles.Takes(container, box)).Min(price));
        return Math.Max(dearestBox, Math.Max(
            Cover(box => box.Volume, container => container.Volume),
            Cover(box => box.Weight, container => container.MaxWeight ?? double.PositiveInfinity)));

        double Cover(Func<Box, double> amount, Func<Container, double> capacity)
        {
            double need = boxes.Sum(box => box.Quantity * amount(box));
            Container[] useful = [.. containers.Where(container => capacity(container) > 0)];
            if (useful.Length == 0) return 0;
            double count = Math.Ceiling(need / useful.Max(capacity) - Precision.Slack);
            return Math.Max(
                count * useful.Min(price), need * useful.Min(container => price(container) / capacity(container)));
        }
    }

    private static double LeastArea(Problem problem, Container[] containers, Box[] boxes) => Math.Max(
        LeastTotal(containers, boxes, container =>
            container.IsOpen(Axis.X) || container.IsOpen(Axis.Y) ? 0 : container.Size.Area),
        problem.Rules.SingleLayer
            ? boxes.Sum(box => box.Quantity * box.Orientations().Min(size => size.Area))
            : boxes.Sum(box => box.Quantity * box.Volume) / containers.Max(container => container.Height));

    /// <summary>
    /// Some container has weight, and its center of gravity is no lower than the lowest box's center.
    /// </summary>
    private static double LeastDeviation(Box[] boxes) =>
        boxes.Where(box => box.Weight > 0)
            .Select(box => box.Orientations().Min(size => size.Height) / 2).DefaultIfEmpty().Min();
}
