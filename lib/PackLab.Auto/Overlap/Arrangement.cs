using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static PackLab.Search.Overlap.Octet;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace PackLab.Search.Overlap;

/// <summary>
/// Boxes within a container that may still overlap, clash by their ranks or lack support, and a weight for each such
/// fault. A fault costs its weight times a root of its volume, so that a few large ones cost less than many small.
/// </summary>
internal sealed class Arrangement
{
    private const int X = 0, Y = 1, Z = 2;

    // A fault's weight grows by between these factors, by its size. Without a fault, it fades.
    private const float LeastRise = 1.03f, MostRise = 1.25f, Fade = 0.97f, MostWeight = 1e15f;

    // The power of a box's volume by which its overlaps cost more, and what a lack of support counts for beside them.
    private const double BulkPower = 0.4, LackScale = 0.63;

    private readonly int count, groups, loose;
    private readonly float share, lackScale;
    private readonly float[] bulks;
    private readonly Spot[] spots;
    private readonly Group[] boxes;
    private readonly Lanes[] pairWeights, faults;

    // By box and by group. Null unless some ranks differ.
    private readonly Rank[]? ranks;
    private readonly Ranks[]? groupRanks;

    /// <param name="members">The boxes and then the obstacles, which all start out lifted.</param>
    /// <param name="share">Of each base, what must rest on others.</param>
    public Arrangement(Member[] members, float share)
    {
        if (members.Any(member => member.Rank != default))
        {
            ranks = Array.ConvertAll(members, member => member.Rank);
            groupRanks = [.. ranks.Chunk(Width).Select(Ranks.Of)];
        }

        loose = members.Count(member => member.Fixed is null);
        double[] volumes = Array.ConvertAll(members, member => member.Ways[0].RealVolume);
        double mean = volumes.Average();
        (count, this.share, lackScale) = (volumes.Length, share, (float)(LackScale / Math.Sqrt(mean)));
        (groups, spots) = ((count + Width - 1) / Width, new Spot[count]);
        (boxes, pairWeights, faults) = (new Group[groups], new Lanes[count * groups], new Lanes[count * groups]);
        bulks = Array.ConvertAll(volumes, volume => (float)Math.Pow(volume / mean, BulkPower));
        Reset();
    }

    public bool NeedsSupport => share > 0;

    /// <summary>A bit for each box.</summary>
    public ulong All => ulong.MaxValue >> 64 - count;

    /// <summary>Where a box is. A lifted one is nowhere, and has no size.</summary>
    public ref readonly Spot this[int box] => ref spots[box];

    public void Reset()
    {
        Array.Fill(pairWeights, Lanes.One);
        Array.Fill(boxes, new Group { SupportWeight = Lanes.One });
        Array.Clear(spots);
    }

    public void Lift(int box)
    {
        if (NeedsSupport) Carry(spots[box], sign: -1);
        Set(box, default, lack: 0);
    }

    public void Put(int box, in Spot spot)
    {
        float resting = NeedsSupport ? Carry(spot, sign: 1) : 0;
        Set(box, spot, spot.At[Z] > 0 ? share * spot.Size[X] * spot.Size[Y] - resting : 0);
    }

    /// <summary>Puts an obstacle, which needs no support.</summary>
    public void Fix(int box, in Spot spot) => Set(box, spot, lack: float.MinValue);

    /// <summary>
    /// What a lifted box would cost in eight places, less what its support would spare the boxes on it.
    /// </summary>
    /// <param name="box">The box.</param>
    /// <param name="places">The places.</param>
    /// <param name="near">As bits, at least the boxes that any of the places overlaps, carries or rests on.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes Costs(int box, in Octet places, ulong near)
    {
        Lanes cost = default, resting = default, spared = default;
        var weights = MemoryMarshal.Cast<Lanes, float>(pairWeights.AsSpan(box * groups, groups));
        var own = new Ranks(ranks?[box] ?? default);
        for (; near != 0; near &= near - 1)
        {
            int other = (int)ulong.TrailingZeroCount(near);
            ref readonly var spot = ref spots[other];
            var area = places.Shared(X, spot) * places.Shared(Y, spot);
            var volume = ranks is null ? area * places.Shared(Z, spot) : own.Clash(places, spot, ranks[other]);
            cost += weights[other] * bulks[other] * OverlapFault(volume);
            if (!NeedsSupport) continue;

            resting += area & IsAt(places.Low[Z], spot.At[Z] + spot.Size[Z]);
            ref var group = ref boxes[other >> 3];
            if (Lane(ref group.Lack, other) is not (> 0 and var lack)) continue;
            Lanes was = Vector256.Create(lack), height = Vector256.Create(spot.Size[Z]);
            spared += Lane(ref group.SupportWeight, other)
                * (LackFault(was, height) - LackFault(was - (area & IsAt(places.High[Z], spot.At[Z])), height));
        }

        if (!NeedsSupport) return bulks[box] * cost;
        var lacks = share * (places.High[X] - places.Low[X]) * (places.High[Y] - places.Low[Y]) - resting;
        return bulks[box] * cost - spared + Lane(ref boxes[box >> 3].SupportWeight, box)
            * LackFault(lacks & Vector256.GreaterThan(places.Low[Z], default), places.High[Z] - places.Low[Z]);
    }

