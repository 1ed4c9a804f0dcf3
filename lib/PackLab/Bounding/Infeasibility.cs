using static PackLab.Precision;

namespace PackLab;

/// <summary>Plain proofs that a box, or a whole problem, cannot be packed.</summary>
internal static class Infeasibility
{
    /// <summary>The reason for boxes that stay out although each would fit.</summary>
    public const string TooFew = "count: the containers at hand are too few";

    private const int MostNamed = 5;

    /// <summary>Whether some container at hand takes one copy of the box.</summary>
    public static bool Fits(Box box, Problem problem) =>
        problem.Containers.Any(container => problem.CountOf(container) != 0 && Takes(container, box));

    /// <summary>Why no copy of the box fits any container, or null if that cannot be shown.</summary>
    public static string? To(Box box, Problem problem)
    {
        if (Fits(box, problem)) return null;

        Container[] atHand = [.. problem.Containers.Where(container => problem.CountOf(container) != 0)];
        var turnedFreely = box with { Vertical = Sides.All, Turn = true };
        return atHand.Length == 0 ? "count: no container is at hand"
            : problem.Containers.FirstOrDefault(container => Takes(container, box)) is { } missing
                ? $"count: it fits container '{missing.Id}', of which none is at hand"
            : atHand.Any(container => HasRoomFor(container, box))
                ? "weight: it is too heavy for every container that it fits"
            : atHand.Any(container => HasRoomFor(container, turnedFreely))
                ? "orientation: it fits only in a way it may not be turned"
            : "size: it is too large for every container";
    }

    /// <summary>Why the problem has no valid plan, or null if that cannot be shown.</summary>
    public static string? ToAnyPlan(Problem problem)
    {
        var boxes = problem.Boxes.Where(box => box.Quantity > 0)
            .Select(box => (box.Id, Obstacle: To(box, problem))).ToList();
        var misfits = boxes.FindAll(box => box.Obstacle is not null);
        if (problem.MayLeaveBoxes) return misfits.Count == boxes.Count ? "No box fits any container." : null;
        if (misfits.Count > 0)
        {
            var named = misfits.Take(MostNamed).Select(box => $"Box '{box.Id}' fits nowhere ({box.Obstacle}).");
            int more = misfits.Count - MostNamed;
            return string.Join(' ', more > 0 ? named.Append($"The same goes for {Text.Of(more)} more.") : named);
        }

        return Exceeds(box => box.Volume, container => container.Volume)
                ? "The boxes have more volume than all containers at hand."
            : Exceeds(box => box.Weight, container => container.MaxWeight)
                ? "The boxes weigh more than all containers at hand may carry."
            : Bounds.TooFewContainers(problem)
                ? "The containers at hand are too few for boxes of these sizes and weights."
            : null;

        bool Exceeds(Func<Box, double> need, Func<Container, double?> capacity) =>
            problem.Boxes.Sum(box => box.Quantity * need(box)) > Bounds.AtHand(problem, capacity) * (1 + Slack) + Slack;
    }

    /// <summary>Whether the empty container has room and payload for one copy.</summary>
    public static bool Takes(Container container, Box box) =>
        !(box.Weight > container.MaxWeight + Slack) && HasRoomFor(container, box);

    /// <summary>
    /// Whether something of this size fits the empty container, with open sides drawn in as far as they go.
    /// </summary>
    public static bool HasRoomFor(Container container, Size size) =>
        LeastAround(container, size) is not null && (container.Cuts.Count == 0 || FitsBetweenCuts(container, size));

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
