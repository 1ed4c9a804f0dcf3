using System.Runtime.CompilerServices;
using static PackLab.Precision;

namespace PackLab.Bounding;

/// <summary>Plain proofs that a shipment fits no container as a whole.</summary>
internal static class ShipmentFit
{
    // The gauges take too long for any but the largest shipments.
    private const int MostGauged = 40, GaugeWork = 10_000;

    private static readonly ConditionalWeakTable<Problem, Dictionary<string, string>> Cache = [];

    /// <summary>Why a shipment cannot go, or null if that cannot be shown.</summary>
    public static string? Misfit(string shipment, Problem problem) =>
        Cache.GetValue(problem, Misfits).GetValueOrDefault(shipment);

    private static Dictionary<string, string> Misfits(Problem problem)
    {
        var shipments = problem.Boxes.Where(box => box is { Quantity: > 0, Shipment: not null })
            .GroupBy(box => box.Shipment!).OrderByDescending(boxes => boxes.Sum(box => box.Quantity * box.Volume));
        var ruler = new Ruler(problem);

        // A volume takes a pass over all obstacles, which is too much for each of many shipments.
        Hold[] holds =
            [.. problem.Containers.Where(one => problem.CountOf(one) != 0).Select(one => new Hold(one, one.Volume))];
        return shipments
            .Select((boxes, rank) =>
                (boxes.Key, Cause: Cause(problem, holds, [.. boxes], rank < MostGauged ? ruler : null)))
            .Where(one => one.Cause is not null)
            .ToDictionary(one => one.Key, one => $"shipment: '{one.Key}' fits no container, since {one.Cause}");
    }

    /// <summary>The containers drop out test by test, and the test that leaves none is the cause.</summary>
    private static string? Cause(Problem problem, Hold[] left, Box[] boxes, Ruler? ruler)
    {
        var contents = LoadContents.Of(problem.Rules, problem.Containers[0], boxes.Select(box => (box, box.Quantity)));
        double volume = contents.Sum(Ruler.SureVolume), weight = contents.Sum(box => box.Weight);
        return SeparateRule.Clash(contents) is var (first, second) ? $"it has both '{first}' and '{second}'"
            : Fails(one => boxes.All(box => Infeasibility.Takes(one.Type, box))) ? "none takes each of its boxes"
            : Fails(one => volume <= one.Volume) ? "it has too much volume"
            : Fails(one => !(weight > one.Type.Payload + Slack)) ? "it is too heavy"
            : Fails(one => CapacitiesRule.Exceeded(LoadContents.Of(problem.Rules, one.Type, contents.Boxes)) is null)
                ? "it uses too much of a capacity"
            : ruler is not null && !left.Any(one => MightHold(one.Type)) ? "its boxes are too large to go in together"
            : null;

        bool Fails(Predicate<Hold> test) => (left = Array.FindAll(left, test)) is [];

        bool MightHold(Container container) =>
            !new GaugedDemand(problem with { Containers = [container with { Count = 1 }] }, boxes, ruler, GaugeWork)
                .IsTooMuch;
    }

    private sealed record Hold(Container Type, double Volume);
}
