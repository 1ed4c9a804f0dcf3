namespace PackLab;

// Paquay, Limbourg and Schyns (2018), section 6.1.
public static partial class Instances
{
    private const int AirCargoSamples = 30;

    /// <summary>
    /// The six unit load devices of the air-cargo paper's Table 1, in mm and kg. Each costs its true volume in m³, not
    /// the table's nominal one. Its center-of-gravity zone lies around the middle of its floor.
    /// </summary>
    /// <remarks>
    /// In m³, Table 1 lists 5, 9.1, 7.4, 20, 31.1 and 18.9 for LD1, LD6, LD11, PA, PG and PM. The sides and cuts give
    /// 5.34, 9.85, 7.92, 20.01, 31.79 and 23.20. Section 2 once puts the zone around the middle of the ULD. For LD1 it
    /// is at x = 1,168.5, and the middle of the floor at 1,556. Its α of 157 is a tenth of the floor's 1,562, which
    /// supports our reading. For LD6 the two middles differ by half a millimeter, and for the others not at all.
    /// </remarks>
    public static IReadOnlyList<Container> Ulds { get; } = ValueList.Of(
    [
        Uld("LD1", new(2337, 1534, 1626), 1518, new(157, 152, 864), new Cut(Corner.BottomLeft, 775, 826)),
        Uld("LD6", new(4064, 1534, 1626), 2945, new(318, 152, 864),
            new Cut(Corner.BottomLeft, 444, 422), new Cut(Corner.BottomRight, 445, 422)),
        Uld("LD11", new(3175, 1534, 1626), 2991, new(318, 152, 864)),
        Uld("PA", new(2235, 3175, 2997), 5890, new(224, 318, 1219), new Cut(Corner.TopLeft, 1056, 747)),
        Uld("PG", new(2438, 6058, 2438), 10840, new(244, 302, 1219),
            new Cut(Corner.TopRight, 660, 1054), new Cut(Corner.TopLeft, 660, 1054)),
        Uld("PM", new(2438, 3175, 2997), 6680, new(244, 318, 1219)),
    ]);

    /// <summary>
    /// A look-alike of an air-cargo instance, named like <c>air/100/1</c>: boxes drawn at random from a stock that
    /// meets the paper's Table 2, to be packed into <see cref="Ulds"/>.
    /// </summary>
    /// <remarks>
    /// <para>
    /// The stock has 562 boxes of 199 types. It keeps to the ranges of Table 2, and is within 2% of each of its means
    /// and standard deviations. As in the paper, a box over 50 kg stays upright, and one under 0.05 kg/dm³ is fragile.
    /// Every box fits some ULD.
    /// </para>
    /// <para>
    /// Table 2 does not fix the boxes' shapes, so the stock is also fitted to what we counted in the paper's instances.
    /// A quarter of its boxes are pallet loads on 1200 × 800 or 1200 × 1000, about 1,150 mm high, and 2% are longer
    /// than 3,175 mm. No box is wider than long, and few are fragile. The notebook <c>air-cargo</c> sets the
    /// look-alikes beside the real boxes. The number of ULDs that the 300 look-alikes take also depends on the seed of
    /// the stock: nine other seeds gave 960 to 1,205.
    /// </para>
    /// </remarks>
    /// <param name="boxes">From 1 to 100,000. The paper has 10, 20, … 100.</param>
    /// <param name="number">The seed, from 1.</param>
    /// <exception cref="InputException">An argument is out of range.</exception>
    public static Problem AirCargo(int boxes, int number) => boxes is >= 1 and <= 100_000 && number >= 1
        ? Sample("air", AirCargoStock.Boxes, boxes, seed: number)
        : throw new InputException("An air-cargo instance has 1 to 100,000 boxes, and a number from 1.");

