namespace PackLab.Search.SingleLayer;

/// <summary>A quick first plan: boxes into rows and rows into cartons, by first fit, the widest first.</summary>
internal sealed class Shelves(LayerProblem layer)
{
    // Trying only the latest keeps a large order linear in time.
    private const int MostTried = 200;

    public Carton[] Pack()
    {
        var boxes = layer.Singles.GroupBy(single => Array.IndexOf(single.Counts, 1)).SelectMany(
            ways => Enumerable.Repeat(ways.MinBy(way => (way.Width, way.Length))!, layer.Demand[ways.Key]));
        return [.. FirstFit(FirstFit(boxes, Axis.X), Axis.Y).Select(layer.Wrap).OfType<Carton>()];
    }

    private List<Tile> FirstFit(IEnumerable<Tile> parts, Axis along)
    {
        var groups = new List<Tile>();
        foreach (var part in parts.OrderByDescending(part => (part.Width, part.Length)))
        {
            int at = Math.Max(0, groups.Count - MostTried);
            Tile? joined = null;
            while (at < groups.Count && (joined = Joined(groups[at], part, along)) is null) at++;
            if (joined is null) groups.Add(part);
            else groups[at] = joined;
        }

        return groups;
    }

    private Tile? Joined(Tile group, Tile part, Axis along)
    {
        var (x, y) = along == Axis.X ? (group.Length, 0) : (0, group.Width);
        bool fits = x + part.Length <= layer.Room.X && y + part.Width <= layer.Room.Y;
        return fits && layer.Carries(group.Weight + part.Weight)
            ? layer.Wrap(new Tile((group, 0, 0), (part, x, y)))?.Tile
            : null;
    }
}
