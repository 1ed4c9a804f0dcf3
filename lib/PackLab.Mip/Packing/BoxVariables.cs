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

    /// <summary>
    /// 1 if it has one of these rotations, which count from 0: its length, width and height lie along x, y and z as in
    /// lwh, wlh, lhw, hlw, whl or hwl. Of rotations that look alike, the first that it allows stands for all.
    /// </summary>
    internal Linear Rotated(params int[] rotations)
    {
        var (l, w, h) = (Box.Length, Box.Width, Box.Height);
        Size[] sizes = [new(l, w, h), new(w, l, h), new(l, h, w), new(h, l, w), new(w, h, l), new(h, w, l)];
        return Orientations.Where(one => rotations.Contains(RotationOf(one.Size))).Sum(one => one.Chosen);

        int RotationOf(Size size) => Enumerable.Range(0, 6).First(at =>
            sizes[at] == size && Box.Vertical.HasFlag((Sides)(4 >> at / 2)) && (Box.Turn || at % 2 == 0));
    }

    internal double LeastExtent(Axis axis) => Orientations.Select(one => one.Size[axis]).DefaultIfEmpty().Min();
}
