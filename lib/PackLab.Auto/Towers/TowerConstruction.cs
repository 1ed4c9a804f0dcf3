using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Towers;

/// <summary>
/// A first plan for a very large order, in near-linear time. The best box for a space goes into its corner, and cuts it
/// into the space above the box and two beside it. So each box rests with its whole base on one other.
/// </summary>
internal sealed class TowerConstruction
{
    // A box that can carry nothing still scores this share as a base.
    private const double Weakest = 0.25;

    // Under less than this many mean boxes of headroom, the volume of a box counts, and not its base.
    private const double TopLayers = 2.5;

    // It gives a type of container up once so many of its loads have been cut short by the rules on a whole load.
    private const int MostSetbacks = 20;

    private readonly Cargo cargo;
    private readonly PieceTree tree;
    private readonly OpenSides openSides;
    private readonly List<Item> items = [];
    private readonly List<(int Carrier, double Spare)> bearing = [];
    private readonly Stack<(Region Room, int Carrier)> spaces = [];
    private readonly double headroom;

    public TowerConstruction(Cargo cargo, Rng rng)
    {
        (this.cargo, openSides, headroom) = (cargo, new(cargo, rng), TopLayers * Math.Cbrt(cargo.Volume / cargo.Count));
        var candidates = new Candidate[cargo.Pieces.Sum(piece => piece.Sizes.Length)];
        int count = 0;
        foreach (var piece in cargo.Pieces)
        {
            double density = cargo.Problem.MayLeaveBoxes ? piece.Worth / piece.Volume + 1e-200 : 1;
            foreach (var size in piece.Sizes)
            {
                double burden = size[3] * cargo.Height * cargo.Weight / cargo.Volume;
                double strength = piece.Fragile ? 0 : piece.MaxLoad >= burden ? 1 : piece.MaxLoad / burden;
                var scores = density * Vector128.Create(size[3] * double.Lerp(Weakest, 1, strength), piece.Volume);
                candidates[count++] = new(size.WithElement(3, piece.Weight), piece.Index, scores);
            }
        }

        tree = new PieceTree(cargo.Pieces, candidates);
    }

    public static bool Applies(Cargo cargo) => !cargo.Asks && cargo.ContentsRules is []
        && !cargo.Has(Features.MaxPressure | Features.Obstacles | Features.MinQuantity | Features.Shipment);

    /// <summary>Fills the types that are cheapest for their volume first, for as long as boxes go in.</summary>
    public Solution Build(Func<bool> isLate)
    {
        List<PackedBin> bins = [];
        int largest = 0;
        var bestFirst = cargo.BinTypes.OrderBy(type => (Price(type) / type.Container.Volume, -type.Container.Volume));
        foreach (var type in bestFirst)
        {
            for (int used = 0, setbacks = 0; used < type.Count && setbacks < MostSetbacks && !isLate(); used++)
            {
                while (largest < cargo.Pieces.Length - 1 && tree.LeftOf(cargo.Pieces[largest]) == 0) largest++;
                if (openSides.RoomFor(type, cargo.Pieces[largest]) is not { } room) break;
                Fill(type, room);
                if (Kept(type, room) is not { } bin) break;
                bins.Add(bin);
                if (bin.Items.Length < items.Count) setbacks++;
            }
        }

        var left = cargo.Pieces.SelectMany(piece => Enumerable.Repeat(piece, tree.LeftOf(piece)));
        return new Solution(cargo, [.. bins], [.. left], SearchNames.Construction);

        double Price(BinType type) => cargo.PriceOf(cargo.ValuesOf(type, type.Container.Size));
    }

    /// <summary>The longest beginning of the load that keeps every rule. The other boxes go back.</summary>
    private PackedBin? Kept(BinType type, Size room)
    {
        var bin = PackedBin.Beginnings(cargo, type, [.. items], room).FirstOrDefault();
        int kept = bin?.Items.Length ?? 0;
        foreach (var item in items.Skip(kept)) tree.Take(item.Piece, copies: -1);
        if (kept < items.Count) tree.Refresh();
        return bin;
    }

    /// <summary>It stays clear of the cuts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(BinType type, Size size)
    {
        items.Clear();
        bearing.Clear();
        double from = type.Left(0, size.Height), to = type.HasCuts ? type.Right(0, size.Height) : size.Length;
        spaces.Push((Region.At(from, 0, 0, Region.Of(size with { Length = to - from })), -1));
        for (double payload = type.Payload; spaces.TryPop(out var space);)
        {
            var (room, carrier) = space;
            double spare = payload;
            for (int lower = carrier; lower >= 0; lower = bearing[lower].Carrier)
            {
                spare = Math.Min(spare, bearing[lower].Spare);
            }

            var limit = (room.Extent + Region.Hairs / 2).WithElement(3, spare);
            if (tree.Best(limit, asTop: limit[2] < headroom && !cargo.Rules.SingleLayer) is not var (needs, index, _))
            {
                continue;
            }

            var piece = cargo.Pieces[index];
            var box = Region.At(room.Low[0], room.Low[1], room.Bottom, needs);
            items.Add(new Item(piece, box));
            tree.Take(piece);
            payload -= piece.Weight;
            for (int lower = carrier; lower >= 0; lower = bearing[lower].Carrier)
            {
                bearing[lower] = bearing[lower] with { Spare = bearing[lower].Spare - piece.Weight };
            }

            PushBeside(room, box, carrier);
            if (piece.Fragile || cargo.Rules.SingleLayer) continue;

            // Only the boxes that have a limit are chained.
            if (double.IsFinite(piece.MaxLoad)) bearing.Add((carrier, piece.MaxLoad));
            var above = new Region(box.Low.WithElement(2, box.Top), box.High.WithElement(2, room.Top));
            spaces.Push((above, double.IsFinite(piece.MaxLoad) ? bearing.Count - 1 : carrier));
        }
    }

    /// <summary>The cut leaves the larger part as large as it can be. The smaller is filled first.</summary>
    private void PushBeside(in Region room, in Region box, int carrier)
    {
        var (extent, rest) = (room.Extent, room.High - box.High);
        var (along, across) = rest[0] * extent[1] >= rest[1] * extent[0] ? (0, 1) : (1, 0);
        spaces.Push((new Region(room.Low.WithElement(along, box.High[along]), room.High), carrier));
        spaces.Push((
            new Region(room.Low.WithElement(across, box.High[across]), room.High.WithElement(along, box.High[along])),
            carrier));
    }
}
