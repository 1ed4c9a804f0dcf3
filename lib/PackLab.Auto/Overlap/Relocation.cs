using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static PackLab.Search.Overlap.Octet;

namespace PackLab.Search.Overlap;

/// <summary>A place for a box, and what the box would cost there.</summary>
internal readonly record struct Offer(float Cost, Spot Spot);

/// <summary>Looks for cheap places for a box that is lifted out of an arrangement.</summary>
/// <param name="arrangement">The other boxes.</param>
/// <param name="members">What they are.</param>
/// <param name="room">The container.</param>
/// <param name="rng">The search's.</param>
internal sealed class Relocation(Arrangement arrangement, Member[] members, ByAxis<float> room, Rng rng)
{
    private const int Z = 2, Draws = 2;

    // Far less than any fault costs.
    private const float Nudge = 1e-3f;

    private readonly ByAxis<float>[][] ways = Array.ConvertAll(members, one => Array.ConvertAll(one.Ways, Spot.Of));

    // By box, the axes along which it may move.
    private readonly int[] axesOf = Array.ConvertAll(members, member => member.StaysOnFloor ? 2 : 3);
    private readonly float[] starts = new float[4 * (members.Length + Width)];

    private static Offer None => new(float.PositiveInfinity, default);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float CostAt(int box, in Spot spot)
    {
        var (ahead, level) = arrangement.InLine(axis: 0, spot);
        return arrangement.Costs(box, new Octet(spot), ahead | level)[0];
    }

    /// <summary>Slides a box to its best place along one axis after another, until none gains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Offer Near(int box, in Spot spot)
    {
        var (best, axes) = (new Offer(float.PositiveInfinity, spot), axesOf[box]);
        for (int axis = rng.Below(axes), idle = 0; idle < axes; axis = axis + 1 == axes ? 0 : axis + 1)
        {
            float before = best.Cost;
            Slide(box, axis, pull: 0, ref best);
            idle = best.Cost < before ? 1 : idle + 1;
        }

        return best;
    }

    /// <summary>As far one way as it can go at no cost.</summary>
    public Spot Drifted(int box, in Spot spot)
    {
        var (best, axis) = (new Offer(float.PositiveInfinity, spot), rng.Below(axesOf[box]));
        Slide(box, axis, (rng.Chance(0.5) ? Nudge : -Nudge) / room[axis], ref best);
        return best.Spot;
    }

    /// <summary>
    /// The best of some places by chance. Along each axis, such a place touches a wall or another box.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Spot Anywhere(int box)
    {
        var (best, places, count, axes) = (None, default(Octet), ways.Length, axesOf[box]);
        for (int draw = 0; draw < Draws; draw++)
        {
            var size = ways[box][rng.Below(ways[box].Length)];
            for (int axis = 0; axis < 3; axis++)
            {
                // At the near wall, after a box, before a box, or at the far wall. Only the first two give support.
                int choices = axis == axes ? 0 : axis == Z && arrangement.NeedsSupport ? count * 3 / 2 : count * 3;
                for (int lane = 0; lane < Width; lane++)
                {
                    int choice = rng.Below(choices) - count / 2;
                    starts[lane] = choice < 0 ? 0
                        : choice < count ? arrangement[choice].At[axis] + arrangement[choice].Size[axis]
                        : choice < 2 * count ? arrangement[choice - count].At[axis] - size[axis]
                        : room[axis];
                }

                places.Set(axis, Inside(Vector256.Create<float>(starts), axis, size), size[axis]);
            }

            Keep(arrangement.Costs(box, places, arrangement.All), places, size, ref best);
        }

        return best.Spot;
    }

    /// <summary>The best corner of another box's place, turned to be most like that box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Spot InPlaceOf(int box, in Spot hole)
    {
        var (size, least, best, places) = (ways[box][0], float.MaxValue, None, default(Octet));
        foreach (var way in ways[box])
        {
            float off =
                Math.Abs(way[0] - hole.Size[0]) + Math.Abs(way[1] - hole.Size[1]) + Math.Abs(way[Z] - hole.Size[Z]);
            if (off < least) (least, size) = (off, way);
        }

        for (int axis = 0; axis < 3; axis++)
        {
            var isFar = Vector256.GreaterThan(Vector256<int>.Indices & Vector256.Create(1 << axis), default).AsSingle();
            var beyond = isFar & Vector256.Create(hole.Size[axis] - size[axis]);
            var start = axis == axesOf[box] ? default : Vector256.Create(hole.At[axis]) + beyond;
            places.Set(axis, Inside(start, axis, size), size[axis]);
        }

        Keep(arrangement.Costs(box, places, arrangement.All), places, size, ref best);
        return best.Spot;
    }

    /// <summary>The cost is least where a box touches a wall or another box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Slide(int box, int axis, float pull, ref Offer best)
    {
        var spot = best.Spot;
        var (ahead, level) = arrangement.InLine(axis, spot);
        var (side, was, near, count) = (spot.Size[axis], spot.At[axis], ahead | level, 3);
        float[] starts = this.starts;
        (starts[0], starts[1], starts[2]) = (was, 0, room[axis] - side);
        for (; ahead != 0; ahead &= ahead - 1)
        {
            ref readonly var other = ref arrangement[(int)ulong.TrailingZeroCount(ahead)];
            count += (starts[count] = other.At[axis] + other.Size[axis]) < starts[2] ? 1 : 0;
            count += (starts[count] = other.At[axis] - side) > 0 ? 1 : 0;
        }

        // Support is best with edges flush, or just short of where it is lost.
        if (level != 0)
        {
            float step = 1 + rng.Below(1 + (int)(side / 16));
            (starts[count++], starts[count++]) = (was + step, was - step);
        }

        for (; level != 0; level &= level - 1)
        {
            ref readonly var other = ref arrangement[(int)ulong.TrailingZeroCount(level)];
            (starts[count++], starts[count++]) = (other.At[axis], other.At[axis] + other.Size[axis] - side);
        }

        var places = new Octet(spot);
        Vector256.Create(was).CopyTo(starts, count);
        for (int first = 0; first < count; first += Width)
        {
            places.Set(axis, Inside(Vector256.Create(starts, first), axis, spot.Size), side);
            Keep(arrangement.Costs(box, places, near) + pull * places.Low[axis], places, spot.Size, ref best);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> Inside(Vector256<float> start, int axis, in ByAxis<float> size) =>
        Vector256.MaxNative(default, Vector256.MinNative(start, Vector256.Create(room[axis] - size[axis])));

    /// <summary>Takes the first of the cheapest places, if that beats the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Keep(Vector256<float> costs, in Octet places, in ByAxis<float> size, ref Offer best)
    {
        var least = Vector256.MinNative(costs, Vector256.Shuffle(costs, Vector256.Create(4, 5, 6, 7, 0, 1, 2, 3)));
        least = Vector256.MinNative(least, Vector256.Shuffle(least, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5)));
        least = Vector256.MinNative(least, Vector256.Shuffle(least, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6)));
        if (least[0] >= best.Cost) return;

        int lane = (int)uint.TrailingZeroCount(Vector256.Equals(costs, least).ExtractMostSignificantBits());
        var spot = new Spot { Size = size };
        (spot.At[0], spot.At[1], spot.At[Z]) = (places.Low[0][lane], places.Low[1][lane], places.Low[Z][lane]);
        best = new(least[0], spot);
    }
}
