using PackLab.Bounding;
using PackLab.Geometry;
using PackLab.Search.BlockBeam;

namespace PackLab.Search.EqualBoxes;

/// <summary>The patterns of equal boxes on a floor, with one side up.</summary>
/// <param name="ways">The one or two orientations with that side up.</param>
/// <param name="room">The container.</param>
/// <param name="most">The most such layers that can lie on each other.</param>
/// <param name="keepsAllSizes">Whether the patterns must be good for every smaller floor too.</param>
internal sealed class Layer(Orientation[] ways, Cells room, int most, bool keepsAllSizes)
{
    private const int TriesOfTurn = 50_000;

    private BoxGrid[]? byElls;
    private EllSearch? ells;

    public PatternTable Table { get; } =
        PatternTable.For([.. ways.Select(way => (way.Step with { Z = room.Z }, 1))], room, keepsAllSizes);

    public int Height => ways[0].Step.Z;

    public int Most => most;

    /// <summary>On the whole floor.</summary>
    public int Boxes => (int?)byElls?.Sum(grid => grid.Count.Volume) ?? Table[Table.Whole];

    /// <summary>The most boxes that any pattern on the whole floor can have.</summary>
    public long Bound => ways is [var way, _] && Table.SizeOf(Table.Whole) is var floor
        ? Barnes.MostRectangles(floor.X, floor.Y, way.Step.X, way.Step.Y)
        : Boxes;

    /// <summary>The best pattern on the whole floor.</summary>
    public BoxGrid[] Grids => byElls ?? GridsIn(Table.Whole);

    /// <summary>The partitions that it has tried. One into Ls counts as several.</summary>
    public long Tries => Table.Tries + 4 * (ells?.Tries ?? 0);

    public static BoxGrid[] Piled(BoxGrid[] layer, int times, int level) =>
        Array.ConvertAll(
            layer, grid => new BoxGrid(grid.Way, grid.Count with { Z = times }, grid.At with { Z = level }));

    /// <summary>The pattern for one room of the table.</summary>
    public BoxGrid[] GridsIn(Cells cell) => GridsOf(Table.PatternOf(cell));

    /// <summary>Looks for one more box at a time by L-shaped cuts. At each pause it tells whether it has one.</summary>
    public IEnumerable<bool> CutIntoElls()
    {
        var (longest, (a, b, _)) = (Math.Max(room.X, room.Y), ways[0].Step);
        if (longest > EllSearch.LongestSide || Boxes >= Bound) yield break;
        var lengths = new NormalPatterns([a, b], longest, most: 2 * EllSearch.MostLengths);
        if (lengths.Count > EllSearch.MostLengths) yield break;

        for (ells = new EllSearch(a, b, lengths); Boxes < Bound && !ells.IsFull;)
        {
            bool? holds = ells.Holds(room.X, room.Y, Boxes + 1, TriesOfTurn + ells.Tries / 16);
            if (holds == false) break;
            if (holds == true) byElls = GridsOf(ells.PatternOf(room.X, room.Y));
            yield return holds == true;
        }
    }

    private BoxGrid[] GridsOf(List<Repeat> pattern) =>
        [.. pattern.Select(one => new BoxGrid(ways[one.Unit], one.Times, one.At))];
}
