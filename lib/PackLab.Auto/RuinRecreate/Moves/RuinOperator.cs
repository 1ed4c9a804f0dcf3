using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>Takes boxes out of bins, and with them all that they held up. One thread's own.</summary>
internal sealed class RuinOperator(Cargo cargo, RuinRecreateSettings settings, Placer placer, Rng rng)
{
    /// <summary>A bin of more boxes than this takes too long to build again for the sake of a few.</summary>
    public const int Crowded = 800;

    // The chance that whole shipments go, which is their only way into another bin.
    private const double ForShipments = 0.3;

    private double[] keys = new double[64];
    private int[] order = new int[64];

    /// <summary>Takes boxes out of a few bins, and adds them to the loose ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Ruin(WorkingSolution working, List<Piece> loose)
    {
        var bins = working.Bins;
        for (int turn = rng.Below(settings.MostRuined); turn >= 0; turn--)
        {
            int at = rng.Below(bins.Length), other = rng.Below(bins.Length);
            bool isWorse = cargo.Evaluates && bins[other].Evaluation.Excess > bins[at].Evaluation.Excess;
            if (isWorse || (bins[other].Fill < bins[at].Fill && rng.Chance(settings.Emptier))) at = other;
            if (working.IsChanged(at) || bins[at].Items.Length > Crowded) continue;
            Ruin(bins[at], working.Clear(at), loose);
        }
    }

    /// <summary>Some boxes go: those near a point, those at one end, a family, a shipment, or any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Ruin(Bin from, Bin into, List<Piece> taken)
    {
        var items = from.Items;
        Reserve(items.Length);
        if (items.IsEmpty) return;

        int most = (rng.Chance(0.1) ? 4 : 1) * settings.MostRemoved;

        // Where each box that goes back must be asked about, many small steps do better than a few large ones.
        if (cargo.Asks) most = 2 + (int)(most * Math.Pow(rng.Unit(), 4));
        int count = 1 + rng.Below(Math.Min(items.Length + 1, most));
        switch (from.Shipments.Count > 0 && rng.Chance(ForShipments) ? -1 : rng.Below(cargo.HasFamilies ? 5 : 4))
        {
            case -1: count = RankByShipment(items, from.Shipments) + (rng.Chance(0.5) ? 0 : count - 1); break;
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

    /// <summary>One or two shipments go before all others. Gives the number of their boxes.</summary>
    private int RankByShipment(ReadOnlySpan<Item> items, List<Shipment> shipments)
    {
        var first = shipments[rng.Below(shipments.Count)];
        var second = rng.Chance(0.5) ? first : shipments[rng.Below(shipments.Count)];
        for (int at = 0; at < items.Length; at++)
        {
            keys[at] = items[at].Piece.Shipment is var its && (its == first || its == second) ? -1 : rng.Unit();
        }

        return keys.AsSpan(0, items.Length).Count(-1);
    }

    private void RankFromOneEnd(ReadOnlySpan<Item> items)
    {
        int axis = cargo.MustStack && rng.Chance(0.7) ? 2 : rng.Below(3), sign = axis == 2 || rng.Chance(0.5) ? -1 : 1;
        for (int at = 0; at < items.Length; at++) keys[at] = sign * (items[at].Place.Low + items[at].Place.High)[axis];
    }

    /// <summary>A point that is more often high up, where little else falls with it.</summary>
    private void RankFromAPoint(ReadOnlySpan<Item> items, Size room)
    {
        double height = cargo.MustStack ? Math.Sqrt(rng.Unit()) : rng.Unit();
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

        // Falling closes the gaps beneath, and so gathers the empty room at the top.
        bool whole = staying.Length == items.Length, hasFallen = false;
        bool falls = !cargo.MustStack && !whole && (cargo.Asks || !into.Type.HasCuts);
        foreach (int at in staying)
        {
            var item = falls ? into.Dropped(items[at]) : items[at];
            hasFallen |= cargo.Asks && item.Place.Bottom < items[at].Place.Bottom;
            bool stands = falls ? !hasFallen || placer.Advisor.Allows(into, item)
                : whole || placer.Support.StillStands(into, item);
            if (stands) into.Add(item);
            else taken.Add(item.Piece);
        }
    }

    private void Reserve(int count)
    {
        if (keys.Length < count) (keys, order) = (new double[2 * count], new int[2 * count]);
    }
}
