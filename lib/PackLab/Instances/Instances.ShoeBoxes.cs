namespace PackLab;

// Vieira and Carvalho (2023), section 7.1. Sizes are in cm, and in the paper's order: height, length, width.
public static partial class Instances
{
    /// <summary>Table 1.</summary>
    private static readonly (double Height, double Length, double Width)[] ShoeBoxSizes =
    [
        (18, 12, 8), (19, 13, 8.5), (23, 12, 9), (21, 14, 9), (23.5, 16.5, 9.2), (28, 13, 9), (25, 15, 9.5),
        (25, 17, 9.5), (27.5, 17.5, 10.5), (19, 20, 11), (23, 23, 11), (27, 23, 11), (29, 23, 11), (29, 27, 11),
        (29.5, 13, 10), (30, 18, 10.5), (30, 30, 11), (32, 25, 11), (36, 25, 11), (34, 30, 11), (40, 30, 11),
        (43, 30, 10), (45, 32, 11),
    ];

    /// <summary>Tables 2 to 4. The last box of mo3 is not in Table 1, but Table 5's bound agrees with it.</summary>
    private static readonly (string Name, (int Quantity, (double, double, double) Size)[] Lines)[] ShoeOrderLines =
    [
        ("mo1", [(14, (21, 14, 9)), (140, (23.5, 16.5, 9.2)), (102, (27.5, 17.5, 10.5))]),
        ("mo2", [(17, (21, 14, 9)), (146, (23.5, 16.5, 9.2)), (105, (27.5, 17.5, 10.5))]),
        ("mo3", [(11, (36, 25, 11)), (52, (40, 30, 11)), (37, (43, 30, 11))]),
        ("mo4", [(6, (32, 25, 11)), (101, (36, 25, 11)), (105, (40, 30, 11)), (40, (43, 30, 10))]),
        ("ro1", [(63, (36, 25, 11)), (78, (28, 13, 9)), (45, (27, 23, 11))]),
        ("ro2", [(72, (23.5, 16.5, 9.2)), (197, (29, 27, 11))]),
        ("ro3", [(110, (29.5, 13, 10)), (32, (19, 20, 11)), (21, (45, 32, 11))]),
        ("ro4", [(79, (19, 13, 8.5)), (13, (32, 25, 11)), (126, (27.5, 17.5, 10.5)), (27, (40, 30, 11))]),
        ("co1", [(252, (29.5, 13, 10))]),
        ("co2", [(300, (18, 12, 8))]),
        ("co3", [(265, (18, 12, 8))]),
        ("co4", [(210, (40, 30, 11))]),
    ];

    /// <summary>
    /// An order of the shoe-box paper, in cm: upright boxes, for one layer in cartons that are cut to size. The fewest
    /// cartons come first, then their least floor area.
    /// </summary>
    /// <remarks>
    /// The orders are those of Tables 2 to 4, where the paper prints the height first. A carton has three open sides of
    /// at most 80 × 60 × 60, and a girth of at most 300. Each order's boxes have the floor area that Table 5 gives as
    /// its lower bound. For that to hold, <c>mo3</c> keeps its box of width 11, which Table 1 lists with width 10.
    /// </remarks>
    /// <param name="name">
    /// <c>mo1</c> to <c>mo4</c> (the manufacturer's), <c>ro1</c> to <c>ro4</c> (random) or <c>co1</c> to <c>co4</c>
    /// (of one box type).
    /// </param>
    /// <exception cref="InputException">There is no such order.</exception>
    public static Problem ShoeOrder(string name) =>
        ShoeOrders().FirstOrDefault(order => order.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"The shoe orders are mo1 to mo4, ro1 to ro4 and co1 to co4, not '{name}'.");

    /// <summary>All twelve of <see cref="ShoeOrder"/>, from <c>mo1</c> to <c>co4</c>.</summary>
    public static IReadOnlyList<Problem> ShoeOrders() =>
        [.. ShoeOrderLines.Select(order => InCartons(order.Name, order.Lines))];

    /// <summary>
    /// An order from the shoe-box paper's generator, named like <c>shoes/7</c>: 150 to 300 boxes in 2 to 4 of the sizes
    /// of its Table 1. The paper does not say how the boxes fall into the sizes; here every split is equally likely.
    /// </summary>
    /// <param name="seed">From 0.</param>
    /// <exception cref="InputException">The seed is negative.</exception>
    public static Problem RandomShoeOrder(int seed)
    {
        if (seed < 0) throw new InputException($"A random shoe order has a seed from 0, not {Text.Of(seed)}.");
        var random = new Rng(seed);
        int boxes = 150 + random.Below(151), types = 2 + random.Below(3);
        int[] ends = [0, .. Draw(Enumerable.Range(1, boxes - 1), types - 1).Order(), boxes];
        return InCartons(
            $"shoes/{Text.Of(seed)}",
            Draw(ShoeBoxSizes, types).Select((size, type) => (ends[type + 1] - ends[type], size)));

        T[] Draw<T>(IEnumerable<T> choices, int count)
        {
            T[] shuffled = [.. choices];
            random.Shuffle<T>(shuffled);
            return shuffled[..count];
        }
    }

    /// <summary>The paper's problem for these boxes, with the carrier's limits (18) to (21).</summary>
    private static Problem InCartons(
        string name, IEnumerable<(int Quantity, (double Height, double Length, double Width) Size)> lines)
    {
        var carton = new Container("carton", 80, 60, 60) { Open = Sides.All, MaxGirth = 300, LengthIsLongest = true };
        var boxes = lines.Select((line, index) =>
            new Box(Text.Of(index), line.Size.Length, line.Size.Width, line.Size.Height)
            {
                Quantity = line.Quantity,
                Vertical = Sides.Height,
            });
        return new([carton.PublishedIn("cm")], [.. boxes])
        {
            Name = name,
            Objectives = [Objective.Cost, Objective.Area],
            Rules = new Rules { SingleLayer = true },
        };
    }
}
