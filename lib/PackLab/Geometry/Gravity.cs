using static PackLab.Precision;

namespace PackLab.Geometry;

/// <summary>For methods that are indifferent to height, and would leave boxes in the air.</summary>
internal static class Gravity
{
    /// <summary>Lowers each box until it meets the floor, a slanted wall or another box. No moment changes.</summary>
    public static Load Settle(Container container, IEnumerable<Placement> places)
    {
        Placement[] boxes = [.. places.OrderBy(place => place.Position.Z)];
        var settled = new (Point Start, Point End)[boxes.Length];
        for (int box = 0; box < boxes.Length; box++)
        {
            var (start, end) = (boxes[box].Position, boxes[box].End);
            double floor = WallUnder(container, start.X, end.X);
            for (int lower = box - 1; lower >= 0 && floor < start.Z - Slack; lower--)
            {
                var (from, to) = settled[lower];
                bool beneath = Math.Min(end.X, to.X) - Math.Max(start.X, from.X) > Slack
                    && Math.Min(end.Y, to.Y) - Math.Max(start.Y, from.Y) > Slack;
                if (beneath) floor = Math.Max(floor, to.Z);
            }

            if (floor < start.Z - Slack) boxes[box] = boxes[box] with { Position = start with { Z = floor } };
            settled[box] = (boxes[box].Position, boxes[box].End);
        }

        return new Load(container, boxes);
    }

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
