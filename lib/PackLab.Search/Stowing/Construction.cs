namespace PackLab.Search.Stowing;

/// <summary>A first solution, container after container, each of the type that gives the most for its price.</summary>
internal sealed class Construction
{
    private const int ManyBoxes = 2000, ManyPiles = 300, ManyBins = 20;
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.4);

    private readonly Cargo cargo;
    private readonly SearchContext context;
    private readonly Filler filler;
    private readonly Shaper shaper;
    private readonly Hand trial = new();
    private readonly int[] used;
    private TimeSpan? stoppedAt;

    public Construction(Cargo cargo, Settings settings, Rng rng, SearchContext context)
    {
        (this.cargo, this.context, used) = (cargo, context, new int[cargo.Kinds.Length]);
        filler = new Filler(cargo, settings.Taste, rng, IsLate);
        filler.Placer.Pull = cargo.Balances ? settings.Taste.Pull / 2 : 0;
        shaper = new Shaper(cargo, rng);
    }

    /// <param name="byFamily">Whether each family gets containers of its own.</param>
    public Solution Build(bool byFamily)
    {
        List<Stowed> bins = [];
        List<Piece> left = [];
        var dearestFirst = cargo.Copies().OrderByDescending(piece => cargo.Prices[piece.Index]);
        foreach (var lot in dearestFirst.GroupBy(piece => byFamily ? piece.Family : 0))
        {
            var hand = new Hand().Deal([.. lot]);
            for (Stowed? last = null; !hand.IsEmpty && !IsLate() && cargo.Kinds.Any(IsAtHand);)
            {
                if ((last = Next(hand, last, byFamily)) is null)
                {
                    var (piece, count) = hand.Piles[0];
                    left.AddRange(Enumerable.Repeat(piece, count));
                    while (count-- > 0) hand.Take(0);
                    continue;
                }

                if (last.Kind.IsOpen && last.Items.Length == hand.Count) last = Snug(last, hand);
                bins.Add(last);
                used[last.Kind.Index]++;
                hand.Take(last.Items);
            }

            left.AddRange(hand.Pieces());
        }

        return new Solution(cargo, [.. bins], [.. left]);
    }

    /// <summary>Once it should stop it hurries, and gives up after a grace, unless the order is small.</summary>
    private bool IsLate()
    {
        if (!context.ShouldStop) return false;
        filler.Choice = 2;
        stoppedAt ??= context.Budget.Time < context.Elapsed ? context.Budget.Time : context.Elapsed;
        return cargo.Count > ManyBoxes && context.Elapsed > stoppedAt + Grace;
    }

    private bool IsAtHand(Kind kind) => used[kind.Index] < kind.Count;

    /// <summary>A large order stays with one type for as long as that does as well as before.</summary>
    private Stowed? Next(Hand hand, Stowed? last, bool keepsTogether)
    {
        Kind[] kinds = [.. cargo.Kinds.Where(IsAtHand)];
        if (last is not null && kinds.Length > 1 && IsAtHand(last.Kind)
            && (hand.Piles.Length > ManyPiles || used[last.Kind.Index] > ManyBins)
            && Fill(last.Kind, hand) is { } again && Merit(again) > 0.9 * Merit(last)) return again;

        var (first, all) = (hand.Piles[0].Piece, hand.Count);
        var bins = kinds.Select(kind => Fill(kind, hand)).OfType<Stowed>();
        return bins.MaxBy(bin => (keepsTogether && bin.Items.Length == all, Merit(bin)))
            ?? kinds.SelectMany(kind => Alone(kind, first)).MaxBy(Merit);
    }

    private double Merit(Stowed bin)
    {
        double price = cargo.Problem.MayLeaveBoxes ? 0 : cargo.PriceOf(bin.Tally);
        return bin.Items.Sum(item => cargo.Prices[item.Piece.Index]) / Math.Max(price, 1e-30);
    }

    private Stowed? Fill(Kind kind, Hand hand)
    {
        Size? room = null;
        foreach (var (piece, _) in hand.Piles)
        {
            if ((room = shaper.RoomFor(kind, piece)) is not null) break;
        }

        return room is { } size ? Fill(kind, size, hand) : null;
    }

    /// <summary>The longest beginning of a greedy load that is in balance.</summary>
    private Stowed? Fill(Kind kind, Size room, Hand hand)
    {
        var bin = new Bin(cargo).Empty(kind, room);
        filler.Fill(bin, trial.CopyFrom(hand), cargo.Prices, int.MaxValue);
        return trial.IsEmpty && bin.Poise.Excess > 0 && Centering.Of(cargo, bin.Freeze()) is { Poise.Excess: 0 } slid
            ? slid
            : Stowed.Beginnings(cargo, kind, [.. bin.Items], room).FirstOrDefault();
    }

    /// <summary>A last load spreads into every corner. Where no objective would draw its sides in, this does.</summary>
    private Stowed Snug(Stowed bin, Hand hand)
    {
        if (cargo.Problem.Objectives.Any(one => one is Objective.Size or Objective.Area)) return bin;
        var (kind, room) = (bin.Kind, Shaper.Tallest(bin.Kind.Container, bin.Poise.Size));
        for (double share = 0.4; share > 0.04 && !context.ShouldStop;)
        {
            var before = bin;
            foreach (var axis in Enum.GetValues<Axis>().Where(kind.Container.IsOpen))
            {
                var less = Shaper.With(room, axis, room[axis] * (1 - share));
                if (Obstacles.LeastAround(kind.Container, less) != less) continue;
                var next = Fill(kind, less, hand);
                if (next?.Items.Length == bin.Items.Length) (bin, room) = (next, less);
            }

            if (ReferenceEquals(bin, before)) share /= 2;
        }

        return bin;
    }

    /// <summary>The last resort: one box, as low as the walls let it, any way up.</summary>
    private IEnumerable<Stowed> Alone(Kind kind, Piece piece)
    {
        var footing = filler.Placer.Footing;
        foreach (var size in piece.Sizes)
        {
            if (Obstacles.LeastAround(kind.Container, Region.SizeOf(size)) is not { } room) continue;
            double z = cargo.Rules.SingleLayer ? 0 : Math.Max(0, kind.LowestFor(size[0], 0, room.Length));
            double top = z + size[2], x = kind.Left(z, top);
            Item[] items = [new Item(piece, Region.At(x, 0, z, size))];
            bool fits = x + size[0] <= kind.Right(z, top) + Region.Hair && top <= room.Height + Region.Hair
                && piece.Weight <= kind.Payload;
            if (fits && footing.StillStands(new Bin(cargo).Empty(kind, room), items[0])
                && Poise.Of(cargo, kind, items, room) is { Excess: 0 } poise) yield return new Stowed(kind, items, poise);
        }
    }
}
