using PackLab.Geometry;

namespace PackLab.Search.Loading;

/// <summary>Equal boxes that all stand the same way, layer on layer: what a search must never do worse than.</summary>
internal static class PlainGrid
{
    /// <summary>The grid of most value that keeps the rules, if one is worth more than a bar.</summary>
    public static Load? Above(double bar, Hold hold)
    {
        Load? best = null;
        foreach (var box in hold.Types)
        {
            if (box.Quantity * box.Worth <= bar) continue;
            foreach (var size in box.Orientations())
            {
                var (rows, count) = Measure(box, size, hold);
                if (count * box.Worth <= bar * (1 + 1e-12)) continue;

                var load = Build(box, size, rows, count, hold);
                if (Poise.Holds(load, hold.Container, hold.Rules, _ => box.Weight)) (best, bar) = (load, count * box.Worth);
            }
        }

        return best;
    }

    /// <summary>The grid stands clear of the cuts.</summary>
    private static (Cells Rows, int Count) Measure(Box box, Size size, Hold hold)
    {
        var step = hold.Grid.Cover(size);
        int length = hold.Room.X - hold.Grid.Ceiling(Margin(hold, left: true)) - hold.Grid.Ceiling(Margin(hold, left: false));
        double layers = box.Fragile || hold.Rules.SingleLayer ? 1 : 1 + Copies(box.MaxLoad + Precision.Slack / 2);
        var rows = new Cells(Math.Max(0, length) / step.X, hold.Room.Y / step.Y, (int)Math.Min(layers, hold.Room.Z / step.Z));
        return (rows, (int)Math.Min(Math.Min(rows.Volume, box.Quantity), Copies(hold.Payload)));

        double Copies(double? weight) => weight is { } most ? Math.Floor(most / box.Weight) : double.PositiveInfinity;
    }

    /// <summary>In the middle of the floor, and each layer from the middle outwards, to be in balance.</summary>
    private static Load Build(Box box, Size size, Cells rows, int count, Hold hold)
    {
        double x = (hold.Container.Length + Margin(hold, left: true) - Margin(hold, left: false) - rows.X * size.Length) / 2;
        double y = (hold.Container.Width - rows.Y * size.Width) / 2;
        long cells = (long)rows.X * rows.Y;
        return new Load(hold.Container, Enumerable.Range(0, count).Select(at =>
        {
            long place = at % cells, cell = cells / 2 + (place % 2 == 0 ? place / 2 : -(place + 1) / 2);
            var corner = new Point(x + cell / rows.Y * size.Length, y + cell % rows.Y * size.Width, at / cells * size.Height);
            return new Placement(box.Id, new(Math.Round(corner.X, 12), Math.Round(corner.Y, 12), Math.Round(corner.Z, 12)), size);
        }));
    }

    private static double Margin(Hold hold, bool left) =>
        hold.Container.Cuts.Where(cut => cut.IsLeft == left).Select(cut => cut.Length).DefaultIfEmpty().Max();
}
