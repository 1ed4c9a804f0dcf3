namespace PackLab.Notebooks;

/// <summary>Boxes to be seen from above, such as those of a carton, or of one layer of a pallet.</summary>
/// <param name="Name">What it is, such as <c>carton</c> or <c>layer 3</c>.</param>
/// <param name="Size">Only its length and width count.</param>
/// <param name="Boxes">At any heights. A higher box hides a lower one.</param>
public sealed record Floor(string Name, Size Size, IEnumerable<Placement> Boxes)
{
    /// <summary>At any heights. A higher box hides a lower one.</summary>
    public IEnumerable<Placement> Boxes { get; init => field = ValueList.Of(value); } = ValueList.Of(Boxes);

    /// <summary>Its container's. They are drawn hatched, and do not count as used floor. Default: none.</summary>
    public IReadOnlyList<Obstacle> Obstacles { get; init => field = ValueList.Of(value); } =
        ValueList.Empty<Obstacle>();

    /// <summary>The share of the floor that has a box over it, in percent.</summary>
    internal double Used
    {
        get
        {
            double[] edges =
            [
                .. Boxes.SelectMany(box => new[] { box.Position.X, box.End.X })
                    .Select(x => Math.Clamp(x, 0, Size.Length)).Distinct().Order(),
            ];
            double area = edges.Zip(edges.Skip(1), (from, to) => (to - from) * WidthCoveredAt((from + to) / 2)).Sum();
            return Size.Area > 0 ? 100 * area / Size.Area : 0;
        }
    }

    /// <summary>Equal for floors that differ only in the order of their boxes, or in how high up they are.</summary>
    internal Floor Pattern()
    {
        // Among obstacles, a box's height decides which of them it hides.
        double bottom = Obstacles.Count > 0 ? 0 : Boxes.Select(box => box.Position.Z).DefaultIfEmpty().Min();
        var lowered = Boxes.Select(box => box with
        {
            Position = new Point(Round(box.Position.X), Round(box.Position.Y), Round(box.Position.Z - bottom)),
        });
        return new Floor(
            Name, new Size(Round(Size.Length), Round(Size.Width), 0),
            lowered.OrderBy(box => (box.Position.Z, box.Position.X, box.Position.Y)))
        {
            Obstacles = Obstacles,
        };

        static double Round(double length) => Math.Round(length, 6);
    }

    private double WidthCoveredAt(double x)
    {
        double covered = 0, reached = 0;
        foreach (var box in Boxes.Where(box => box.Position.X < x && x < box.End.X).OrderBy(box => box.Position.Y))
        {
            double end = Math.Max(reached, Math.Min(box.End.Y, Size.Width));
            covered += Math.Max(0, end - Math.Max(reached, box.Position.Y));
            reached = end;
        }

        return covered;
    }
}
