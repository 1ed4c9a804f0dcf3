namespace PackLab;

// Moon and Nguyen (2014) did not publish these sets. Ours are drawn to meet what the paper says of them.
public static partial class Instances
{
    /// <summary>How far a look-alike's total volume may be from the printed one, as a share of it.</summary>
    private const double VolumeSlack = 1e-4;

    /// <summary>Table 1, in kg, by the paper's rough ratio of the heaviest box to the lightest.</summary>
    private static readonly Dictionary<int, (int Lightest, int Heaviest)> WeightRanges =
        new() { [10] = (77, 769), [20] = (47, 933), [50] = (19, 798) };

    /// <summary>Table 9, in kg and cm³.</summary>
    private static readonly (int Weight, int Volume)[] Ds1Totals =
    [
        (35_879, 76_272_000), (30_262, 76_401_049), (30_970, 76_428_078), (35_866, 76_372_274), (30_762, 76_256_832),
        (33_157, 76_352_678), (34_546, 76_436_714), (30_662, 76_165_010), (32_514, 76_126_380), (33_351, 76_196_744),
    ];

    /// <summary>
    /// A look-alike of the balanced-container paper's 100 different boxes, in cm and kg, under moment limits of 5%.
    /// Weight rises linearly with volume.
    /// </summary>
    /// <remarks>
    /// The smallest and the largest box have the printed volumes, and every side of the others is drawn evenly between
    /// theirs. The set is drawn from a fixed seed until its volume is within 0.01% of the printed total. The paper does
    /// not say how it assigns weights, but Table 1 hints at the linear rule. In its second range, the smallest and the
    /// largest box have the same density, at which the set weighs 30.0 t.
    /// </remarks>
    /// <param name="weightRatio">Roughly the heaviest box over the lightest: 10, 20 or 50. Sizes are the same.</param>
    /// <exception cref="InputException">There is no such ratio.</exception>
    public static Problem HundredBoxes(int weightRatio)
    {
        if (!WeightRanges.TryGetValue(weightRatio, out var range))
        {
            throw new InputException($"The weight ratios are 10, 20 and 50, not {Text.Of(weightRatio)}.");
        }

        const double Total = 85_417_800;
        Box smallest = new("1", 66, 46, 44), largest = new("100", 186, 140, 102);
        var random = new Lehmer(2014);
        Box[] boxes;
        do boxes = DrawTypes(smallest, largest, count: 100, random);
        while (!HasVolume(boxes, Total));

        double slope = (range.Heaviest - range.Lightest) / (largest.Volume - smallest.Volume);
        return LookAlike($"hundred/{Text.Of(weightRatio)}", height: 235, boxes).WithBoxes(box =>
            box with { Weight = Math.Round(range.Lightest + slope * (box.Volume - smallest.Volume)) });
    }

    /// <summary>
    /// A look-alike of one of the balanced-container paper's sets DS1: 230 boxes of five types, in cm and kg, under
    /// moment limits of 5%. The types' densities differ up to tenfold. The container has no weight limit.
    /// </summary>
    /// <remarks>
    /// The sizes are drawn as for <see cref="HundredBoxes"/>, and the weights are scaled to Table 9's total. The paper
    /// gives the container a weight limit of 27.13 t, but seems not to enforce it.
    /// </remarks>
    /// <param name="number">From 1 to 10.</param>
    /// <exception cref="InputException">There is no such set.</exception>
    public static Problem Ds1(int number)
    {
        if (number is < 1 or > 10) throw new InputException($"The sets of DS1 are 1 to 10, not {Text.Of(number)}.");

        var totals = Ds1Totals[number - 1];
        Box smallest = new("1", 55, 40, 25), largest = new("5", 180, 145, 110);
        var random = new Lehmer(totals.Volume);
        Box[] boxes;
        do
        {
            var types = DrawTypes(smallest, largest, count: 5, random);
            int[] cuts = [0, .. Enumerable.Range(0, 4).Select(_ => random.Between(1, 229)).Order(), 230];
            boxes = [.. types.Select((box, type) => box with { Quantity = cuts[type + 1] - cuts[type] })];
        }
        while (boxes.Any(box => box.Quantity == 0) || !HasVolume(boxes, totals.Volume));

        boxes = [.. boxes.Select(box => box with { Weight = box.Volume * random.Between(10, 100) })];
        double scale = totals.Weight / boxes.Sum(box => box.Quantity * box.Weight);
        return LookAlike($"DS1/{Text.Of(number)}", height: 265, boxes)
            .WithBoxes(box => box with { Weight = Math.Round(scale * box.Weight, 3) });
    }

    /// <summary>The two given types, and others whose every side is drawn evenly between theirs.</summary>
    private static Box[] DrawTypes(Box smallest, Box largest, int count, Lehmer random) =>
    [
        smallest,
        .. Enumerable.Range(2, count - 2).Select(id => new Box(
            Text.Of(id),
            random.Between((int)smallest.Length, (int)largest.Length),
            random.Between((int)smallest.Width, (int)largest.Width),
            random.Between((int)smallest.Height, (int)largest.Height))),
        largest,
    ];

    private static bool HasVolume(Box[] boxes, double total) =>
        Math.Abs(boxes.Sum(box => box.Quantity * box.Volume) - total) <= VolumeSlack * total;

    private static Problem LookAlike(string name, double height, Box[] boxes) =>
        new([new Container("container", 1200, 233, height).PublishedIn("cm")], boxes)
        {
            Name = name,
            Objectives = [Objective.Load],
            Rules = new Rules { MaxImbalance = new MomentLimits(0.05, 0.05) },
        };
}
