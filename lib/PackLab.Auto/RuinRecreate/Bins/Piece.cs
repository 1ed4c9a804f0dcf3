using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>Boxes that no rule or objective tells apart.</summary>
internal sealed class Piece
{
    private Piece(int index, Box[] boxes, int family, double bulk)
    {
        var box = boxes[0];
        (Index, Boxes, Family, Bulk) = (index, boxes, family, bulk);
        (Volume, Weight, Worth, Fragile) = (box.Volume, box.Weight, box.Worth, box.Fragile);
        MaxLoad = box.MaxLoad ?? double.PositiveInfinity;
        Quantity = boxes.Sum(one => one.Quantity);
        Sizes = [.. SizesOf(box).Select(Region.Of)];
        Signature = (long)(new Rng(index).Unit() * (1L << 52));
        Least = Sizes.Aggregate(Vector256.Min);
    }

    public int Index { get; }

    /// <summary>A random number, such that sums of different pieces differ.</summary>
    public long Signature { get; }

    public Box[] Boxes { get; }

    public int Quantity { get; }

    /// <summary>Its orientations, the flattest first.</summary>
    public Vector256<double>[] Sizes { get; }

    /// <summary>The least that any orientation needs along each axis.</summary>
    public Vector256<double> Least { get; }

    /// <summary>The share of the largest container that it takes, by volume and, where that counts, weight.</summary>
    public double Bulk { get; }

    public double Volume { get; }

    public double Weight { get; }

    public double Worth { get; }

    /// <summary>From 1; 0 where it has none, or families do not count.</summary>
    public int Family { get; }

    public bool Fragile { get; }

    public double MaxLoad { get; }

    /// <summary>Of the boxes that fit some container, the bulkiest first.</summary>
    public static Piece[] AllOf(Cargo cargo, BinType[] types)
    {
        var (problem, boxes, rules) = (cargo.Problem, cargo.Boxes, cargo.Problem.AllRules());
        bool byFamily = problem.Objectives.Contains(Objective.Families);
        var families = boxes.Select(box => byFamily ? box.Family : null).OfType<string>().Distinct()
            .Order(StringComparer.Ordinal).Index().ToDictionary(family => family.Item, family => family.Index + 1);

        // Weight counts only where it can be what fills the containers.
        double room = types.Max(type => type.Container.Volume), payload = types.Max(type => type.Payload);
        double byWeight = boxes.Sum(box => box.Quantity * box.Weight) / payload;
        if (byWeight < 0.7 * boxes.Sum(box => box.Quantity * box.Volume) / room) payload = double.PositiveInfinity;

        var alike =
            from box in boxes
            let bulk = (float)(box.Volume / room + box.Weight / payload)
            let family = byFamily && box.Family is { } name ? families[name] : 0
            let value = problem.MayLeaveBoxes ? box.Value : null
            let keys = ValueList.Of(
                rules.Select(rule => rule.Key(box)).Append(cargo.OwnObjectives is [] ? null : box.Id))
            group box by (Plain: (Bulk: bulk, ShapeOf(box), box.Weight, value, Family: family), Keys: keys);
        return
        [
            .. alike.OrderByDescending(same => same.Key.Plain)
                .ThenByDescending(same => Parameter.Format(same.Key.Keys), StringComparer.Ordinal)
                .Select((same, index) => new Piece(index, [.. same], same.Key.Plain.Family, same.Key.Plain.Bulk)),
        ];
    }

    private static IEnumerable<Size> SizesOf(Box box) =>
        box.Orientations().OrderBy(size => (size.Height, size.Width, size.Length));

    /// <summary>Its flattest size, and a bit for each way of turning that which is allowed.</summary>
    private static (double, double, double, int) ShapeOf(Box box)
    {
        var (a, b, c) = SizesOf(box).First();
        Size[] turns = [new(a, b, c), new(a, c, b), new(b, a, c), new(b, c, a), new(c, a, b), new(c, b, a)];
        return (a, b, c, box.Orientations().Sum(size => 1 << Array.IndexOf(turns, size)));
    }
}
