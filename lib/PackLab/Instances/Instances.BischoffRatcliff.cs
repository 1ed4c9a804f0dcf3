namespace PackLab;

// Bischoff and Ratcliff (1995) give the procedure and BR1 to BR7; Davies and Bischoff (1999) add the other classes.
public static partial class Instances
{
    private static readonly int[] TypesInBrClass = [1, 3, 5, 8, 10, 12, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100];

    /// <summary>An instance of the BR container loading benchmark, with its own limits on what may point up.</summary>
    /// <param name="group">The class, from 0 (one type of box) to 15 (a hundred).</param>
    /// <param name="number">From 1. The first 100 are the public instances; later ones are drawn the same way.</param>
    /// <exception cref="InputException">There is no such class or number.</exception>
    public static Problem BischoffRatcliff(int group, int number)
    {
        if (group is < 0 or > 15) throw new InputException($"The BR classes are 0 to 15, not {Text.Of(group)}.");
        if (number < 1) throw new InputException($"BR instances are numbered from 1, not {Text.Of(number)}.");

        var random = new Lehmer(2502505 + 100L * (number - 1));
        for (int skipped = 0; skipped < 10; skipped++) random.Between(0, 0);

        var container = new Container("container", 587, 233, 220);
        Box[] boxes = [.. Enumerable.Range(1, TypesInBrClass[group]).Select(type => DrawBrBox(Text.Of(type), random))];
        double volume = boxes.Sum(box => box.Volume);
        while (true)
        {
            ref var box = ref boxes[random.Between(0, boxes.Length - 1)];
            volume += box.Volume;
            if (volume >= container.Volume) break;
            box = box with { Quantity = box.Quantity + 1 };
        }

        return new Problem([container.PublishedIn("cm")], boxes)
        {
            Name = $"BR{group}/{number}",
            Objectives = [Objective.Load],
        };
    }

    /// <summary>The first instances of a class of the BR benchmark.</summary>
    /// <param name="group">The class, from 0 to 15.</param>
    /// <param name="count">How many, at least 1. The public set has 100.</param>
    /// <exception cref="InputException">There is no such class, or the count is below 1.</exception>
    public static IReadOnlyList<Problem> BischoffRatcliffClass(int group, int count = 100) => count >= 1
        ? [.. Enumerable.Range(1, count).Select(number => BischoffRatcliff(group, number))]
        : throw new InputException($"The count of instances must be at least 1, not {Text.Of(count)}.");

    private static Box DrawBrBox(string id, Lehmer random)
    {
        int[] sides = [random.Between(30, 120), random.Between(25, 100), random.Between(20, 80)];
        Array.Sort(sides);
        var (length, width, height) = (sides[2], sides[1], sides[0]);
        return new Box(id, length, width, height)
        {
            Vertical = IfStable(length, Sides.Length) | IfStable(width, Sides.Width) | Sides.Height,
        };

        Sides IfStable(int extent, Sides side) => extent < 2 * height ? side : Sides.None;
    }

    /// <summary>Park and Miller's minimal standard generator.</summary>
    private sealed class Lehmer(long seed)
    {
        private const long Multiplier = 16807, Modulus = int.MaxValue;

        // A multiple of the modulus, far beyond the public seeds, would give zeros for ever.
        private long state = Math.Max(1, seed % Modulus);

        public int Between(int low, int high)
        {
            state = state * Multiplier % Modulus;
            return low + (int)(state * (high - low + 1) / Modulus);
        }
    }
}
