namespace PackLab.Tests;

/// <summary>A small problem with any mix of rules, and a plan on whole coordinates that may break any.</summary>
internal sealed class RandomCase
{
    private const double Mistake = 0.03;

    private readonly Rng rng;

    /// <param name="seed">Equal seeds draw equal cases.</param>
    /// <param name="realLoads">Adds the rules of real loads, and leaves the rest of the problem as it is.</param>
    public RandomCase(int seed, bool realLoads = false)
    {
        rng = new Rng(seed);
        Objective[] objectives = [.. Enum.GetValues<Objective>().Where(one => one != Objective.Load)];
        rng.Shuffle<Objective>(objectives);
        objectives = objectives[..From(1, 5)];
        Problem = new Problem(Several(2, DrawContainer), Several(3, DrawBox))
        {
            Objectives = rng.Chance(0.4) ? [Objective.Load, .. objectives] : objectives,
            Rules = DrawRules(),
        };
        if (realLoads) Problem = new RandomRealLoads(new Rng(seed, stream: 1)).AddTo(Problem);

        double leftOut = realLoads && Problem.MayLeaveBoxes ? 0.15 : Mistake;
        var copies = Problem.Copies().Where(_ => !rng.Chance(leftOut)).ToList();
        if (rng.Chance(Mistake)) copies.Add(rng.Chance(0.5) ? Problem.Boxes[0] : new Box("stranger", 1, 1, 1));
        Plan = new Plan([.. copies.GroupBy(_ => rng.Chance(0.15)).Select(DrawLoad)]);
        if (objectives.Contains(Objective.Cost) && rng.Chance(0.1))
        {
            Problem = Problem with { Limits = [new(Objective.Cost, From(0, 4))] };
        }
    }

    public Problem Problem { get; }

    public Plan Plan { get; }

    private Box DrawBox(int index) => new($"b{index}", From(1, 3), From(1, 3), From(1, 2))
    {
        Quantity = From(1, 2),
        Weight = From(0, 4),
        Value = Perhaps(0.3, From(0, 9)),
        Vertical = (Sides)From(1, 7),
        Turn = rng.Chance(0.7),
        Family = rng.Chance(0.6) ? $"f{From(1, 2)}" : null,
        Fragile = rng.Chance(0.1),
        MaxLoad = Perhaps(0.2, From(0, 4)),
    };

    private Container DrawContainer(int index)
    {
        var container = new Container($"c{index}", From(5, 7), From(3, 6), From(6, 7))
        {
            Count = Perhaps(0.3, From(1, 2)),
            Cost = From(0, 3),
            MaxWeight = Perhaps(0.2, From(2, 14)),
            MaxGirth = Perhaps(0.15, From(24, 34)),
            LengthIsLongest = rng.Chance(0.1),
        };
        var corners = Enum.GetValues<Corner>().Where(_ => rng.Chance(0.2));
        return rng.Chance(0.25) ? container with { Open = (Sides)From(1, 7) } : container with
        {
            Cuts = [.. corners.Select(corner => new Cut(corner, From(1, 2), From(1, 3)))],
            CenterOfGravity = rng.Chance(0.2) ? new Zone(DrawInterval(), DrawInterval(), DrawInterval()) : null,
        };
    }

    private Interval? DrawInterval() => Perhaps(0.5, new Interval(From(0, 2), From(2, 4)));

    private Rules DrawRules() => new()
    {
        Support = rng.Chance(0.5) ? null : DrawSupport(From(1, 3)),
        MaxImbalance = rng.Chance(0.2) ? new(Perhaps(0.7, From(0, 4) / 4.0), Perhaps(0.5, From(0, 4) / 4.0)) : null,
        SingleLayer = rng.Chance(0.1),
    };

    private Support DrawSupport(int criteria) => new()
    {
        Area = criteria == 1 ? null : From(1, 4) / 4.0,
        Corners = criteria == 2 ? null : From(1, 4),
        Gap = From(0, 2),
        WallGap = From(0, 1),
    };

    private Load DrawLoad(IEnumerable<Box> boxes)
    {
        var container = Problem.Containers[rng.Below(Problem.Containers.Count)];
        var size = new Size(Side(Axis.X), Side(Axis.Y), Side(Axis.Z));

        // Boxes land on the low obstacles, and pass under the others or run into them.
        Placement[] low = [.. container.Obstacles.Where(one => one.Position.Z <= 1).Select(AsPlacement)];
        var placed = new List<Placement>();
        foreach (var box in boxes) placed.Add(Drop(box, size, [.. low, .. placed]));
        if (rng.Chance(0.1)) placed.Reverse();
        return new Load(container.Id, size, placed);

        double Side(Axis axis) => container.Size[axis] - (container.IsOpen(axis) ? From(0, 2) : 0) + Slip();

        static Placement AsPlacement(Obstacle obstacle) => new("", obstacle.Position, obstacle.Size);
    }

    /// <summary>Lets a box fall onto those placed, and now and then stops it too high or too low.</summary>
    private Placement Drop(Box box, Size room, List<Placement> placed)
    {
        var ways = (rng.Chance(Mistake) ? box with { Vertical = Sides.All, Turn = true } : box).Orientations();
        var size = ways[rng.Below(ways.Count)];
        double x = Within(Axis.X), y = Within(Axis.Y);
        double z = placed
            .Where(at => at.Position.X < x + size.Length && x < at.End.X)
            .Where(at => at.Position.Y < y + size.Width && y < at.End.Y)
            .Select(at => at.End.Z).DefaultIfEmpty().Max();
        return new Placement(box.Id, new Point(x, y, z + Slip() + (rng.Chance(0.1) ? From(1, 2) : 0)), size);

        double Within(Axis axis) => From(0, (int)Math.Max(0, room[axis] - size[axis])) + Slip();
    }

    private int Slip() => rng.Chance(Mistake) ? From(-1, 1) : 0;

    private int From(int low, int high) => low + rng.Below(high - low + 1);

    private T[] Several<T>(int most, Func<int, T> draw) => [.. Enumerable.Range(0, From(1, most)).Select(draw)];

    private T? Perhaps<T>(double chance, T value)
        where T : struct => rng.Chance(chance) ? value : null;
}
