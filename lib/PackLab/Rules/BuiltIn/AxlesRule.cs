using static PackLab.Precision;

namespace PackLab;

/// <summary>One of the two axles that share the weight of a vehicle's load.</summary>
/// <param name="X">Where it is along the length. It may lie outside the container.</param>
/// <param name="MaxLoad">The most of the load's weight that it may carry, the empty vehicle's not counted.</param>
public sealed record Axle(double X, double MaxLoad);

public sealed partial record Container
{
    /// <summary>None, the default, or two at different places. They share the weight by the lever rule.</summary>
    /// <remarks>
    /// Of a weight W with its center of gravity at x = c, the axle at a carries W (b − c) / (b − a), and the axle at b
    /// the rest. One share is negative if c is not between them. Only the full container is judged, and not what is
    /// left after a stop.
    /// </remarks>
    public IReadOnlyList<Axle> Axles { get; init => field = ValueList.Of(value); } = ValueList.Empty<Axle>();

    /// <summary>What each axle carries of a weight with its center at some x. That may be less than nothing.</summary>
    internal double[] AxleLoads(double weight, double x) => Axles is [var a, var b]
        ? [weight * (b.X - x) / (b.X - a.X), weight * (x - a.X) / (b.X - a.X)]
        : [];

    /// <summary>
    /// Where along an axis its zone and its axles let the center of a weight above 0 be. If nowhere, the low end is
    /// above the high one.
    /// </summary>
    /// <param name="axis">The axis.</param>
    /// <param name="weight">Of all that it holds.</param>
    /// <param name="margin">How far outside the answer a center may be, and still keep the axles' limits.</param>
    internal Interval? Window(Axis axis, double weight, double margin)
    {
        var zone = CenterOfGravity?[axis];
        if (axis != Axis.X || Axles is not [var a, var b]) return zone;
        var (front, rear) = a.X < b.X ? (a, b) : (b, a);
        double lever = (rear.X - front.X) / weight;
        return new(
            Math.Max(zone?.Low ?? double.NegativeInfinity, rear.X - lever * (front.MaxLoad + Slack / 4) + margin),
            Math.Min(zone?.High ?? double.PositiveInfinity, front.X + lever * (rear.MaxLoad + Slack / 4) - margin));
    }
}

/// <summary>Neither of a container's <see cref="Container.Axles"/> carries more than its limit.</summary>
internal sealed record AxlesRule : PackingRule, IBuiltInRule
{
    public Features Feature => Features.Axles;

    public bool IsOn(Problem problem) => problem.Containers.Any(container => container.Axles.Count > 0);

    public override object? Key(Box box) => null;

    public void Validate(Problem problem)
    {
        foreach (var container in problem.Containers.Where(one => one.Axles.Count > 0))
        {
            var (owner, axles) = (Validation.Owner(container), container.Axles);
            Validation.Require(axles.Count == 2, owner, $"axles must be two, not {axles.Count}");
            foreach (var (x, most) in axles)
            {
                Validation.Between(owner, "an axle's x", x, -Validation.MaxLength, Validation.MaxLength);
                Validation.Between(owner, "an axle's maxLoad", most, 0, Validation.MaxAmount);
            }

            Validation.Require(Math.Abs(axles[0].X - axles[1].X) > Slack, owner, "its two axles are at the same x");
        }
    }

    public override IEnumerable<Violation> Check(LoadView load) =>
        from pair in load.Container.Axles.Zip(load.AxleLoads(), (axle, carried) => (axle.X, axle.MaxLoad, carried))
        where pair.carried > pair.MaxLoad + Slack
        select load.Breaks(
            $"the axle at x = {Text.Of(pair.X)} carries {Text.Of(pair.carried)}, and may carry {Text.Of(pair.MaxLoad)}",
            pair.carried - pair.MaxLoad);
}
