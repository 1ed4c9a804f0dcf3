namespace PackLab.Search.BlockBeam;

/// <summary>What the block search makes of boxes that must go in, while others may.</summary>
internal sealed class RequiredBoxes
{
    // In a score, a required box counts as the best of the others does, and this much more if they fill the container.
    private const double Urgency = 0.3;

    private readonly double room;

    /// <param name="boxes">Each type is required wholly or not at all.</param>
    /// <param name="container">The one to fill.</param>
    public RequiredBoxes(Box[] boxes, Container container)
    {
        var (required, others) = (boxes.Where(IsRequired).ToList(), boxes.Where(box => !IsRequired(box)).ToList());
        double volume = required.Sum(box => box.Quantity * box.Volume);
        room = Math.Max(container.Volume, double.Epsilon);
        All = new(volume / room, required.Sum(box => box.Quantity * box.Weight), required.Sum(box => box.Quantity));

        double least = Math.Max(1e-5 * volume, required.Select(box => box.Volume).DefaultIfEmpty(1).Min());
        double spare = others.Sum(box => box.Quantity * box.Worth) is > 0 and var worth ? worth : least;
        double density = others.Select(box => box.Worth / box.Volume).Append(1e-9 * spare / least).Max()
            * (1 + Urgency * Math.Pow(Math.Min(1, All.Share), 2));
        Boxes = [.. boxes.Select(box => IsRequired(box) ? box with { Value = 2 * spare * box.Volume / least } : box)];
        Appeals = Array.ConvertAll(boxes, box => IsRequired(box) ? box.Volume * density : box.Worth);
    }

    /// <summary>All types, with values by which the least required box outweighs all the others together.</summary>
    public Box[] Boxes { get; }

    /// <summary>By type, what a block's score counts in place of that value.</summary>
    public double[] Appeals { get; }

    /// <summary>Of the required boxes.</summary>
    public Portion All { get; }

    /// <summary>Of the boxes of a block that are not required.</summary>
    public Portion OptionalIn(Block block)
    {
        Portion sum = default;
        foreach (var (type, count) in block.Contents)
        {
            var box = Boxes[type];
            if (!IsRequired(box)) sum += new Portion(count * box.Volume / room, count * box.Weight, count);
        }

        return sum;
    }

    private static bool IsRequired(Box box) => box.MinQuantity > 0;
}

/// <summary>Some boxes: the share of the container that they fill, their weight and their number.</summary>
internal readonly record struct Portion(double Share, double Weight, int Boxes)
{
    public static Portion operator +(Portion a, Portion b) =>
        new(a.Share + b.Share, a.Weight + b.Weight, a.Boxes + b.Boxes);
}
