namespace PackLab.Tests.Checking;

/// <summary>The slow twin's rules of real loads: stops, tiers, pressure, shipments, axles and the like.</summary>
internal sealed class VoxelRealLoads(VoxelLoad load)
{
    public static IEnumerable<Finding> CheckPlan(Problem problem, Plan plan)
    {
        bool underLoad = problem.Objectives[0] == Objective.Load;
        foreach (var box in problem.Boxes.Where(_ => underLoad))
        {
            int lacking = box.MinQuantity - plan.Loads.Sum(one => Copies(one, box));
            if (lacking > 0) yield return new Finding("min-quantity", null, [], lacking);
        }

        foreach (var shipment in problem.Boxes.Where(box => box.Shipment is not null).GroupBy(box => box.Shipment))
        {
            foreach (var (index, holder) in plan.Loads.Index())
            {
                // Without load, a copy that stays out breaks another rule.
                int lacking = shipment.Sum(box =>
                    (underLoad ? box.Quantity : plan.Loads.Sum(one => Copies(one, box))) - Copies(holder, box));
                int[] part = [.. Enumerable.Range(0, holder.Boxes.Count)
                    .Where(at => shipment.Any(box => box.Id == holder.Boxes[at].BoxId))];
                if (part.Length > 0 && lacking > 0) yield return new Finding("shipment", index, part, lacking);
            }
        }

        static int Copies(Load load, Box box) => load.Boxes.Count(at => at.BoxId == box.Id);
    }

    public void CheckLoad()
    {
        CheckContents();
        CheckAxles();
        foreach (int box in load.Boxes)
        {
            if (load.Types[box].FloorOnly && load.Load.Boxes[box].Position.Z > 0) load.Excess("floor-only", 1, box);
            CheckObstacles(box);
            foreach (int other in load.Boxes) CheckPair(box, other);
        }
    }

    private void CheckContents()
    {
        foreach (var (name, most) in load.Container.Capacities)
        {
            int[] users = [.. load.Boxes.Where(box => load.Types[box].Uses.GetValueOrDefault(name) > 0)];
            load.Excess("capacities", users.Sum(box => load.Types[box].Uses[name]) - most, users);
        }

        foreach (var (first, second) in load.Problem.Rules.Separate)
        {
            int[] these = Tagged(first), those = Tagged(second);
            if (these.Length > 0 && those.Length > 0) load.Excess("separate", 1, [.. these.Union(those).Order()]);
        }

        int[] Tagged(string tag) => [.. load.Boxes.Where(box => load.Types[box].Tags.Contains(tag))];
    }

    /// <summary>Each axle bears what balances the load's moment about the other.</summary>
    private void CheckAxles()
    {
        foreach (var (axle, other) in load.Container.Axles.Zip(load.Container.Axles.Reverse()))
        {
            double moment = load.Solids.Sum(one => load.Weights[one] * (load.Center(one, Axis.X) - other.X));
            load.Excess("axles", moment / (axle.X - other.X) - axle.MaxLoad);
        }
    }

    private void CheckObstacles(int box)
    {
        foreach (var (obstacle, solid) in load.Container.Obstacles.Zip(load.Solids.Skip(load.Types.Length)))
        {
            load.Excess("obstacles", load.Cells[box].Intersect(load.Cells[solid]).Count(), box);
            if (obstacle.Fragile) load.Excess("obstacles", load.Contact(box, solid).Length, box);
        }
    }

    private void CheckPair(int box, int other)
    {
        var (type, its) = (load.Types[box], load.Types[other]);
        bool later = (its.Stop ?? int.MaxValue) > (type.Stop ?? int.MaxValue);
        if (later && (IsInTheWay(box, other, Axis.Z) || IsInTheWay(box, other, Axis.X)))
        {
            load.Excess("stop", 1, box, other);
        }

        if (!load.RestsOn(other, box)) return;
        if (type.Tier > its.Tier) load.Excess("tier", load.Contact(other, box).Length, box, other);
        load.Excess("max-pressure", load.Pressure(other) - Strength(box), box, other);
    }

    /// <summary>Whether the box, moved up or toward the door, would run into the other.</summary>
    private bool IsInTheWay(int box, int other, Axis axis) =>
        !load.Cells[box].Overlaps(load.Cells[other]) && Enumerable.Range(1, 30).Any(steps => load.Cells[box]
            .Select(cell => axis == Axis.X ? cell with { X = cell.X + steps } : cell with { Z = cell.Z + steps })
            .Any(load.Cells[other].Contains));

    private double Strength(int box)
    {
        var type = load.Types[box];
        double[] sides = [type.Length, type.Width, type.Height];
        double?[] limits = [type.MaxPressure?.Length, type.MaxPressure?.Width, type.MaxPressure?.Height];
        return Enumerable.Range(0, 3)
            .Where(up => type.Vertical.HasFlag((Sides)(1 << up)) && sides[up] == load.Load.Boxes[box].Size.Height)
            .Max(up => limits[up] ?? (double?)double.PositiveInfinity) ?? double.PositiveInfinity;
    }
}
