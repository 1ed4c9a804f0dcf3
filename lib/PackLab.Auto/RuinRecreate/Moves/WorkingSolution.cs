namespace PackLab.Search.RuinRecreate;

/// <summary>The bins of a run and the pieces left over, with changes to the bins that can be undone.</summary>
internal sealed class WorkingSolution(Cargo cargo, Bin[] bins, List<Piece> left)
{
    private readonly List<(int At, Bin Before)> changes = [];
    private readonly Stack<Bin> spare = [];

    // By shipment, the last bin that was known to have it.
    private readonly int[] homes = HomesIn(cargo, bins);

    public Bin[] Bins => bins;

    public List<Piece> Left => left;

    public List<(int At, Bin Before)> Changes => changes;

    public int Families => cargo.HasFamilies ? bins.Sum(bin => bin.Families) : 0;

    public bool IsChanged(int at)
    {
        foreach (var change in changes)
        {
            if (change.At == at) return true;
        }

        return false;
    }

    /// <summary>The bin that has pieces of a shipment, or −1.</summary>
    public int HomeOf(Shipment shipment) =>
        homes[shipment.Index] is var at && bins[at].Shipments.Contains(shipment) ? at : -1;

    /// <summary>Call it once a shipment has its first piece in a bin.</summary>
    public void Settle(Shipment shipment, int at) => homes[shipment.Index] = at;

    /// <summary>A bin that may be added to.</summary>
    public Bin Edit(int at) => IsChanged(at) ? bins[at] : Swap(at, Spare().CopyFrom(bins[at]));

    /// <summary>An empty bin in the place of one that is unchanged so far.</summary>
    public Bin Clear(int at) => Swap(at, Spare().Empty(bins[at].Type, bins[at].Room));

    public void Keep()
    {
        foreach (var (_, before) in changes) spare.Push(before);
        changes.Clear();
    }

    public void Undo()
    {
        foreach (var (at, before) in changes)
        {
            spare.Push(bins[at]);
            bins[at] = before;
            foreach (var shipment in before.Shipments) Settle(shipment, at);
        }

        changes.Clear();
    }

    /// <summary>The bins that keep the rules, if need be by sliding. The boxes of the others are left over.</summary>
    public Solution Freeze()
    {
        var byValidity = bins.Where(bin => bin.Items.Length > 0).Select(bin => bin.Freeze())
            .Select(bin => bin.IsValid ? bin : Sliding.Centered(cargo, bin))
            .ToLookup(bin => bin.IsValid);
        var lost = byValidity[false].SelectMany(bin => bin.Items, (_, item) => item.Piece);
        return new Solution(cargo, [.. byValidity[true]], [.. left, .. lost], SearchNames.RuinRecreate);
    }

    private static int[] HomesIn(Cargo cargo, Bin[] bins)
    {
        int[] homes = new int[cargo.Shipments.Length];
        for (int at = 0; at < bins.Length; at++)
        {
            foreach (var shipment in bins[at].Shipments) homes[shipment.Index] = at;
        }

        return homes;
    }

    private Bin Spare() => spare.TryPop(out var bin) ? bin : new Bin(cargo);

    private Bin Swap(int at, Bin next)
    {
        changes.Add((at, bins[at]));
        return bins[at] = next;
    }
}