    /// <summary>
    /// As bits, the boxes that one would run into if it slid along an axis, and those it would slide on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (ulong Ahead, ulong Level) InLine(int axis, in Spot spot)
    {
        var (ahead, level, across, other) = (0UL, 0UL, axis == X ? Y : X, axis == Z ? Y : Z);
        for (int group = 0; group < groups; group++)
        {
            ref var others = ref boxes[group].Places;
            var beside = others.Shared(across, spot);
            ahead |= Positive(beside * others.Shared(other, spot), group);

            // A box is in the way of any other at the same width, however far before or above it.
            if (ranks is not null)
            {
                ahead |= Positive(axis == Y ? beside + others.Shared(Z, spot) : others.Shared(Y, spot), group);
            }

            if (!NeedsSupport || axis == Z) continue;
            var meets = IsAt(others.High[Z], spot.At[Z]) | IsAt(others.Low[Z], spot.At[Z] + spot.Size[Z]);
            level |= Positive(beside & meets, group);
        }

        return (ahead, level);
    }

    /// <summary>Whether a box overlaps or clashes with another, lacks support, or carries one that does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsAtFault(int box)
    {
        ref readonly var spot = ref spots[box];
        ulong others = 0;
        for (int group = 0; group < groups; group++)
        {
            ref var places = ref boxes[group].Places;
            var lacking =
                Vector256.MaxNative(default, boxes[group].Lack) & IsAt(places.Low[Z], spot.At[Z] + spot.Size[Z]);
            var shared = places.Shared(X, spot) * places.Shared(Y, spot) * (places.Shared(Z, spot) + lacking);
            others |= Positive(ranks is null ? shared : shared + Clashes(group, box), group);
        }

        return (others & ~(1UL << box)) != 0 || Lane(ref boxes[box >> 3].Lack, box) > 0;
    }

    /// <summary>
    /// Raises the weights of the faults that there are, and lets the others fade. False if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Reweigh()
    {
        Lanes worst = default;
        for (int group = 0; group < groups; group++)
        {
            ref var places = ref boxes[group].Places;
            worst = Vector256.MaxNative(worst, LackFault(boxes[group]));
            for (int box = 0; box < count; box++)
            {
                var volume = ranks is not null ? Clashes(group, box)
                    : places.Shared(X, spots[box]) * places.Shared(Y, spots[box]) * places.Shared(Z, spots[box]);

                // Two obstacles may overlap once they are rounded to cells.
                var isExempt = box < loose
                    ? IsAt(Lanes.Indices, box - group * Width)
                    : Vector256.GreaterThanOrEqual(Lanes.Indices, Vector256.Create((float)(loose - group * Width)));
                worst = Vector256.MaxNative(worst, faults[box * groups + group] = OverlapFault(volume & ~isExempt));
            }
        }

        float largest = 0;
        for (int lane = 0; lane < Width; lane++) largest = float.MaxNative(largest, worst[lane]);
        if (largest == 0) return false;
        for (int at = 0; at < faults.Length; at++)
        {
            pairWeights[at] = Reweighed(pairWeights[at], faults[at] * (1 / largest));
        }

        foreach (ref var group in boxes.AsSpan())
        {
            group.SupportWeight = Reweighed(group.SupportWeight, LackFault(group) / largest);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Clashes(int group, int box) => groupRanks![group].Clash(boxes[group].Places, spots[box], ranks![box]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes OverlapFault(Lanes volume) => Vector256.Sqrt(Vector256.Sqrt(volume));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes LackFault(Lanes area, Lanes height) =>
        Vector256.Sqrt(Vector256.MaxNative(default, area) * height * lackScale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes LackFault(in Group group) => LackFault(group.Lack, group.Places.High[Z] - group.Places.Low[Z]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Reweighed(Lanes weight, Lanes fault) => Vector256.ConditionalSelect(
        Vector256.GreaterThan(fault, default),
        Vector256.MinNative(Vector256.Create(MostWeight), weight * LeastRise + weight * fault * (MostRise - LeastRise)),
        Vector256.MaxNative(Lanes.One, weight * Fade));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes IsAt(Lanes levels, float level) => Vector256.Equals(levels, Vector256.Create(level));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Positive(Lanes lanes, int group) =>
        (ulong)Vector256.GreaterThan(lanes, default).ExtractMostSignificantBits() << group * Width;

    // Whole vectors are written, since a processor is slow to read one of which a lane has just changed.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Set(int box, in Spot spot, float lack)
    {
        ref var group = ref boxes[box >> 3];
        var (own, isOwn) = (new Octet(spot), IsAt(Lanes.Indices, box % Width));
        for (int axis = X; axis <= Z; axis++)
        {
            group.Places.Low[axis] = Vector256.ConditionalSelect(isOwn, own.Low[axis], group.Places.Low[axis]);
            group.Places.High[axis] = Vector256.ConditionalSelect(isOwn, own.High[axis], group.Places.High[axis]);
        }

        (group.Lack, spots[box]) = (Vector256.ConditionalSelect(isOwn, Vector256.Create(lack), group.Lack), spot);
    }

    /// <summary>Gives or takes the support of a box to those on it. Gives the area on which it rests itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Carry(in Spot spot, float sign)
    {
        Lanes resting = default;
        foreach (ref var group in boxes.AsSpan())
        {
            var area = group.Places.Shared(X, spot) * group.Places.Shared(Y, spot);
            group.Lack -= sign * (area & IsAt(group.Places.Low[Z], spot.At[Z] + spot.Size[Z]));
            resting += area & IsAt(group.Places.High[Z], spot.At[Z]);
        }

        return Vector256.Sum(resting);
    }

    private struct Group
    {
        public Octet Places;

        /// <summary>The area that each base still needs, and the weight of that fault.</summary>
        public Lanes Lack, SupportWeight;
    }
}
