using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PackLab.Search.RuinRecreate;

/// <summary>Puts loose pieces back into bins. One thread's own.</summary>
internal sealed class RecreateOperator
{
    // The most bins that a piece looks at, and the most pieces that may look in vain.
    private const int MostTried = 64, MostUnplaced = 256, MostTriedWhole = 3;

    // What a place loses if the rest of the piece's shipment cannot follow it, and the claim of a part that is missing.
    private const double Cramped = 2, Unfinished = 4;

    // The most by which the logarithm of a piece's claim rises if the rules want it beneath the others.
    private const double LowFirst = 3;

    // The most that a rule's excess or a user's objective counts for in a placement's score.
    private const double MostAdvice = 3;

    private readonly Cargo cargo;
    private readonly RuinRecreateSettings settings;
    private readonly PlacementWeights weights;
    private readonly SearchContext context;
    private readonly Rng rng;
    private readonly UnpackedItems unpacked = new();
    private readonly Dictionary<Shipment, (int Loose, bool IsIn)> shipments = [];
    private double[] keys = new double[64];

    public RecreateOperator(Cargo cargo, RuinRecreateSettings settings, Rng rng, SearchContext context)
    {
        (this.cargo, this.settings, this.rng, this.context, weights) =
            (cargo, settings, rng, context, settings.Weights);
        Greedy = new GreedyFill(cargo, weights, rng, () => context.ShouldStop);
    }

    public GreedyFill Greedy { get; }

