using static PackLab.Precision;

namespace PackLab;

/// <summary>The rules on a load as a whole: its size, its weight and its balance.</summary>
internal static class ContainerRules
{
    public static IEnumerable<Violation> Check(InspectedLoad load) =>
        [.. StatedSize(load), .. CarrierLimits(load), .. Payload(load), .. Zone(load), .. Moments(load)];

    private static IEnumerable<Violation> StatedSize(InspectedLoad load)
    {
        var stated = load.Container.Size;
        double off = Enum.GetValues<Axis>().Max(axis => load.Container.IsOpen(axis)
            ? Math.Max(load.Size[axis] - stated[axis], -load.Size[axis])
            : Math.Abs(load.Size[axis] - stated[axis]));
        if (off > Slack)
        {
            yield return load.Breaks(
                Rule.ContainerSize, [], off, $"the size {load.Size} is off the stated {stated} by {Text.Of(off)}");
        }
    }

    private static IEnumerable<Violation> CarrierLimits(InspectedLoad load)
    {
        var (length, width, height) = load.Size;
        double girth = length + 2 * (width + height);
        if (load.Container.MaxGirth is { } limit && girth > limit + Slack)
        {
            yield return load.Breaks(
                Rule.MaxGirth, [], girth - limit, $"the girth is {Text.Of(girth)}, and the limit {Text.Of(limit)}");
        }

        double excess = Math.Max(width, height) - length;
        if (load.Container.LengthIsLongest && excess > Slack)
        {
            yield return load.Breaks(
                Rule.LengthIsLongest, [], excess, $"a side of {load.Size} exceeds the length by {Text.Of(excess)}");
        }
    }

    private static IEnumerable<Violation> Payload(InspectedLoad load)
    {
        if (load.Container.MaxWeight is { } limit && load.Weight > limit + Slack)
        {
            yield return load.Breaks(
                Rule.MaxWeight, [], load.Weight - limit,
                $"the boxes weigh {Text.Of(load.Weight)}, and the limit is {Text.Of(limit)}");
        }
    }

    private static IEnumerable<Violation> Zone(InspectedLoad load)
    {
        if (load.Container.CenterOfGravity is not { } zone || load.CenterOfGravity is not { } center) yield break;
        foreach (var axis in Enum.GetValues<Axis>())
        {
            if (zone[axis] is not var (low, high)) continue;
            double off = Math.Max(low - center[axis], center[axis] - high);
            if (off <= Slack) continue;
            yield return load.Breaks(
                Rule.CenterOfGravity, [], off,
                $"the center of gravity is at {Text.Of(axis)} = {Text.Of(center[axis])}, "
                + $"{Text.Of(off)} outside [{Text.Of(low)}, {Text.Of(high)}]");
        }
    }

    private static IEnumerable<Violation> Moments(InspectedLoad load)
    {
        foreach (var axis in Enum.GetValues<Axis>())
        {
            if (load.Rules.MaxImbalance?[axis] is not { } limit) continue;

            var (net, total) = load.Moments(axis);
            if (net <= limit * total + Slack) continue;
            yield return load.Breaks(
                Rule.MaxImbalance, [], net / total - limit,
                $"the imbalance along {Text.Of(axis)} is {Text.Of(net / total)}, and the limit {Text.Of(limit)}");
        }
    }
}
