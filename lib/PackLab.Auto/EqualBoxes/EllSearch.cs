using System.Runtime.CompilerServices;
using PackLab.Geometry;

namespace PackLab.Search.EqualBoxes;

/// <summary>
/// Whether so many equal rectangles fit a floor, by cutting it into L-shaped parts again and again (Birgin, Lobato and
/// Morabito, 2010). It asks of each part only for the boxes that it must hold, so a tight target rules out most cuts.
/// </summary>
internal sealed class EllSearch
{
    /// <summary>The four lengths of a shape are numbered in one word, and the shapes in a table.</summary>
    public const int MostLengths = 200, LongestSide = 1 << 16;

    private const int MostShapes = 3_000_000;

    private readonly int a, b;
    private readonly int[] lengths, numberOf;
    private readonly Dictionary<int, Known> known = [];
    private long allowed;

    /// <param name="a">One side of a box.</param>
    /// <param name="b">The other.</param>
    /// <param name="lengths">All sums of the two, up to the longer side of the floor.</param>
    public EllSearch(int a, int b, NormalPatterns lengths)
    {
        (this.a, this.b, this.lengths) = (a, b, [.. Enumerable.Range(0, lengths.Count).Select(at => lengths[at])]);
        numberOf = new int[this.lengths[^1] + Math.Min(a, b) + 1];
        for (int length = 0, at = 0; length < numberOf.Length; length++)
        {
            numberOf[length] = at += at + 1 < lengths.Count && lengths[at + 1] <= length ? 1 : 0;
        }
    }

    /// <summary>The cuts that it has tried.</summary>
    public long Tries { get; private set; }

    public bool IsFull => known.Count >= MostShapes;

    /// <summary>Null if the tries ran out first. It keeps what it has learnt of the parts.</summary>
    public bool? Holds(int length, int width, int boxes, long tries)
    {
        allowed = Tries + tries;
        return Holds(new Ell(length, width, length, width), boxes) ? true : Tries > allowed ? null : false;
    }

    /// <summary>The best pattern found. Unit 0 has the side a along x, and unit 1 is turned.</summary>
    public List<Repeat> PatternOf(int length, int width)
    {
        List<Repeat> grids = [];
        for (var rest = new Stack<Ell>([new(length, width, length, width)]); rest.TryPop(out var placed);)
        {
            var shape = Normal(placed);
            var (first, second) = Find(shape).Parts ?? TwoRectangles(shape);
            if (shape.IsRectangle && Find(shape).Parts is null) AddGrid(shape);
            else Array.ForEach([first, second], part => rest.Push(part with { Frame = shape.Frame.Then(part.Frame) }));
        }

        return grids;

        void AddGrid(Ell shape)
        {
            var ((x0, y0), (x1, y1)) = (shape.Frame.Of(0, 0), shape.Frame.Of(shape.X, shape.Y));
            int x = Math.Abs(x1 - x0), y = Math.Abs(y1 - y0), unit = x / a * (y / b) >= x / b * (y / a) ? 0 : 1;
            var times = unit == 0 ? new Cells(x / a, y / b, 1) : new(x / b, y / a, 1);
            if (times.Volume > 0) grids.Add(new(unit, times, new(Math.Min(x0, x1), Math.Min(y0, y1), 0)));
        }
    }

    private bool Holds(Ell shape, int boxes)
    {
        var state = Find(shape = Normal(shape) with { Frame = default });
        if (boxes <= state.Least || boxes > state.Most) return boxes <= state.Least;
        if (Cuts(shape, boxes, state) || Cuts(shape.Transposed, boxes, state)) return true;
        if (Tries <= allowed) state.Most = boxes - 1;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Cuts(Ell shape, int boxes, Known state)
    {
        int inner = numberOf[shape.InnerX];
        foreach (int y in lengths.AsSpan(0, numberOf[shape.Y] + 1))
        {
            for (int at = 0; at <= inner && Tries <= allowed; at++)
            {
                int x = lengths[at], kind = y <= shape.InnerY ? 0 : 2;
                if (Splits(shape.Cut(kind, x, y)) || Splits(shape.Cut(kind + 1, x, y))) return true;
                if (y == shape.InnerY && Splits(shape.Cut(3, x, y))) return true;
                for (int later = at + 1; shape.IsRectangle && later <= inner; later++)
                {
                    if (Splits(shape.Step(x, lengths[later], y))) return true;
                }
            }
        }

        return false;

        bool Splits((Ell First, Ell Second) parts)
        {
            Tries++;
            Ell first = Normal(parts.First), second = Normal(parts.Second);
            long each = (long)a * b, area = first.Area, other = second.Area;
            if (area / each + other / each < boxes || area >= shape.Area || other >= shape.Area) return false;
            if (area > other) (first, second) = (second, first);

            // The smaller part gets all that it can hold, and the larger must take the rest.
            Known small = Find(first), large = Find(second);
            while (small.Least < small.Most && small.Most + large.Most >= boxes && Tries <= allowed)
            {
                Holds(first, Math.Max(small.Least + 1, boxes - large.Most));
            }

            if (small.Least + large.Most < boxes || !Holds(second, boxes - small.Least)) return false;
            state.Least = small.Least + large.Least;
            state.Parts = (Within(first), Within(second));
            return true;
        }

        Ell Within(Ell part) => part with { Frame = shape.Frame.Then(part.Frame) };
    }

    /// <summary>
    /// Drawn in to the boxes that it can hold, without an arm too thin for any, and the longer side first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Ell Normal(Ell shape)
    {
        int x = Floor(shape.X), y = Floor(shape.Y), innerX = Floor(shape.InnerX), innerY = Floor(shape.InnerY);
        if (innerX == 0) y = innerY;
        else if (innerY == 0) x = innerX;
        if (innerX == x || innerY == y) (innerX, innerY) = (x, y);
        shape = new(x, y, innerX, innerY, shape.Frame);
        return x > y || (x == y && innerX >= innerY) ? shape : shape.Transposed;

        int Floor(int length) => lengths[numberOf[Math.Min(length, numberOf.Length - 1)]];
    }

    private Known Find(Ell shape)
    {
        int key =
            numberOf[shape.X] << 24 | numberOf[shape.Y] << 16 | numberOf[shape.InnerX] << 8 | numberOf[shape.InnerY];
        if (known.TryGetValue(key, out var state)) return state;
        var (first, second) = TwoRectangles(shape);
        return known[key] = new Known
        {
            Least = InGrid(first) + InGrid(second),
            Most = (int)(shape.IsRectangle
                ? Bounding.Barnes.MostRectangles(shape.X, shape.Y, a, b)
                : shape.Area / a / b),
        };
    }

    private int InGrid(Ell shape) => Math.Max(shape.X / a * (shape.Y / b), shape.X / b * (shape.Y / a));

    private static (Ell, Ell) TwoRectangles(Ell shape) => (
        new(shape.X, shape.InnerY, shape.X, shape.InnerY),
        new(shape.InnerX, shape.Y - shape.InnerY, shape.InnerX, shape.Y - shape.InnerY, new(0, shape.InnerY)));

    /// <summary>Bounds on the boxes that a shape holds, and the cut that gives the lower, unless grids do.</summary>
    private sealed class Known
    {
        public int Least { get; set; }

        public int Most { get; set; }

        public (Ell, Ell)? Parts { get; set; }
    }
}
