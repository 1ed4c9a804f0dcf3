namespace PackLab;

/// <summary>Where the boxes of a problem go. It names boxes and containers by their ids.</summary>
/// <param name="Loads">One for each container used.</param>
public sealed record Plan(IReadOnlyList<Load> Loads)
{
    /// <summary>The plan that packs nothing.</summary>
    public static Plan Empty { get; } = new([]);

    /// <summary>One for each container used.</summary>
    public IReadOnlyList<Load> Loads { get; init => field = ValueList.Of(value); } = ValueList.Of(Loads);

    /// <summary>The boxes left out. A solver need not fill this in: solving does.</summary>
    public IReadOnlyList<Unpacked> Unpacked { get; init => field = ValueList.Of(value); } = ValueList.Of<Unpacked>([]);

    internal Dictionary<string, int> PackedById() =>
        Loads.SelectMany(load => load.Boxes).CountBy(placement => placement.BoxId).ToDictionary();
}

/// <summary>One container with its boxes.</summary>
/// <param name="ContainerId">The <see cref="Container.Id"/> of its type.</param>
/// <param name="Size">Its size, with open sides as chosen.</param>
/// <param name="Boxes">In loading order: each after all it rests on.</param>
public sealed record Load(string ContainerId, Size Size, IReadOnlyList<Placement> Boxes)
{
    /// <summary>A container at its stated size, with these boxes.</summary>
    public Load(Container container, IEnumerable<Placement> boxes) : this(container.Id, container.Size, [.. boxes]) { }

    /// <summary>In loading order: each after all it rests on.</summary>
    public IReadOnlyList<Placement> Boxes { get; init => field = ValueList.Of(value); } = ValueList.Of(Boxes);
}

/// <summary>One box in its place.</summary>
/// <param name="BoxId">The <see cref="Box.Id"/> of its type.</param>
/// <param name="Position">Its lowest corner.</param>
/// <param name="Size">Its extents as placed.</param>
public sealed record Placement(string BoxId, Point Position, Size Size)
{
    /// <summary>The corner opposite <see cref="Position"/>.</summary>
    public Point End => new(Position.X + Size.Length, Position.Y + Size.Width, Position.Z + Size.Height);

    /// <summary>Its center, where its weight acts.</summary>
    public Point Center => new(Position.X + Size.Length / 2, Position.Y + Size.Width / 2, Position.Z + Size.Height / 2);
}

/// <summary>Copies of a box that a plan leaves out.</summary>
/// <param name="BoxId">The <see cref="Box.Id"/> of their type.</param>
/// <param name="Quantity">How many.</param>
/// <param name="Reason">Why, in words.</param>
public sealed record Unpacked(string BoxId, int Quantity, string Reason);
