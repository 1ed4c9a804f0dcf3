using PackLab.Search.RuinRecreate;

namespace PackLab.Search;

/// <summary>An empty cuboid of a container.</summary>
/// <param name="Position">Its lowest corner.</param>
/// <param name="Size">Its extents.</param>
public readonly record struct EmptySpace(Point Position, Size Size)
{
    /// <summary>Whether something of this size fits it without being turned.</summary>
    public bool Holds(Size size) =>
        size.Length <= Size.Length + Region.Hair && size.Width <= Size.Width + Region.Hair
        && size.Height <= Size.Height + Region.Hair;
}

/// <summary>
/// The maximal empty spaces of a container that is being filled, for writing a method. A box is clear of the walls and
/// of all other boxes exactly when it lies within one of them. They overlap each other, and pay no heed to cuts.
/// </summary>
public sealed class MaximalSpaces
{
    private readonly Spaces spaces = new(new SpaceLimits());

    /// <summary>The one space of an empty container.</summary>
    /// <exception cref="InputException">A side is not a finite number above 0.</exception>
    public MaximalSpaces(Size container) => spaces.Reset(Cuboid(default, container));

    private MaximalSpaces(MaximalSpaces other) => spaces.CopyFrom(other.spaces);

    /// <summary>The spaces as they are now, in no particular order. The list does not follow later changes.</summary>
    public IReadOnlyList<EmptySpace> All => Array.ConvertAll(spaces.All.ToArray(), space => new EmptySpace(
        new Point(space.Room.Low[0], space.Room.Low[1], space.Room.Low[2]), Region.SizeOf(space.Room.Extent)));

    /// <summary>Takes the room of a box, or of anything else, out of the spaces.</summary>
    /// <exception cref="InputException">A number is not finite, or a side is not above 0.</exception>
    public void Place(Point position, Size size) => spaces.Carve(Cuboid(position, size));

    /// <summary>The same spaces, to go on from in another way.</summary>
    public MaximalSpaces Copy() => new(this);

    private static Region Cuboid(Point at, Size size) =>
        size is { Length: > 0, Width: > 0, Height: > 0 } && double.IsFinite(size.Volume + at.X + at.Y + at.Z)
            ? Region.At(at.X, at.Y, at.Z, Region.Of(size))
            : throw new InputException($"A cuboid needs finite numbers and sides above 0, not {size} at {at}.");
}
