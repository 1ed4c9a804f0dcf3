using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static PackLab.Precision;

namespace PackLab.Search.RuinRecreate;

/// <summary>The solids around one space, and the rules on what may stand there. One thread's own.</summary>
internal sealed class SupportTest(Cargo cargo)
{
    private readonly List<Item> below = [];
    private readonly List<Region> around = [];
    private readonly double area = cargo.Rules.Support is { } rule ? rule.Area ?? double.PositiveInfinity : 0;
    private readonly int corners = cargo.Rules.Support?.Corners ?? int.MaxValue;
    private readonly double gap = cargo.Gap, wallGap = cargo.Rules.Support?.WallGap ?? 0;

    // Where a solid is thinner than the gap, two tops within it may cover the same spot.
    private readonly double areaGap =
        cargo.Least[2] <= cargo.Gap + 2 * Slack || cargo.Obstacles.Any(one => one.Size.Height <= cargo.Gap + 2 * Slack)
            ? 0
            : cargo.Gap;

    // So many of those around come first, and rest on nothing.
    private int obstacles;

    /// <summary>Those near enough to the floor to carry a box on it.</summary>
    public ReadOnlySpan<Item> Below => CollectionsMarshal.AsSpan(below);

    /// <summary>Those beside and above.</summary>
    public ReadOnlySpan<Region> Around => CollectionsMarshal.AsSpan(around);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Survey(Bin bin, in Region room, double reach)
    {
        below.Clear();
        around.Clear();
        obstacles = 0;
        var near = Vector256.Create(-reach - Slack, -reach - Slack, -gap - 2 * Slack, 0);
        double floor = room.Bottom + Slack;
        foreach (ref readonly var item in bin.Solids)
        {
            var shared = item.Place.Shared(room);
            if (!Vector256.GreaterThanAll(shared, near)) continue;
            if (item.Place.Top > floor)
            {
                around.Add(item.Place);
                if (item.Piece.Index < 0) obstacles++;
            }
            else if (shared[0] > Slack && shared[1] > Slack)
            {
                below.Add(item);
            }
        }
    }

    /// <summary>The outline of what may carry a box in the room; and narrows the limit to what it can carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Region Ground(BinType type, in Region room, ref Vector256<double> limit)
    {
        var (low, high, solid) = (room.High, room.Low, 0.0);
        foreach (ref readonly var item in Below)
        {
            if (item.Piece.Fragile) continue;
            (low, high) = (Vector256.MinNative(low, item.Place.Low), Vector256.MaxNative(high, item.Place.High));
            var shared = item.Place.Shared(room);
            solid += shared[0] * shared[1];
        }

        var ground = new Region(Vector256.MaxNative(low, room.Low), Vector256.MinNative(high, room.High));
        if (room.Bottom <= type.WallTop || (solid > 0 && (area == 0 || corners < 3))) return ground;

        var extent = ground.Extent.WithElement(3, solid);
        var most = extent / area;
        if (corners <= 4) most = Vector256.MaxNative(most, extent.WithElement(3, extent[0] * extent[1]));
        most = solid > 0 ? most * (1 + Slack) + Region.Hairs : Vector256<double>.Zero;
        limit = Vector256.MinNative(limit, most.WithElement(2, limit[2]));
        return ground;
    }

    /// <summary>Whether a box may stand there, as far as its base goes, and the share of that which rests.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Holds(BinType type, in Region box, out double share)
    {
        share = 1;
        double z = box.Bottom, resting = 0;
        if (z <= Region.Hair) return true;

        var (held, touches) = (0, false);
        foreach (ref readonly var item in Below)
        {
            var shared = item.Place.Shared(box);
            if (shared[0] <= Slack || shared[1] <= Slack || shared[2] < -gap - 2 * Slack) continue;
            if (item.Piece.Fragile) return false;
            if (shared[2] < -gap - Region.Hair) continue;

            touches |= shared[2] > -Region.Hair;
            if (shared[2] > -areaGap - Region.Hair) resting += shared[0] * shared[1];
            held |= CornersOn(item.Place, box);
        }

        var extent = box.Extent;
        share = resting / (extent[0] * extent[1]);
        if (!cargo.MustStack) return true;
        if (z <= type.WallTop)
        {
            int leaning = (type.WallHolds(box.Low[0], z, wallGap) ? 0b0101 : 0)
                | (type.WallHolds(box.High[0], z, wallGap) ? 0b1010 : 0);
            (held, touches) = (held | leaning, touches || leaning != 0);
        }

        return touches && (share >= area - Region.Hair || int.PopCount(held) >= corners);
    }

    /// <summary>Whether it harms no box by its weight, and none that is already above harms it.</summary>
    public bool IsSafe(Bin bin, in Item item)
    {
        if (item.Piece.Fragile || cargo.HasLoadLimits)
        {
            foreach (ref readonly var other in Around[obstacles..])
            {
                var shared = other.Shared(item.Place);
                if (shared[0] > Slack && shared[1] > Slack && shared[2] >= -gap - 2 * Slack) return false;
            }
        }

        return bin.Bearing?.CanBear(bin.Solids, item) ?? true;
    }

    /// <summary>Whether an item that was there before still keeps the rules on stacking.</summary>
    public bool StillStands(Bin bin, in Item item)
    {
        if (!cargo.MustStack || item.Place.Bottom <= Region.Hair) return true;
        Survey(bin, item.Place, reach: 0);
        return Holds(bin.Type, item.Place, out _) && IsSafe(bin, item);
    }

    /// <summary>A bit for each corner of a base that lies on a top: front left and right, then back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CornersOn(in Region top, in Region box)
    {
        uint starts = Vector256.LessThanOrEqual(top.Low, box.Low + Region.Hairs).ExtractMostSignificantBits();
        uint ends = Vector256.LessThanOrEqual(box.High, top.High + Region.Hairs).ExtractMostSignificantBits();
        int alongX = (int)(starts & 1 | (ends & 1) << 1);
        return ((starts & 2) != 0 ? alongX : 0) | ((ends & 2) != 0 ? alongX << 2 : 0);
    }
}
