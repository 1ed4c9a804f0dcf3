using static PackLab.Precision;

namespace PackLab.Papers.AirCargo;

/// <summary>One copy of a box, turned for one type of ULD.</summary>
/// <param name="Index">Its place in <see cref="Consignment.Boxes"/>.</param>
/// <param name="Size">Its extents as turned.</param>
/// <param name="Weight">The box's weight.</param>
/// <param name="Fragile">Whether nothing may rest on it.</param>
internal sealed record Item(int Index, Size Size, double Weight, bool Fragile);

/// <summary>An item in its place.</summary>
internal readonly struct Block(Item item, Point start)
{
    public readonly Item Item = item;
    public readonly Point Start = start;
    public readonly Point End = new(start.X + item.Size.Length, start.Y + item.Size.Width, start.Z + item.Size.Height);

    public double Center(Axis axis) => (Start[axis] + End[axis]) / 2;

    public Block Moved(Axis axis, double by) => new(Item, Start.With(axis, Start[axis] + by).Rounded());

    /// <summary>Whether the two overlap when seen from above. It has no branches, for speed.</summary>
    public bool SharesFloorWith(in Block other) =>
        End.X - other.Start.X > Slack & other.End.X - Start.X > Slack
        & End.Y - other.Start.Y > Slack & other.End.Y - Start.Y > Slack;

    public bool RestsOn(in Block other, double gap) =>
        other.End.Z - Start.Z <= Slack && Start.Z <= other.End.Z + gap + Slack && SharesFloorWith(other);
}

internal static class Points
{
    public static Point With(this Point point, Axis axis, double value) => axis switch
    {
        Axis.X => point with { X = value },
        Axis.Y => point with { Y = value },
        _ => point with { Z = value },
    };

    /// <summary>Drops the noise of sums such as 0.1 + 0.2, so that equal points compare equal.</summary>
    public static Point Rounded(this Point point) => new(Rounded(point.X), Rounded(point.Y), Rounded(point.Z));

    private static double Rounded(double value) => double.IsInteger(value) ? value : Math.Round(value, 9);
}
