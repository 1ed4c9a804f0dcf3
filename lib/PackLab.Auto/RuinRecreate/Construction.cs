namespace PackLab.Search.RuinRecreate;

/// <summary>A first solution, container after container, each of the type that gives the most for its price.</summary>
internal sealed class Construction
{
    private const int ManyBoxes = 2000, ManyPiles = 300, ManyBins = 20;

    // Of more different pieces than this, each bin chooses from a sample that would fill it so many times.
    private const int MostPiles = 3000;
    private const double Plenty = 3, GoldenRatio = 0.6180339887;

    // The share of the time in which it plans to place every box.
    private const double Schedule = 0.7;

    // A piece that is to go first counts as so many times as dear.
    private const double Precedence = 1000;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.4);

    private readonly Cargo cargo;
    private readonly SearchContext context;
    private readonly GreedyFill greedy;
    private readonly ShipmentBatches? shipments;
    private readonly OpenSides openSides;
    private readonly UnpackedItems trial = new();
    private readonly Rng rng;
    private readonly int[] used;
    private readonly double[] claims;
    private TimeSpan? stoppedAt;

    public Construction(Cargo cargo, RuinRecreateSettings settings, Rng rng, SearchContext context)
    {
        (this.cargo, this.context, this.rng, used) = (cargo, context, rng, new int[cargo.BinTypes.Length]);
        greedy = new GreedyFill(cargo, settings.Weights, rng, IsLate);
        greedy.Placer.Pull = cargo.Balances ? settings.Weights.Pull / 2 : 0;
        greedy.Placer.Heed = cargo.Leanings is null ? 0 : settings.Weights.Heed;
        shipments = cargo.Shipments is [] ? null : new(cargo, greedy, IsLate);
        (openSides, claims) = (new OpenSides(cargo, rng), [.. cargo.Prices]);
    }

    /// <summary>Whether there is no plan without it, so that it may go on a little past its limit.</summary>
    public bool Insists { get; init; } = true;

    /// <summary>Whether it ran out of time with boxes still to place.</summary>
    public bool GaveUp { get; private set; }

    /// <param name="byFamily">Whether each family gets containers of its own.</param>
    /// <param name="first">Pieces that go before all others, and so gather in few containers.</param>
    public Solution Build(bool byFamily, params Piece[] first)
    {
        List<PackedBin> bins = [];
        List<Piece> left = [];
        foreach (var piece in first) claims[piece.Index] = Precedence * cargo.Prices[piece.Index];
        var dearestFirst = cargo.Copies().OrderByDescending(piece => claims[piece.Index]);
        foreach (var lot in dearestFirst.GroupBy(piece => byFamily ? (piece.Shipment?.Pieces[0] ?? piece).Family : 0))
        {
            var unpacked = new UnpackedItems().Reset([.. lot]);
            for (PackedBin? last = null; !unpacked.IsEmpty && !IsLate() && cargo.BinTypes.Any(IsAtHand);)
            {
                var began = context.Elapsed;
                if ((last = Next(Offered(unpacked), last, byFamily)) is null)
                {
                    var misfit = unpacked.Piles[0].Piece;
                    left.AddRange(unpacked.TakeAll(misfit.Shipment?.Pieces ?? [misfit]));
                    continue;
                }

                if (last.Type.IsOpen && last.Items.Length == unpacked.Count) last = Snug(last, unpacked);
                bins.Add(last);
                used[last.Type.Index]++;
                unpacked.Take(last.Items);
                Pace((context.Elapsed - began) / last.Items.Length, unpacked);
            }

            GaveUp |= !unpacked.IsEmpty && IsLate();
            left.AddRange(unpacked.Pieces());
        }

        return new Solution(cargo, [.. bins], [.. left], SearchNames.Construction);
    }

    /// <summary>Once it should stop it hurries, and gives up after a grace, unless it is sure to be quick.</summary>
    private bool IsLate()
    {
        if (!context.ShouldStop || !Insists) return context.ShouldStop;
        greedy.Choice = 2;
        stoppedAt ??= context.Budget.Time < context.Elapsed ? context.Budget.Time : context.Elapsed;
        return (cargo.Count > ManyBoxes || cargo.Asks) && context.Elapsed > stoppedAt + Grace;
    }

    /// <summary>Where a large order has no other plan, each space compares as many pieces as the time allows.</summary>
    private void Pace(TimeSpan forEachBox, UnpackedItems unpacked)
    {
        if (!Insists || cargo.Count <= ManyBoxes || context.Budget.Time is not { } limit) return;
        bool isBehind = context.Elapsed + forEachBox * unpacked.Count > Schedule * limit;
        greedy.Choice = isBehind ? Math.Max(2, greedy.Choice / 3) : Math.Min(GreedyFill.FullChoice, greedy.Choice + 2);
    }

    /// <summary>Where time is short for all that must be packed, an even sample of pieces and shipments.</summary>
    private UnpackedItems Offered(UnpackedItems unpacked)
    {
        int most = greedy.Choice < GreedyFill.FullChoice ? ManyPiles : MostPiles;
        if (!Insists || cargo.Count <= ManyBoxes || unpacked.Piles.Length <= most) return unpacked;
        if (cargo.Problem.MayLeaveBoxes) return unpacked;

        double share = Math.Max(Plenty / (unpacked.Count * cargo.MeanBulk), (double)ManyPiles / unpacked.Piles.Length);
        var (first, salt) = (unpacked.Piles[0].Piece, rng.Unit());
        return unpacked.Where(piece => Lot(piece) == Lot(first) || Fraction(Lot(piece) * GoldenRatio + salt) < share);

        static int Lot(Piece piece) => (piece.Shipment?.Pieces[0] ?? piece).Index;

        static double Fraction(double number) => number - Math.Floor(number);
    }

    private bool IsAtHand(BinType type) => used[type.Index] < type.Count;

    /// <summary>A large order stays with one type for as long as that does as well as before.</summary>
    private PackedBin? Next(UnpackedItems unpacked, PackedBin? last, bool keepsTogether)
    {
        BinType[] types = [.. cargo.BinTypes.Where(IsAtHand)];
        if (last is not null && types.Length > 1 && IsAtHand(last.Type)
            && (unpacked.Piles.Length > ManyPiles || used[last.Type.Index] > ManyBins)
            && Fill(last.Type, unpacked) is { } again && Merit(again) > 0.9 * Merit(last)) return again;

        var (first, all) = (unpacked.Piles[0].Piece, unpacked.Count);
        var bins = types.Select(type => Fill(type, unpacked)).OfType<PackedBin>();
        return bins.MaxBy(bin => (keepsTogether && bin.Items.Length == all, Merit(bin)))
            ?? (first.Shipment is null ? types.SelectMany(type => Alone(type, first)).MaxBy(Merit) : null);
    }

    private double Merit(PackedBin bin)
    {
        double price = cargo.Problem.MayLeaveBoxes ? 0 : cargo.PriceOf(bin.Values);
        return bin.Items.Sum(item => cargo.Prices[item.Piece.Index]) / Math.Max(price, 1e-30);
    }

    private PackedBin? Fill(BinType type, UnpackedItems unpacked)
    {
        Size? room = null;
        foreach (var (piece, _) in unpacked.Piles)
        {
            if ((room = openSides.RoomFor(type, piece)) is not null) break;
        }

        return room is { } size ? Fill(type, size, unpacked) : null;
    }

    private PackedBin? Fill(BinType type, Size room, UnpackedItems unpacked)
    {
        var strict = Fill(type, room, unpacked, isStrict: true);
        if (cargo.LoadRules is [] || (strict is not null && context.ShouldStop)) return strict;
        var lenient = Fill(type, room, unpacked, isStrict: false);
        return strict is null || lenient?.Volume > strict.Volume ? lenient : strict;
    }

    /// <summary>The longest beginning of a greedy load that keeps the rules.</summary>
    private PackedBin? Fill(BinType type, Size room, UnpackedItems unpacked, bool isStrict)
    {
        greedy.Placer.Advisor.Set(isStrict, pull: isStrict ? 0 : 1);
        var bin = new Bin(cargo).Empty(type, room);
        trial.CopyFrom(unpacked);
        shipments?.Fill(bin, trial);
        greedy.Fill(bin, trial, claims, int.MaxValue);
        return trial.IsEmpty && bin.Evaluation.Excess > 0
            && Sliding.Centered(cargo, bin.Freeze()) is { IsValid: true } slid
            ? slid
            : PackedBin.Beginnings(cargo, type, [.. bin.Items], room)
                .FirstOrDefault(part => bin.Shipments is [] || !Shipment.PartlyIn(part.Items).Any());
    }

    /// <summary>A last load spreads into every corner. Where no objective would draw its sides in, this does.</summary>
    private PackedBin Snug(PackedBin bin, UnpackedItems unpacked)
    {
        if (cargo.Problem.Objectives.Any(one => one is Objective.Size or Objective.Area)) return bin;
        var (type, room) = (bin.Type, OpenSides.Tallest(bin.Type.Container, bin.Evaluation.Size));
        for (double share = 0.4; share > 0.04 && !context.ShouldStop;)
        {
            var before = bin;
            foreach (var axis in Enum.GetValues<Axis>().Where(type.Container.IsOpen))
            {
                var less = OpenSides.With(room, axis, room[axis] * (1 - share));
                if (Infeasibility.LeastAround(type.Container, less) != less) continue;
                var next = Fill(type, less, unpacked);
                if (next?.Items.Length == bin.Items.Length) (bin, room) = (next, less);
            }

            if (ReferenceEquals(bin, before)) share /= 2;
        }

        return bin;
    }

    /// <summary>The last resort: one box, as low as the walls let it, any way up.</summary>
    private IEnumerable<PackedBin> Alone(BinType type, Piece piece)
    {
        var support = greedy.Placer.Support;
        foreach (var size in piece.Sizes)
        {
            if (Infeasibility.LeastAround(type.Container, Region.SizeOf(size)) is not { } room) continue;
            var bin = new Bin(cargo).Empty(type, room);
            foreach (var space in Array.ConvertAll(bin.Spaces.All.ToArray(), space => space.Room))
            {
                double lowest = Math.Max(space.Bottom, type.LowestFor(size[0], space.Low[0], space.High[0]));
                double z = cargo.Rules.SingleLayer ? 0 : lowest, top = z + size[2];
                var place = Region.At(Math.Max(space.Low[0], type.Left(z, top)), space.Low[1], z, size);
                bool fits = place.High[0] <= type.Right(z, top) + Region.Hair && space.Contains(place)
                    && piece.Weight <= type.Payload;
                if (!fits || !support.StillStands(bin, new(piece, place))) continue;
                if (new PackedBin(cargo, type, [new(piece, place)], room) is { IsValid: true } one) yield return one;
            }
        }
    }
}
