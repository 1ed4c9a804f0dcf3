using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Geometry;
using static PackLab.Search.BlockBeam.Cuboid;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// The maximal empty cuboids of a packing, which overlap. Where boxes must stack, only those whose whole floor is
/// solid; a space that nothing fits is then kept idle, since a level neighbour may yet widen it.
/// </summary>
internal sealed class BlockSpaces(BlockProblem problem, BlockIndex singles)
{
    private const float Idle = float.MaxValue;

    // Where boxes stack, height counts this many times, so that level tops can join before they are built on.
    private const float Climb = 4;

    // With stops, the way from the far end counts this many times instead, so that walls are built.
    private const float Forward = 3;

    // Scratch space, which a thread's many packings share.
    [ThreadStatic]
    private static Cuboid[]? scratch;

    private readonly int narrowest = problem.Stacks ? 1 : problem.ShortestSide;
    private readonly float climb = problem.Stacks ? Climb : 1;
    private readonly float perVolume = (float)(1 / problem.Room.RealVolume);
    private Cuboid[] spaces = new Cuboid[32];
    private float[] ranks = new float[32];

    public int Count { get; private set; }

    public Cuboid this[int at] => spaces[at];

    public void CopyFrom(BlockSpaces other)
    {
        Count = other.Count;
        if (spaces.Length < Count) (spaces, ranks) = (new Cuboid[other.spaces.Length], new float[other.spaces.Length]);
        other.spaces.AsSpan(0, Count).CopyTo(spaces);
        other.ranks.AsSpan(0, Count).CopyTo(ranks);
    }

    /// <summary>The space nearest to a corner of the container, and of those the largest, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Nearest()
    {
        var (nearest, least) = (-1, Idle);
        var all = ranks.AsSpan(0, Count);
        for (int at = 0; at < all.Length; at++)
        {
            if (all[at] < least) (nearest, least) = (at, all[at]);
        }

        return nearest;
    }

    public void GiveUp(int at)
    {
        if (problem.Stacks || problem.Required is not null) ranks[at] = Idle;
        else (spaces[at], ranks[at]) = (spaces[--Count], ranks[Count]);
    }

    /// <summary>
    /// Replaces each space that a solid cuts by its parts on the solid's six sides. The loops write an item and then
    /// count it or not, since a branch there would often be mispredicted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Carve(Cuboid solid, ReadOnlySpan<Vector256<ulong>> available)
    {
        int before = Count;
        if (scratch is null || scratch.Length < 14 * (before + 1)) scratch = new Cuboid[28 * (before + 1)];
        Span<Cuboid> all = spaces.AsSpan(0, before), work = scratch;
        Span<Cuboid> cut = work[..before], touching = work.Slice(before, before);
        var (outside, cuts, touches, kept) = (solid.Outside, 0, 0, 0);
        var ranked = ranks.AsSpan(0, before);
        for (int at = 0; at < all.Length; at++)
        {
            var space = all[at];
            int isCut = space.Cuts(outside) ? 1 : 0, isNear = space.Touches(outside) ? 1 : 0;
            (cut[cuts], touching[touches], all[kept], ranked[kept]) = (space, space, space, ranked[at]);
            (cuts, touches, kept) = (cuts + isCut, touches + isNear - isCut, kept + 1 - isCut);
        }

        Count = kept;
        AddParts(cut[..cuts], touching[..touches], work[(2 * before)..], outside, available);
    }

