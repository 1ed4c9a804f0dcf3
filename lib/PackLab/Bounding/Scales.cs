using PackLab.Geometry;

namespace PackLab.Bounding;

/// <summary>
/// Looks for a dual feasible function on each axis under which the boxes take the most of a container. From each trio
/// of simple functions, it changes one axis at a time while that gains. The work has a fixed limit.
/// </summary>
internal sealed class Scales
{
    private const int Simple = 4, MostRoundings = 6, MostThresholds = 48;

    private readonly Berth berth;
    private readonly Side[] sides;
    private readonly int shapeCount;
    private readonly double[] shares;
    private long work;

    private Scales(Berth berth, long work)
    {
        Cells[] shapes = [.. berth.Shapes.SelectMany(ofBox => ofBox)];
        (this.berth, this.work, shapeCount, shares) = (berth, work, shapes.Length, new double[berth.Boxes.Length]);
        sides =
        [
            new Side(Array.ConvertAll(shapes, shape => shape.X), berth.Room.X),
            new Side(Array.ConvertAll(shapes, shape => shape.Y), berth.Room.Y),
            new Side(Array.ConvertAll(shapes, shape => shape.Z), berth.Room.Z),
        ];
    }

    /// <summary>For each box, a share of the container such that no load adds up to more than 1.</summary>
    /// <param name="berth">A box that it does not take gets an infinite share.</param>
    /// <param name="work">About how many orientations may be measured in all.</param>
    public static double[] Best(Berth berth, long work) => new Scales(berth, work).Search();

    private double[] Search()
    {
        var starts = new List<(int[] Trio, double Total)>();
        for (int code = 0; code < Simple * Simple * Simple && (work > 0 || code == 0); code++)
        {
            // Those with one function on all three axes come first, for when the work runs out.
            int x = code % Simple;
            int[] trio = [x, (x + code / Simple) % Simple, (x + code / Simple / Simple) % Simple];
            starts.Add((trio, Total(trio)));
        }

        var swept = new HashSet<(int, int, int)>();
        var best = starts.OrderByDescending(start => start.Total).Select(start => Climb(start.Trio, start.Total, swept))
            .MaxBy(end => end.Total);
        Total(best.Trio);
        return shares;
    }

    private (int[] Trio, double Total) Climb(int[] trio, double total, HashSet<(int, int, int)> swept)
    {
        for (int axis = 0, idle = 0; idle < 3; axis = (axis + 1) % 3, idle++)
        {
            if (!swept.Add((axis, trio[(axis + 1) % 3], trio[(axis + 2) % 3]))) continue;
            int[] other = [.. trio];
            for (other[axis] = 0; other[axis] < sides[axis].Functions && work > 0; other[axis]++)
            {
                if (Total(other) is var more && more > total) (trio[axis], total, idle) = (other[axis], more, 0);
            }
        }

        return (trio, total);
    }

    /// <summary>Sets each box's share, the least over its orientations, and adds up those of all that fit.</summary>
    private double Total(int[] trio)
    {
        double[] x = sides[0].Rounded(trio[0]), y = sides[1].Rounded(trio[1]), z = sides[2].Rounded(trio[2]);
        int[] xOf = sides[0].LengthOf, yOf = sides[1].LengthOf, zOf = sides[2].LengthOf;
        double total = 0;
        for (int box = 0, shape = 0; box < shares.Length; box++)
        {
            double least = double.PositiveInfinity;
            for (int end = shape + berth.Shapes[box].Length; shape < end; shape++)
            {
                least = double.MinNative(least, x[xOf[shape]] * y[yOf[shape]] * z[zOf[shape]]);
            }

            shares[box] = least;
            if (least <= 1) total += least * berth.Boxes[box].Quantity;
        }

        work -= shapeCount + shares.Length;
        return total;
    }

    /// <summary>One axis: its distinct lengths, and their values under each function, worked out when asked.</summary>
    private sealed class Side
    {
        private readonly int room;
        private readonly int[] lengths, thresholds;
        private readonly double[]?[] rounded;

        public Side(int[] lengthOfEach, int room)
        {
            var places = new Dictionary<int, int>();
            LengthOf = Array.ConvertAll(
                lengthOfEach, length => places.TryAdd(length, places.Count) ? places.Count - 1 : places[length]);
            (this.room, lengths) = (room, new int[places.Count]);
            foreach (var (length, place) in places) lengths[place] = length;

            // A function changes only where a short side still counts, or a long one leaves too little.
            int[] all = [.. lengths.Select(length => Math.Min(length, room - length + 1))
                .Where(length => length > 1 && 2 * length <= room).Distinct().Order()];
            int count = Math.Min(all.Length, MostThresholds);
            thresholds = [.. Enumerable.Range(0, count).Select(index => all[index * all.Length / count])];
            rounded = new double[MostRoundings + 2 * count][];
        }

        /// <summary>For each orientation, the place of its length in <see cref="Rounded"/>.</summary>
        public int[] LengthOf { get; }

        public int Functions => rounded.Length;

        public double[] Rounded(int function) => rounded[function] ?? Round(function);

        private double[] Round(int function)
        {
            var (threshold, kind) = int.DivRem(function - MostRoundings, 2);
            return rounded[function] = Array.ConvertAll(lengths, length =>
                function < MostRoundings ? DualFeasible.Share(length, room, function)
                : kind == 0 ? DualFeasible.Trimmed(length, room, thresholds[threshold])
                : DualFeasible.Stepped(length, room, thresholds[threshold]));
        }
    }
}
