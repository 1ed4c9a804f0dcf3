using static PackLab.Precision;

namespace PackLab;

/// <summary>
/// Something fixed in a container: a wheel arch, a cooler, cargo that is there already. It rests on nothing, and its
/// top holds boxes without limit.
/// </summary>
/// <remarks>
/// It puts no weight on boxes below it, and is never in the way at a stop. Plans do not list it, and the fill is a
/// share of the room that it leaves. It may pass through the wall of a cut. Unlike a fragile box, a fragile obstacle
/// does not forbid boxes to float.
/// </remarks>
/// <param name="Position">Its lowest corner.</param>
/// <param name="Size">Its extents.</param>
public sealed record Obstacle(Point Position, Size Size)
{
    /// <summary>It counts for the payload, the balance, the axles and the deviation. Default 0.</summary>
    public double Weight { get; init; }

    /// <summary>If true, no box may rest on it.</summary>
    public bool Fragile { get; init; }

    internal Point End => new(Position.X + Size.Length, Position.Y + Size.Width, Position.Z + Size.Height);

    internal Point Center =>
        new(Position.X + Size.Length / 2, Position.Y + Size.Width / 2, Position.Z + Size.Height / 2);
}

public sealed partial record Container
{
    /// <summary>Within its size, and clear of each other. Not together with open sides. Default: none.</summary>
    public IReadOnlyList<Obstacle> Obstacles { get; init => field = ValueList.Of(value); } =
        ValueList.Empty<Obstacle>();

    internal double ObstacleWeight => Obstacles.Count == 0 ? 0 : Obstacles.Sum(obstacle => obstacle.Weight);
}

/// <summary>No box overlaps one of the <see cref="Container.Obstacles"/>, or rests on a fragile one.</summary>
internal sealed record ObstaclesRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.Obstacles;

    public bool IsOn(Problem problem) => problem.Containers.Any(container => container.Obstacles.Count > 0);

    public override object? Key(Box box) => null;

    public void Validate(Problem problem)
    {
        foreach (var container in problem.Containers.Where(one => one.Obstacles.Count > 0))
        {
            var (owner, obstacles) = (Validation.Owner(container), container.Obstacles);
            Validation.Require(container.Open == Sides.None, owner, "open sides cannot go together with obstacles");
            foreach (var (at, one) in obstacles.Index()) Validate(one, container, $"{owner}, obstacle {at + 1}");

            var contacts = new Contacts([], [], gap: 0, obstacles);
            if (contacts.Overlaps is not [var (first, second, _), ..]) continue;
            throw new InputException($"{owner}: obstacles {first + 1} and {second + 1} overlap.");
        }
    }

    public override IEnumerable<Violation> Check(LoadView load)
    {
        var (count, obstacles) = (load.Boxes.Count, load.Container.Obstacles);
        foreach (var (box, solid, volume) in load.Contacts.Overlaps.Where(pair => pair.Second >= count).Order())
        {
            if (box >= count) continue;
            yield return load.Breaks(
                $"{load.Boxes[box]} shares a volume of {Text.Of(volume)} with {Named(solid)}", volume, load.Boxes[box]);
        }

        foreach (var box in load.Boxes)
        {
            foreach (var (solid, patch) in load.Contacts.Bearers(box.Index))
            {
                if (solid < count || !obstacles[solid - count].Fragile) continue;
                yield return load.Breaks($"{box} rests on the fragile {Named(solid)}", patch.Area, box);
            }
        }

        string Named(int solid) => $"obstacle {Text.Of(solid - count + 1)} at {obstacles[solid - count].Position}";
    }

    private static void Validate(Obstacle obstacle, Container container, string owner)
    {
        Validation.Lengths(owner, obstacle.Size);
        Validation.Between(owner, "weight", obstacle.Weight, 0, Validation.MaxAmount);
        foreach (var axis in Enum.GetValues<Axis>())
        {
            var (start, end, wall) = (obstacle.Position[axis], obstacle.End[axis], container.Size[axis]);
            Validation.Require(
                start >= -Slack && end <= wall + Slack, owner,
                $"along {Text.Of(axis)} it runs from {Text.Of(start)} to {Text.Of(end)}, and must lie within 0 to "
                + Text.Of(wall));
        }
    }
}
