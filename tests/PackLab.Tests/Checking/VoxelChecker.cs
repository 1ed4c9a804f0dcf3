namespace PackLab.Tests.Checking;

/// <summary>A rule broken, where, and by how much. An amount that counting cells cannot give is null.</summary>
internal sealed record Finding(Rule Rule, int? Load, int[] Boxes, double? Amount);

/// <summary>The checker's slow twin, for whole coordinates: a box is a set of unit cubes.</summary>
internal sealed class VoxelChecker
{
    private static readonly Axis[] Axes = [Axis.X, Axis.Y, Axis.Z];

    private readonly Problem problem;
    private readonly Load load;
    private readonly int index;
    private readonly Container container;
    private readonly Box[] types;
    private readonly HashSet<Point>[] cells;
    private readonly List<Finding> findings;

    private VoxelChecker(Problem problem, Load load, int index, List<Finding> findings)
    {
        (this.problem, this.load, this.index, this.findings) = (problem, load, index, findings);
        container = problem.Containers.Single(type => type.Id == load.ContainerId);
        var stranger = new Box("", 1, 1, 1);
        types = [.. load.Boxes.Select(at => problem.Boxes.SingleOrDefault(box => box.Id == at.BoxId, stranger))];
        cells = [.. load.Boxes.Select(Cells)];
    }

    private IEnumerable<int> All => Enumerable.Range(0, types.Length);

    public static List<Finding> Check(Problem problem, Plan plan)
    {
        var findings = new List<Finding>();
        bool underLoad = problem.Objectives[0] == Objective.Load;
        string[] ids = [.. plan.Loads.SelectMany(load => load.Boxes).Select(at => at.BoxId)];
        Excess(Rule.KnownIds, ids.Count(id => problem.Boxes.All(box => box.Id != id)));
        Excess(Rule.Complete, underLoad && ids.Length == 0 ? 1 : 0);
        foreach (var box in problem.Boxes)
        {
            Excess(Rule.Quantity, ids.Count(id => id == box.Id) - box.Quantity);
            if (!underLoad) Excess(Rule.Complete, box.Quantity - ids.Count(id => id == box.Id));
        }

        foreach (var type in problem.Containers)
        {
            int atHand = type.Count ?? (underLoad ? 1 : int.MaxValue);
            Excess(Rule.ContainerCount, plan.Loads.Count(load => load.ContainerId == type.Id) - atHand);
        }

        double cost = plan.Loads.Sum(load => problem.Containers.Single(type => type.Id == load.ContainerId).Cost);
        foreach (var limit in problem.Limits) Excess(Rule.Limits, (int)(cost - limit.Value));

        foreach (var (index, load) in plan.Loads.Index()) new VoxelChecker(problem, load, index, findings).CheckLoad();
        return findings;

        void Excess(Rule rule, int amount)
        {
            if (amount > 0) findings.Add(new Finding(rule, null, [], amount));
        }
    }

    private void CheckLoad()
    {
        var (length, width, height) = load.Size;
        Sides[] sides = [Sides.Length, Sides.Width, Sides.Height];
        Excess(Rule.ContainerSize, Axes.Max(axis => container.Open.HasFlag(sides[(int)axis])
            ? load.Size[axis] - container.Size[axis]
            : Math.Abs(load.Size[axis] - container.Size[axis])));
        Excess(Rule.MaxGirth, length + width + width + height + height - container.MaxGirth);
        if (container.LengthIsLongest) Excess(Rule.LengthIsLongest, Math.Max(width - length, height - length));
        Excess(Rule.MaxWeight, types.Sum(type => type.Weight) - container.MaxWeight);

        foreach (var axis in Axes) CheckBalance(axis);
        foreach (int box in All) CheckPlace(box);
        foreach (int box in All) CheckStacking(box);
    }

    private void CheckBalance(Axis axis)
    {
        double weight = types.Sum(type => type.Weight);
        if (weight == 0) return;
        double[] centers = [.. cells.Select(box => box.Average(cell => cell[axis] + 0.5))];
        double center = All.Sum(box => types[box].Weight * centers[box]) / weight;
        Excess(Rule.CenterOfGravity, container.CenterOfGravity?[axis]?.Low - center);
        Excess(Rule.CenterOfGravity, center - container.CenterOfGravity?[axis]?.High);

        double near = All.Sum(box => types[box].Weight * Math.Max(0, load.Size[axis] / 2 - centers[box]));
        double far = All.Sum(box => types[box].Weight * Math.Max(0, centers[box] - load.Size[axis] / 2));
        Excess(Rule.MaxImbalance, Math.Abs(near - far) / (near + far) - problem.Rules.MaxImbalance?[axis]);
    }

