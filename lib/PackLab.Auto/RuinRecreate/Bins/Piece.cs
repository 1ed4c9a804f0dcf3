using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>Boxes that no rule or objective tells apart.</summary>
internal sealed class Piece
{
    private Piece(int index, Box[] boxes, Size[] sizes, int family, double bulk, bool isRequired)
    {
        var box = boxes[0];
        IsRequired = isRequired;
        (Index, Boxes, Family, Bulk) = (index, boxes, family, bulk);
        (Volume, Weight, Worth, Fragile) = (box.Volume, box.Weight, box.Worth, box.Fragile);
        MaxLoad = box.MaxLoad ?? double.PositiveInfinity;
        foreach (var one in boxes) Quantity += one.Quantity;
        Sizes = Array.ConvertAll(sizes, Region.Of);
        Signature = (long)(new Rng(index).Unit() * (1L << 52));
        Least = Sizes[0];
        foreach (var size in Sizes) Least = Vector256.MinNative(Least, size);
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

    /// <summary>Whether it must be packed although others may stay out.</summary>
    public bool IsRequired { get; }

    public Shipment? Shipment { get; set; }

    /// <summary>One box that stands for all its copies.</summary>
    public Box Merged => Boxes is [var only]
        ? only
        : Boxes[0] with { Quantity = Quantity, MinQuantity = IsRequired ? Quantity : 0 };

    /// <summary>What holds boxes up as an obstacle does. It belongs to no cargo.</summary>
    public static Piece For(Obstacle obstacle)
    {
        var (length, width, height) = obstacle.Size;
        var box = new Box("", length, width, height) { Weight = obstacle.Weight, Fragile = obstacle.Fragile };
        return new(index: -1, [box], [obstacle.Size], family: 0, bulk: 0, isRequired: false);
    }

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

        var entries = Array.ConvertAll(boxes, box => new Entry(
            box, SizesOf(box), (float)(box.Volume / room + box.Weight / payload),
            problem.MayLeaveBoxes ? box.Value : null, byFamily && box.Family is { } name ? families[name] : 0));
        List<Piece> pieces = [];
        entries = [.. entries.OrderDescending()];
        for (int first = 0, end = 1; first < entries.Length; first = end++)
        {
            while (end < entries.Length && entries[end].CompareTo(entries[first]) == 0) end++;
            var alike = entries[first..end];
            var (_, sizes, bulk, _, family) = alike[0];
            foreach (var same in alike is [var only] ? [[only.Box]] : ByKeys(alike))
            {
                bool isRequired = problem.MayLeaveBoxes && same[0].MinQuantity > 0;
                pieces.Add(new Piece(pieces.Count, same, sizes, family, bulk, isRequired));
            }
        }

        return [.. pieces];

        IEnumerable<Box[]> ByKeys(Entry[] alike) => alike.Select(entry => entry.Box)
            .GroupBy(box =>
                ValueList.Of(rules.Select(rule => rule.Key(box)).Append(cargo.OwnObjectives is [] ? null : box.Id)))
            .OrderByDescending(same => Parameter.Format(same.Key), StringComparer.Ordinal)
            .Select(same => same.ToArray());
    }

    private static Size[] SizesOf(Box box)
    {
        Size[] sizes = [.. box.Orientations()];
        Array.Sort(sizes, (a, b) => a.Height != b.Height ? a.Height.CompareTo(b.Height) : a.Width.CompareTo(b.Width));
        return sizes;
    }

    /// <summary>A box with all that tells it from others, the rules aside.</summary>
    private sealed record Entry(Box Box, Size[] Sizes, float Bulk, double? Value, int Family) : IComparable<Entry>
    {
        public int CompareTo(Entry? other) => Bulk != other!.Bulk ? Bulk.CompareTo(other.Bulk)
            : (Shape, Box.Weight, Value, Family).CompareTo((other.Shape, other.Box.Weight, other.Value, other.Family));

        /// <summary>Its flattest size, and a bit for each way of turning that which is allowed.</summary>
        private (double, double, double, int) Shape
        {
            get
            {
                var (a, b, c) = Sizes[0];
                ReadOnlySpan<Size> turns =
                    [new(a, b, c), new(a, c, b), new(b, a, c), new(b, c, a), new(c, a, b), new(c, b, a)];
                int allowed = 0;
                foreach (var size in Sizes) allowed |= 1 << turns.IndexOf(size);
                return (a, b, c, allowed);
            }
        }
    }
}
