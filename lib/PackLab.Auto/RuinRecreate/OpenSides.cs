namespace PackLab.Search.RuinRecreate;

/// <summary>Chooses the open sides of containers.</summary>
/// <remarks>
/// A proposal fixes a room within the limits on girth and length, and the container is later cut to its load.
/// </remarks>
internal sealed class OpenSides(Cargo cargo, Rng rng)
{
    private static readonly Axis[] Axes = Enum.GetValues<Axis>();

    /// <summary>One of the largest sizes that a container may have around a piece, if it takes it.</summary>
    public Size? RoomFor(BinType type, Piece piece)
    {
        if (!type.IsOpen) return Infeasibility.LeastAround(type.Container, default);
        int first = rng.Below(piece.Sizes.Length);
        var least = piece.Sizes.Skip(first).Concat(piece.Sizes)
            .Select(size => Infeasibility.LeastAround(type.Container, Region.SizeOf(size)))
            .FirstOrDefault(size => size is not null);
        return least is { } size ? Grown(type.Container, size) : null;
    }

    /// <summary>Lets every open side out as far as it goes.</summary>
    public void Grow(List<BinSlot> slots)
    {
        for (int at = 0; at < slots.Count; at++)
        {
            var (type, room, _, _) = slots[at];
            if (type.IsOpen) slots[at] = slots[at] with { Room = Grown(type.Container, room) };
        }
    }

    /// <summary>Gives one container a new shape, such that the total size or area is less than it was.</summary>
    public bool Shrink(List<BinSlot> slots, Objective aim, double was)
    {
        int[] open = [.. Enumerable.Range(0, slots.Count).Where(at => slots[at].Type.IsOpen)];
        if (open.Length == 0) return true;
        int chosen = open[rng.Below(open.Length)];
        var (type, room, _, _) = slots[chosen];
        var container = type.Container;
        var sides = Array.FindAll(Axes, axis => container.IsOpen(axis) && (aim == Objective.Size || axis != Axis.Z));
        if (sides.Length == 0) return true;

        // The gain is anything from all the empty room down to a 250th of it.
        double empty = Math.Max(was - cargo.Volume / (aim == Objective.Size ? 1 : cargo.Height), 1e-3 * was);
        double others = slots.Sum(slot => cargo.ValuesOf(slot.Type, slot.Room)[aim]) - cargo.ValuesOf(type, room)[aim];
        double measure = was - empty * Math.Pow(0.004, rng.Unit()) / open.Length - others;

        var last = sides[rng.Below(sides.Length)];
        foreach (var axis in sides.Where(axis => axis != last && rng.Chance(0.4)))
        {
            room = With(room, axis, Row(axis, Math.Min(container.Size[axis], room[axis] * rng.Between(0.5, 2))));
        }

        room = With(room, last, Math.Min(container.Size[last], room[last] * measure / cargo.ValuesOf(type, room)[aim]));
        if (room[last] <= 0 || Infeasibility.LeastAround(container, room) is not { } allowed) return false;

        if (aim == Objective.Area) allowed = Tallest(container, allowed);
        slots[chosen] = slots[chosen] with { Room = allowed };
        return true;
    }

    public static Size Tallest(Container container, Size size) => Stretched(container, size, Axis.Z, share: 1);

    /// <summary>The length of some row of boxes, up to a limit: no other length is worth having.</summary>
    private double Row(Axis axis, double limit)
    {
        double length = 0, side = 0;
        for (int misses = 0; misses < 4;)
        {
            var sizes = cargo.Pieces[rng.Below(cargo.Pieces.Length)].Sizes;
            if (side == 0 || rng.Chance(0.3)) side = sizes[rng.Below(sizes.Length)][(int)axis];
            if (length + side > limit + Region.Hair) (misses, side) = (misses + 1, 0);
            else length += side * Math.Max(1, Math.Floor((limit - length) / side / 8));
        }

        return length > 0 ? Math.Min(length, limit) : limit;
    }

    /// <summary>Under a limit on girth the sides share what is to spare, by chance.</summary>
    private Size Grown(Container container, Size size)
    {
        if (container.MaxGirth is { } girth && rng.Chance(0.7)) size = InRows(container, size, girth);
        Axis[] axes = [.. Axes];
        rng.Shuffle<Axis>(axes);
        foreach (double share in (double[])[0.3, 0.5, 1])
        {
            foreach (var axis in axes) size = Stretched(container, size, axis, share);
        }

        return size;
    }

    /// <summary>The most volume has a sixth of the girth across and up. Rows of boxes near that waste none.</summary>
    private Size InRows(Container container, Size size, double girth)
    {
        foreach (var axis in Axes[1..].Where(container.IsOpen))
        {
            double row = Row(axis, Math.Min(container.Size[axis], girth / 6 * rng.Between(0.8, 1.5)));
            size = Infeasibility.LeastAround(container, With(size, axis, Math.Max(size[axis], row))) ?? size;
        }

        return Stretched(container, size, Axis.X, share: 1);
    }

    /// <summary>One side let out by a share of what it could be.</summary>
    private static Size Stretched(Container container, Size size, Axis axis, double share)
    {
        if (!container.IsOpen(axis)) return size;
        double spare = (container.MaxGirth - size.Length - 2 * (size.Width + size.Height)) / (axis == Axis.X ? 1 : 2)
            ?? double.PositiveInfinity;
        double most = container.Size[axis];
        if (container.LengthIsLongest && axis != Axis.X) most = Math.Min(most, size.Length);
        return With(size, axis, Math.Max(size[axis], Math.Min(most, size[axis] + share * spare)));
    }

    public static Size With(Size size, Axis axis, double side) => axis switch
    {
        Axis.X => size with { Length = side },
        Axis.Y => size with { Width = side },
        _ => size with { Height = side },
    };
}
