using System.Runtime.CompilerServices;
using PackLab.Bounding;
using static PackLab.Precision;

namespace PackLab;

/// <summary>Plain proofs that a box, or a whole problem, cannot be packed.</summary>
internal static class Infeasibility
{
    /// <summary>The reason for boxes that stay out although each would fit.</summary>
    public const string TooFew = "count: the containers at hand are too few";

    private const int MostNamed = 5;

    // Bounds are remembered by problem, so each result of a search must ask about the same one.
    private static readonly ConditionalWeakTable<Problem, Problem?> RequiredParts = [];

    /// <summary>Whether some container at hand takes one copy of the box, and its shipment may go.</summary>
    public static bool Fits(Box box, Problem problem) => FitsAlone(box, problem) && ToShipment(box, problem) is null;

    /// <summary>Why no copy of the box fits any container, or null if that cannot be shown.</summary>
    public static string? To(Box box, Problem problem)
    {
        if (FitsAlone(box, problem)) return ToShipment(box, problem);
        if (ClashIn(box, problem) is var (first, second)) return $"separate: it is both '{first}' and '{second}'";

        Container[] atHand = [.. problem.Containers.Where(container => problem.CountOf(container) != 0)];
        var turnedFreely = box with { Vertical = Sides.All, Turn = true };
        return atHand.Length == 0 ? "count: no container is at hand"
            : problem.Containers.FirstOrDefault(container => Takes(container, box)) is { } missing
                ? $"count: it fits container '{missing.Id}', of which none is at hand"
            : atHand.FirstOrDefault(container => Carries(container, box) && HasRoomFor(container, box)) is { } full
                ? $"capacities: it uses more '{Exceeded(full, box)}' than container '{full.Id}' allows"
            : atHand.Any(container => HasRoomFor(container, box))
                ? "weight: it is too heavy for every container that it fits"
            : atHand.Any(container => HasRoomFor(container, turnedFreely))
                ? "orientation: it fits only in a way it may not be turned"
            : atHand.Any(container => HasRoomFor(container with { Obstacles = [] }, box))
                ? "size: it is too large for the room that the obstacles leave"
            : "size: it is too large for every container";
    }

    /// <summary>Why the problem has no valid plan, or null if that cannot be shown.</summary>
    public static string? ToAnyPlan(Problem problem)
    {
        if (problem.MayLeaveBoxes)
        {
            var required = RequiredParts.GetValue(problem, one => one.RequiredPart());
            return required is not null && ToAnyPlan(required) is { } cause
                    ? $"The boxes that must be packed cannot all go. {cause}"
                : problem.Boxes.Any(box => box.Quantity > 0 && Fits(box, problem)) ? null
                : "No box fits any container.";
        }

        var misfits = problem.Boxes.Where(box => box.Quantity > 0).Select(box => (box.Id, Cause: To(box, problem)))
            .Where(box => box.Cause is not null).ToList();
        if (misfits.Count > 0)
        {
            var named = misfits.Take(MostNamed).Select(box => $"Box '{box.Id}' fits nowhere ({box.Cause}).");
            int more = misfits.Count - MostNamed;
            return string.Join(' ', more > 0 ? named.Append($"The same goes for {Text.Of(more)} more.") : named);
        }

        return Exceeds(Ruler.SureVolume, container => container.Volume)
                ? "The boxes have more volume than all containers at hand."
            : Exceeds(box => box.Weight, container => Math.Max(0, container.Payload ?? double.PositiveInfinity))
                ? "The boxes weigh more than all containers at hand may carry."
            : CapacitiesRule.NamesIn(problem.Containers).FirstOrDefault(IsUsedUp) is { } name
                ? $"The boxes use more '{name}' than all containers at hand allow."
            : Bounds.TooFewToSeparate(problem)
                ? "The containers at hand are too few to keep the separated goods apart."
            : Bounds.TooFewContainers(problem)
                ? "The containers at hand are too few for boxes of these sizes and weights."
            : null;

        bool IsUsedUp(string name) => Exceeds(
            box => box.Uses.GetValueOrDefault(name),
            container => container.Capacities.TryGetValue(name, out double most) ? most + Slack : null);

        bool Exceeds(Func<Box, double> need, Func<Container, double?> capacity) =>
            problem.Boxes.Sum(box => box.Quantity * need(box)) > Bounds.AtHand(problem, capacity) * (1 + Slack) + Slack;
    }

