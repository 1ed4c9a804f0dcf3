using PackLab.Geometry;

namespace PackLab.Search.BlockBeam;

/// <summary>An obstacle in cells, rounded outwards.</summary>
/// <param name="Place">All the cells that it reaches into.</param>
/// <param name="MayCarry">Whether its top may be built on: it is not fragile, and fills those cells.</param>
internal sealed record FixedSolid(Cuboid Place, bool MayCarry)
{
    public Footprint Footprint => Footprint.Of(Place);

    public int Top => Place.End(Cuboid.Z);

    /// <summary>Null if it lies outside the last whole cells of the room.</summary>
    public static FixedSolid? Of(Obstacle obstacle, Grid grid, Cells room)
    {
        var (start, end) = (obstacle.Position, obstacle.End);
        var low = new Cells(Floor(start.X), Floor(start.Y), Floor(start.Z));
        var size = new Cells(
            Math.Min(room.X, grid.Ceiling(end.X)) - low.X, Math.Min(room.Y, grid.Ceiling(end.Y)) - low.Y,
            Math.Min(room.Z, grid.Ceiling(end.Z)) - low.Z);
        bool isOnGrid = IsOn(start.X) && IsOn(start.Y) && IsOn(end.X) && IsOn(end.Y) && IsOn(end.Z);
        return size is { X: > 0, Y: > 0, Z: > 0 }
            ? new(new Cuboid(low.X, low.Y, low.Z, size), isOnGrid && !obstacle.Fragile)
            : null;

        int Floor(double length) => grid.Floor(Math.Max(0, length));

        bool IsOn(double length) => Floor(length) == grid.Ceiling(length);
    }
}
