using PackLab.Geometry;

namespace PackLab.Papers.BalancedContainer;

/// <summary>
/// First plans for the model; not in the paper. Rows of boxes run along the container's center line, one above another,
/// each with its center of gravity in the middle. That keeps any limit, even 0.
/// </summary>
internal static class BalancedRows
{
    /// <summary>Far more than a model can hold. It keeps the first plans quick.</summary>
    private const int MostBoxes = 1000;

    /// <summary>Three plans, whose boxes prefer to be low, short or wide.</summary>
    public static IEnumerable<Plan> Plans(Problem problem, SearchContext context) =>
        ((Func<Size, double>[])[size => size.Height, size => size.Length, size => -size.Width])
            .Select(preference => Pack(problem, preference, context));

    private static Plan Pack(Problem problem, Func<Size, double> preference, SearchContext context)
    {
        var container = problem.Containers[0];
        var rows = new List<Row>();
        var copies = problem.Boxes.Where(box => Infeasibility.To(box, problem) is null)
            .OrderByDescending(box => box.Worth)
            .SelectMany(box => Enumerable.Repeat(box, box.Quantity));
        foreach (var box in copies.Take(MostBoxes).TakeWhile(_ => rows.Count == 0 || !context.ShouldStop))
        {
            Size[] sizes =
                [.. box.Orientations().Where(size => Infeasibility.HasRoomFor(container, size)).OrderBy(preference)];
            if (rows.Any(row => sizes.Any(size => row.TryAdd(box, size)))) continue;

            double floor = rows.Sum(row => row.Height);
            var first = sizes.FirstOrDefault(size => floor + size.Height <= container.Height + Precision.Slack);
            if (first != default) rows.Add(new Row(container.Size, floor, box, first));
        }

        return new Plan([Gravity.Settle(container, rows.SelectMany(row => row.Places()))]);
    }

    /// <summary>Boxes end to end, none taller than the first. Positions count from the first one's center.</summary>
    private sealed class Row(Size room, double floor, Box first, Size firstSize)
    {
        private readonly List<(Box Box, Size Size, double X)> boxes = [(first, firstSize, -firstSize.Length / 2)];
        private double start = -firstSize.Length / 2, end = firstSize.Length / 2, weight = first.Weight, moment;

        public double Height => firstSize.Height;

        public bool TryAdd(Box box, Size size) =>
            size.Height <= Height && (TryAdd(box, size, end) || TryAdd(box, size, start - size.Length));

        public IEnumerable<Placement> Places()
        {
            double shift = room.Length / 2 - Pivot(start, end, weight, moment);
            return boxes.Select(one => new Placement(
                one.Box.Id, new Point(one.X + shift, (room.Width - one.Size.Width) / 2, floor), one.Size));
        }

        private static double Pivot(double start, double end, double weight, double moment) =>
            weight > 0 ? moment / weight : (start + end) / 2;

        private bool TryAdd(Box box, Size size, double x)
        {
            var (from, to) = (Math.Min(start, x), Math.Max(end, x + size.Length));
            var (newWeight, newMoment) = (weight + box.Weight, moment + box.Weight * (x + size.Length / 2));
            double pivot = Pivot(from, to, newWeight, newMoment);
            if (Math.Max(pivot - from, to - pivot) > room.Length / 2) return false;

            (start, end, weight, moment) = (from, to, newWeight, newMoment);
            boxes.Add((box, size, x));
            return true;
        }
    }
}