    /// <summary>
    /// The air-cargo paper's final instances of 10, 20, … 100 boxes if the data folder has <c>air-cargo</c>, and
    /// look-alikes otherwise. The file <c>n100sample0.csv</c> is named <c>paquay/100/0</c>.
    /// </summary>
    /// <remarks>In a study, each size is a <c>group</c>.</remarks>
    /// <param name="perSize">How many of each size, from 1 to 30.</param>
    /// <param name="data">Default: <see cref="DataFolder.Default"/>.</param>
    /// <exception cref="InputException">The count is out of range, or a file is missing or damaged.</exception>
    public static InstanceSet AirCargoSet(int perSize = AirCargoSamples, DataFolder? data = null)
    {
        var cases = Cases(Enumerable.Range(1, 10).Select(tens => 10 * tens), perSize);
        string each = $"{Text.Of(perSize)} of each size";
        return (data ?? DataFolder.Default).Find("air-cargo") is { } folder
            ? new(cases.Select(one => Read(one.Size, one.Number - 1)), $"the paper's own, {each}", isLookAlike: false)
            : new(cases.Select(one => AirCargo(one.Size, one.Number)), $"look-alikes, {each}", isLookAlike: true);

        Problem Read(int size, int sample)
        {
            var problem = AirCargoFile.Read(Path.Combine(folder, $"n{Text.Of(size)}sample{Text.Of(sample)}.csv"));
            return problem with { Name = $"paquay/{Text.Of(size)}/{Text.Of(sample)}" };
        }
    }

    /// <summary>
    /// Instances of 10, 15, … 30 boxes to tune on, named like <c>training/15/1</c>. They are fresh draws from the
    /// boxes of <see cref="AirCargoSet"/>.
    /// </summary>
    /// <inheritdoc cref="AirCargoSet"/>
    public static InstanceSet AirCargoTraining(int perSize = AirCargoSamples, DataFolder? data = null)
    {
        var final = AirCargoSet(data: data);
        var stock = final.IsLookAlike ? AirCargoStock.Boxes : [.. final.SelectMany(problem => problem.Boxes)];

        // Negative seeds, so that no draw repeats a final look-alike.
        return new(
            Cases([10, 15, 20, 25, 30], perSize).Select(one => Sample("training", stock, one.Size, -one.Number)),
            $"drawn from {(final.IsLookAlike ? "look-alike" : "the paper's")} boxes, {Text.Of(perSize)} of each size",
            final.IsLookAlike);
    }

    /// <summary>The paper's problem for these boxes, which are numbered from 0.</summary>
    internal static Problem InUlds(string name, IEnumerable<Box> boxes) =>
        new(Ulds, [.. boxes.Select((box, index) => box with { Id = Text.Of(index) })])
        {
            Name = name,
            Rules = new Rules { Support = new Support { Corners = 4, WallGap = 1 } },
        };

    private static IEnumerable<(int Size, int Number)> Cases(IEnumerable<int> sizes, int perSize) =>
        perSize is >= 1 and <= AirCargoSamples
            ? sizes.SelectMany(size => Enumerable.Range(1, perSize).Select(number => (size, number)))
            : throw new InputException($"There are 1 to 30 instances of each size, not {Text.Of(perSize)}.");

    private static Problem Sample(string family, IReadOnlyList<Box> stock, int size, int seed)
    {
        var random = new Rng(seed, stream: size);
        return InUlds(
            $"{family}/{Text.Of(size)}/{Text.Of(Math.Abs(seed))}",
            Enumerable.Range(0, size).Select(_ => stock[random.Below(stock.Count)]));
    }

    /// <summary>A row of Table 1. α is the zone's reach from the middle along x and y, and its height.</summary>
    private static Container Uld(string id, Size size, double capacity, Point alpha, params Cut[] cuts)
    {
        double floorStart = cuts.Where(cut => cut.Corner == Corner.BottomLeft).Sum(cut => cut.Length);
        double floorEnd = size.Length - cuts.Where(cut => cut.Corner == Corner.BottomRight).Sum(cut => cut.Length);
        double x = (floorStart + floorEnd) / 2, y = size.Width / 2;
        var uld = new Container(id, size.Length, size.Width, size.Height)
        {
            MaxWeight = capacity,
            Cuts = cuts,
            CenterOfGravity = new Zone(new(x - alpha.X, x + alpha.X), new(y - alpha.Y, y + alpha.Y), new(0, alpha.Z)),
        };
        return (uld with { Cost = uld.Volume / 1e9 }).PublishedIn("mm");
    }
}
