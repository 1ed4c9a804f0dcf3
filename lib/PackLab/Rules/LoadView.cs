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

    /// <summary>The boxes' weight.</summary>
    public double Weight => boxes.Sum(box => box.Type.Weight);

    /// <summary>The boxes' center of gravity; null if they weigh nothing.</summary>
    public Point? CenterOfGravity => Weight is > 0 and var weight
        ? new Point(Moment(Axis.X) / weight, Moment(Axis.Y) / weight, Moment(Axis.Z) / weight)
        : null;

    /// <summary>Its place in a plan.</summary>
    internal int Index { get; init; }

    internal Rules Rules { get; }

    internal ReadOnlySpan<PackedBox> BoxSpan => CollectionsMarshal.AsSpan(boxes);

    internal Contacts Contacts => contacts ??=
        new Contacts([.. boxes.Select(box => box.Position)], [.. boxes.Select(box => box.End)], gap);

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
        double[] moments = [.. boxes.Select(box => box.Type.Weight * (box.Center[axis] - Size[axis] / 2))];

        // With heavy boxes, the rounding of doubles alone can exceed the slack.
        double net = Math.Abs(moments.Sum()), rounding = 1e-14 * Weight * Size[axis];
        return (net > rounding ? net : 0, moments.Sum(Math.Abs));
    }

    /// <summary>A box as it would be if it were added next.</summary>
    internal PackedBox Next(Box type, Point position, Size size) => new(boxes.Count, type, position, size, gap);

    internal void Add(in PackedBox next)
    {
        boxes.Add(next);
        (contacts, footings) = (null, null);
    }

    internal void RemoveLast()
    {
        boxes.RemoveAt(boxes.Count - 1);
        (contacts, footings) = (null, null);
    }

    internal void Empty(Container container, Size size)
    {
        boxes.Clear();
        (Container, Size, contacts, footings) = (container, size, null, null);
    }

    private double Moment(Axis axis) => boxes.Sum(box => box.Type.Weight * box.Center[axis]);
}
