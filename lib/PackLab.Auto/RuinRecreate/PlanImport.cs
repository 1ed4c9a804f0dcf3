namespace PackLab.Search.RuinRecreate;

/// <summary>Reads a plan of another search, without what breaks a rule as this one reads them.</summary>
internal static class PlanImport
{
    /// <param name="cargo">What is packed.</param>
    /// <param name="plan">With the ids of the merged problem.</param>
    /// <param name="foundBy">One of the <see cref="SearchNames"/>.</param>
    /// <param name="isSound">Whether its boxes are known to be clear of the obstacles, and to carry each other.</param>
    public static Solution Of(Cargo cargo, Plan plan, string foundBy, bool isSound = true)
    {
        var supply = new Supply(cargo.Copies());
        var types = cargo.BinTypes.ToDictionary(type => type.Container.Id);
        PackedBin[] bins =
        [
            .. plan.Loads.Where(load => load.Boxes.Count > 0)
                .Select(load => BinOf(cargo, types[load.ContainerId], load, supply, isSound)).OfType<PackedBin>(),
        ];
        var packed = bins.SelectMany(bin => bin.Items).CountBy(item => item.Piece).ToDictionary();
        var left = cargo.Pieces
            .SelectMany(piece => Enumerable.Repeat(piece, piece.Quantity - packed.GetValueOrDefault(piece)));
        return new Solution(cargo, bins, [.. left], foundBy);
    }

    /// <summary>The boxes of a bin in other places, or as many of them as keep the rules.</summary>
    public static PackedBin? Repacked(Cargo cargo, PackedBin bin, Load load) =>
        BinOf(cargo, bin.Type, load, new([.. bin.Items.Select(item => item.Piece)]), isSound: true);

    private static PackedBin? BinOf(Cargo cargo, BinType type, Load load, Supply supply, bool isSound)
    {
        Item[] items = [.. load.Boxes.Select(ItemOf).OrderBy(item => item.Place.Bottom)];
        var bin = new PackedBin(cargo, type, items, load.Size);
        return isSound && bin.IsValid ? bin
            : isSound && !cargo.Asks && cargo.ContentsRules is [] ? null
            : PackedBin.Repaired(cargo, type, items, load.Size);

        Item ItemOf(Placement box) =>
            new(supply.Take(box.BoxId), Region.At(box.Position.X, box.Position.Y, box.Position.Z, Region.Of(box.Size)));
    }

    /// <summary>The pieces that ids stand for. The required copies of a box are taken first.</summary>
    private sealed class Supply
    {
        private readonly Dictionary<string, Queue<Piece>> byId = [];

        public Supply(List<Piece> copies)
        {
            foreach (var piece in copies.Where(one => one.IsRequired).Concat(copies.Where(one => !one.IsRequired)))
            {
                string id = piece.Boxes[0].Id;
                if (!byId.TryGetValue(id, out var same)) byId[id] = same = [];
                same.Enqueue(piece);
            }
        }

        public Piece Take(string id) => byId[id].Dequeue();
    }
}
