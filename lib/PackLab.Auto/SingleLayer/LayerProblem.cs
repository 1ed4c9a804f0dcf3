using PackLab.Geometry;

namespace PackLab.Search.SingleLayer;

/// <summary>A tile in the least container that holds it.</summary>
internal sealed record Carton(Tile Tile, Size Size);

/// <summary>The boxes that fit the problem's one type of container, and the rules on that container's size.</summary>
internal sealed class LayerProblem : PreparedProblem
{
    public LayerProblem(Problem problem) : base(problem)
    {
        Container = problem.Containers[0];
        Room = Grid.Within(Container.Size);
        Types = [.. Boxes.Where(box => Ways(box).Any())];
        Singles = [.. Types.SelectMany((box, type) => Ways(box).Select(size => new Tile(Types, type, size, Grid)))];
        Demand = [.. Types.Select(box => box.Quantity)];
        Areas = [.. Types.Select(box => Ways(box).Min(size => size.Area))];

        IEnumerable<Size> Ways(Box box) => box.Orientations().Where(size =>
            Grid.Cover(size).FitsIn(Room) && Infeasibility.HasRoomFor(Container, size) && Carries(box.Weight));
    }

    public Container Container { get; }

    public Cells Room { get; }

    /// <summary>The boxes that also fit its floor, as the grid measures it.</summary>
    public Box[] Types { get; }

    /// <summary>Each type in each orientation that fits.</summary>
    public Tile[] Singles { get; }

    public int[] Demand { get; }

    /// <summary>The least floor that each type takes.</summary>
    public double[] Areas { get; }

    public bool Carries(double weight) => !(weight > Container.MaxWeight + Precision.Slack / 2);

    /// <summary>The container shrunk to a tile, or null if that breaks the limit on girth or on a side.</summary>
    public Carton? Wrap(Tile tile)
    {
        var end = Grid.ToPoint(tile.Length, tile.Width, 0);
        return Infeasibility.LeastAround(Container, new Size(end.X, end.Y, tile.Height)) is { } size
            ? new Carton(tile, size)
            : null;
    }

    public int[] Contents(IEnumerable<Carton> cartons) =>
        [.. Types.Select((_, type) => cartons.Sum(carton => carton.Tile.Counts[type]))];

    public Plan PlanOf(IEnumerable<Carton> cartons) => new(
    [
        .. cartons.OrderByDescending(carton => carton.Size.Area).Take(Container.Count ?? int.MaxValue)
            .Select(LoadOf),
    ]);

    public Load LoadOf(Carton carton) => new(Container.Id, carton.Size, [.. carton.Tile.Placements(Grid)]);
}
