using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>Takes boxes out of bins, and with them all that they held up. One thread's own.</summary>
internal sealed class RuinOperator(Cargo cargo, RuinRecreateSettings settings, SupportTest support, Rng rng)
{
    /// <summary>A bin of more boxes than this takes too long to build again for the sake of a few.</summary>
    public const int Crowded = 800;

    private double[] keys = new double[64];
    private int[] order = new int[64];

    /// <summary>Some boxes go: those near a point, those at one end, a family, or any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Bin from, Bin into, List<Piece> taken)
    {
        var items = from.Items;
        Reserve(items.Length);
        if (items.IsEmpty) return;

        int most = (rng.Chance(0.1) ? 4 : 1) * settings.MostRemoved;
        int count = 1 + rng.Below(Math.Min(items.Length + 1, most));
        switch (rng.Below(cargo.HasFamilies ? 5 : 4))
        {
            case 0: RankByChance(items, family: -1); break;
            case 1: RankFromOneEnd(items); break;
            case 2 or 3: RankFromAPoint(items, from.Room); break;
            default: count += RankByChance(items, items[rng.Below(items.Length)].Piece.Family); break;
        }

        count = Math.Min(count, items.Length);
        for (int at = 0; at < items.Length; at++) order[at] = at;
        keys.AsSpan(0, items.Length).Sort(order.AsSpan(0, items.Length));
        foreach (int at in order.AsSpan(0, count)) taken.Add(items[at].Piece);
        Restack(items, order.AsSpan(count, items.Length - count), into, taken);
    }

    /// <summary>Moves into an empty bin those items that are to stay, fit its room and still stand.</summary>
    public void Move(Item[] items, Func<Item, bool> stays, Bin into, List<Piece> taken)
    {
        Reserve(items.Length);
        var (room, count) = (Region.At(0, 0, 0, Region.Of(into.Room)), 0);
        for (int at = 0; at < items.Length; at++)
        {
            if (room.Contains(items[at].Place) && stays(items[at])) order[count++] = at;
            else taken.Add(items[at].Piece);
        }

        if (count < items.Length && count > Crowded) taken.AddRange(order.Take(count).Select(at => items[at].Piece));
        else Restack(items, order.AsSpan(0, count), into, taken);
    }

    /// <summary>A family goes before all others. Gives the number of its boxes.</summary>
    private int RankByChance(ReadOnlySpan<Item> items, int family)
    {
        for (int at = 0; at < items.Length; at++) keys[at] = items[at].Piece.Family == family ? -1 : rng.Unit();
        return keys.AsSpan(0, items.Length).Count(-1);
    }

    private void RankFromOneEnd(ReadOnlySpan<Item> items)
    {
        int axis = cargo.Stacks && rng.Chance(0.7) ? 2 : rng.Below(3), sign = axis == 2 || rng.Chance(0.5) ? -1 : 1;
        for (int at = 0; at < items.Length; at++) keys[at] = sign * (items[at].Place.Low + items[at].Place.High)[axis];
    }

    /// <summary>A point that is more often high up, where little else falls with it.</summary>
    private void RankFromAPoint(ReadOnlySpan<Item> items, Size room)
    {
        double height = cargo.Stacks ? Math.Sqrt(rng.Unit()) : rng.Unit();
        var point = Region.Of(room) * Vector256.Create(rng.Unit(), rng.Unit(), height, 0);
        for (int at = 0; at < items.Length; at++)
        {
            var off = Vector256.MaxNative(items[at].Place.Low - point, point - items[at].Place.High);
            keys[at] = Vector256.Sum(Vector256.MaxNative(off, default));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Restack(ReadOnlySpan<Item> items, Span<int> staying, Bin into, List<Piece> taken)
    {
        var levels = keys.AsSpan(0, staying.Length);
        for (int at = 0; at < staying.Length; at++) levels[at] = items[staying[at]].Place.Bottom;
        levels.Sort(staying);

        bool whole = staying.Length == items.Length, shakes = !cargo.Stacks && !whole && !into.Type.HasCuts;
        foreach (int at in staying)
        {
            ref readonly var item = ref items[at];
            if (shakes) into.Add(new Item(item.Piece, Dropped(item.Place, into.Items)));
            else if (whole || support.StillStands(into, item)) into.Add(item);
            else taken.Add(item.Piece);
        }
    }

    /// <summary>Falling closes the gaps beneath, and so gathers the empty room at the top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Region Dropped(in Region box, ReadOnlySpan<Item> lower)
    {
        double floor = 0;
        foreach (ref readonly var item in lower)
        {
            var shared = item.Place.Shared(box);
            if (shared[0] > Region.Hair && shared[1] > Region.Hair) floor = double.MaxNative(floor, item.Place.Top);
        }

        return floor < box.Bottom ? box.Moved(Vector256.Create(0, 0, floor - box.Bottom, 0)) : box;
    }

    private void Reserve(int count)
    {
        if (keys.Length < count) (keys, order) = (new double[2 * count], new int[2 * count]);
    }
}
