using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>Equal boxes that all stand the same way, layer on layer: what a search must never do worse than.</summary>
internal static class PlainGrid
{
    /// <summary>The grid of most value that keeps the rules, if one is worth more than a bar.</summary>
    public static (Load Load, double Value)? Above(double bar, BlockProblem problem)
    {
        if (problem.FixedSolids is not [] || problem.Rules.Own.Count + problem.ContentsRules.Length > 0) return null;
        Load? best = null;
        foreach (var box in problem.Boxes)
        {
            if (box.Quantity * box.Worth <= bar) continue;
            foreach (var size in box.Orientations())
            {
                var (rows, count) = Measure(box, size, problem);
                if (count * box.Worth <= bar * (1 + 1e-12)) continue;

                var load = Build(box, size, rows, count, problem);
                if (!BalanceRules.Holds(load, problem.Container, problem.Rules, _ => box.Weight)) continue;
                (best, bar) = (load, count * box.Worth);
            }
        }

        return best is null ? null : (best, bar);
    }

    /// <summary>The grid stands clear of the cuts.</summary>
    private static (Cells Rows, int Count) Measure(Box box, Size size, BlockProblem problem)
    {
        var step = problem.Grid.Cover(size);
        var ((left, right), room) = (Margins(problem), problem.Room);
        int length = Math.Max(0, room.X - problem.Grid.Ceiling(left) - problem.Grid.Ceiling(right));
        double layers = box.Fragile || box.FloorOnly || problem.Rules.SingleLayer
            ? 1
            : 1 + Copies(new Orientation(box, Type: 0, size, step, MayCarry: true).MostOnEqual);
        var rows = new Cells(length / step.X, room.Y / step.Y, (int)Math.Min(layers, room.Z / step.Z));
        return (rows, (int)Math.Min(Math.Min(rows.Volume, box.Quantity), Copies(problem.Payload)));

        double Copies(double weight) => Math.Floor(weight / box.Weight);
    }

    /// <summary>In the middle of the floor, and each layer from the middle outwards, to be in balance.</summary>
    private static Load Build(Box box, Size size, Cells rows, int count, BlockProblem problem)
    {
        var (left, right) = Margins(problem);
        double x = (problem.Container.Length + left - right - rows.X * size.Length) / 2;
        double y = (problem.Container.Width - rows.Y * size.Width) / 2;
        long cells = (long)rows.X * rows.Y;
        return new Load(problem.Container, Enumerable.Range(0, count).Select(at =>
        {
            long place = at % cells, cell = cells / 2 + (place % 2 == 0 ? place / 2 : -(place + 1) / 2);
            var corner = new Point(
                Past(x, cell / rows.Y, size.Length), Past(y, cell % rows.Y, size.Width),
                Past(0, at / cells, size.Height));
            return new Placement(box.Id, corner, size);
        }));

        static double Past(double start, long boxes, double side) => Math.Round(start + boxes * side, digits: 12);
    }

    private static (double Left, double Right) Margins(BlockProblem problem)
    {
        var lengths = problem.Container.Cuts.ToLookup(cut => cut.IsLeft, cut => cut.Length);
        return (lengths[true].DefaultIfEmpty().Max(), lengths[false].DefaultIfEmpty().Max());
    }
}
