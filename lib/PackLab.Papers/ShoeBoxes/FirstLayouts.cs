using System.Diagnostics;
using PackLab.Geometry;

namespace PackLab.Papers.ShoeBoxes;

/// <summary>
/// First layouts, which are not the paper's. <see cref="MaxRects"/> lays a sequence of boxes on a floor, layer upon
/// layer where they may stack, and a local search varies the floor, the sequence and the orientations.
/// </summary>
internal sealed class FirstLayouts(Order order, Box[] boxes, int seed)
{
    private const int TrialsForLayout = 3000, TrialsForFilling = 60;

    private readonly Rng random = new(seed);
    private readonly Dictionary<Box, Size[]> orientations = boxes.Distinct().ToDictionary(
        box => box, box => box.Orientations().Where(size => Infeasibility.HasRoomFor(order.Carton, size)).ToArray());

    /// <summary>A carton with all of these boxes and a small sum of sides, or null if none is found.</summary>
    public static Load? Layout(Order order, Box[] boxes, Budget budget)
    {
        var clock = Stopwatch.StartNew();
        var best = new FirstLayouts(order, boxes, budget.Seed).Search(
            TrialsForLayout, () => clock.Elapsed > budget.Time || budget.Cancellation.IsCancellationRequested);
        return best.Placed.Count == boxes.Length ? order.Wrap(best.Placed) : null;
    }

    /// <summary>A whole order, one full carton after another. It needs next to no time.</summary>
    public static List<Load> Cartons(Order order, SearchContext context)
    {
        var left = order.Types.ToDictionary(type => type.Id, type => type.Quantity);
        var loads = new List<Load>();
        while (left.Values.Any(count => count > 0))
        {
            var boxes = order.Boxes(
                order.Types.Select(type => (int)Math.Min(left[type.Id], order.Capacity / order.Bulk(type) + 1)));
            var best = new FirstLayouts(order, boxes, context.Budget.Seed)
                .Search(TrialsForFilling, () => context.ShouldStop);
            foreach (var box in best.Placed) left[box.BoxId]--;
            loads.Add(order.Wrap(best.Placed));
        }

        return loads;
    }

    /// <summary>Draws trials afresh for the first third of the search, then changes the best.</summary>
    private Outcome Search(int trials, Func<bool> shouldStop)
    {
        var (length, width) = (order.Carton.Length + Precision.Slack, order.Carton.Width + Precision.Slack);
        var best = Pack(new Trial(length, width, [.. boxes.Select(box => ItemOf(box, 0))]));
        for (int trial = 1; trial < trials && !shouldStop(); trial++)
        {
            var next = Pack(trial < trials / 3 ? Draw() : Change(best.Trial));
            if (next.Score.CompareTo(best.Score) <= 0) best = next;
        }

        return best;
    }

    /// <summary>Each type in one or two runs of one orientation, which tend to form rows.</summary>
    private Trial Draw()
    {
        Item[][] runs = [.. boxes.GroupBy(box => box.Id).SelectMany(same => Split([.. same]))];
        random.Shuffle<Item[]>(runs);
        double length = order.SingleLayer ? order.Carton.Length : SomeOf(order.Carton.Length);
        return new Trial(length, SomeOf(order.Carton.Width), [.. runs.SelectMany(run => run)]);

        Item[][] Split(Box[] same)
        {
            int cut = random.Chance(0.3) ? 0 : random.Below(same.Length);
            return [Run(same[0], cut), Run(same[0], same.Length - cut)];
        }

        Item[] Run(Box box, int count) => [.. Enumerable.Repeat(Turned(box), count)];
    }

    private Trial Change(Trial trial)
    {
        if (random.Chance(0.1)) return trial with { Width = SomeOf(order.Carton.Width) };
        Item[] items = [.. trial.Items];
        var (a, b) = (random.Below(items.Length), random.Below(items.Length));
        if (random.Chance(0.6)) (items[a], items[b]) = (items[b], items[a]);
        if (random.Chance(0.6)) items[a] = Turned(items[a].Box);
        return trial with { Items = items };
    }

    private double SomeOf(double side) => random.Chance(0.5) ? side : side * random.Between(0.25, 1);

    private Item Turned(Box box) => ItemOf(box, random.Below(orientations[box].Length));

    private Item ItemOf(Box box, int first) =>
        new(box, order.Bulk(box), [.. orientations[box][first..], .. orientations[box][..first]]);

    private Outcome Pack(Trial trial)
    {
        var (floor, level) = (new MaxRects(trial.Length, trial.Width), 0.0);
        var (placed, extent, leftOut) = (new List<Placement>(), default(Size), 0.0);
        foreach (var item in trial.Items)
        {
            if (Put(item, floor, level)) continue;
            if (order.SingleLayer || !Put(item, new MaxRects(trial.Length, trial.Width), extent.Height))
            {
                leftOut += item.Bulk;
            }
        }

        var carton = order.Around(extent);
        return new Outcome(trial, placed, (Math.Round(leftOut, 6), order.SumOfSides(carton), carton.Area));

        bool Put(Item item, MaxRects layer, double z)
        {
            foreach (var size in item.Sizes)
            {
                if (layer.Find(size.Length, size.Width, Fit.Corner) is not { } at) continue;
                var grown = new Size(
                    Math.Max(extent.Length, at.EndX),
                    Math.Max(extent.Width, at.EndY),
                    Math.Max(extent.Height, z + size.Height));
                if (!Infeasibility.HasRoomFor(order.Carton, grown)) continue;
                layer.Place(at);
                placed.Add(new Placement(item.Box.Id, new Point(Math.Round(at.X, 9), Math.Round(at.Y, 9), z), size));
                (floor, level, extent) = (layer, z, grown);
                return true;
            }

            return false;
        }
    }

    /// <summary>A box with its orientations, in the order in which they are tried.</summary>
    private sealed record Item(Box Box, double Bulk, Size[] Sizes);

    private sealed record Trial(double Length, double Width, Item[] Items);

    private sealed record Outcome(
        Trial Trial, List<Placement> Placed, (double LeftOut, double Sides, double Area) Score);
}