    /// <summary>Whether the empty container has room, payload and capacities for one copy.</summary>
    public static bool Takes(Container container, Box box) =>
        Carries(container, box) && Exceeded(container, box) is null && HasRoomFor(container, box);

    /// <summary>
    /// Whether something of this size fits the empty container, with open sides drawn in as far as they go.
    /// </summary>
    public static bool HasRoomFor(Container container, Size size) =>
        LeastAround(container, size) is not null && (container.Cuts.Count == 0 || FitsBetweenCuts(container, size))
        && (container.Obstacles.Count == 0 || FreeRoom.Holds(container, size));

    /// <summary>The least size that a container may have around something, or null if it may have none.</summary>
    public static Size? LeastAround(Container container, Size size)
    {
        double width = container.IsOpen(Axis.Y) ? size.Width : container.Width;
        double height = container.IsOpen(Axis.Z) ? size.Height : container.Height;
        double length = Math.Max(
            container.IsOpen(Axis.X) ? size.Length : container.Length,
            container.LengthIsLongest ? Math.Max(width, height) : 0);
        bool allowed = Math.Max(length, size.Length) <= container.Length + Slack
            && size.Width <= container.Width + Slack
            && size.Height <= container.Height + Slack
            && !(length + 2 * (width + height) > container.MaxGirth + Slack);
        return allowed ? new Size(length, width, height) : null;
    }

    /// <summary>Why no plan can keep the problem's limits, if the quick bounds show it.</summary>
    public static string? ToLimits(Problem problem)
    {
        if (problem.Limits.Count == 0) return null;
        var bounds = Bounds.Of(problem);
        return problem.Limits.FirstOrDefault(limit => !limit.Allows(bounds[limit.Objective])) is var (objective, value)
            ? $"The limit on {Text.Of(objective)} is {Text.Of(value)}, and no plan beats {Text.Of(bounds[objective])}."
            : null;
    }

    private static bool FitsAlone(Box box, Problem problem) => ClashIn(box, problem) is null
        && problem.Containers.Any(container => problem.CountOf(container) != 0 && Takes(container, box));

    private static string? ToShipment(Box box, Problem problem) =>
        box.Shipment is { } name ? ShipmentFit.Misfit(name, problem) : null;

    private static TagPair? ClashIn(Box box, Problem problem) => box.Tags.Count < 2
        ? null
        : SeparateRule.Clash(LoadContents.Of(problem.Rules, problem.Containers[0], [(box, 1)]));

    private static string? Exceeded(Container container, Box box) =>
        box.Uses.Count == 0 ? null : CapacitiesRule.Exceeded(LoadContents.Of(new(), container, [(box, 1)]));

    private static bool Carries(Container container, Box box) => !(box.Weight > container.Payload + Slack);

    private static bool HasRoomFor(Container container, Box box) =>
        box.Orientations().Any(size => HasRoomFor(container, size));

    /// <summary>Whether something of this size fits between the slanted walls, at any level.</summary>
    private static bool FitsBetweenCuts(Container container, Size size)
    {
        // The room is concave in the level, so a ternary search finds its peak.
        double low = 0, high = Math.Max(0, container.Height - size.Height);
        for (int step = 0; step < 80; step++)
        {
            double third = (high - low) / 3, below = RoomAt(low + third), above = RoomAt(high - third);
            if (size.Length <= Math.Max(below, above) + Slack) return true;
            if (below < above) low += third;
            else high -= third;
        }

        return false;

        double RoomAt(double z)
        {
            double left = 0, right = 0;
            foreach (var cut in container.Cuts)
            {
                double clearance = cut.IsBottom ? z : container.Height - z - size.Height;
                double intrusion = cut.Length * (1 - clearance / cut.Height);
                if (cut.IsLeft) left = Math.Max(left, intrusion);
                else right = Math.Max(right, intrusion);
            }

            return container.Length - left - right;
        }
    }
}
