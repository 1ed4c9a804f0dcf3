namespace PackLab.Search.Stowing;

/// <summary>
/// Draws changes to a solution: containers emptied, added or of another type, an open side drawn in, a family sent
/// out of a bin. It keeps only those that the archive would want, and that volume, weight and size do not rule out.
/// </summary>
internal sealed class Drafter(Cargo cargo, Archive archive, Rng rng)
{
    private const int Draws = 24;

    private readonly Shaper shaper = new(cargo, rng);

    /// <summary>The roomiest of a few.</summary>
    public Draft? Draw(Solution parent, Objective aim)
    {
        var drafts = Enumerable.Range(0, Draws).Select(_ => DrawOne(parent, aim)).OfType<Draft>();
        return drafts.Take(1 + rng.Below(4)).MaxBy(draft => draft.Berths.Sum(Capacity));
    }

    private static double Capacity(Berth berth) => berth.Room.Volume - berth.Kind.Container.CutVolume;

    private Draft? DrawOne(Solution parent, Objective aim)
    {
        List<Berth> berths = [.. parent.Bins.Select(bin => new Berth(bin.Kind, bin.Poise.Size, bin))];
        List<Stowed> dropped = [];
        bool shrinks = aim is Objective.Size or Objective.Area && berths.Exists(berth => berth.Kind.IsOpen);
        if ((aim is Objective.Cost or Objective.Size or Objective.Area && !shrinks) || rng.Chance(0.4))
        {
            for (int turn = HowMany(berths.Count); turn > 0 && berths.Count > 0; turn--) dropped.Add(Drop(berths));
            for (int turn = HowMany(berths.Count); turn > 0; turn--) Add(berths, dropped, parent.Left);
        }

        if (berths.Count == 0) return null;
        double volume = parent.Bins.Sum(bin => bin.Volume) + parent.Left.Sum(piece => piece.Volume);
        if (shrinks && !shaper.Shrink(berths, aim, parent.Tally[aim], volume)) return null;
        if (!shrinks && rng.Chance(0.7)) shaper.Grow(berths);

        int sentOut = aim == Objective.Families ? SendOut(berths) : 0;
        var promise = Tally.Sum(berths.Select(berth => Tally.Of(berth.Kind, berth.Room))) with
        {
            Load = LoadOf(parent, aim, berths, dropped),
            Families = parent.Tally.Families - (aim == Objective.Families ? Math.Max(1, sentOut) : 0),
            Deviation = parent.Tally.Deviation
                * (aim == Objective.Deviation ? 0.9 : Math.Min(1, (double)berths.Count / Math.Max(1, parent.Bins.Length))),
        };
        if (!archive.Wants(promise)) return null;

        Piece[] loose = [.. parent.Left, .. dropped.SelectMany(bin => bin.Items).Select(item => item.Piece)];
        bool packsAll = !cargo.Problem.MayLeaveBoxes ? aim != Objective.Load : parent.Left.Length == 0 && promise.Load >= parent.Tally.Load;
        if (packsAll && !MayHold(berths, loose, volume)) return null;
        return new Draft(aim, [.. berths], loose, MostFamilies(promise, aim, berths.Count), promise);
    }

    /// <summary>Mostly one, often none or two, and now and then a good part of a large fleet.</summary>
    private int HowMany(int bins) => rng.Below(10) switch
    {
        < 3 => 0,
        < 7 => 1,
        < 9 => 2,
        _ => 3 + rng.Below(1 + bins / 8),
    };

    private Stowed Drop(List<Berth> berths)
    {
        int rivals = cargo.Kinds.Length == 1 ? berths.Count : 1 + rng.Below(3) * (1 + berths.Count / 4);
        int at = Enumerable.Range(0, rivals).Select(_ => rng.Below(berths.Count))
            .MinBy(other => berths[other].From!.Volume / berths[other].Kind.Container.Volume);
        var bin = berths[at].From!;
        berths.RemoveAt(at);
        return bin;
    }

    private void Add(List<Berth> berths, List<Stowed> dropped, Piece[] left)
    {
        var kind = cargo.Kinds[rng.Below(cargo.Kinds.Length)];
        if (berths.Count(berth => berth.Kind == kind) >= kind.Count) return;
        if (!kind.IsOpen && dropped.Exists(bin => bin.Kind == kind)) return;

        var pieces = left.Concat(dropped.SelectMany(bin => bin.Items).Select(item => item.Piece));
        var largest = pieces.MinBy(piece => piece.Index) ?? cargo.Pieces[rng.Below(cargo.Pieces.Length)];
        if (shaper.RoomFor(kind, largest) is { } room) berths.Add(new Berth(kind, room));
    }

    /// <summary>Sends a family out of a bin, where it has little there and is in another too.</summary>
    private int SendOut(List<Berth> berths)
    {
        var groups = berths.Index().Where(berth => berth.Item.From is not null)
            .SelectMany(berth => berth.Item.From!.Items.Where(item => item.Piece.Family > 0)
                .GroupBy(item => item.Piece.Family, item => item.Piece.Bulk)
                .Select(family => (At: berth.Index, Family: family.Key, Bulk: family.Sum())))
            .GroupBy(group => group.Family).Where(family => family.Count() > 1).SelectMany(family => family);
        if (groups.OrderBy(group => group.Bulk * Math.Exp(2 * rng.Unit())).FirstOrDefault() is not (var at, > 0 and var family, _)) return 0;
        berths[at] = berths[at] with { Without = family };
        return 1;
    }

    private double LoadOf(Solution parent, Objective aim, List<Berth> berths, List<Stowed> dropped)
    {
        double load = parent.Tally.Load;
        if (!cargo.Problem.MayLeaveBoxes) return load;
        if (aim != Objective.Load) return rng.Chance(0.5) ? load : load - dropped.Sum(bin => bin.Tally.Load);

        double room = berths.Sum(Capacity), before = parent.Bins.Sum(bin => bin.Poise.Size.Volume - bin.Kind.Container.CutVolume);
        return parent.Bins.Length == 0 ? cargo.Worth : Math.Min(cargo.Worth, 1.25 * load * room / before);
    }

    private bool MayHold(List<Berth> berths, Piece[] loose, double volume)
    {
        var rooms = berths.DistinctBy(berth => (berth.Kind, berth.Room)).ToList();
        var moved = berths.Where(berth => berth.IsAltered).SelectMany(berth => berth.From?.Items ?? []);
        return berths.Sum(Capacity) >= volume * (1 - 1e-9) && berths.Sum(berth => berth.Kind.Payload) >= cargo.Weight
            && loose.Concat(moved.Select(item => item.Piece)).Distinct()
                .All(piece => rooms.Exists(berth => berth.Kind.Takes(piece, berth.Room)));
    }

    /// <summary>As many as the archive would put up with.</summary>
    private int MostFamilies(Tally promise, Objective aim, int bins)
    {
        if (!cargo.HasFamilies || aim == Objective.Families) return cargo.HasFamilies ? (int)promise.Families : int.MaxValue;
        int most = (int)promise.Families, all = Math.Min(cargo.Count, bins * cargo.Families);
        if (archive.Wants(promise with { Families = all })) return all;
        while (archive.Wants(promise with { Families = most + 1 })) most++;
        return most;
    }
}
