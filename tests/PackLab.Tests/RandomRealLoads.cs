namespace PackLab.Tests;

/// <summary>Adds any mix of the rules of real loads to a small problem on whole coordinates.</summary>
internal sealed class RandomRealLoads(Rng rng)
{
    private const double Often = 0.3;

    private static readonly string[] Tags = ["food", "acid", "fuel"], Capacities = ["hazard", "plugs"];

    public Problem AddTo(Problem problem)
    {
        problem = Boxes(problem, box => box with { MinQuantity = From(0, box.Quantity) });
        problem = Boxes(problem, box => box with { Stop = Perhaps(0.8, From(1, 3)) });
        problem = Boxes(problem, box => box with { Tier = From(0, 2) });
        problem = Boxes(problem, box => box with { FloorOnly = rng.Chance(0.5) });
        problem = Boxes(problem, box => box with { MaxPressure = DrawPressure() });
        problem = Boxes(problem, box => box with { Shipment = rng.Chance(0.7) ? $"s{From(1, 2)}" : null });
        problem = Containers(problem, one => rng.Chance(0.8) ? one with { Axles = DrawAxles(one) } : one);
        problem = Containers(problem, one => one with { Obstacles = one.Open == Sides.None ? DrawObstacles(one) : [] });
        if (rng.Chance(Often))
        {
            problem = problem.WithBoxes(box => box with { Uses = DrawAmounts(2) }) with
            {
                Containers = [.. problem.Containers.Select(one => one with { Capacities = DrawAmounts(6) })],
            };
        }

        if (!rng.Chance(Often)) return problem;
        TagPair[] pairs = [new("food", "acid"), new("fuel", "acid")];
        return problem.WithBoxes(box => box with { Tags = [.. Tags.Where(_ => rng.Chance(0.3))] }) with
        {
            Rules = problem.Rules with { Separate = pairs[..From(1, 2)] },
        };
    }

    private Problem Boxes(Problem problem, Func<Box, Box> change) =>
        rng.Chance(Often) ? problem.WithBoxes(change) : problem;

    private Problem Containers(Problem problem, Func<Container, Container> change) =>
        rng.Chance(Often) ? problem with { Containers = [.. problem.Containers.Select(change)] } : problem;

    private PressureLimits? DrawPressure() => From(1, 4) switch
    {
        1 => null,
        2 => From(0, 8) / 4.0,
        _ => new PressureLimits(Limit(), Limit(), Limit()),
    };

    private double? Limit() => Perhaps(0.75, From(0, 8) / 4.0);

    /// <summary>Either may come first, and both may be on one side of the load.</summary>
    private Axle[] DrawAxles(Container container)
    {
        int front = From(-2, 3), rear = From(front + 1, (int)container.Length + 1);
        Axle[] axles = [new(front, From(0, 10)), new(rear, From(2, 14))];
        return rng.Chance(0.5) ? axles : [axles[1], axles[0]];
    }

    /// <summary>Most stand on the floor. Some hang in the air, and some reach into a cut.</summary>
    private List<Obstacle> DrawObstacles(Container container)
    {
        List<Obstacle> obstacles = [];
        for (int left = From(1, 3); left > 0; left--)
        {
            var size = new Size(From(1, 3), From(1, 3), From(1, 2));
            var position = new Point(Within(Axis.X), Within(Axis.Y), rng.Chance(0.3) ? Within(Axis.Z) : 0);
            int weight = rng.Chance(0.5) ? From(1, 4) : 0;
            var next = new Obstacle(position, size) { Weight = weight, Fragile = rng.Chance(0.2) };
            if (obstacles.All(one => AreApart(one, next))) obstacles.Add(next);

            double Within(Axis axis) => From(0, (int)(container.Size[axis] - size[axis]));
        }

        return obstacles;

        static bool AreApart(Obstacle a, Obstacle b) =>
            Enum.GetValues<Axis>().Any(axis => a.End[axis] <= b.Position[axis] || b.End[axis] <= a.Position[axis]);
    }

    private Dictionary<string, double> DrawAmounts(int most) =>
        Capacities.Where(_ => rng.Chance(0.6)).ToDictionary(name => name, _ => (double)From(0, most));

    private int From(int low, int high) => low + rng.Below(high - low + 1);

    private T? Perhaps<T>(double chance, T value)
        where T : struct => rng.Chance(chance) ? value : null;
}
