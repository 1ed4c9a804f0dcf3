using System.Runtime.InteropServices;
using static PackLab.Precision;

namespace PackLab.Search.RuinRecreate;

/// <summary>
/// What each solid of a bin may still carry. No item is put beneath another, so weight flows to earlier ones, and the
/// limit on the pressure beneath an item is one more limit on what it carries.
/// </summary>
internal sealed class LoadBearing(double gap)
{
    private readonly List<(int Upper, int Lower, double Share)> contacts = [];
    private readonly List<double> spare = [], more = [];

    public void Clear(int obstacles)
    {
        contacts.Clear();
        CollectionsMarshal.SetCount(spare, obstacles);
        CollectionsMarshal.AsSpan(spare).Fill(double.PositiveInfinity);
    }

    public void CopyFrom(LoadBearing other)
    {
        Clear(obstacles: 0);
        contacts.AddRange(other.contacts);
        spare.AddRange(other.spare);
    }

    /// <summary>Whether the solids can carry one more item.</summary>
    public bool CanBear(ReadOnlySpan<Item> solids, in Item next)
    {
        int known = contacts.Count;
        bool bears = Touch(solids, next) >= 0;
        var extra = bears ? Spread(solids.Length, next.Piece.Weight) : [];
        contacts.RemoveRange(known, contacts.Count - known);
        for (int solid = 0; bears && solid < solids.Length; solid++) bears = extra[solid] <= spare[solid];
        return bears;
    }

    public void Add(ReadOnlySpan<Item> solids, in Item next)
    {
        double own = Touch(solids, next);
        var extra = Spread(solids.Length, next.Piece.Weight);
        for (int solid = 0; solid < solids.Length; solid++) spare[solid] -= extra[solid];
        spare.Add(own);
    }

    /// <summary>Notes the contacts of one more item, and gives what that item may carry.</summary>
    private double Touch(ReadOnlySpan<Item> solids, in Item next)
    {
        var (first, area, pressure) = (contacts.Count, 0.0, double.PositiveInfinity);
        for (int lower = 0; lower < solids.Length; lower++)
        {
            ref readonly var solid = ref solids[lower];
            var shared = solid.Place.Shared(next.Place);
            if (shared[0] <= Slack || shared[1] <= Slack || shared[2] < -gap - Slack) continue;
            if (solid.Place.Bottom > next.Place.Bottom) continue;
            contacts.Add((solids.Length, lower, shared[0] * shared[1]));
            area += shared[0] * shared[1];
            pressure = Math.Min(pressure, solid.Piece.Boxes[0].SafePressureAt(solid.Place.Extent[2]));
        }

        foreach (ref var contact in CollectionsMarshal.AsSpan(contacts)[first..]) contact.Share /= area;
        double own = next.Piece.MaxLoad + Region.Hair;
        return area > 0 ? Math.Min(own, pressure * area - next.Piece.Weight) : own;
    }

    /// <summary>The part of the last item's weight that each solid before it gets.</summary>
    private Span<double> Spread(int solids, double weight)
    {
        CollectionsMarshal.SetCount(more, solids + 1);
        var extra = CollectionsMarshal.AsSpan(more);
        var all = CollectionsMarshal.AsSpan(contacts);
        extra.Clear();
        extra[^1] = weight;
        for (int at = all.Length - 1; at >= 0; at--) extra[all[at].Lower] += extra[all[at].Upper] * all[at].Share;
        return extra;
    }
}
