namespace PackLab;

/// <summary>Reads Mohanty, Mathur and Ivancic's instances: the most value in a given fleet of containers.</summary>
internal static class FleetFile
{
    private const string Boxes = "BOXES", Containers = "CONTAINERS";

    /// <summary>
    /// Under BOXES, each line has a type, its copies, three sides and a value for each unit of volume. Under
    /// CONTAINERS, it has the same without the value.
    /// </summary>
    public static Problem Parse(string text)
    {
        var lines = new NumberLines(text);
        List<Box> boxes = [];
        List<Container> containers = [];
        if (!lines.Skip(Boxes)) throw new InputException($"the file should start with the line {Boxes}.");
        while (!lines.Skip(Containers))
        {
            double[] row = lines.Next($"a box's type, copies, three sides and value, or the line {Containers}", 6);
            var box = new Box(Text.Of(row[0]), row[2], row[3], row[4]) { Quantity = lines.Whole(row[1], "the copies") };
            boxes.Add(box with { Value = Precision.Rounded(row[5] * box.Volume) });
        }

        while (!lines.AtEnd)
        {
            double[] row = lines.Next("a container's type, copies and three sides", 5);
            containers.Add(new(Text.Of(row[0]), row[2], row[3], row[4]) { Count = lines.Whole(row[1], "the copies") });
        }

        return new Problem(containers, boxes) { Objectives = [Objective.Load] }.Validated();
    }
}
