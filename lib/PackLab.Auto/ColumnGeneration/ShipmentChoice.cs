namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Chooses whole shipments for the block search to put into one container. It learns how full each type can be made.
/// </summary>
internal sealed class ShipmentChoice(PreparedProblem prepared, Rng rng)
{
    private const double FirstFill = 0.85, LeastFill = 0.2, Bolder = 0.003, Shyer = 0.006, Noise = 0.15;

    // The chance that it asks for much more than it has learnt to.
    private const double Daring = 0.15;

    private readonly Problem problem = prepared.Problem;
    private readonly double[] fills = [.. prepared.Problem.Containers.Select(_ => FirstFill)];

    /// <summary>The types of box of each shipment, and each other type alone.</summary>
    private readonly int[][] lots =
    [
        .. prepared.Problem.Boxes.Index().GroupBy(box => box.Item.Shipment ?? (object)box.Index, box => box.Index)
            .Select(same => same.ToArray()),
    ];

    /// <summary>
    /// The shipments of most value for their size that should fit, the best first. Other boxes that are better still
    /// have room kept for them.
    /// </summary>
    /// <param name="container">Its type.</param>
    /// <param name="left">What waits.</param>
    /// <param name="values">By type of box.</param>
    /// <param name="fits">By type of box, whether the container takes it.</param>
    public List<int[]> For(int container, Demand left, double[] values, bool[] fits)
    {
        var type = problem.Containers[container];
        double fill = rng.Chance(Daring)
            ? Math.Min(1 + 1e-9, fills[container] + rng.Unit() / 3)
            : fills[container];
        var (volume, weight) = (fill * type.Volume, type.Payload ?? double.PositiveInfinity);
        var (contents, noise) = (ContentsTally.For(prepared, type), Noise * rng.Unit());
        var bestFirst = lots.Where(lot => lot.All(box => left.Boxes[box] > 0 && fits[box]))
            .OrderByDescending(lot => (lot.Any(box => left.Owed(box) > 0), Merit(lot)));

        List<int[]> chosen = [];
        bool isEmpty = true;
        foreach (int[] lot in bestFirst)
        {
            (Box Type, int Count)[] boxes = Array.ConvertAll(lot, box => (problem.Boxes[box], left.Boxes[box]));
            var (more, heavier) = (Sum(lot, box => box.Volume), Sum(lot, box => box.Weight));
            if (problem.Boxes[lot[0]].Shipment is not null)
            {
                bool hasRoom = more <= (isEmpty ? type.Volume * (1 + 1e-9) : volume)
                    && heavier <= weight + Precision.Slack / 2;
                if (!hasRoom || contents?.Admits(boxes) == false) continue;
                foreach (var (box, count) in boxes) contents?.Add(box, count);
                chosen.Add(lot);
            }

            (volume, weight, isEmpty) = (volume - more, weight - heavier, false);
            if (volume <= 0) break;
        }

        return chosen;

        double Sum(int[] lot, Func<Box, double> amount) => lot.Sum(box => left.Boxes[box] * amount(problem.Boxes[box]));

        // Of two that are as dense, a shipment goes before loose boxes and a large one before a small.
        double Merit(int[] lot)
        {
            double size = Sum(lot, box => box.Volume), value = lot.Sum(box => left.Boxes[box] * values[box]);
            double share = problem.Boxes[lot[0]].Shipment is null ? 1e-3 : size / type.Volume;
            return value / size * Math.Pow(share, 0.05) * Math.Exp(noise * rng.Normal());
        }
    }

    /// <summary>Learns from whether the first choice for a container went in.</summary>
    public void Learn(int container, bool wentIn, double fill) => fills[container] = wentIn
        ? Math.Min(1, Math.Max(fills[container] + Bolder, fill))
        : Math.Max(LeastFill, Math.Min(fills[container] - Shyer, double.Lerp(fills[container], fill, 0.5)));
}