    /// <summary>Only a part on the same side, or a space that touches that side, can contain a part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddParts(
        ReadOnlySpan<Cuboid> cut, ReadOnlySpan<Cuboid> touching, Span<Cuboid> work, Cuboid outside,
        ReadOnlySpan<Vector256<ulong>> available)
    {
        var (count, least, stacks, each) = (0, narrowest, problem.Stacks ? 1 : 0, cut.Length + touching.Length + 1);
        Span<Cuboid> parts = work[(SideCount * each)..];
        foreach (var space in cut)
        {
            count += (parts[count] = space.Beside(outside, X)).IsAtLeast(least);
            count += (parts[count] = space.Beside(outside, Y)).IsAtLeast(least);
            count += (parts[count] = space.Beside(outside, Z)).IsAtLeast(least) & ~stacks;
            count += (parts[count] = space.Beside(outside, X + 3)).IsAtLeast(least);
            count += (parts[count] = space.Beside(outside, Y + 3)).IsAtLeast(least);
            count += (parts[count] = space.Beside(outside, Z + 3)).IsAtLeast(least);
        }

        // The work space has a row for each side: its parts, and then the spaces that touch it.
        Span<int> partEnds = [0, each, 2 * each, 3 * each, 4 * each, 5 * each];
        foreach (var part in parts[..count])
        {
            ref int end = ref partEnds[part.SideOf(outside)];
            work[end] = part;
            end += singles.AnyFits(available, part.Size) | (stacks & -part.Start(Z) >>> 31);
        }

        Span<int> ends = [partEnds[0], partEnds[1], partEnds[2], partEnds[3], partEnds[4], partEnds[5]];
        foreach (var space in touching) work[ends[space.SideOf(outside)]++] = space;
        count = 0;
        for (int side = 0; side < SideCount; side++)
        {
            var rivals = work[(side * each)..ends[side]];
            foreach (ref var slot in rivals[..(partEnds[side] - side * each)])
            {
                var part = parts[count] = slot;
                slot = Nothing;
                int isNew = 1 - Containing(rivals, part);
                (slot, count) = (part.Or(Nothing, isNew), count + isNew);
            }
        }

        foreach (var part in parts[..count]) Add(part, available);
    }

    /// <summary>Adds the space above a solid top, and the wider ones that it makes with others on its level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddAbove(Cuboid space, ReadOnlySpan<Vector256<ulong>> available)
    {
        int first = Count;
        Add(space, available);
        for (int fresh = first; fresh < Count; fresh++)
        {
            var outside = spaces[fresh].Outside;
            for (int other = 0; other < fresh; other++)
            {
                if (!spaces[other].Touches(outside) || spaces[other].Start(Z) != space.Start(Z)) continue;
                for (int axis = X; axis <= Y; axis++)
                {
                    var bridge = spaces[fresh].Bridge(spaces[other], axis);
                    bool isNew = bridge.Extent(X + Y - axis) > 0 && !AnyContains(spaces.AsSpan(0, Count), bridge);
                    if (isNew) Add(bridge, available);
                }
            }
        }

        for (int at = Count - 1; at >= 0 && Count > first; at--)
        {
            int from = Math.Max(at + 1, first);
            if (!AnyContains(spaces.AsSpan(from, Count - from), spaces[at])) continue;
            Array.Copy(spaces, at + 1, spaces, at, --Count - at);
            Array.Copy(ranks, at + 1, ranks, at, Count - at);
            if (at < first) first--;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Cuboid space, ReadOnlySpan<Vector256<ulong>> available)
    {
        if (Count == spaces.Length)
        {
            Array.Resize(ref spaces, 2 * Count);
            Array.Resize(ref ranks, 2 * Count);
        }

        (spaces[Count], ranks[Count]) = (space, RankOf(space, available));
        Count++;
    }

    /// <summary>Gives the idle spaces another chance.</summary>
    public void Wake(ReadOnlySpan<Vector256<ulong>> available)
    {
        for (int at = 0; at < Count; at++)
        {
            if (ranks[at] == Idle) ranks[at] = RankOf(spaces[at], available);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float RankOf(Cuboid space, ReadOnlySpan<Vector256<ulong>> available)
    {
        var (room, size) = (problem.Room, space.Size);
        float distance = Math.Min(space.Start(Y), room.Y - space.End(Y)) + (problem.HasStages
            ? Forward * space.Start(X) + space.Start(Z)
            : Math.Min(space.Start(X), room.X - space.End(X))
                + (problem.BuildsUpwards ? climb * space.Start(Z) : Math.Min(space.Start(Z), room.Z - space.End(Z))));
        bool idle = problem.Stacks
            && singles.AnyFits(available, problem.Overhangs && space.Start(Z) > 0 ? Reach(size) : size) == 0;
        return idle ? Idle : distance - (float)size.X * size.Y * size.Z * perVolume;
    }

    /// <summary>About the largest box that a floor can carry. Within a gap, lower tops beside it carry too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cells Reach(Cells floor)
    {
        var (room, halves) = (problem.Room, problem.GapCells > 0 ? 4L : 3L);
        return new((int)Math.Min(room.X, floor.X * halves / 2), (int)Math.Min(room.Y, floor.Y * halves / 2), floor.Z);
    }

    private static Cuboid Nothing => new(Vector256.Create(1 << 29));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyContains(ReadOnlySpan<Cuboid> others, Cuboid space) => Containing(others, space) == 1;

    /// <summary>1 if any of some cuboids contains a space, and else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Containing(ReadOnlySpan<Cuboid> others, Cuboid space)
    {
        int within = 0;
        foreach (var other in others) within |= other.SidesPassedBy(space) - 1;
        return within >>> 31;
    }
}
