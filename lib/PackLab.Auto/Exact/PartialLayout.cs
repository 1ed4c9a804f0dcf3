namespace PackLab.Search.Exact;

/// <summary>
/// A node of the search for a layout: the distances forced so far along each axis, and the least deviation that they
/// allow. Each box is best at its lowest. Along the floor, the center of gravity can be anywhere between where it is
/// with all boxes pushed to one wall and to the other.
/// </summary>
internal sealed class PartialLayout(LayoutBox[] pieces, long[] room, double lengthPerTick)
{
    public const int X = 0, Y = 1, Z = 2;

    private readonly Distances[] axes = [new(pieces.Length), new(pieces.Length), new(pieces.Length)];
    private readonly double weight = pieces.Sum(piece => piece.Weight);

    public Distances this[int axis] => axes[axis];

    public void CopyFrom(PartialLayout other)
    {
        for (int axis = X; axis <= Z; axis++) axes[axis].CopyFrom(other[axis]);
    }

    public double LeastDeviation() =>
        weight == 0 ? 0 : lengthPerTick * (OffCenter(X) + OffCenter(Y) + CenterRange(Z).Low);

    /// <summary>How much the deviation grows at least if one box goes above another.</summary>
    public double Lift(int lower, int upper)
    {
        long rise = LayoutBox.Whole(axes[Z].Earliest(lower) + pieces[lower].Extent[Z] - axes[Z].Earliest(upper));
        return rise <= 0 || weight == 0 ? 0 : lengthPerTick * rise * pieces[upper].Weight / weight;
    }

    /// <summary>The layout with the least deviation, once every box is oriented and every two are apart.</summary>
    public Layout ToLayout()
    {
        double[] slide = [Slide(X), Slide(Y), 0];
        return new Layout(LeastDeviation(), [.. pieces.Select((piece, box) =>
            new Placement(piece.Id, new Point(At(X, box), At(Y, box), At(Z, box)), piece.Size))]);

        double At(int axis, int box)
        {
            long earliest = LayoutBox.Whole(axes[axis].Earliest(box)), latest = LayoutBox.Whole(axes[axis].Latest(box));
            return Math.Round(lengthPerTick * double.Lerp(earliest, latest, slide[axis]), digits: 10);
        }
    }

    /// <summary>How far from their earliest places to their latest all boxes move, to center their weight.</summary>
    private double Slide(int axis) => weight > 0 && CenterRange(axis) is var (low, high) && high > low
        ? Math.Clamp((room[axis] / 2.0 - low) / (high - low), 0, 1)
        : 0;

    private double OffCenter(int axis)
    {
        var (low, high) = CenterRange(axis);
        return Math.Max(0, Math.Max(low - room[axis] / 2.0, room[axis] / 2.0 - high));
    }

    private (double Low, double High) CenterRange(int axis)
    {
        double low = 0, high = 0;
        for (int box = 0; box < pieces.Length; box++)
        {
            double half = pieces[box].Extent[axis] / 2.0;
            low += pieces[box].Weight * (LayoutBox.Whole(axes[axis].Earliest(box)) + half);
            high += pieces[box].Weight * (LayoutBox.Whole(axes[axis].Latest(box)) + half);
        }

        return (low / weight, high / weight);
    }
}
