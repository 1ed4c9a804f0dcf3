namespace PackLab.Search.Stowing;

/// <summary>
/// Draws changes to a solution: containers emptied, added or of another type, an open side drawn in, a family sent
/// out of a bin. It keeps only those that the archive would want, and that volume, weight and size do not rule out.
/// </summary>
internal sealed class Drafter(Cargo cargo, Archive archive, Rng rng)
{
    private const int Draws = 24;

    // What a draft hopes for, as a multiple of the deviation or the load so far.
    private const double LessDeviation = 0.9, MoreLoad = 1.25;

    private readonly Shaper shaper = new(cargo, rng);

    /// <summary>The roomiest of a few.</summary>
    public Draft? Draw(Solution parent, Objective aim) =>
        Enumerable.Range(0, Draws).Select(_ => DrawOne(parent, aim)).OfType<Draft>()
            .Take(1 + rng.Below(4)).MaxBy(draft => draft.Berths.Sum(berth => berth.Capacity));

    private Draft? DrawOne(Solution parent, Objective aim)
    {
        List<Berth> berths = [.. parent.Bins.Select(Berth.Of)];
        bool shrinks = aim is Objective.Size or Objective.Area && berths.Exists(berth => berth.Kind.IsOpen);
        var dropped = (aim.IsPrice() && !shrinks) || rng.Chance(0.4) ? ChangeFleet(berths, parent.Left) : [];
        if (berths.Count == 0 || (shrinks && !shaper.Shrink(berths, aim, parent.Tally[aim]))) return null;
        if (!shrinks && rng.Chance(0.7)) shaper.Grow(berths);

        double fewerBins = Math.Min(1, (double)berths.Count / Math.Max(1, parent.Bins.Length));
        var promise = Tally.Sum(berths.Select(berth => berth.Tally)) with
        {
            Load = LoadOf(parent, aim, berths, dropped),
            Families = parent.Tally.Families - (aim == Objective.Families ? 1 : 0),
            Deviation = parent.Tally.Deviation * (aim == Objective.Deviation ? LessDeviation : fewerBins),
        };
        if (!archive.Wants(promise)) return null;

        Piece[] loose = [.. parent.Left, .. dropped.SelectMany(bin => bin.Items, (_, item) => item.Piece)];
        bool packsAll = aim != Objective.Load && parent.Left.Length == 0 && promise.Load >= parent.Tally.Load;
        if (packsAll && !MayHold(berths, loose)) return null;
        if (aim == Objective.Families && !SendOut(berths) && dropped.Count == 0) return null;
        return new Draft(aim, [.. berths], loose, MostFamilies(promise, aim, berths.Count), promise);
    }

    /// <summary>Drops some bins, the emptier ones more often, and adds some others. Gives those dropped.</summary>
    private List<Stowed> ChangeFleet(List<Berth> berths, Piece[] left)
    {
        List<Stowed> dropped = [];
        for (int turn = HowMany(berths.Count); turn > 0 && berths.Count > 0; turn--)
        {
            int rivals = cargo.Kinds.Length == 1 ? berths.Count : 1 + rng.Below(3) * (1 + berths.Count / 4);
            int at = Enumerable.Range(0, rivals).Select(_ => rng.Below(berths.Count))
                .MinBy(other => berths[other].From!.Volume / berths[other].Kind.Container.Volume);
            dropped.Add(berths[at].From!);
            berths.RemoveAt(at);
        }

        var loose = left.Concat(dropped.SelectMany(bin => bin.Items, (_, item) => item.Piece));
        var largest = loose.MinBy(piece => piece.Index) ?? cargo.Pieces[rng.Below(cargo.Pieces.Length)];
        for (int turn = HowMany(berths.Count); turn > 0; turn--)
        {
            var kind = cargo.Kinds[rng.Below(cargo.Kinds.Length)];
            bool isNew = kind.IsOpen || !dropped.Exists(bin => bin.Kind == kind);
            bool isAtHand = berths.Count(berth => berth.Kind == kind) < kind.Count;
            if (isNew && isAtHand && shaper.RoomFor(kind, largest) is { } room) berths.Add(new Berth(kind, room));
        }

        return dropped;
    }

    /// <summary>Mostly one, often none or two, and now and then a good part of a large fleet.</summary>
    private int HowMany(int bins) => rng.Below(10) switch
    {
        < 3 => 0,
        < 7 => 1,
        < 9 => 2,
        _ => 3 + rng.Below(1 + bins / 8),
    };

    /// <summary>Sends a family out of a bin, where it has little there and is in another too.</summary>
    private bool SendOut(List<Berth> berths)
    {
        var shares =
            from berth in berths.Index()
            from item in berth.Item.From?.Items ?? []
            where item.Piece.Family > 0
            group item.Piece.Bulk by (Berth: berth.Index, item.Piece.Family);
        var split = shares.GroupBy(share => share.Key.Family).Where(family => family.Count() > 1);
        var least = split.SelectMany(family => family).MinBy(share => share.Sum() * Math.Exp(2 * rng.Unit()));
        if (least?.Key is not var (at, family)) return false;

        berths[at] = berths[at] with { Without = family };
        return true;
    }

    private double LoadOf(Solution parent, Objective aim, List<Berth> berths, List<Stowed> dropped)
    {
        double load = parent.Tally.Load;
        if (!cargo.Problem.MayLeaveBoxes) return load;
        if (aim != Objective.Load) return rng.Chance(0.5) ? load : load - dropped.Sum(bin => bin.Tally.Load);
        if (parent.Bins.Length == 0) return cargo.Worth;

        double roomier = berths.Sum(berth => berth.Capacity) / parent.Bins.Sum(bin => Berth.Of(bin).Capacity);
        return Math.Min(cargo.Worth, MoreLoad * load * roomier);
    }

    private bool MayHold(List<Berth> berths, Piece[] loose)
    {
        var rooms = berths.DistinctBy(berth => (berth.Kind, berth.Room)).ToList();
        var moved = berths.Where(berth => berth.IsAltered).SelectMany(berth => berth.From?.Items ?? []);
        return berths.Sum(berth => berth.Capacity) >= cargo.Volume * (1 - 1e-9)
            && berths.Sum(berth => berth.Kind.Payload) >= cargo.Weight
            && loose.Concat(moved.Select(item => item.Piece)).Distinct()
                .All(piece => rooms.Exists(berth => berth.Kind.Takes(piece, berth.Room)));
    }

    /// <summary>As many as the archive would put up with.</summary>
    private int MostFamilies(Tally promise, Objective aim, int bins)
    {
        if (!cargo.HasFamilies) return int.MaxValue;
        int most = (int)promise.Families, all = (int)Math.Min(cargo.Count, (long)bins * cargo.Families);
        if (aim == Objective.Families) return most;
        if (archive.Wants(promise with { Families = all })) return all;

        while (most < all && archive.Wants(promise with { Families = most + 1 })) most++;
        return most;
    }
}
