namespace PackLab.Search.RuinRecreate;

/// <summary>
/// Draws changes to a solution: containers emptied, added or of another type, an open side drawn in, a family sent
/// out of a bin, a box let into one that barred it. It keeps only those that the archive would want, and that volume,
/// weight and size do not rule out.
/// </summary>
internal sealed class Proposer(Cargo cargo, Archive<Solution> archive, Rng rng)
{
    private const int Draws = 24;

    // What a proposal hopes for: a share less of an objective that is refined, or a multiple of the load so far.
    private const double Refined = 0.1, MoreLoad = 1.25;

    // The chance that it looks for a barred piece to let in, which matters less where pieces may stay out.
    private const double ForGuest = 0.7, ForOptionalGuest = 0.1;

    private readonly OpenSides openSides = new(cargo, rng);

    /// <summary>The roomiest of a few.</summary>
    public Proposal? Draw(Solution parent, Objective aim)
    {
        var roomiest = Enumerable.Range(0, Draws).Select(_ => DrawOne(parent, aim)).OfType<Proposal>()
            .Take(1 + rng.Below(4)).MaxBy(proposal => proposal.Slots.Sum(slot => slot.Capacity));
        bool invites = cargo.ContentsRules is not [] && roomiest?.Loose is [_, ..]
            && rng.Chance(cargo.Problem.MayLeaveBoxes ? ForOptionalGuest : ForGuest);
        return invites ? WithGuest(roomiest!) : roomiest;
    }

    private Proposal? DrawOne(Solution parent, Objective aim)
    {
        List<BinSlot> slots = [.. parent.Bins.Select(BinSlot.Of)];
        bool shrinks = aim is Objective.Size or Objective.Area && slots.Exists(slot => slot.Type.IsOpen);

        // More room is what most objectives gain by.
        bool grows = aim.IsOwn() && rng.Chance(0.3);
        if (grows) AddBins(slots, count: 1, [], parent.Left);
        bool changesFleet = !grows && ((aim.IsPrice() && !shrinks) || rng.Chance(0.4));
        var dropped = changesFleet ? ChangeFleet(slots, parent.Left) : [];
        if (slots.Count == 0 || (shrinks && !openSides.Shrink(slots, aim, parent.Values[aim]))) return null;
        if (!shrinks && rng.Chance(0.7)) openSides.Grow(slots);

        var promise = Promise(parent, aim, slots, dropped);
        if (!archive.Wants(promise)) return null;

        Piece[] loose = [.. parent.Left, .. dropped.SelectMany(bin => bin.Items, (_, item) => item.Piece)];
        bool packsAll = aim != Objective.Load && parent.Left.Length == 0
            && promise[Objective.Load] >= parent.Values[Objective.Load];
        if (packsAll && !MayHold(slots, loose)) return null;
        if (aim == Objective.Families && !SendOut(slots) && dropped.Count == 0) return null;
        return new Proposal(aim, [.. slots], loose, MostFamilies(promise, aim, slots.Count), promise)
        {
            Wanted = aim == Objective.Load && cargo.Shipments is not [] && loose is not [] && rng.Chance(0.5)
                && loose[rng.Below(loose.Length)].Shipment is { IsOptional: true } shipment ? shipment : null,
        };
    }

    private ObjectiveVector Promise(Solution parent, Objective aim, List<BinSlot> slots, List<PackedBin> dropped)
    {
        var promise = cargo.Sum(slots.Select(slot => cargo.ValuesOf(slot.Type, slot.Room)))
            .With(Objective.Load, LoadOf(parent, aim, slots, dropped))
            .With(Objective.Families, parent.Values[Objective.Families] - (aim == Objective.Families ? 1 : 0));
        double fewerBins = Math.Min(1, (double)slots.Count / Math.Max(1, parent.Bins.Length));

        // Nothing is known of a user's objective, so a further container may be worth all of its value.
        double ownShare = slots.Count > parent.Bins.Length ? 1 : Refined;
        foreach (var objective in cargo.Objectives.Where(Refinement.Concerns))
        {
            double cost = objective.AsCost(parent.Values[objective]);
            double gain = objective != aim ? Math.Max(0, cost) * (1 - fewerBins)
                : objective.IsOwn() ? Math.Max(ownShare * Math.Abs(cost), 10 * Precision.Slack)
                : Refined * cost;
            promise = promise.With(objective, objective.AsCost(cost - gain));
        }

        return promise;
    }

