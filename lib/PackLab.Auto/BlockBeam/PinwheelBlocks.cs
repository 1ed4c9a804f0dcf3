using PackLab.Geometry;
using PackLab.Search.EqualBoxes;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// Blocks of interlocking equal boxes, which no joining makes. It keeps their patterns, for the next search in the same
/// container.
/// </summary>
internal sealed class PinwheelBlocks
{
    private const int MostTypes = 8, FewestBoxes = 4, MostInFloor = 150, MostOfLayer = 40;

    // A pinwheel that does not fill the whole floor is of use only if it leaves little empty.
    private const double LeastFill = 0.93;

    private readonly Dictionary<(int Length, int Width, Cells Step), BoxGrid[][]> known = [];

    /// <summary>Of the types with the most volume that could cover much of the floor.</summary>
    public IEnumerable<Block> For(BlockProblem problem)
    {
        double floor = (double)problem.Room.X * problem.Room.Y;
        var layers =
            from way in problem.Ways
            let inFloor = floor / way.Step.X / way.Step.Y
            where way.Step.X > way.Step.Y && inFloor is >= FewestBoxes and <= MostInFloor
            where way.Box.Quantity >= Math.Max(FewestBoxes, inFloor * 0.7)
            from turned in problem.Ways
            where turned.Type == way.Type && turned.Step == new Cells(way.Step.Y, way.Step.X, way.Step.Z)
            orderby way.Box.Quantity * way.Box.Volume descending
            select (Way: way, Turned: turned);
        foreach (var (way, turned) in layers.Take(3 * MostTypes))
        {
            foreach (var pattern in PatternsOf(problem.Room, way, turned))
            {
                var layer =
                    Array.ConvertAll(pattern, grid => grid with { Way = grid.Way.Step == way.Step ? way : turned });
                long most = Math.Min(problem.MostLayers(way), way.Box.Quantity / layer.Sum(grid => grid.Count.Volume));
                int Next(int times) => times < 8 || times == most ? times + 1 : (int)Math.Min(most, 2 * times);
                for (int times = 1; times <= most; times = Next(times))
                {
                    yield return new Block(Layer.Piled(layer, times, level: 0));
                }
            }
        }
    }

    private BoxGrid[][] PatternsOf(Cells room, Orientation way, Orientation turned)
    {
        if (known.TryGetValue((room.X, room.Y, way.Step), out var patterns)) return patterns;
        var layer = new Layer([way, turned], room, most: 1, keepsAllSizes: false);
        foreach (var cell in layer.Table.Cells) layer.Table.Improve(cell);
        var full =
            layer.Table.Pinwheels.Where(cell => Fill(cell) >= LeastFill).OrderByDescending(Fill).Take(MostOfLayer);
        return known[(room.X, room.Y, way.Step)] = [.. full.Prepend(layer.Table.Whole).Select(layer.GridsIn)];

        double Fill(Cells cell) =>
            layer.Table[cell] * (way.Step with { Z = room.Z }).RealVolume / layer.Table.SizeOf(cell).RealVolume;
    }
}
