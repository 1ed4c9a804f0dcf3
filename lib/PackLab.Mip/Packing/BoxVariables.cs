namespace PackLab.Mip;

/// <summary>The corner and orientation of one box, as unknowns. An <see cref="Arrangement"/> makes it.</summary>
public sealed class BoxVariables
{
    private readonly Variable[] corner;

    internal BoxVariables(Box box, string name, Variable[] corner, (Size, Variable)[] orientations) =>
        (Box, Name, this.corner, Orientations) = (box, name, corner, orientations);

    /// <summary>Its type.</summary>
    public Box Box { get; }

    /// <summary>Its index in the names of variables and constraints.</summary>
    public string Name { get; }

    /// <summary>The sizes it may have as placed, each with the binary that chooses it.</summary>
    public IReadOnlyList<(Size Size, Variable Chosen)> Orientations { get; }

    /// <summary>Where it begins along an axis.</summary>
    public Variable Position(Axis axis) => corner[(int)axis];

    /// <summary>Its extent along an axis, as it is turned.</summary>
    public Linear Extent(Axis axis) => Orientations.Sum(one => one.Size[axis] * one.Chosen);

    /// <summary>Where it ends along an axis.</summary>
    public Linear End(Axis axis) => Position(axis) + Extent(axis);

    /// <summary>Its middle along an axis.</summary>
    public Linear Center(Axis axis) => Position(axis) + Extent(axis) / 2;

    /// <summary>Its place in a solution that packs it.</summary>
    /// <exception cref="InputException">The solution leaves it out.</exception>
    public Placement In(Solution solution)
    {
        var size = Orientations.FirstOrDefault(one => solution.IsOn(one.Chosen)).Size;
        return size == default
            ? throw new InputException($"The solution leaves out box '{Name}'.")
            : new Placement(Box.Id, new Point(At(Axis.X), At(Axis.Y), At(Axis.Z)), size);

        double At(Axis axis) => Math.Max(0, Math.Round(solution[Position(axis)], 9));
    }

    internal double LeastExtent(Axis axis) => Orientations.Select(one => one.Size[axis]).DefaultIfEmpty().Min();
}
