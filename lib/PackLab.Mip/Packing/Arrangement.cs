namespace PackLab.Mip;

/// <summary>
/// The geometry that packing models share: each box has a corner and an orientation, stays inside its container, and
/// lies wholly to one side of every box that it is packed with.
/// </summary>
/// <remarks>
/// For a box that may stay out, give <see cref="Add"/> the variable that says whether it is packed, and give
/// <see cref="KeepApart"/> the expression <c>packedA + packedB - 1</c>. For several containers, call
/// <see cref="KeepInside"/> for each with its argument <c>when</c>, and give <see cref="KeepApart"/> one expression for
/// each. Where all sides are whole, <see cref="WholePositions"/> lets CP-SAT prove its answer.
/// </remarks>
/// <param name="model">Gets the variables and constraints.</param>
/// <param name="room">Along each axis, the most that any container offers.</param>
public sealed class Arrangement(MipModel model, Size room)
{
    private readonly Dictionary<(BoxVariables First, BoxVariables Second, Axis Axis), Variable> precedences = [];

    /// <summary>One M for every constraint. Null, the default, gives each the least M that is valid.</summary>
    /// <remarks>
    /// With one M, only <see cref="KeepInside"/> keeps a box within the walls.
    /// </remarks>
    public double? BigM { get; init; }

    /// <summary>If true, every box stands on the floor.</summary>
    public bool SingleLayer { get; init; }

    /// <summary>
    /// If true, corners are integers, as CP-SAT needs. Nothing is lost where only whole sizes matter.
    /// </summary>
    public bool WholePositions { get; init; }

    /// <summary>Adds one copy of a box, in exactly one of the orientations that it allows and that fit.</summary>
    /// <param name="box">Its type.</param>
    /// <param name="name">Its index in the names of variables and constraints.</param>
    /// <param name="packed">For a box that may stay out, 1 if it is packed. Left out, it has no extent.</param>
    public BoxVariables Add(Box box, string name, Linear? packed = null)
    {
        (Size Size, Variable Chosen)[] orientations =
        [
            .. box.Orientations().Where(size => Enum.GetValues<Axis>().All(axis => Fits(size[axis], axis)))
                .Select((size, index) => (size, model.Binary($"orientation[{name},{index + 1}]"))),
        ];
        var added = new BoxVariables(box, name, [.. Enum.GetValues<Axis>().Select(Corner)], orientations);
        model.Add($"one_orientation[{name}]", orientations.Sum(one => one.Chosen) == (packed ?? 1));
        if (BigM is not null) return added;

        // The least M rests on this.
        foreach (var axis in Enum.GetValues<Axis>())
        {
            model.Add($"room_{Text.Of(axis)}[{name}]", added.End(axis) <= room[axis]);
        }

        return added;

        Variable Corner(Axis axis)
        {
            double most = SingleLayer && axis == Axis.Z ? 0 : room[axis];
            string label = $"{Text.Of(axis)}[{name}]";
            return WholePositions ? model.Whole(label, 0, most) : model.Real(label, 0, most);
        }
    }

    /// <summary>Makes a box end within a side of a container.</summary>
    /// <param name="box">The box.</param>
    /// <param name="axis">The direction of the side.</param>
    /// <param name="side">A number, or for an open side a variable with a lower bound.</param>
    /// <param name="when">1 if the box is in this container, otherwise 0. Default: always.</param>
    /// <param name="container">The container's index in the constraint's name.</param>
    public void KeepInside(BoxVariables box, Axis axis, Linear side, Linear? when = null, string container = "1") =>
        model.Add(
            $"inside_{Text.Of(axis)}[{box.Name},{container}]",
            box.End(axis) <= side + (BigM ?? Math.Max(0, room[axis] - side.Least)) * (1 - (when ?? 1)));

    /// <summary>Keeps two boxes from overlapping.</summary>
    /// <param name="a">One box.</param>
    /// <param name="b">The other.</param>
    /// <param name="together">
    /// For each container, an expression that is 1 if both are in it and otherwise at most 0, such as
    /// <c>p[a] + p[b] - 1</c>. With none given, they always are together.
    /// </param>
    /// <returns>The ways in which they can be apart.</returns>
    public IReadOnlyList<Separation> KeepApart(BoxVariables a, BoxVariables b, params IEnumerable<Linear> together)
    {
        Separation[] ways =
        [
            .. from axis in Enum.GetValues<Axis>()
               where !(SingleLayer && axis == Axis.Z)
               where BigM is not null || Fits(a.LeastExtent(axis) + b.LeastExtent(axis), axis)
               from way in new[] { Precede(a, b, axis), Precede(b, a, axis) }
               select way,
        ];
        var apart = ways.Sum(way => way.Holds);
        foreach (var (index, both) in together.DefaultIfEmpty(1).Index())
        {
            model.Add($"apart[{a.Name},{b.Name},{index + 1}]", apart >= both);
        }

        return ways;
    }

    /// <summary>What, if 1, makes the first end before the second begins. It is 0 where that cannot be.</summary>
    internal Linear Precedes(BoxVariables first, BoxVariables second, Axis axis) =>
        precedences.TryGetValue((first, second, axis), out var holds) ? holds : (Linear)0;

    private Separation Precede(BoxVariables first, BoxVariables second, Axis axis)
    {
        string name = $"{Text.Of(axis)}[{first.Name},{second.Name}]";
        var holds = precedences[(first, second, axis)] = model.Binary($"before_{name}");
        model.Add($"order_{name}", first.End(axis) <= second.Position(axis) + (BigM ?? room[axis]) * (1 - holds));
        return new Separation(first, second, axis, holds);
    }

    private bool Fits(double length, Axis axis) => length <= room[axis] + Precision.Slack;
}

/// <summary>One way for two boxes not to overlap: along an axis, the first ends before the second begins.</summary>
/// <param name="First">The box nearer the origin.</param>
/// <param name="Second">The box further from it.</param>
/// <param name="Axis">The direction.</param>
/// <param name="Holds">A binary that, if 1, makes it so.</param>
public sealed record Separation(BoxVariables First, BoxVariables Second, Axis Axis, Variable Holds);
