using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PackLab.Search.RuinRecreate;

/// <summary>Puts loose pieces back into bins. One thread's own.</summary>
internal sealed class RecreateOperator
{
    // The most bins that a piece looks at, and the most pieces that may look in vain.
    private const int MostTried = 64, MostUnplaced = 256;

    // The most that a rule's excess or a user's objective counts for in a placement's score.
    private const double MostAdvice = 3;

    private readonly Cargo cargo;
    private readonly RuinRecreateSettings settings;
    private readonly PlacementWeights weights;
    private readonly SearchContext context;
    private readonly Rng rng;
    private readonly UnpackedItems unpacked = new();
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
        WorkingSolution working, List<Piece> loose, double[] prices, int mostFamilies, double allowance,
        Refinement? refinement = null)
    {
        Greedy.Placer.Noise = weights.Noise * rng.Unit();
        Greedy.Placer.Pull = cargo.Balances ? weights.Pull * rng.Unit() : 0;
        if (cargo.Asks) Greedy.Placer.Advisor.Set(rng.Chance(0.5), MostAdvice * Math.Pow(rng.Unit(), 2), refinement);
        Sort(CollectionsMarshal.AsSpan(loose), prices);
        unpacked.Reset(CollectionsMarshal.AsSpan(loose));
        int spareFamilies = mostFamilies - working.Families;
        bool areMany = loose.Count > MostUnplaced;
        if (areMany || rng.Chance(settings.BySpace))
        {
            foreach (var (at, _) in working.Changes)
            {
                var bin = working.Bins[at];
                spareFamilies += bin.Families;
                Greedy.Fill(bin, unpacked, prices, spareFamilies);
                spareFamilies -= bin.Families;
            }
        }

        loose.Clear();
        double price = 0;
        foreach (var (piece, count) in unpacked.Piles)
        {
            int left = count;
            for (; left > 0 && loose.Count < MostUnplaced; left--)
            {
                bool isLate = (areMany || cargo.Asks) && context.ShouldStop;
                if (isLate || !Insert(working, piece, ref spareFamilies)) break;
            }

            price += left * prices[piece.Index];
            if (price > allowance) break;
            while (left-- > 0) loose.Add(piece);
        }

        return price;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Insert(WorkingSolution working, Piece piece, ref int spareFamilies)
    {
        var (bins, best, chosen, mayBring) = (working.Bins, new BestPlacement(), 0, spareFamilies > 0);
        foreach (var (at, _) in working.Changes) Try(at);

        int others = best.IsFound && !rng.Chance(settings.Roam) ? 0 : Math.Min(bins.Length, MostTried);
        for (int at = rng.Below(bins.Length); others-- > 0; at = at + 1 == bins.Length ? 0 : at + 1)
        {
            var bin = bins[at];
            if (bin.Items.Length <= RuinOperator.Crowded && bin.MayTake(piece) && !working.IsChanged(at)) Try(at);
        }

        if (!best.IsFound) return false;
        if (bins[chosen].IsStranger(piece)) spareFamilies--;
        working.Edit(chosen).Add(best.Item);
        return true;

        void Try(int at)
        {
            var bin = bins[at];
            if (!bin.MayTake(piece) || (!mayBring && bin.IsStranger(piece))) return;
            if (Greedy.Try(bin, piece, weights.Full * bin.Fill, ref best)) chosen = at;
        }
    }

    /// <summary>By price, or by base or weight, with some chance in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sort(Span<Piece> pieces, double[] prices)
    {
        if (keys.Length < pieces.Length) keys = new double[2 * pieces.Length];
        double blur = settings.Blur * rng.Unit(), salt = rng.Unit();
        int way = rng.Below(cargo.Balances || cargo.HasLoadLimits ? 5 : 4);
        for (int at = 0; at < pieces.Length; at++)
        {
            // Equal pieces get equal luck, and so stay together.
            var piece = pieces[at];
            double luck = (piece.Index + 1) * (piece.Index + 7.0) * salt;
            double size = way switch { 3 => piece.Sizes[0][3], 4 => piece.Weight + piece.Bulk * 1e-6, _ => piece.Bulk };
            keys[at] = -size * prices[piece.Index] / piece.Bulk * (piece.Fragile ? 0.3 : 1)
                * (1 + blur * (luck - Math.Floor(luck)));
        }

        keys.AsSpan(0, pieces.Length).Sort(pieces);
    }
}
