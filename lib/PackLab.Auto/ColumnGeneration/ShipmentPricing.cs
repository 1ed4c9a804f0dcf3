namespace PackLab.Search.ColumnGeneration;

/// <summary>
/// Fills a container with whole shipments. The block search gets those that should fit as required boxes, with equal
/// ones merged, and those that it does not get in whole come out again.
/// </summary>
internal sealed class ShipmentPricing
{
    private const int MostTries = 6;

    private readonly Problem problem;
    private readonly ShipmentChoice choice;
    private readonly Trimmer trimmer;

    // By type, the first type in a shipment that the block search cannot tell from it.
    private readonly Box[] likes;

    public ShipmentPricing(Problem problem, Rng rng)
    {
        var prepared = new PreparedProblem(problem);
        (this.problem, choice, trimmer) = (problem, new(prepared, rng), new(prepared));
        var firsts = new Dictionary<Box, Box>();
        likes = [.. problem.Boxes.Select(First)];

        Box First(Box box)
        {
            if (box.Shipment is null || problem.Rules.Own.Count > 0) return box;
            var key = box with { Id = "", Quantity = 0, MinQuantity = 0, Shipment = "", Value = null, Family = null };
            return firsts.TryAdd(key, box) ? box : firsts[key];
        }
    }

    /// <summary>Null if nothing goes in.</summary>
    /// <param name="container">Its type.</param>
    /// <param name="left">What waits.</param>
    /// <param name="values">By type of box.</param>
    /// <param name="fits">By type of box, whether the container takes it.</param>
    /// <param name="pack">Packs some required boxes, and fills up with those that are in no shipment.</param>
    public Load? Fill(int container, Demand left, double[] values, bool[] fits, Func<Box[], Load?> pack)
    {
        var type = problem.Containers[container];
        var chosen = choice.For(container, left, values, fits);
        for (int tries = 0; ; tries++)
        {
            Box[] wanted = Required(chosen, left);
            if (pack(wanted) is not { } load) return null;
            var packed = new Plan([load]).PackedById();
            var surplus = wanted.ToDictionary(box => box.Id, box => packed.GetValueOrDefault(box.Id));
            double fill = wanted.Sum(box => surplus[box.Id] * box.Volume) / type.Volume;
            var whole = chosen.FindAll(lot => TakeFrom(surplus, lot, left));
            if (tries == 0 && chosen.Count > 1) choice.Learn(container, wentIn: whole.Count == chosen.Count, fill);

            // Where a load is made of shipments alone, packing the same again would gain nothing.
            bool isFinal = whole.Count == chosen.Count
                || (whole is not [] && (tries > 0 || packed.Keys.All(surplus.ContainsKey)));
            if (isFinal && trimmer.Without(load, type, surplus) is { } rest) return Labelled(rest, whole, left);

            if (whole is [] && chosen.Count == 1) fits = [.. fits.Select((fit, box) => fit && box != chosen[0][0])];
            chosen = tries >= MostTries ? []
                : whole is not [] ? whole
                : chosen.Count == 1 ? choice.For(container, left, values, fits)
                : chosen[..(chosen.Count / 2)];
        }
    }

    private Box[] Required(IEnumerable<int[]> lots, Demand left) =>
    [
        .. from same in lots.SelectMany(lot => lot).GroupBy(box => likes[box].Id)
           let copies = same.Sum(box => left.Boxes[box])
           select likes[same.First()] with { Quantity = copies, MinQuantity = copies, Shipment = null },
    ];

    /// <summary>Takes the boxes of a shipment from some counts, if they are all there.</summary>
    private bool TakeFrom(Dictionary<string, int> counts, int[] lot, Demand left)
    {
        var needed = Required([lot], left);
        if (needed.Any(box => counts[box.Id] < box.Quantity)) return false;
        foreach (var box in needed) counts[box.Id] -= box.Quantity;
        return true;
    }

    /// <summary>With the ids of the shipments' own boxes.</summary>
    private Load Labelled(Load load, List<int[]> lots, Demand left)
    {
        var ids = lots.SelectMany(lot => lot).SelectMany(box => Enumerable.Repeat(box, left.Boxes[box]))
            .GroupBy(box => likes[box].Id, box => problem.Boxes[box].Id)
            .ToDictionary(same => same.Key, same => new Queue<string>(same));
        return load with { Boxes = [.. load.Boxes.Select(at => at with { BoxId = IdFor(at.BoxId) })] };

        string IdFor(string like) => ids.TryGetValue(like, out var own) ? own.Dequeue() : like;
    }
}
