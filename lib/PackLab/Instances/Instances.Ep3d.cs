namespace PackLab;

// Egeblad and Pisinger (2009) give the procedure; Moon and Nguyen (2014) turn the container and add weights.
public static partial class Instances
{
    /// <summary>In the order in which they are drawn.</summary>
    private const string Ep3dShapes = "FLCDU";

    private const int Ep3dBoxesInClass = 200, Ep3dClusters = 5;

    /// <summary>
    /// An instance of the ep3d knapsack benchmark. A box may take any of six orientations, is worth its volume + 200,
    /// and has a fixed weight from 70 to 100. There is no balance rule.
    /// </summary>
    /// <remarks>
    /// Egeblad and Pisinger (2009) give the generator. A name such as <c>ep3d-20-C-R-50</c> lists the four arguments in
    /// order. As in Moon and Nguyen (2014), the container's long side is its length. They did not publish their
    /// weights, so ours are whole numbers that are fixed for each type. On all 60 public instances,
    /// <see cref="KnapsackBound"/> equals the bound in their Table 12.
    /// </remarks>
    /// <param name="count">Boxes, from 1 to 200. The public instances have 20, 40 or 60.</param>
    /// <param name="shape"><c>F</c>lat, <c>L</c>ong, <c>C</c>ubes, <c>D</c>iverse or <c>U</c>niform.</param>
    /// <param name="clustered">Whether the boxes repeat five types (<c>-C-</c>) or are all drawn (<c>-R-</c>).</param>
    /// <param name="percent">The container's share of the boxes' volume, from 1 to 100. Public: 50 or 90.</param>
    /// <exception cref="InputException">An argument is out of its range.</exception>
    public static Problem Ep3d(int count, char shape, bool clustered, int percent)
    {
        shape = char.ToUpperInvariant(shape);
        if (!Ep3dShapes.Contains(shape)) throw new InputException($"The ep3d classes are C, D, F, L, U, not {shape}.");
        if (count is < 1 or > Ep3dBoxesInClass)
        {
            throw new InputException($"An ep3d instance has 1 to {Ep3dBoxesInClass} boxes, not {Text.Of(count)}.");
        }

        if (percent is < 1 or > 100)
        {
            throw new InputException($"An ep3d container holds 1 to 100 percent of the boxes, not {Text.Of(percent)}.");
        }

        int types = clustered ? Math.Min(count, Ep3dClusters) : count;
        Box[] boxes =
        [
            .. DrawEp3dClass(shape).Take(types)
                .Select((box, index) => box with { Quantity = (count - index + types - 1) / types }),
        ];
        return new Problem([Ep3dContainer(boxes, percent)], boxes)
        {
            Name = $"ep3d-{count}-{shape}-{(clustered ? 'C' : 'R')}-{percent}",
            Objectives = [Objective.Load],
        };
    }

    /// <summary>The 60 public ep3d instances, in the order of Moon and Nguyen's Table 12.</summary>
    public static IReadOnlyList<Problem> Ep3dAll() =>
    [
        .. from count in (int[])[20, 40, 60]
           from shape in Ep3dShapes.Order()
           from clustered in (bool[])[true, false]
           from percent in (int[])[50, 90]
           select Ep3d(count, shape, clustered, percent),
    ];

    private static Container Ep3dContainer(Box[] boxes, int percent)
    {
        double side = Math.Cbrt(boxes.Sum(box => box.Quantity * box.Volume) * percent / 200);
        double longest = boxes.Max(box => box.Length), widest = boxes.Max(box => box.Width);
        return new Container("container", AtLeast(widest, 2 * side), AtLeast(longest, side), AtLeast(widest, side));

        static double AtLeast(double least, double side) => Math.Max(least, Math.Floor(side + 1e-9));
    }

    /// <summary>All classes come from one sequence, so those before this one are drawn and dropped.</summary>
    private static IEnumerable<Box> DrawEp3dClass(char shape)
    {
        var (random, weights) = (new Rand48(), new Rng(seed: 2014, stream: shape));
        return Ep3dShapes.SelectMany(one => Enumerable.Repeat(one, Ep3dBoxesInClass))
            .Select(one => (Shape: one, Size: DrawEp3dSize(one, random)))
            .Where(drawn => drawn.Shape == shape).Select(drawn => drawn.Size)
            .Select((size, index) => new Box(Text.Of(index + 1), size.Length, size.Width, size.Height)
            {
                Value = size.Volume + 200,
                Weight = 70 + weights.Below(31),
            });
    }

    private static Size DrawEp3dSize(char shape, Rand48 random) => shape switch
    {
        'F' => new(random.Between(50, 100), random.Between(50, 100), random.Between(25, 60)),
        'L' => new(random.Between(1, 66), random.Between(1, 66), random.Between(50, 100)),
        'C' when random.Between(1, 100) is var side => new(side, side, side),
        'D' => new(random.Between(1, 50), random.Between(1, 50), random.Between(1, 50)),
        _ => new(random.Between(50, 100), random.Between(50, 100), random.Between(50, 100)),
    };

    /// <summary>POSIX <c>lrand48</c>, after <c>srand48(0)</c>.</summary>
    private sealed class Rand48
    {
        private const ulong Multiplier = 0x5DEECE66D, Increment = 0xB, Mask = (1UL << 48) - 1;

        private ulong state = 0x330E;

        public int Between(int low, int high)
        {
            state = (state * Multiplier + Increment) & Mask;
            return low + (int)(state >> 17) % (high - low + 1);
        }
    }
}
