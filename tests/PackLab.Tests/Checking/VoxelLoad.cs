namespace PackLab.Tests.Checking;

/// <summary>A rule broken, where, and by how much. An amount that counting cells cannot give is null.</summary>
internal sealed record Finding(string Rule, int? Load, int[] Boxes, double? Amount);

/// <summary>A load on whole coordinates as sets of unit cubes. The solids are its boxes, then its obstacles.</summary>
internal sealed class VoxelLoad
{
    private readonly int index;
    private readonly List<Finding> findings;

    public VoxelLoad(Problem problem, Load load, int index, List<Finding> findings)
    {
        (Problem, Load, this.index, this.findings) = (problem, load, index, findings);
        Container = problem.Containers.Single(type => type.Id == load.ContainerId);
        var stranger = new Box("", 1, 1, 1);
        Types = [.. load.Boxes.Select(at => problem.Boxes.SingleOrDefault(box => box.Id == at.BoxId, stranger))];
        Weights = [.. Types.Select(type => type.Weight), .. Container.Obstacles.Select(one => one.Weight)];
        Cells =
        [
            .. load.Boxes.Select(at => CellsOf(at.Position, at.Size)),
            .. Container.Obstacles.Select(one => CellsOf(one.Position, one.Size)),
        ];
    }

    public Problem Problem { get; }

    public Load Load { get; }

    public Container Container { get; }

    public Box[] Types { get; }

    public double[] Weights { get; }

    public HashSet<Point>[] Cells { get; }

    public IEnumerable<int> Boxes => Enumerable.Range(0, Types.Length);

    public IEnumerable<int> Solids => Enumerable.Range(0, Cells.Length);

    public static IEnumerable<int> Span(double from, double count) => Enumerable.Range((int)from, (int)count);

    public double Center(int solid, Axis axis) => Cells[solid].Average(cell => cell[axis] + 0.5);

    /// <summary>The cells of the upper box's lowest layer that have the lower solid's top within the gap.</summary>
    public Point[] Contact(int upper, int lower)
    {
        double bottom = Cells[upper].Min(cell => cell.Z), top = Cells[lower].Max(cell => cell.Z);
        return top < bottom && bottom - top - 1 <= (Problem.Rules.Support?.Gap ?? 0)
            ? [.. Cells[upper].Where(cell => cell.Z == bottom && Cells[lower].Contains(cell with { Z = top }))]
            : [];
    }

    public bool RestsOn(int upper, int lower) => Contact(upper, lower).Length > 0;

    public double Carried(int box) =>
        Boxes.Where(upper => RestsOn(upper, box)).Sum(upper => Pressure(upper) * Contact(upper, box).Length);

    /// <summary>The weight that a box passes down through each cell of contact.</summary>
    public double Pressure(int box) => (Weights[box] + Carried(box)) / Solids.Sum(one => Contact(box, one).Length);

    public void Breaks(Rule rule, int box) => findings.Add(new Finding(Text.Of(rule), index, [box], null));

    public void Excess(Rule rule, double? amount, params int[] boxes) => Excess(Text.Of(rule), amount, boxes);

    public void Excess(string rule, double? amount, params int[] boxes)
    {
        if (amount > 1e-9) findings.Add(new Finding(rule, index, boxes, amount));
    }

    private static HashSet<Point> CellsOf(Point position, Size size) =>
    [
        .. from x in Span(position.X, size.Length)
           from y in Span(position.Y, size.Width)
           from z in Span(position.Z, size.Height)
           select new Point(x, y, z),
    ];
}
