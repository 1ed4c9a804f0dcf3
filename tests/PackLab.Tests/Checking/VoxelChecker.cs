namespace PackLab.Tests.Checking;

/// <summary>The checker's slow twin, for whole coordinates. <see cref="VoxelRealLoads"/> adds more rules.</summary>
internal sealed class VoxelChecker(VoxelLoad load)
{
    private static readonly Axis[] Axes = [Axis.X, Axis.Y, Axis.Z];

    private readonly Container container = load.Container;
    private readonly Rules rules = load.Problem.Rules;
    private readonly Size size = load.Load.Size;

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

        findings.AddRange(VoxelRealLoads.CheckPlan(problem, plan));
        foreach (var voxels in plan.Loads.Select((load, index) => new VoxelLoad(problem, load, index, findings)))
        {
            new VoxelChecker(voxels).CheckLoad();
            new VoxelRealLoads(voxels).CheckLoad();
        }

        return findings;

        void Excess(Rule rule, int amount)
        {
            if (amount > 0) findings.Add(new Finding(Text.Of(rule), null, [], amount));
        }
    }

    private void CheckLoad()
    {
        var (length, width, height) = size;
        Sides[] sides = [Sides.Length, Sides.Width, Sides.Height];
        load.Excess(Rule.ContainerSize, Axes.Max(axis => container.Open.HasFlag(sides[(int)axis])
            ? size[axis] - container.Size[axis]
            : Math.Abs(size[axis] - container.Size[axis])));
        load.Excess(Rule.MaxGirth, length + width + width + height + height - container.MaxGirth);
        if (container.LengthIsLongest) load.Excess(Rule.LengthIsLongest, Math.Max(width - length, height - length));
        load.Excess(Rule.MaxWeight, load.Weights.Sum() - container.MaxWeight);

        foreach (var axis in Axes) CheckBalance(axis);
        foreach (int box in load.Boxes) CheckPlace(box);
        foreach (int box in load.Boxes) CheckStacking(box);
        foreach (int box in load.Boxes) CheckFooting(box);
    }

    private void CheckBalance(Axis axis)
    {
        double weight = load.Weights.Sum();
        if (weight == 0) return;
        double center = load.Solids.Sum(one => load.Weights[one] * load.Center(one, axis)) / weight;
        load.Excess(Rule.CenterOfGravity, container.CenterOfGravity?[axis]?.Low - center);
        load.Excess(Rule.CenterOfGravity, center - container.CenterOfGravity?[axis]?.High);

        double near = load.Solids.Sum(one => load.Weights[one] * Math.Max(0, size[axis] / 2 - load.Center(one, axis)));
        double far = load.Solids.Sum(one => load.Weights[one] * Math.Max(0, load.Center(one, axis) - size[axis] / 2));
        load.Excess(Rule.MaxImbalance, Math.Abs(near - far) / (near + far) - rules.MaxImbalance?[axis]);
    }

    private void CheckPlace(int box)
    {
        var cells = load.Cells[box];
        if (!IsTurnedAsAllowed(load.Types[box], load.Load.Boxes[box].Size)) load.Breaks(Rule.Orientation, box);
        foreach (var axis in Axes)
        {
            load.Excess(Rule.Inside, cells.Max(cell => Math.Max(-cell[axis], cell[axis] + 1 - size[axis])), box);
        }

        var vertices =
            from cell in cells
            from x in VoxelLoad.Span(cell.X, 2)
            from z in VoxelLoad.Span(cell.Z, 2)
            select (x, z);
        foreach (var cut in container.Cuts)
        {
            if (vertices.Any(vertex => BeyondWall(cut, vertex.x, vertex.z) < 0)) load.Breaks(Rule.Cuts, box);
        }

        foreach (int other in load.Boxes.Skip(box + 1))
        {
            load.Excess(Rule.Overlap, cells.Intersect(load.Cells[other]).Count(), box, other);
        }
    }

    private void CheckStacking(int box)
    {
        int[] below = [.. load.Boxes.Where(other => load.RestsOn(box, other))];
        if (rules.SingleLayer) load.Excess(Rule.SingleLayer, load.Load.Boxes[box].Position.Z, box);
        load.Excess(Rule.MaxLoad, load.Carried(box) - load.Types[box].MaxLoad, box);
        if (below.Length > 0) load.Excess(Rule.LoadingOrder, below.Max() - box, box, below.Max());
        foreach (int other in below.Where(other => load.Types[other].Fragile))
        {
            load.Excess(Rule.Fragile, load.Contact(box, other).Length, other, box);
        }
    }

    private void CheckFooting(int box)
    {
        var at = load.Load.Boxes[box];
        if (at.Position.Z <= 0) return;
        Point[] held = [.. load.Solids.SelectMany(other => load.Contact(box, other)).Distinct()];
        int corners = (
            from x in new[] { at.Position.X, at.End.X }
            from y in new[] { at.Position.Y, at.End.Y }
            where held.Any(cell => x - cell.X is 0 or 1 && y - cell.Y is 0 or 1) || IsOnWall(x, at.Position.Z)
            select x).Count();

        double? lacksArea = rules.Support?.Area - held.Length / at.Size.Area;
        int? lacksCorners = rules.Support?.Corners - corners;
        if (!(lacksArea <= 0 || lacksCorners <= 0)) load.Excess(Rule.Support, lacksArea ?? lacksCorners, box);
        if (held.Length == 0 && corners == 0 && load.Problem.Boxes.Any(ForbidsFloating))
        {
            load.Excess(Rule.Resting, at.Position.Z, box);
        }
    }

    private static bool ForbidsFloating(Box box) =>
        box.Fragile || box.MaxLoad is not null || box.Tier > 0 || box.MaxPressure is not null;

    private bool IsOnWall(double x, double z) => container.Cuts.Any(cut =>
        cut.Corner is Corner.BottomLeft or Corner.BottomRight && z <= cut.Height
        && Math.Abs(BeyondWall(cut, x, z)) <= (rules.Support?.WallGap ?? 0) * cut.Height);

    /// <summary>The distance from the wall along x, times the cut's height so that it stays whole.</summary>
    private double BeyondWall(Cut cut, double x, double z)
    {
        if (cut.Corner is Corner.BottomRight or Corner.TopRight) x = size.Length - x;
        if (cut.Corner is Corner.TopLeft or Corner.TopRight) z = size.Height - z;
        return x * cut.Height - (cut.Height - z) * cut.Length;
    }

    private static bool IsTurnedAsAllowed(Box box, Size placed)
    {
        double[] sides = [box.Length, box.Width, box.Height];
        return (
            from x in Enumerable.Range(0, 3)
            from y in Enumerable.Range(0, 3)
            let up = 3 - x - y
            where x != y && box.Vertical.HasFlag((Sides)(1 << up)) && (box.Turn || x < y)
            select new Size(sides[x], sides[y], sides[up])).Contains(placed);
    }
}