    private void CheckPlace(int box)
    {
        if (!IsTurnedAsAllowed(types[box], load.Boxes[box].Size)) Breaks(Rule.Orientation, box);
        foreach (var axis in Axes)
        {
            Excess(Rule.Inside, cells[box].Max(cell => Math.Max(-cell[axis], cell[axis] + 1 - load.Size[axis])), box);
        }

        foreach (var cut in container.Cuts)
        {
            var vertices = from cell in cells[box] from x in Span(cell.X, 2) from z in Span(cell.Z, 2) select (x, z);
            if (vertices.Any(vertex => BeyondWall(cut, vertex.x, vertex.z) < 0)) Breaks(Rule.Cuts, box);
        }

        foreach (int other in All.Skip(box + 1))
        {
            Excess(Rule.Overlap, cells[box].Intersect(cells[other]).Count(), box, other);
        }
    }

    private void CheckStacking(int box)
    {
        var (at, rules) = (load.Boxes[box], problem.Rules);
        int[] below = [.. All.Where(other => Contact(box, other).Length > 0)];
        if (rules.SingleLayer) Excess(Rule.SingleLayer, at.Position.Z, box);
        Excess(Rule.MaxLoad, Carried(box) - types[box].MaxLoad, box);
        if (below.Length > 0) Excess(Rule.LoadingOrder, below.Max() - box, box, below.Max());
        foreach (int other in below.Where(other => types[other].Fragile))
        {
            Excess(Rule.Fragile, Contact(box, other).Length, other, box);
        }

        if (at.Position.Z <= 0) return;
        Point[] held = [.. below.SelectMany(other => Contact(box, other)).Distinct()];
        int corners = (
            from x in new[] { at.Position.X, at.End.X }
            from y in new[] { at.Position.Y, at.End.Y }
            where held.Any(cell => x - cell.X is 0 or 1 && y - cell.Y is 0 or 1) || IsOnWall(x, at.Position.Z)
            select x).Count();

        double? lacksArea = rules.Support?.Area - held.Length / at.Size.Area;
        int? lacksCorners = rules.Support?.Corners - corners;
        if (!(lacksArea <= 0 || lacksCorners <= 0)) Excess(Rule.Support, lacksArea ?? lacksCorners, box);
        if (below.Length == 0 && corners == 0 && problem.Boxes.Any(type => type.Fragile || type.MaxLoad is not null))
        {
            Excess(Rule.Resting, at.Position.Z, box);
        }
    }

    /// <summary>The cells of the upper box's lowest layer that have the lower box's top within the gap.</summary>
    private Point[] Contact(int upper, int lower)
    {
        double bottom = cells[upper].Min(cell => cell.Z), top = cells[lower].Max(cell => cell.Z);
        return top < bottom && bottom - top - 1 <= (problem.Rules.Support?.Gap ?? 0)
            ? [.. cells[upper].Where(cell => cell.Z == bottom && cells[lower].Contains(cell with { Z = top }))]
            : [];
    }

    private double Carried(int box) => All.Where(upper => Contact(upper, box).Length > 0).Sum(upper =>
        (types[upper].Weight + Carried(upper))
        * Contact(upper, box).Length / All.Sum(one => Contact(upper, one).Length));

    private bool IsOnWall(double x, double z) => container.Cuts.Any(cut =>
        cut.Corner is Corner.BottomLeft or Corner.BottomRight && z <= cut.Height
        && Math.Abs(BeyondWall(cut, x, z)) <= (problem.Rules.Support?.WallGap ?? 0) * cut.Height);

    /// <summary>The distance from the wall along x, times the cut's height so that it stays whole.</summary>
    private double BeyondWall(Cut cut, double x, double z)
    {
        if (cut.Corner is Corner.BottomRight or Corner.TopRight) x = load.Size.Length - x;
        if (cut.Corner is Corner.TopLeft or Corner.TopRight) z = load.Size.Height - z;
        return x * cut.Height - (cut.Height - z) * cut.Length;
    }

    private static bool IsTurnedAsAllowed(Box box, Size size)
    {
        double[] sides = [box.Length, box.Width, box.Height];
        return (
            from x in Enumerable.Range(0, 3)
            from y in Enumerable.Range(0, 3)
            let up = 3 - x - y
            where x != y && box.Vertical.HasFlag((Sides)(1 << up)) && (box.Turn || x < y)
            select new Size(sides[x], sides[y], sides[up])).Contains(size);
    }

    private static HashSet<Point> Cells(Placement at) =>
    [
        .. from x in Span(at.Position.X, at.Size.Length)
           from y in Span(at.Position.Y, at.Size.Width)
           from z in Span(at.Position.Z, at.Size.Height)
           select new Point(x, y, z),
    ];

    private static IEnumerable<int> Span(double from, double count) => Enumerable.Range((int)from, (int)count);

    private void Breaks(Rule rule, int box) => findings.Add(new Finding(rule, index, [box], null));

    private void Excess(Rule rule, double? amount, params int[] boxes)
    {
        if (amount > 1e-9) findings.Add(new Finding(rule, index, boxes, amount));
    }
}
