namespace PackLab.Search.RuinRecreate;

/// <summary>Bins that keep every rule, and the pieces that are in none.</summary>
internal sealed class Solution : IRanked
{
    private const int MostParts = 24;

    /// <summary>A shipment that is split comes out, and so does a part of one that need not be in.</summary>
    public Solution(Cargo cargo, PackedBin[] bins, Piece[] left, string foundBy)
    {
        while (cargo.Shipments is not [] && BrokenShipments(bins) is { Count: > 0 } broken)
        {
            (bins, left) = Without(cargo, bins, left, broken);
        }

        (Bins, Left, FoundBy) = (bins, left, foundBy);
        Values = cargo.Sum(bins.Select(bin => bin.Values)) with { Missing = MissingOf(cargo, left, bins.Length) };
    }

    public PackedBin[] Bins { get; }

    public Piece[] Left { get; }

    public ObjectiveVector Values { get; }

    /// <summary>One of the <see cref="SearchNames"/>.</summary>
    public string FoundBy { get; }

    /// <summary>Ever less of it, as the boxes that went in last come out again.</summary>
    public IEnumerable<Solution> Beginnings(Cargo cargo) =>
        from at in Enumerable.Range(0, Bins.Length).Reverse()
        from part in PackedBin.Beginnings(cargo, Bins[at].Type, Bins[at].Items, Bins[at].Evaluation.Size)
        let removed = Bins[at..].SelectMany(bin => bin.Items).Skip(part.Items.Length).Select(item => item.Piece)
        select new Solution(cargo, [.. Bins[..at], part], [.. Left, .. removed], FoundBy);

    /// <summary>Its boxes up to each of some heights, the lowest first, where those keep the rules.</summary>
    public IEnumerable<Solution> LowerParts(Cargo cargo)
    {
        double[] tops = [.. Bins.SelectMany(bin => bin.Items, (_, item) => item.Place.Top).Distinct().Order()];
        for (int at = 0; at < tops.Length - 1; at += 1 + tops.Length / MostParts)
        {
            double top = tops[at];
            PackedBin[] parts =
            [
                .. from bin in Bins
                   let low = Array.FindAll(bin.Items, item => item.Place.Top <= top)
                   where low.Length > 0
                   select new PackedBin(cargo, bin.Type, low, bin.Evaluation.Size),
            ];
            var removed = Bins.SelectMany(bin => bin.Items).Where(item => item.Place.Top > top);
            if (!parts.All(part => part.IsValid)) continue;
            yield return new Solution(cargo, parts, [.. Left, .. removed.Select(item => item.Piece)], FoundBy);
        }
    }

    /// <summary>Where boxes may stay out, only the required ones are missed, or any at all in an empty plan.</summary>
    private static double MissingOf(Cargo cargo, Piece[] left, int bins)
    {
        var missed = !cargo.Problem.MayLeaveBoxes ? left
            : cargo.Has(Features.MinQuantity) ? Array.FindAll(left, piece => piece.IsRequired)
            : [];
        return (missed is [] ? 0 : 1 + missed.Sum(piece => piece.Bulk))
            + (cargo.Problem.MayLeaveBoxes && bins == 0 ? 1 : 0);
    }

    private static HashSet<Shipment> BrokenShipments(PackedBin[] bins) =>
    [
        .. from parts in bins.SelectMany(bin => Shipment.PartlyIn(bin.Items)).CountBy(shipment => shipment)
           where parts.Key.IsOptional || parts.Value > 1
           select parts.Key,
    ];

    /// <summary>What stood on them comes out too.</summary>
    private static (PackedBin[], Piece[]) Without(Cargo cargo, PackedBin[] bins, Piece[] left, HashSet<Shipment> broken)
    {
        var (kept, lost) = (new List<PackedBin>(), new UnpackedItems());
        List<Piece> loose = [.. left];
        foreach (var bin in bins)
        {
            Item[] rest = [.. bin.Shifted().Where(item => item.Piece.Shipment is not { } its || !broken.Contains(its))];
            var part = rest.Length == bin.Items.Length
                ? bin
                : PackedBin.Repaired(cargo, bin.Type, rest, bin.Evaluation.Size);
            if (part is not null) kept.Add(part);
            if (part == bin) continue;
            lost.Reset([.. bin.Items.Select(item => item.Piece).OrderBy(piece => piece.Index)]).Take(part?.Items ?? []);
            loose.AddRange(lost.Pieces());
        }

        return ([.. kept], [.. loose]);
    }

    /// <summary>With the fullest container first.</summary>
    public Plan ToPlan(Cargo cargo)
    {
        var ids = Array.ConvertAll(cargo.Pieces, piece =>
            new Queue<string>(piece.Boxes.SelectMany(box => Enumerable.Repeat(box.Id, box.Quantity))));
        Load[] loads = [.. Bins.OrderByDescending(bin => bin.Volume).Select(bin => bin.ToLoad(cargo, IdOf))];
        return new Plan(loads)
        {
            Unpacked =
            [
                .. from piece in cargo.Problem.MayLeaveBoxes ? [] : Left.Distinct()
                   let reason = WhyLeft(cargo, piece)
                   from box in ids[piece.Index].CountBy(id => id)
                   select new Unpacked(box.Key, box.Value, reason),
            ],
        };

        string IdOf(Piece piece) => ids[piece.Index].Dequeue();
    }

    private string WhyLeft(Cargo cargo, Piece piece)
    {
        bool isSpare = cargo.BinTypes.Any(type =>
            Bins.Count(bin => bin.Type == type) < type.Count && Infeasibility.Takes(type.Container, piece.Boxes[0]));
        return !isSpare ? "count: no place was found in the containers at hand, and all that take it are in use"
            : piece.Shipment is not null ? "no container was found that takes all of its shipment"
            : (PackingRule[])[.. cargo.AskedRules, .. cargo.ContentsRules] is [_, ..] rules
                ? $"no place was found under the rules, among them {string.Join(", ", rules.Select(one => one.Name))}"
            : cargo.Balances ? "no place was found that keeps the container in balance"
            : "no place was found";
    }
}