    /// <summary>Drops some bins, the emptier ones more often, and adds some others. Gives those dropped.</summary>
    private List<PackedBin> ChangeFleet(List<BinSlot> slots, Piece[] left)
    {
        List<PackedBin> dropped = [];
        for (int turn = HowMany(slots.Count); turn > 0 && slots.Count > 0; turn--)
        {
            int rivals = cargo.BinTypes.Length == 1 ? slots.Count : 1 + rng.Below(3) * (1 + slots.Count / 4);
            int at = Enumerable.Range(0, rivals).Select(_ => rng.Below(slots.Count))
                .MinBy(other => slots[other].From!.Volume / slots[other].Type.Container.Volume);
            dropped.Add(slots[at].From!);
            slots.RemoveAt(at);
        }

        AddBins(slots, count: null, dropped, left);
        return dropped;
    }

    /// <summary>Tries so many times, or some, to add a bin of a type that was not just dropped.</summary>
    private void AddBins(List<BinSlot> slots, int? count, List<PackedBin> dropped, Piece[] left)
    {
        var loose = left.Concat(dropped.SelectMany(bin => bin.Items, (_, item) => item.Piece));
        var largest = loose.MinBy(piece => piece.Index) ?? cargo.Pieces[rng.Below(cargo.Pieces.Length)];
        for (int turn = count ?? HowMany(slots.Count); turn > 0; turn--)
        {
            var type = cargo.BinTypes[rng.Below(cargo.BinTypes.Length)];
            bool isNew = type.IsOpen || !dropped.Exists(bin => bin.Type == type);
            bool isAtHand = slots.Count(slot => slot.Type == type) < type.Count;
            if (isNew && isAtHand && openSides.RoomFor(type, largest) is { } room) slots.Add(new BinSlot(type, room));
        }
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
    private bool SendOut(List<BinSlot> slots)
    {
        var shares =
            from slot in slots.Index()
            from item in slot.Item.From?.Items ?? []
            where item.Piece.Family > 0
            group item.Piece.Bulk by (Slot: slot.Index, item.Piece.Family);
        var split = shares.GroupBy(share => share.Key.Family).Where(family => family.Count() > 1);
        var least = split.SelectMany(family => family).MinBy(share => share.Sum() * Math.Exp(2 * rng.Unit()));
        if (least?.Key is not var (at, family)) return false;

        slots[at] = slots[at] with { Without = family };
        return true;
    }

    /// <summary>
    /// Starts a loose piece in a bin whose goods bar it. A run would not get there by itself: taking out only some of
    /// those goods gains nothing.
    /// </summary>
    private Proposal WithGuest(Proposal proposal)
    {
        var (slots, loose) = (proposal.Slots, proposal.Loose);
        for (int draw = 0; draw < Draws; draw++)
        {
            var (piece, at) = (loose[rng.Below(loose.Length)], rng.Below(slots.Length));
            var slot = slots[at] with { Guest = piece };
            if (slots[at].IsAltered || slot.From!.Items.All(slot.Stays(cargo))) continue;
            if (piece.Shipment is { } its && loose.Count(other => other.Shipment == its) < its.Count) continue;
            return proposal with { Slots = [.. slots[..at], slot, .. slots[(at + 1)..]] };
        }

        return proposal;
    }

    private double LoadOf(Solution parent, Objective aim, List<BinSlot> slots, List<PackedBin> dropped)
    {
        double load = parent.Values[Objective.Load];
        if (!cargo.Problem.MayLeaveBoxes) return load;
        if (aim != Objective.Load)
        {
            return rng.Chance(0.5) ? load : load - dropped.Sum(bin => bin.Values[Objective.Load]);
        }

        if (parent.Bins.Length == 0) return cargo.Worth;

        double roomier = slots.Sum(slot => slot.Capacity) / parent.Bins.Sum(bin => BinSlot.Of(bin).Capacity);
        return Math.Min(cargo.Worth, MoreLoad * load * roomier);
    }

    private bool MayHold(List<BinSlot> slots, Piece[] loose)
    {
        var rooms = slots.DistinctBy(slot => (slot.Type, slot.Room)).ToList();
        var moved = slots.Where(slot => slot.IsAltered).SelectMany(slot => slot.From?.Items ?? []);
        return slots.Sum(slot => slot.Capacity) >= cargo.Volume * (1 - 1e-9)
            && slots.Sum(slot => slot.Type.Payload) >= cargo.Weight
            && loose.Concat(moved.Select(item => item.Piece)).Distinct()
                .All(piece => rooms.Exists(slot => slot.Type.Takes(piece, slot.Room)));
    }

    /// <summary>As many as the archive would put up with.</summary>
    private int MostFamilies(ObjectiveVector promise, Objective aim, int bins)
    {
        if (!cargo.HasFamilies) return int.MaxValue;
        int most = (int)promise[Objective.Families], all = (int)Math.Min(cargo.Count, (long)bins * cargo.Families);
        if (aim == Objective.Families) return most;
        if (archive.Wants(promise.With(Objective.Families, all))) return all;

        while (most < all && archive.Wants(promise.With(Objective.Families, most + 1))) most++;
        return most;
    }
}
