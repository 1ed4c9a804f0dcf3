using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Geometry;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace PackLab.Search.Overlap;

/// <summary>A box, or an obstacle, as the search on overlaps sees it.</summary>
/// <param name="Ways">The orientations that fit.</param>
internal sealed record Member(Cells[] Ways)
{
    public Rank Rank { get; init; }

    public bool StaysOnFloor { get; init; }

    /// <summary>The lowest corner of an obstacle. Null for a box.</summary>
    public Cells? Fixed { get; init; }
}

/// <summary>Where a box stands in the orders of unloading and of stacking.</summary>
/// <param name="Stay">Higher for a later stop. An obstacle has no number here, and so is in no box's way.</param>
/// <param name="Tier">Its own.</param>
/// <param name="Bears">The least tier that may rest on it.</param>
internal readonly record struct Rank(float Stay, float Tier, float Bears);

/// <summary>The ranks of eight boxes.</summary>
internal readonly record struct Ranks(Lanes Stay, Lanes Tier, Lanes Bears)
{
    private const int X = 0, Y = 1, Z = 2;

    /// <summary>The same in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ranks(in Rank rank)
        : this(Vector256.Create(rank.Stay), Vector256.Create(rank.Tier), Vector256.Create(rank.Bears))
    {
    }

    public static Ranks Of(Rank[] eight)
    {
        return new(Gather(rank => rank.Stay), Gather(rank => rank.Tier), Gather(rank => rank.Bears));

        Lanes Gather(Func<Rank, float> field) => Vector256.Create([.. eight.Select(field), .. new float[Octet.Width]]);
    }

    /// <summary>
    /// The volume by which each of eight boxes is at fault with another: what the earlier stop has behind and beneath
    /// the later, which covers any overlap, and a slice of one that rests where it may not.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Clash(in Octet places, in Spot spot, in Rank rank)
    {
        Lanes x = places.Shared(X, spot), z = places.Shared(Z, spot), stay = Vector256.Create(rank.Stay);
        Lanes isLater = Vector256.GreaterThan(Stay, stay), isEarlier = Vector256.LessThan(Stay, stay);
        var hidden = Vector256.MaxNative(
            Hidden(X, places, spot, isLater, isEarlier) * z, Hidden(Z, places, spot, isLater, isEarlier) * x);

        var onIt = Vector256.Equals(places.Low[Z], Vector256.Create(spot.At[Z] + spot.Size[Z]))
            & Vector256.LessThan(Tier, Vector256.Create(rank.Bears));
        var underIt = Vector256.Equals(places.High[Z], Vector256.Create(spot.At[Z]))
            & Vector256.GreaterThan(Bears, Vector256.Create(rank.Tier));
        var slice = Vector256.MinNative(places.High[Z] - places.Low[Z], Vector256.Create(spot.Size[Z]));
        return places.Shared(Y, spot) * Vector256.MaxNative(hidden, x * (z + (slice & (onIt | underIt))));
    }

    /// <summary>The length of the earlier box that begins before the later one ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Hidden(int axis, in Octet places, in Spot spot, Lanes isLater, Lanes isEarlier)
    {
        var end = Vector256.MinNative(places.High[axis], Vector256.Create(spot.At[axis] + spot.Size[axis]));
        var start = Vector256.ConditionalSelect(isLater, Vector256.Create(spot.At[axis]), places.Low[axis]);
        return Vector256.MaxNative(default, end - start) & (isLater | isEarlier);
    }
}
