using System.Runtime.InteropServices;
using static PackLab.Precision;

namespace PackLab.Search.RuinRecreate;

/// <summary>What each item of a bin carries. No item is put beneath another, so weight flows to earlier ones.</summary>
internal sealed class LoadBearing(double gap)
{
    private readonly List<(int Upper, int Lower, double Share)> contacts = [];
    private readonly List<double> carried = [], more = [];

    public void Clear()
    {
        contacts.Clear();
        carried.Clear();
    }

    public void CopyFrom(LoadBearing other)
    {
        Clear();
        contacts.AddRange(other.contacts);
        carried.AddRange(other.carried);
    }

    /// <summary>Whether the items can carry one more.</summary>
    public bool CanBear(ReadOnlySpan<Item> items, in Item next)
    {
        int known = contacts.Count;
        var extra = Spread(items, next);
        contacts.RemoveRange(known, contacts.Count - known);
        for (int item = 0; item < items.Length; item++)
        {
            if (carried[item] + extra[item] > items[item].Piece.MaxLoad + Region.Hair) return false;
        }

        return true;
    }

    public void Add(ReadOnlySpan<Item> items, in Item next)
    {
        var extra = Spread(items, next);
        for (int item = 0; item < items.Length; item++) carried[item] += extra[item];
        carried.Add(0);
    }

    /// <summary>Notes the contacts of one more item, and gives the part of its weight that each other gets.</summary>
    private Span<double> Spread(ReadOnlySpan<Item> items, in Item next)
    {
        int first = contacts.Count;
        double area = 0;
        for (int lower = 0; lower < items.Length; lower++)
        {
            var shared = items[lower].Place.Shared(next.Place);
            if (shared[0] <= Slack || shared[1] <= Slack || shared[2] < -gap - Slack) continue;
            contacts.Add((items.Length, lower, shared[0] * shared[1]));
            area += shared[0] * shared[1];
        }

        var all = CollectionsMarshal.AsSpan(contacts);
        foreach (ref var contact in all[first..]) contact.Share /= area;

        CollectionsMarshal.SetCount(more, items.Length + 1);
        var extra = CollectionsMarshal.AsSpan(more);
        extra.Clear();
        extra[^1] = next.Piece.Weight;
        for (int at = all.Length - 1; at >= 0; at--) extra[all[at].Lower] += extra[all[at].Upper] * all[at].Share;
        return extra;
    }
}
