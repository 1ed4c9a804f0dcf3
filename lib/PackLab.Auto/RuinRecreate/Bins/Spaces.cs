using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>A largest empty cuboid of a bin.</summary>
internal struct Space(Region room)
{
    public readonly Region Room = room;

    /// <summary>The most that a box in it can measure: its sides, and its base once the floor is surveyed.</summary>
    public Vector256<double> Limit = (room.Extent + Region.Hairs).WithElement(3, double.PositiveInfinity);

    /// <summary>Whether filling has found nothing for it.</summary>
    public bool IsGivenUp;
}

/// <summary>Which spaces are worth keeping.</summary>
/// <param name="Least">A space that is shorter than this along any axis is dropped.</param>
/// <param name="LeastVolume">So is one of less volume than this.</param>
/// <param name="OnFloorOnly">Whether spaces above a box are dropped.</param>
/// <param name="MustStack">Whether a space must be looked at again once a box ends within the gap below it.</param>
/// <param name="Gap">That gap.</param>
internal sealed record SpaceLimits(
    Vector256<double> Least = default, double LeastVolume = 0, bool OnFloorOnly = false, bool MustStack = false,
    double Gap = 0);

/// <summary>The maximal empty cuboids of a bin, which overlap. They pay no heed to cuts.</summary>
internal sealed class Spaces(SpaceLimits limits)
{
    private const int Many = 400;

    [ThreadStatic]
    private static Region[]? scratch;

    private Space[] spaces = new Space[16];
    private int count;

    public Span<Space> All => spaces.AsSpan(0, count);

    /// <summary>No space is longer than this along any axis.</summary>
    public Vector256<double> Longest { get; private set; }

    public void Reset(Region room) =>
        (spaces[0], count, Longest) = (new Space(room), 1, new Space(room).Limit);

    public void CopyFrom(Spaces other)
    {
        if (spaces.Length < other.count) spaces = new Space[other.spaces.Length];
        other.All.CopyTo(spaces);
        (count, Longest) = (other.count, other.Longest);
    }

    /// <summary>Among very many it is forgotten, so that a crowded bin stays quick.</summary>
    public void GiveUp(int at)
    {
        if (count > Many) spaces[at] = spaces[--count];
        else spaces[at].IsGivenUp = true;
    }

    /// <summary>Gives the spaces that were given up another chance, for other pieces.</summary>
    public void Revive()
    {
        foreach (ref var space in All) space.IsGivenUp = false;
    }

    /// <summary>Replaces each space that a box cuts by its parts on the box's six sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Carve(in Region box)
    {
        int before = count, cuts = 0, touches = 0, kept = 0;
        if (scratch is null || scratch.Length < 3 * before) scratch = new Region[6 * before];
        Span<Region> work = scratch, cut = work[..before], touching = work.Slice(before, before);
        var reach = Vector256.Create(-Region.Hair, -Region.Hair, -Region.Hair - limits.Gap, 0);
        var longest = Vector256<double>.Zero;
        foreach (ref var space in All)
        {
            var shared = space.Room.Shared(box);
            if (Vector256.GreaterThanAll(shared, Region.Hairs))
            {
                cut[cuts++] = space.Room;
                continue;
            }

            if (Vector256.GreaterThanAll(shared, reach))
            {
                touching[touches++] = space.Room;
                if (limits.MustStack && space.Room.Bottom > box.Top - Region.Hair) space = new Space(space.Room);
            }

            longest = Vector256.MaxNative(longest, space.Limit);
            spaces[kept++] = space;
        }

        (count, Longest) = (kept, longest);
        for (int side = 0; side < (limits.OnFloorOnly ? 5 : 6); side++)
        {
            AddParts(cut[..cuts], touching[..touches], work[(2 * before)..], box, side);
        }
    }

    /// <summary>Only a part on the same side, or a space that touches the box, can contain a part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddParts(
        ReadOnlySpan<Region> cut, ReadOnlySpan<Region> touching, Span<Region> parts, in Region box, int side)
    {
        var lane = Vector256.Equals(Vector256<double>.Indices, Vector256.Create((double)(side / 2)));
        var least = Vector256.MaxNative(limits.Least - Region.Hairs, Region.Hairs);
        int found = 0;
        foreach (ref readonly var room in cut)
        {
            var part = side % 2 == 0
                ? new Region(room.Low, Vector256.ConditionalSelect(lane, box.Low, room.High))
                : new Region(Vector256.ConditionalSelect(lane, box.High, room.Low), room.High);
            parts[found] = part;
            found += Vector256.GreaterThanOrEqualAll(part.Extent, least) ? 1 : 0;
        }

        int added = 0;
        for (int at = 0; at < found; at++)
        {
            var part = parts[at];
            var extent = part.Extent + Region.Hairs;
            if (extent[0] * extent[1] * extent[2] < limits.LeastVolume || AnyContains(parts[..added], part)
                || AnyContains(parts[(at + 1)..found], part) || AnyContains(touching, part)) continue;

            if (count == spaces.Length) Array.Resize(ref spaces, 2 * count);
            (parts[added++], spaces[count]) = (part, new Space(part));
            Longest = Vector256.MaxNative(Longest, spaces[count++].Limit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyContains(ReadOnlySpan<Region> others, in Region part)
    {
        foreach (ref readonly var other in others)
        {
            if (other.Contains(part)) return true;
        }

        return false;
    }
}
