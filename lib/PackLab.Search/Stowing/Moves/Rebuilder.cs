using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PackLab.Search.Stowing;

/// <summary>One step of ruin and rebuild. One thread's own.</summary>
internal sealed class Rebuilder
{
    // The most bins that a piece looks at, and the most pieces that may look in vain.
    private const int MostTried = 64, MostUnplaced = 256;

    private readonly Cargo cargo;
    private readonly Settings settings;
    private readonly Taste taste;
    private readonly Rng rng;
    private readonly Hand hand = new();
    private double[] keys = new double[64];

    public Rebuilder(Cargo cargo, Settings settings, Rng rng, SearchContext context)
    {
        (this.cargo, this.settings, this.rng, taste) = (cargo, settings, rng, settings.Taste);
        Filler = new Filler(cargo, taste, rng, () => context.ShouldStop);
        Wrecker = new Wrecker(cargo, settings, Filler.Placer.Footing, rng);
    }

    public Filler Filler { get; }

    public Wrecker Wrecker { get; }

    /// <summary>Takes boxes out of a few bins, and adds them to the loose ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Ruin(Stowage stowage, List<Piece> loose)
    {
        var bins = stowage.Bins;
        for (int turn = rng.Below(settings.MostRuined); turn >= 0; turn--)
        {
            int at = rng.Below(bins.Length), other = rng.Below(bins.Length);
            bool tilts = cargo.Balances && bins[other].Poise.Excess > bins[at].Poise.Excess;
            if (tilts || (bins[other].Fill < bins[at].Fill && rng.Chance(settings.Emptier))) at = other;
            if (stowage.IsChanged(at) || bins[at].Items.Length > Wrecker.Crowded) continue;
            Wrecker.Ruin(bins[at], stowage.Clear(at), loose);
        }
    }

    /// <summary>Places the loose pieces, the dearest first. Those that find no place stay in the list.</summary>
    /// <returns>Their price; or more than the allowance, as soon as that is passed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Rebuild(Stowage stowage, List<Piece> loose, double[] prices, int mostFamilies, double allowance)
    {
        Filler.Placer.Noise = taste.Noise * rng.Unit();
        Filler.Placer.Pull = cargo.Balances ? taste.Pull * rng.Unit() : 0;
        Sort(CollectionsMarshal.AsSpan(loose), prices);
        hand.Deal(CollectionsMarshal.AsSpan(loose));
        int spareFamilies = mostFamilies - stowage.Families;
        if (loose.Count > MostUnplaced || rng.Chance(settings.BySpace))
        {
            foreach (var (at, _) in stowage.Changes)
            {
                var bin = stowage.Bins[at];
                spareFamilies += bin.Families;
                Filler.Fill(bin, hand, prices, spareFamilies);
                spareFamilies -= bin.Families;
            }
        }

        loose.Clear();
        double price = 0;
        foreach (var (piece, count) in hand.Piles)
        {
            int left = count;
            while (left > 0 && loose.Count < MostUnplaced && Insert(stowage, piece, ref spareFamilies)) left--;
            price += left * prices[piece.Index];
            if (price > allowance) break;
            while (left-- > 0) loose.Add(piece);
        }

        return price;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Insert(Stowage stowage, Piece piece, ref int spareFamilies)
    {
        var (bins, best, chosen, mayBring) = (stowage.Bins, new Spot(), 0, spareFamilies > 0);
        foreach (var (at, _) in stowage.Changes) Try(at);

        int others = best.IsFound && !rng.Chance(settings.Roam) ? 0 : Math.Min(bins.Length, MostTried);
        for (int at = rng.Below(bins.Length); others-- > 0; at = at + 1 == bins.Length ? 0 : at + 1)
        {
            if (bins[at].Items.Length <= Wrecker.Crowded && bins[at].MayTake(piece) && !stowage.IsChanged(at)) Try(at);
        }

        if (!best.IsFound) return false;
        if (bins[chosen].IsStranger(piece)) spareFamilies--;
        stowage.Edit(chosen).Add(best.Item);
        return true;

        void Try(int at)
        {
            var bin = bins[at];
            if (!bin.MayTake(piece) || (!mayBring && bin.IsStranger(piece))) return;
            if (Filler.Try(bin, piece, taste.Full * bin.Fill, ref best)) chosen = at;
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
