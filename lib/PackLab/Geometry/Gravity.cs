using static PackLab.Precision;

namespace PackLab.Geometry;

/// <summary>For methods that are indifferent to height, and would leave boxes in the air.</summary>
internal static class Gravity
{
    /// <summary>
    /// Lowers each box until it meets the floor, a slanted wall, an obstacle or another box. No moment changes.
    /// </summary>
    public static Load Settle(Container container, IEnumerable<Placement> places)
    {
        Placement[] boxes = [.. places.OrderBy(place => place.Position.Z)];
        var skyline = new Skyline(boxes);
        for (int box = 0; box < boxes.Length; box++)
        {
            var start = boxes[box].Position;
            double floor = skyline.Under(box, WallUnder(container, start.X, boxes[box].End.X));
            if (container.Obstacles.Count > 0) floor = Math.Max(floor, ObstacleUnder(container, boxes[box]));
            if (floor < start.Z - Slack) boxes[box] = boxes[box] with { Position = start with { Z = floor } };
            skyline.Raise(box, boxes[box].End.Z);
        }

        return new Load(container, boxes);
    }

    private static double ObstacleUnder(Container container, Placement box) => container.Obstacles
        .Where(one => one.Position.Z < box.Position.Z && Shares(one, box, Axis.X) && Shares(one, box, Axis.Y))
        .Select(one => one.End.Z).DefaultIfEmpty().Max();

    private static bool Shares(Obstacle obstacle, Placement box, Axis axis) =>
        Math.Min(obstacle.End[axis], box.End[axis]) - Math.Max(obstacle.Position[axis], box.Position[axis]) > Slack;

    private static double WallUnder(Container container, double left, double right)
    {
        double height = 0;
        foreach (var cut in container.Cuts)
        {
            double distance = cut.IsLeft ? left : container.Length - right;
            if (cut.IsBottom) height = Math.Max(height, cut.Height * (1 - distance / cut.Length));
        }

        return height;
    }
}
