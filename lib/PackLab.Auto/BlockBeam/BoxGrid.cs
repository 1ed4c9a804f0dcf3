using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>One way to turn a type of box.</summary>
/// <param name="Box">The type.</param>
/// <param name="Type">Its number in the search.</param>
/// <param name="Size">Its extents.</param>
/// <param name="Step">The same in cells.</param>
/// <param name="MayCarry">Whether anything may be built on it.</param>
internal sealed record Orientation(Box Box, int Type, Size Size, Cells Step, bool MayCarry)
{
    /// <summary>What its top may bear for each unit of area.</summary>
    public double MaxPressure { get; } = Box.SafePressureAt(Size.Height);

    public double MaxLoad { get; } = Box.MaxLoad + Precision.Slack / 2 ?? double.PositiveInfinity;

    /// <summary>The most that it may carry if an equal box stands squarely on it.</summary>
    public double MostOnEqual => Math.Min(MaxLoad, MaxPressure * Size.Area);
}

/// <summary>Equal boxes in rows, columns and layers, from a lowest corner. Lengths are in cells.</summary>
internal readonly record struct BoxGrid(Orientation Way, Cells Count, Cells At = default)
{
    public Cells Extent => new(Way.Step.X * Count.X, Way.Step.Y * Count.Y, Way.Step.Z * Count.Z);

    public int Top => At.Z + Way.Step.Z * Count.Z;

    public Footprint Footprint => new(At.X, At.X + Way.Step.X * Count.X, At.Y, At.Y + Way.Step.Y * Count.Y);

    /// <summary>The lowest corner of each box, layer by layer.</summary>
    public IEnumerable<Cells> Corners()
    {
        for (int z = 0; z < Count.Z; z++)
        {
            for (int x = 0; x < Count.X; x++)
            {
                for (int y = 0; y < Count.Y; y++)
                {
                    yield return At + new Cells(x * Way.Step.X, y * Way.Step.Y, z * Way.Step.Z);
                }
            }
        }
    }
}
