namespace PackLab.Tests.ShoeBoxes;

/// <summary>Tries every partition of the boxes, every carton and every position. All sides must be whole.</summary>
internal static class BruteForce
{
    /// <summary>The fewest cartons, and their least size or area.</summary>
    public static (int Cartons, double Total) Best(Problem problem)
    {
        Box[] boxes = [.. problem.Boxes.SelectMany(box => Enumerable.Repeat(box, box.Quantity))];
        var best = new (int Cartons, double Total)[1 << boxes.Length];
        double?[] alone =
            [.. best.Select((_, set) => Smallest(problem, [.. boxes.Where((_, i) => (set >> i & 1) == 1)]))];
        for (int set = 1; set < best.Length; set++)
        {
            best[set] = Enumerable.Range(1, set).Where(part => (part & set) == part && alone[part] is not null)
                .Min(part => (best[set ^ part].Cartons + 1, best[set ^ part].Total + alone[part]!.Value));
        }

        return best[^1];
    }

    private static double? Smallest(Problem problem, Box[] boxes)
    {
        var carton = problem.Containers[0];
        var sizes =
            from length in Choices(Sides.Length, carton.Length)
            from width in Choices(Sides.Width, carton.Width)
            from height in Choices(Sides.Height, carton.Height)
            where !(length + 2 * (width + height) > carton.MaxGirth)
            where !carton.LengthIsLongest || length >= Math.Max(width, height)
            select new Size(length, width, height);
        return sizes.Where(size => size.Volume >= boxes.Sum(box => box.Volume)).OrderBy(Measure)
            .Where(size => Fits(boxes, size, problem.Rules.SingleLayer, []))
            .Select(size => (double?)Measure(size)).FirstOrDefault();

        IEnumerable<int> Choices(Sides side, double most) =>
            carton.Open.HasFlag(side) ? Enumerable.Range(1, (int)most) : [(int)most];

        double Measure(Size size) => problem.Objectives[1] == Objective.Area ? size.Area : size.Volume;
    }

    private static bool Fits(Box[] boxes, Size room, bool singleLayer, Placement[] placed) =>
        placed.Length == boxes.Length
        || (from size in boxes[placed.Length].Orientations()
            from x in Starts(room.Length - size.Length)
            from y in Starts(room.Width - size.Width)
            from z in Starts(room.Height - size.Height)
            where z == 0 || !singleLayer
            select new Placement("", new Point(x, y, z), size))
        .Any(next => placed.All(other => Apart(next, other)) && Fits(boxes, room, singleLayer, [.. placed, next]));

    private static IEnumerable<int> Starts(double spare) => Enumerable.Range(0, Math.Max(0, (int)spare + 1));

    private static bool Apart(Placement a, Placement b) =>
        Enum.GetValues<Axis>().Any(axis => a.End[axis] <= b.Position[axis] || b.End[axis] <= a.Position[axis]);
}
