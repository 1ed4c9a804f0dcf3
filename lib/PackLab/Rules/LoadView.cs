using System.Runtime.InteropServices;

namespace PackLab;

/// <summary>
/// One container with its boxes, as a rule or an objective sees it. A search changes it between calls, so keep no
/// reference to it.
/// </summary>
public sealed class LoadView
{
    private readonly List<PackedBox> boxes = [];
    private readonly double gap;
    private Contacts? contacts;
    private Footing[]? footings;

    internal LoadView(Rules rules, Container container, Size size) =>
        (Rules, Container, Size, gap) = (rules, container, size, rules.Support?.Gap ?? 0);

    /// <summary>The container's type.</summary>
    public Container Container { get; private set; }

    /// <summary>The container's size, with open sides as chosen.</summary>
    public Size Size { get; private set; }

    /// <summary>The boxes in it.</summary>
    public IReadOnlyList<PackedBox> Boxes => boxes;

    /// <summary>The weight of the boxes, and of the container's obstacles.</summary>
    public double Weight => boxes.Sum(box => box.Type.Weight) + Container.ObstacleWeight;

    /// <summary>The center of gravity of that weight; null if there is none.</summary>
    public Point? CenterOfGravity => Weight is > 0 and var weight
        ? new Point(Moment(Axis.X) / weight, Moment(Axis.Y) / weight, Moment(Axis.Z) / weight)
        : null;

    /// <summary>Its place in a plan.</summary>
    internal int Index { get; init; }

    internal Rules Rules { get; }

    internal ReadOnlySpan<PackedBox> BoxSpan => CollectionsMarshal.AsSpan(boxes);

    internal Contacts Contacts => contacts ??=
        new([.. boxes.Select(box => box.Position)], [.. boxes.Select(box => box.End)], gap, Container.Obstacles);

    internal IReadOnlyList<Footing> Footings => footings ??= [.. boxes.Select(box => Footing.Of(this, box.Index))];

    /// <summary>A violation in this load. The checker adds the rule's name.</summary>
    /// <param name="message">What is wrong, in words.</param>
    /// <param name="amount">By how much, in any unit.</param>
    /// <param name="atFault">The boxes that the views are to mark.</param>
    public Violation Breaks(string message, double amount, params IEnumerable<PackedBox> atFault) =>
        new(Rule.Other, Index, [.. atFault.Select(box => box.Index)], amount,
            $"in container {Text.Of(Index + 1)} '{Container.Id}', {message}");

    /// <summary>|Σ mᵢdᵢ| and Σ |mᵢdᵢ| about the middle of the floor.</summary>
    internal (double Net, double Total) Moments(Axis axis)
    {
        double[] moments =
        [
            .. boxes.Select(box => box.Type.Weight * (box.Center[axis] - Size[axis] / 2)),
            .. Container.Obstacles.Select(one => one.Weight * (one.Center[axis] - Size[axis] / 2)),
        ];

        // With heavy boxes, the rounding of doubles alone can exceed the slack.
        double net = Math.Abs(moments.Sum()), rounding = 1e-14 * Weight * Size[axis];
        return (net > rounding ? net : 0, moments.Sum(Math.Abs));
    }

    /// <summary>What each of the container's axles carries.</summary>
    internal double[] AxleLoads() => Container.AxleLoads(Weight, CenterOfGravity?.X ?? 0);

    /// <summary>The weight that each box carries. Boxes pass theirs on in proportion to the areas of contact.</summary>
    internal double[] Carried()
    {
        // From the top down, so that a box has received all it carries before it passes that on.
        double[] carried = new double[boxes.Count];
        foreach (var box in boxes.OrderByDescending(box => box.Position.Z))
        {
            double weight = box.Type.Weight + carried[box.Index], area = Contacts.Area(box.Index);
            foreach (var (lower, patch) in Contacts.Below(box.Index)) carried[lower] += weight * patch.Area / area;
        }

        return carried;
    }

    /// <summary>A box as it would be if it were added next.</summary>
    internal PackedBox Next(Box type, Point position, Size size) => new(boxes.Count, type, position, size, gap);

    internal void Add(in PackedBox next)
    {
        boxes.Add(next);
        (contacts, footings) = (null, null);
    }

    /// <summary>Takes out all but the first so many boxes.</summary>
    internal void Truncate(int count)
    {
        boxes.RemoveRange(count, boxes.Count - count);
        (contacts, footings) = (null, null);
    }

    internal void CopyFrom(LoadView other)
    {
        Empty(other.Container, other.Size);
        boxes.AddRange(other.boxes);
    }

    internal void Empty(Container container, Size size)
    {
        boxes.Clear();
        (Container, Size, contacts, footings) = (container, size, null, null);
    }

    private double Moment(Axis axis) => boxes.Sum(box => box.Type.Weight * box.Center[axis])
        + Container.Obstacles.Sum(obstacle => obstacle.Weight * obstacle.Center[axis]);
}
