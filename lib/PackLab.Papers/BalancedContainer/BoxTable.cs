using PackLab.Geometry;

namespace PackLab.Papers.BalancedContainer;

/// <summary>
/// A one-container problem on the grid, as the genetic algorithm reads it. An item is one copy of a box.
/// </summary>
internal sealed class BoxTable
{
    public BoxTable(Problem problem)
    {
        Limits = problem.Rules.MaxImbalance ?? new MomentLimits();
        Container = problem.Containers.MaxBy(problem.CountOf) ?? problem.Containers[0];
        Boxes = problem.BoxCount;
        Grid = new Grid(problem);
        Room = Grid.Within(Container.Size);
        Types =
        [
            .. problem.Boxes
                .Where(box => box.Quantity > 0 && problem.CountOf(Container) > 0 && Fitting(box).Length > 0)
                .OrderByDescending(box => box.Volume),
        ];
        Sizes = [.. Types.Select(Fitting)];
        Rotations = [.. Sizes.Select(type => type.Select(Grid.Cover).ToArray())];
        TypeOfItem = [.. Types.SelectMany((box, type) => Enumerable.Repeat(type, box.Quantity))];
        FirstItem = [.. Enumerable.Range(0, TypeOfItem.Length)
            .Where(item => item == 0 || TypeOfItem[item] != TypeOfItem[item - 1])];
        ShortestSide = Rotations.SelectMany(type => type)
            .Select(size => Math.Min(size.X, Math.Min(size.Y, size.Z))).DefaultIfEmpty().Min();
    }

    /// <summary>All boxes of the problem, those that cannot fit included.</summary>
    public int Boxes { get; }

    public Container Container { get; }

    public Grid Grid { get; }

    public Cells Room { get; }

    public MomentLimits Limits { get; }

    /// <summary>The boxes that fit the empty container, largest first. Crossover favours low item numbers.</summary>
    public Box[] Types { get; }

    /// <summary>For each type, its allowed rotations that fit the empty container.</summary>
    public Size[][] Sizes { get; }

    /// <summary><see cref="Sizes"/> on the grid.</summary>
    public Cells[][] Rotations { get; }

    /// <summary>Items are numbered type by type.</summary>
    public int[] TypeOfItem { get; }

    public int[] FirstItem { get; }

    public int ShortestSide { get; }

    public int Items => TypeOfItem.Length;

    public Plan ToPlan(ReadOnlySpan<Block> blocks)
    {
        var boxes = new List<Placement>();
        foreach (var (type, rotation, at, count) in blocks)
        {
            var step = Rotations[type][rotation];
            boxes.AddRange(
                from z in Enumerable.Range(0, count.Z)
                from x in Enumerable.Range(0, count.X)
                from y in Enumerable.Range(0, count.Y)
                let position = Grid.ToPoint(at.X + x * step.X, at.Y + y * step.Y, at.Z + z * step.Z)
                select new Placement(Types[type].Id, position, Sizes[type][rotation]));
        }

        return new Plan([new Load(Container, boxes)]);
    }

    private Size[] Fitting(Box box) => [.. box.Orientations().Where(size => Grid.Cover(size).FitsIn(Room))];
}

/// <summary>Boxes of one type and rotation, in full rows and layers (section 4.1.1).</summary>
internal readonly record struct Block(int Type, int Rotation, Cells Position, Cells Count);
