using PackLab.Mip;

namespace PackLab.Papers.ShoeBoxes;

/// <summary>A problem as the paper sees it: types of boxes, and one kind of carton with the carrier's limits.</summary>
internal sealed class Order
{
    public const Features Handled =
        Features.Cost | Features.Size | Features.Area | Features.ManyContainers | Features.Count | Features.Open
        | Features.MaxGirth | Features.LengthIsLongest | Features.SingleLayer;

    private readonly Box[][] linesOfType;

    public Order(Problem problem, bool keepsNames = false)
    {
        (Carton, SingleLayer) = (problem.Containers[0], problem.Rules.SingleLayer);
        linesOfType =
        [
            .. problem.Boxes.Where(box => box.Quantity > 0)
                .GroupBy(box => (box.Length, box.Width, box.Height, box.Vertical, box.Turn, keepsNames ? box.Id : ""))
                .Select(same => same.ToArray())
                .OrderByDescending(same => Bulk(same[0])),
        ];
        Types = [.. linesOfType.Select(same => same[0] with { Quantity = same.Sum(box => box.Quantity) })];
        var largest = LargestCarton();
        Capacity = SingleLayer ? largest.Area : largest.Volume;
        GridStep = GridSteps.OfCorners(problem);
    }

    public Container Carton { get; }

    public bool SingleLayer { get; }

    /// <summary>The bulkiest first. Boxes that differ only in name are as a rule one type, under the first.</summary>
    public Box[] Types { get; }

    /// <summary>V* of section 5: the volume of the largest carton, or in one layer its floor area.</summary>
    public double Capacity { get; }

    public double GridStep { get; }

    /// <summary>m: the cartons at hand.</summary>
    public int MostCartons => Math.Min(Carton.Count ?? int.MaxValue, Types.Sum(type => type.Quantity));

    /// <summary>Why the paper's order of objectives is not the problem's, or null if it is.</summary>
    public static string? Refusal(string method, Problem problem) =>
        problem.Objectives is not ([Objective.Cost] or [Objective.Cost, _])
            ? $"{method} takes the objective cost first, and then size or area."
        : problem.Containers[0].Cost <= 0 ? $"{method} uses the fewest containers, so their cost must be above 0."
        : null;

    /// <summary>v_i: a box's volume, or in one layer the least floor that it takes.</summary>
    public double Bulk(Box box) => SingleLayer ? box.Orientations().Min(size => size.Area) : box.Volume;

    /// <summary>The boxes of a carton that holds so many of each type.</summary>
    public Box[] Boxes(IEnumerable<int> counts) => [.. Types.Zip(counts, Enumerable.Repeat).SelectMany(same => same)];

    /// <summary>The linear objective of k-fCLP₂. In one layer the height follows from the boxes.</summary>
    public double SumOfSides(Size size) => size.Length + size.Width + (SingleLayer ? 0 : size.Height);

    /// <summary>The smallest carton that reaches to a corner, which the carrier may or may not accept.</summary>
    public Size Around(Size contents)
    {
        double width = Side(Axis.Y, contents.Width), height = Side(Axis.Z, contents.Height);
        double length = Carton.LengthIsLongest ? Math.Max(contents.Length, Math.Max(width, height)) : contents.Length;
        return new Size(Side(Axis.X, length), width, height);

        double Side(Axis axis, double least) => Carton.IsOpen(axis) ? Math.Round(least, 9) : Carton.Size[axis];
    }

    /// <summary>A carton cut to its boxes.</summary>
    public Load Wrap(IReadOnlyList<Placement> boxes) => new(
        Carton.Id,
        Around(new Size(boxes.Max(box => box.End.X), boxes.Max(box => box.End.Y), boxes.Max(box => box.End.Z))),
        boxes);

    /// <summary>The plan of these cartons, in which each box has its own name again.</summary>
    public Plan PlanOf(IEnumerable<Load> loads)
    {
        var names = linesOfType.ToDictionary(
            same => same[0].Id,
            same => new Queue<string>(same.SelectMany(box => Enumerable.Repeat(box.Id, box.Quantity))));
        return new Plan([.. loads.Select(load => load with { Boxes = [.. load.Boxes.Select(Renamed)] })]);

        Placement Renamed(Placement box) => box with { BoxId = names[box.BoxId].Dequeue() };
    }

    /// <summary>
    /// Under a limit on the girth, the product of the sides is greatest where each adds the same to the girth, as far
    /// as its own limits let it. One layer needs only the height of the lowest box.
    /// </summary>
    private Size LargestCarton()
    {
        var least = Around(new Size(
            0, 0, Types.SelectMany(type => type.Orientations()).Select(size => size.Height).DefaultIfEmpty().Min()));
        double low = 0, high = 2 * (Carton.Length + Carton.Width + Carton.Height);
        for (int step = 0; step < 100; step++)
        {
            double middle = (low + high) / 2;
            var (length, width, height) = Grown(middle);
            if (length + 2 * (width + height) > Carton.MaxGirth) high = middle;
            else low = middle;
        }

        return Grown(high);

        Size Grown(double share) =>
            new(Side(Axis.X, share), Side(Axis.Y, share / 2), Side(Axis.Z, SingleLayer ? 0 : share / 2));

        double Side(Axis axis, double wanted) => Math.Max(least[axis], Math.Min(
            wanted, Carton.LengthIsLongest ? Math.Min(Carton.Length, Carton.Size[axis]) : Carton.Size[axis]));
    }
}
