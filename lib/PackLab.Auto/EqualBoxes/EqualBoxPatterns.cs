using PackLab.Geometry;
using PackLab.Search.BlockBeam;

namespace PackLab.Search.EqualBoxes;

/// <summary>
/// The most boxes of one type in one container, by ever slower means. Where boxes must stack, each stands squarely on
/// an equal one, which keeps any rule on support.
/// </summary>
internal sealed class EqualBoxPatterns
{
    private const int FewRooms = 8000, MostRoomsToSpin = 60_000, TriesOfTurn = 200_000;

    private readonly BlockProblem problem;
    private readonly Orientation[] ways;
    private readonly Cells room;
    private readonly int wanted;
    private readonly bool keepsAllSizes;
    private readonly Layer[] layers;
    private PatternTable? mixed;

    /// <param name="problem">The container and the rules.</param>
    /// <param name="type">The box.</param>
    /// <param name="keepsAllSizes">Whether the layers must be good for every smaller floor too.</param>
    public EqualBoxPatterns(BlockProblem problem, int type, bool keepsAllSizes = false)
    {
        (this.problem, this.keepsAllSizes, var box) = (problem, keepsAllSizes, problem.Boxes[type]);
        ways = Array.FindAll(problem.Ways, way => way.Type == type);
        wanted = (int)Math.Min(box.Quantity, box.Weight > 0 ? problem.Payload / box.Weight : box.Quantity);

        // No pattern needs more room than one row of all the boxes takes.
        room = new(Needed(Cuboid.X), Needed(Cuboid.Y), Needed(Cuboid.Z));
        foreach (var way in ways)
        {
            Offer([new(way, new(room.X / way.Step.X, room.Y / way.Step.Y, Math.Min(wanted, problem.MostLayers(way))))]);
        }

        layers = Count == wanted && !keepsAllSizes ? [] :
        [
            .. ways.GroupBy(way => way.Step.Z)
                .Select(same =>
                    new Layer([.. same], room, Math.Min(wanted, problem.MostLayers(same.First())), keepsAllSizes)),
        ];

        int Needed(int axis) =>
            (int)Math.Min(problem.Room[axis], (long)wanted * ways.Select(way => way.Step[axis]).DefaultIfEmpty().Max());
    }

    /// <summary>The best pattern so far. It may have more boxes than there are, or than the payload takes.</summary>
    public BoxGrid[] Best { get; private set; } = [];

    /// <summary>The boxes of the best pattern that can be used.</summary>
    public int Count => (int)Math.Min(wanted, Best.Sum(grid => grid.Count.RealVolume));

    public int Wanted => wanted;

    /// <summary>One for each side that may point up.</summary>
    public IReadOnlyList<Layer> Layers => layers;

    /// <summary>The partitions that it has tried.</summary>
    public long Tries => layers.Sum(layer => layer.Tries) + (mixed?.Tries ?? 0);

    /// <summary>Improves <see cref="Best"/>, and pauses after every so many tries.</summary>
    public IEnumerable<long> Search()
    {
        long paused = 0;
        return Stages().TakeWhile(_ => keepsAllSizes || Count < wanted)
            .Where(isNew => isNew || Tries > paused + TriesOfTurn)
            .Select(_ => paused = Tries);
    }

    /// <summary>Gives true whenever a stage has ended.</summary>
    private IEnumerable<bool> Stages()
    {
        foreach (var layer in layers) layer.Table.Improve(layer.Table.Whole);
        yield return StackLayers();
        var improvable = layers.Where(layer => keepsAllSizes || layer.Boxes < layer.Bound)
            .ToLookup(layer => layer.Table.Count <= FewRooms);
        var stages = SpinLayers(improvable[true]).Concat(layers.Length > 1 ? MixOrientations() : [])
            .Concat(SpinLayers(improvable[false]));
        foreach (bool isNew in stages) yield return isNew;
        foreach (var layer in layers.OrderByDescending(layer => layer.Bound * layer.Most))
        {
            if (problem.Stacks && layer.Bound * layer.Most <= Count) break;
            foreach (bool isNew in layer.CutIntoElls()) yield return isNew && StackLayers();
        }
    }

    private IEnumerable<bool> SpinLayers(IEnumerable<Layer> some)
    {
        foreach (var layer in some)
        {
            foreach (bool spun in Spin(layer.Table)) yield return spun;
            yield return StackLayers();
        }
    }

    /// <summary>
    /// Piles of different heights side by side or, where boxes need no support, any pattern in space.
    /// </summary>
    private IEnumerable<bool> MixOrientations()
    {
        int[] piled = Array.ConvertAll(ways, way => problem.Stacks ? Math.Min(wanted, problem.MostLayers(way)) : 1);
        var sizes = ways.Select(way => problem.Stacks ? way.Step with { Z = room.Z } : way.Step);
        var table = mixed = PatternTable.For([.. sizes.Zip(piled)], room, keepsAllSizes: false);
        yield return Offer(Pattern());
        foreach (bool spun in Spin(table)) yield return spun;
        yield return Offer(Pattern());

        BoxGrid[] Pattern() =>
        [
            .. table.PatternOf(table.Whole)
                .Select(one =>
                    new BoxGrid(ways[one.Unit], one.Times with { Z = one.Times.Z * piled[one.Unit] }, one.At)),
        ];
    }

    private static IEnumerable<bool> Spin(PatternTable table)
    {
        foreach (var cell in table.Count <= MostRoomsToSpin ? table.Cells : [table.Whole])
        {
            table.Improve(cell);
            yield return false;
        }
    }

    /// <summary>Equal layers on each other. Where boxes need no support, the best mix of the kinds.</summary>
    private bool StackLayers()
    {
        foreach (var layer in layers) Offer(Layer.Piled(layer.Grids, layer.Most, level: 0));
        if (problem.Stacks || layers.Length < 2) return true;

        (Cells, int)[] slabs = [.. layers.Select(layer => (new Cells(1, 1, layer.Height), layer.Boxes))];
        var table = PatternTable.For(slabs, new(1, 1, room.Z), keepsAllSizes: false);
        var piles = table.PatternOf(table.Whole);
        return Offer([.. piles.SelectMany(one => Layer.Piled(layers[one.Unit].Grids, one.Times.Z, one.At.Z))]);
    }

    private bool Offer(BoxGrid[] pattern)
    {
        if (pattern.Sum(grid => grid.Count.RealVolume) > Best.Sum(grid => grid.Count.RealVolume)) Best = pattern;
        return true;
    }
}
