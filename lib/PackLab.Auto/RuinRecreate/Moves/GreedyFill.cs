using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PackLab.Search.RuinRecreate;

/// <summary>The two greedy steps: the best piece for the lowest space, and the best space for a piece.</summary>
internal sealed class GreedyFill(Cargo cargo, PlacementWeights weights, Rng rng, Func<bool> isLate)
{
    public const int FullChoice = 60;

    // What a place loses if the piece would bring a new family to its bin.
    private const double FamilyBias = 1;

    // What a required piece gains on the others that compete for a space.
    private const double RequiredBias = 2;

    // A large bin or a slow rule must not outlast the time limit. Any other bin is finished without any time.
    private const int ManyItems = 256;

    private Bin? trial;

    public Placer Placer { get; } = new(cargo, weights, rng);

    /// <summary>The most different pieces that fit to compare for one space.</summary>
    public int Choice { get; set; } = FullChoice;

    /// <summary>
    /// Fills a bin space by space, from the floor up, with pieces that it takes from those unpacked. It starts no
    /// shipment.
    /// </summary>
    /// <param name="bin">Empty or not.</param>
    /// <param name="unpacked">The dearest first, with equal pieces together.</param>
    /// <param name="prices">By piece.</param>
    /// <param name="families">The most families that the bin may hold.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Bin bin, UnpackedItems unpacked, double[] prices, int families)
    {
        while (!unpacked.IsEmpty && Lowest(bin) is >= 0 and var lowest)
        {
            ref var space = ref bin.Spaces.All[lowest];
            var (best, taken, entered, compared) = (new BestPlacement(), 0, false, 0);
            var piles = unpacked.Piles;
            for (int at = 0; at < piles.Length && (compared < Choice || !best.IsFound); at++)
            {
                var piece = piles[at].Piece;
                if (!Placer.Fits(piece, space.Limit) || bin.Weight + piece.Weight > bin.Type.Payload) continue;
                bool stranger = bin.IsStranger(piece);
                if ((stranger && bin.Families >= families) || !bin.Admits(piece)) continue;
                if (piece.Shipment is { } shipment && !bin.Shipments.Contains(shipment)) continue;
                if (!entered) Placer.Enter(bin, ref space);

                (entered, compared) = (true, compared + 1);
                double bias = weights.Large * FastLog(prices[piece.Index]) - (stranger ? FamilyBias : 0)
                    + (piece.IsRequired ? RequiredBias : 0);
                if (Placer.Try(piece, bias, ref best)) taken = at;

                // Where many fit the space and none can stand in it, stride on to the small ones.
                if (compared >= 8 * Choice) at += at / 8;
            }

            if (!best.IsFound)
            {
                bin.Spaces.GiveUp(lowest);
                continue;
            }

            bin.Add(best.Item);
            unpacked.Take(taken);
            if ((bin.Items.Length > ManyItems || cargo.Asks) && isLate()) return;
        }
    }

    /// <summary>Tries a piece in every space of a bin. True if it beats the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(Bin bin, Piece piece, double bias, ref BestPlacement best)
    {
        bool found = false;
        if (bin.IsStranger(piece)) bias -= FamilyBias;
        foreach (ref var space in bin.Spaces.All)
        {
            if (!Placer.Fits(piece, space.Limit)) continue;
            Placer.Enter(bin, ref space);
            found |= Placer.Try(piece, bias, ref best);
        }

        return found;
    }

    /// <summary>A copy of a bin with all of a shipment added, if that goes in. It lasts until the next call.</summary>
    public Bin? WithShipment(Bin bin, Shipment shipment)
    {
        if (!bin.MayTake(shipment)) return null;
        (trial ??= new(cargo)).CopyFrom(bin);
        foreach (var piece in shipment.Pieces)
        {
            for (int copy = 0; copy < piece.Quantity; copy++)
            {
                var best = new BestPlacement();
                if (!Try(trial, piece, bias: 0, ref best) || (trial.Items.Length > ManyItems && isLate())) return null;
                trial.Add(best.Item);
            }
        }

        return trial;
    }

    /// <summary>Of the lowest spaces, the one nearest to a corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Lowest(Bin bin)
    {
        var (lowest, least, walls) = (-1, double.PositiveInfinity, Region.Of(bin.Room));
        var spaces = bin.Spaces.All;
        for (int at = 0; at < spaces.Length; at++)
        {
            ref readonly var room = ref spaces[at].Room;
            if (spaces[at].IsGivenUp || room.Bottom >= least) continue;
            var off = Vector256.MinNative(room.Low, walls - room.High);
            double rank = room.Bottom + 1e-5 * (off[0] + off[1]);
            if (rank < least) (lowest, least) = (at, rank);
        }

        return lowest;
    }

    // A float's bits are its logarithm, to within 0.06.
    private static double FastLog(double value) =>
        BitConverter.SingleToInt32Bits((float)value) * (Math.Log(2) / (1 << 23));
}