    /// <summary>Places the loose pieces, the dearest first. Those that find no place stay in the list.</summary>
    /// <returns>Their price; or more than the allowance, as soon as that is passed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Recreate(
        WorkingSolution working, List<Piece> loose, Prices prices, int mostFamilies, double allowance,
        Refinement? refinement = null)
    {
        Greedy.Placer.Noise = weights.Noise * rng.Unit();
        Greedy.Placer.Pull = cargo.Balances ? weights.Pull * rng.Unit() : 0;
        Greedy.Placer.Heed = cargo.Leanings is null ? 0 : weights.Heed * rng.Unit();
        if (cargo.Asks) Greedy.Placer.Advisor.Set(rng.Chance(0.5), MostAdvice * Math.Pow(rng.Unit(), 2), refinement);
        Sort(CollectionsMarshal.AsSpan(loose), prices, working);
        if (cargo.Shipments is not []) CountShipments(loose);
        unpacked.Reset(CollectionsMarshal.AsSpan(loose));
        int spareFamilies = mostFamilies - working.Families;
        bool areMany = loose.Count > MostUnplaced;
        if (areMany || rng.Chance(settings.BySpace))
        {
            foreach (var (at, _) in working.Changes)
            {
                var bin = working.Bins[at];
                spareFamilies += bin.Families;
                Greedy.Fill(bin, unpacked, prices.Now, spareFamilies);
                spareFamilies -= bin.Families;
            }
        }

        loose.Clear();
        double price = 0;
        foreach (var (piece, count) in unpacked.Piles)
        {
            int left = count;
            bool mayGo = piece.Shipment is null || Starts(working, piece, prices, ref left, ref spareFamilies);
            for (; mayGo && left > 0 && loose.Count < MostUnplaced; left--)
            {
                bool isLate = (areMany || cargo.Asks) && context.ShouldStop;
                if (isLate || !Insert(working, piece, ref spareFamilies)) break;
            }

            price += left * (prices.Now[piece.Index] + prices.Spoiled(piece, working));
            if (price > allowance) break;
            while (left-- > 0) loose.Add(piece);
        }

        return price;
    }

    private void CountShipments(List<Piece> loose)
    {
        shipments.Clear();
        foreach (var piece in loose)
        {
            if (piece.Shipment is { } its) CollectionsMarshal.GetValueRefOrAddDefault(shipments, its, out _).Loose++;
        }
    }

    /// <summary>
    /// At the first piece of a shipment that is all loose, tries to put it in whole. Tells whether the copies that are
    /// left may be placed one by one.
    /// </summary>
    private bool Starts(WorkingSolution working, Piece piece, Prices prices, ref int left, ref int spareFamilies)
    {
        var shipment = piece.Shipment!;
        ref var state = ref CollectionsMarshal.GetValueRefOrNullRef(shipments, shipment);
        if (state.Loose == shipment.Count)
        {
            state = (0, !context.ShouldStop && InsertWhole(working, shipment, ref spareFamilies));
        }

        if (state.IsIn) left = 0;
        return !prices.IsAllOrNothing(shipment) || working.HomeOf(shipment) >= 0;
    }

    /// <summary>It tries a few bins that have the volume for it, the ruined ones first.</summary>
    private bool InsertWhole(WorkingSolution working, Shipment shipment, ref int spareFamilies)
    {
        var (bins, changes, tries) = (working.Bins, working.Changes, 0);
        var (ruined, first, others) = (changes.Count, rng.Below(bins.Length), Math.Min(bins.Length, MostTried));
        for (int turn = 0; turn < ruined + others && tries < MostTriedWhole; turn++)
        {
            int at = turn < ruined ? changes[(first + turn) % ruined].At : (first + turn) % bins.Length;
            if ((turn >= ruined && working.IsChanged(at)) || !bins[at].MayTake(shipment)) continue;
            tries++;
            var fuller = Greedy.WithShipment(bins[at], shipment);
            if (fuller is null || fuller.Families - bins[at].Families > spareFamilies) continue;
            spareFamilies -= fuller.Families - bins[at].Families;
            working.Edit(at).CopyFrom(fuller);
            working.Settle(shipment, at);
            return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Insert(WorkingSolution working, Piece piece, ref int spareFamilies)
    {
        var (bins, best, chosen, mayBring) = (working.Bins, new BestPlacement(), 0, spareFamilies > 0);
        int home = piece.Shipment is { } shipment ? working.HomeOf(shipment) : -1;
        foreach (var (at, _) in working.Changes) Try(at);
        if (home >= 0 && !working.IsChanged(home)) Try(home);

        int others = home >= 0 || (best.IsFound && !rng.Chance(settings.Roam)) ? 0 : Math.Min(bins.Length, MostTried);
        for (int at = rng.Below(bins.Length); others-- > 0; at = at + 1 == bins.Length ? 0 : at + 1)
        {
            var bin = bins[at];
            if (bin.Items.Length <= RuinOperator.Crowded && bin.MayTake(piece) && !working.IsChanged(at)) Try(at);
        }

        if (!best.IsFound) return false;
        if (bins[chosen].IsStranger(piece)) spareFamilies--;
        working.Edit(chosen).Add(best.Item);
        if (piece.Shipment is not null) working.Settle(piece.Shipment, chosen);
        return true;

        void Try(int at)
        {
            var bin = bins[at];
            if ((home >= 0 && at != home) || !bin.MayTake(piece) || (!mayBring && bin.IsStranger(piece))) return;
            bool isCramped = home < 0 && piece.Shipment is { } whole && !bin.MayTake(whole);
            if (Greedy.Try(bin, piece, weights.Full * bin.Fill - (isCramped ? Cramped : 0), ref best)) chosen = at;
        }
    }

    /// <summary>By price, or by base or weight, with some chance in it. Parts of shipments go first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sort(Span<Piece> pieces, Prices prices, WorkingSolution working)
    {
        if (keys.Length < pieces.Length) keys = new double[2 * pieces.Length];
        double blur = settings.Blur * rng.Unit(), salt = rng.Unit();
        double order = cargo.Leanings is null ? 0 : LowFirst * rng.Unit();
        int way = rng.Below(cargo.Balances || cargo.HasLoadLimits ? 5 : 4);
        for (int at = 0; at < pieces.Length; at++)
        {
            // Equal pieces get equal luck, and so stay together.
            var piece = pieces[at];
            double luck = (piece.Index + 1) * (piece.Index + 7.0) * salt;
            double size = way switch { 3 => piece.Sizes[0][3], 4 => piece.Weight + piece.Bulk * 1e-6, _ => piece.Bulk };
            keys[at] = -size * prices.Now[piece.Index] / piece.Bulk * (piece.Fragile ? 0.3 : 1)
                * (1 + blur * (luck - Math.Floor(luck)));
            if (order > 0) keys[at] *= Math.Exp(-order * cargo.Leanings![piece.Index][2]);
            if (piece.Shipment is not { } shipment) continue;
            double fate = (shipment.Index + 3) * (shipment.Index + 11.0) * salt;
            keys[at] *= working.HomeOf(shipment) >= 0 ? Unfinished : Math.Pow(4, fate - Math.Floor(fate) - 0.3);
        }

        keys.AsSpan(0, pieces.Length).Sort(pieces);
    }
}
