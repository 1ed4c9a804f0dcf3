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

    public Construction(Cargo cargo, Settings settings, Rng rng, SearchContext context)
    {
        (this.cargo, this.context, used) = (cargo, context, new int[cargo.Kinds.Length]);
        filler = new Filler(cargo, settings.Taste, rng, context);
        filler.Placer.Pull = cargo.Balances ? settings.Taste.Pull / 2 : 0;
        shaper = new Shaper(cargo, rng);
    }

    /// <summary>A small order is finished even without any time.</summary>
    private bool IsLate => cargo.Count > ManyBoxes
        && (context.Budget.Cancellation.IsCancellationRequested || context.Elapsed > context.Budget.Time + Grace);

    /// <param name="byFamily">Whether each family gets containers of its own.</param>
    public Solution Build(bool byFamily)
    {
        List<Stowed> bins = [];
        List<Piece> left = [];
        var dearestFirst = cargo.Copies().OrderByDescending(piece => cargo.Prices[piece.Index]);
        foreach (var lot in dearestFirst.GroupBy(piece => byFamily ? piece.Family : 0))
        {
            var hand = new Hand().Deal([.. lot]);
            for (Stowed? last = null; !hand.IsEmpty && !IsLate && cargo.Kinds.Any(IsAtHand);)
            {
                if (context.ShouldStop) filler.Choice = 2;
                if ((last = Next(hand, last)) is null)
                {
                    var (piece, count) = hand.Piles[0];
                    left.AddRange(Enumerable.Repeat(piece, count));
                    while (count-- > 0) hand.Take(0);
                    continue;
                }

                bins.Add(last);
                used[last.Kind.Index]++;
                hand.Take(last.Items);
            }

            left.AddRange(hand.Pieces());
        }

        return new Solution(cargo, [.. bins], [.. left]);
    }

    private bool IsAtHand(Kind kind) => used[kind.Index] < kind.Count;

    /// <summary>A large order stays with one type for as long as that does as well as before.</summary>
    private Stowed? Next(Hand hand, Stowed? last)
    {
        Kind[] kinds = [.. cargo.Kinds.Where(IsAtHand)];
        if (last is not null && kinds.Length > 1 && IsAtHand(last.Kind)
            && (hand.Piles.Length > ManyPiles || used[last.Kind.Index] > ManyBins)
            && Fill(last.Kind, hand) is { } again && Merit(again) > 0.9 * Merit(last)) return again;

        var first = hand.Piles[0].Piece;
        return kinds.Select(kind => Fill(kind, hand)).OfType<Stowed>().MaxBy(Merit)
            ?? kinds.SelectMany(kind => Alone(kind, first)).MaxBy(Merit);
    }

    private double Merit(Stowed bin)
    {
        double price = cargo.Problem.MayLeaveBoxes ? 0 : cargo.PriceOf(bin.Tally);
        return bin.Items.Sum(item => cargo.Prices[item.Piece.Index]) / Math.Max(price, 1e-30);
    }

    /// <summary>The longest beginning of a greedy load that is in balance.</summary>
    private Stowed? Fill(Kind kind, Hand hand)
    {
        Size? room = null;
        foreach (var (piece, _) in hand.Piles)
        {
            if ((room = shaper.RoomFor(kind, piece)) is not null) break;
        }

        if (room is null) return null;

        var bin = new Bin(cargo).Empty(kind, room.Value);
        filler.Fill(bin, trial.CopyFrom(hand), cargo.Prices, int.MaxValue);
        for (int count = bin.Items.Length; count > 0; count -= 1 + count / 200)
        {
            var poise = Poise.Of(cargo, kind, bin.Items[..count]);
            if (poise.Excess == 0) return new Stowed(kind, [.. bin.Items[..count]], poise);
        }

        return null;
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
                && Poise.Of(cargo, kind, items) is { Excess: 0 } poise) yield return new Stowed(kind, items, poise);
        }
    }
}
