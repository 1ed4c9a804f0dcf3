using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>Boxes that are placed as one: a grid of equal boxes, or two blocks joined. Lengths are in cells.</summary>
internal sealed class Block
{
    private readonly (Box Box, Size Size, Cells Step)? grid;
    private readonly (Block First, Block Second, Cells Offset)? pair;

    public Block(Box box, int type, Size size, Cells step, Cells count, bool isThin)
    {
        grid = (box, size, step);
        Size = new Cells(step.X * count.X, step.Y * count.Y, step.Z * count.Z);
        (Boxes, Volume) = ((int)count.Volume, Size.Volume);
        (Value, Weight) = (Boxes * box.Worth, Boxes * box.Weight);
        Contents = [(type, Boxes)];
        Moment = new Point(Weight * Size.X / 2, Weight * Size.Y / 2, Weight * Size.Z / 2);
        Spread = new Point(Weight * MeanArm(count.X) * step.X, Weight * MeanArm(count.Y) * step.Y, 0);

        double area = (double)step.X * step.Y;
        Pressure = count.Z * box.Weight / area;
        Strength = ((box.MaxLoad ?? double.PositiveInfinity) - (count.Z - 1) * box.Weight) / area;
        Top = box.Fragile || isThin ? (0, 0) : (Size.X, Size.Y);
        Stands = Strength >= 0 && (count.Z == 1 || !box.Fragile);

        static double MeanArm(int row) => Math.Floor((double)row * row / 4) / row;
    }

    /// <summary>The second block beyond the first along an axis, both against the origin otherwise.</summary>
    public Block(Block first, Block second, int axis)
    {
        var (a, b) = (first.Size, second.Size);
        var offset = new Cells(axis == Cuboid.X ? a.X : 0, axis == Cuboid.Y ? a.Y : 0, axis == Cuboid.Z ? a.Z : 0);
        pair = (first, second, offset);
        Size = new Cells(Math.Max(a.X, offset.X + b.X), Math.Max(a.Y, offset.Y + b.Y), Math.Max(a.Z, offset.Z + b.Z));
        (Boxes, Volume) = (first.Boxes + second.Boxes, first.Volume + second.Volume);
        (Value, Weight) = (first.Value + second.Value, first.Weight + second.Weight);
        Contents = Merged(first.Contents, second.Contents);
        Moment = new Point(
            first.Moment.X + second.Moment.X + second.Weight * offset.X,
            first.Moment.Y + second.Moment.Y + second.Weight * offset.Y,
            first.Moment.Z + second.Moment.Z + second.Weight * offset.Z);
        Spread = new Point(first.Spread.X + second.Spread.X, first.Spread.Y + second.Spread.Y, 0);

        bool stacked = axis == Cuboid.Z;
        double borne = first.Strength - (stacked ? second.Pressure : 0);
        Pressure = stacked ? first.Pressure + second.Pressure : Math.Max(first.Pressure, second.Pressure);
        Strength = Math.Min(borne, second.Strength);
        Top = stacked ? second.Top : TopBeside(first, second, axis);
        Stands = stacked ? b.X <= first.Top.X && b.Y <= first.Top.Y && borne >= 0 : b.Z <= a.Z;
    }

    public Cells Size { get; }

    public int Boxes { get; }

    /// <summary>Of its boxes, without the gaps.</summary>
    public long Volume { get; }

    public double Value { get; }

    public double Weight { get; }

    /// <summary>By rising type.</summary>
    public (int Type, int Count)[] Contents { get; }

    /// <summary>Its weight times its center of gravity.</summary>
    public Point Moment { get; }

    /// <summary>Along the floor, its boxes' moments about any point add up to at least this, signs aside.</summary>
    public Point Spread { get; }

    /// <summary>The rectangle of its top, from the origin, that is solid and may be built on.</summary>
    public (int X, int Y) Top { get; }

    /// <summary>The most weight that it puts on a unit of its floor.</summary>
    public double Pressure { get; }

    /// <summary>The weight on each unit of its top that no box in it can be harmed by.</summary>
    public double Strength { get; }

    /// <summary>Whether, given parts that do, each box rests with its whole base on boxes that can carry it.</summary>
    public bool Stands { get; }

    /// <summary>Its boxes, each with its lowest corner.</summary>
    public IEnumerable<(Box Box, Size Size, Cells Extent, Cells At)> Unfold(Cells at = default)
    {
        if (pair is var (first, second, offset))
        {
            return first.Unfold(at).Concat(second.Unfold(new Cells(at.X + offset.X, at.Y + offset.Y, at.Z + offset.Z)));
        }

        var (box, size, step) = grid.GetValueOrDefault();
        return from z in Enumerable.Range(0, Size.Z / step.Z)
               from x in Enumerable.Range(0, Size.X / step.X)
               from y in Enumerable.Range(0, Size.Y / step.Y)
               select (box, size, step, new Cells(at.X + x * step.X, at.Y + y * step.Y, at.Z + z * step.Z));
    }

    private static (int X, int Y) TopBeside(Block first, Block second, int axis)
    {
        var (a, b) = (first.Top, second.Top);
        var both = second.Size.Z != first.Size.Z ? a
            : axis == Cuboid.X ? (a.X == first.Size.X ? (a.X + b.X, Math.Min(a.Y, b.Y)) : a)
            : a.Y == first.Size.Y ? (Math.Min(a.X, b.X), a.Y + b.Y) : a;
        return (long)both.Item1 * both.Item2 > (long)a.X * a.Y ? both : a;
    }

    private static (int, int)[] Merged((int Type, int Count)[] a, (int Type, int Count)[] b)
    {
        var merged = new (int, int)[a.Length + b.Length];
        int length = 0;
        for (int i = 0, j = 0; i < a.Length || j < b.Length; length++)
        {
            merged[length] = j == b.Length || (i < a.Length && a[i].Type < b[j].Type) ? a[i++]
                : i == a.Length || b[j].Type < a[i].Type ? b[j++]
                : (a[i].Type, a[i++].Count + b[j++].Count);
        }

        return length == merged.Length ? merged : merged[..length];
    }
}
