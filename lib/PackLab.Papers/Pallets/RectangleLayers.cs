using PackLab.Geometry;

namespace PackLab.Papers.Pallets;

/// <summary>Section 3.2.2.2, with the defaults of rectpack, the library that the thesis calls.</summary>
internal static class RectangleLayers
{
    /// <summary>
    /// The largest unit first, each in the layer and the place that leave the narrowest margin. Out of time, only the
    /// newest layer is tried.
    /// </summary>
    public static IEnumerable<Layer> Of(IEnumerable<Unit> units, Cells room, SearchContext context)
    {
        var layers = new List<(MaxRects Floor, List<Spot> Spots)>();
        foreach (var unit in units.OrderByDescending(unit => unit.Area))
        {
            var (home, least) = (layers.Count, double.PositiveInfinity);
            for (int index = context.ShouldStop ? Math.Max(0, layers.Count - 1) : 0; index < layers.Count; index++)
            {
                double margin = layers[index].Floor.LeastMargin(unit.Cells.X, unit.Cells.Y, unit.MayTurn);
                if (margin < least) (home, least) = (index, margin);
            }

            if (home == layers.Count) layers.Add((new MaxRects(room.X, room.Y), []));
            var (floor, spots) = layers[home];
            var place = floor.Find(unit.Cells.X, unit.Cells.Y, Fit.ShortSide, unit.MayTurn)!.Value;
            floor.Place(place);
            spots.Add(unit.In(place));
        }

        return layers.Select(layer => new Layer(layer.Spots));
    }
}
