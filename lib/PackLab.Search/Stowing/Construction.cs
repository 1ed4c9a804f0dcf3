namespace PackLab.Search.Stowing;

/// <summary>A first solution, container after container, each of the type that gives the most for its price.</summary>
internal sealed class Construction
{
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
        filler = new Filler(cargo, settings.Taste, rng, context) { Choice = settings.Choice };
        filler.Placer.Pull = cargo.Balances ? settings.Pull / 2 : 0;
        shaper = new Shaper(cargo, rng);
    }

    private bool IsLate => context.Budget.Cancellation.IsCancellationRequested
        ? cargo.Count > 2000
        : context.Elapsed > context.Budget.Time + Grace && cargo.Count > 2000;

    /// <param name="byFamily">Whether each family gets containers of its own.</param>
    public Solution Build(bool byFamily)
    {
        List<Stowed> bins = [];
        List<Piece> left = [];
        foreach (var lot in cargo.Copies().OrderByDescending(piece => cargo.Prices[piece.Index]).GroupBy(piece => byFamily ? piece.Family : 0))
        {
            var hand = new Hand().Deal([.. lot]);
            for (Stowed? last = null; !hand.IsEmpty && !IsLate && cargo.Kinds.Any(IsAtHand);)
            {
                if (context.ShouldStop) filler.Choice = 2;
                if ((last = Next(hand, last)) is null)
                {
                    left.Add(hand.Piles[0].Piece);
                    hand.Take(0);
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
        if (last is not null && IsAtHand(last.Kind) && (hand.Piles.Length > 300 || used[last.Kind.Index] > 20)
            && Fill(last.Kind, hand) is { } again && Merit(again) > 0.9 * Merit(last)) return again;

        Kind[] kinds = [.. cargo.Kinds.Where(IsAtHand)];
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
        for (int at = 0; room is null && at < hand.Piles.Length; at++) room = shaper.RoomFor(kind, hand.Piles[at].Piece);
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

    /// <summary>The last resort: one box in the middle of the floor, or as low as the walls let it, any way up.</summary>
    private IEnumerable<Stowed> Alone(Kind kind, Piece piece)
    {
        var footing = filler.Placer.Footing;
        foreach (var size in piece.Sizes)
        {
            if (Obstacles.LeastAround(kind.Container, Region.SizeOf(size)) is not { } room || piece.Weight > kind.Payload) continue;
            double z = kind.HasCuts && !cargo.Rules.SingleLayer ? Math.Max(0, kind.LowestFor(size[0], 0, room.Length)) : 0;
            double x = kind.Left(z, z + size[2]);
            Item[] items = [new Item(piece, Region.At(x, 0, z, size))];
            bool fits = x + size[0] <= kind.Right(z, z + size[2]) + Region.Hair && z + size[2] <= room.Height + Region.Hair;
            if (fits && footing.StillStands(new Bin(cargo).Empty(kind, room), items[0])
                && Poise.Of(cargo, kind, items) is { Excess: 0 } poise) yield return new Stowed(kind, items, poise);
        }
    }
}
