namespace PackLab.Search.RuinRecreate;

/// <summary>Reads a plan of another search, without what breaks a rule as this one reads them.</summary>
internal static class PlanImport
{
    public static Solution Of(Cargo cargo, Plan plan, string foundBy)
    {
        var pieces = cargo.Pieces.SelectMany(piece => piece.Boxes, (piece, box) => (box.Id, piece)).ToDictionary();
        var types = cargo.BinTypes.ToDictionary(type => type.Container.Id);
        PackedBin[] bins = [.. plan.Loads.Where(load => load.Boxes.Count > 0).Select(BinOf).OfType<PackedBin>()];
        var packed = bins.SelectMany(bin => bin.Items).CountBy(item => item.Piece).ToDictionary();
        var left = cargo.Pieces
            .SelectMany(piece => Enumerable.Repeat(piece, piece.Quantity - packed.GetValueOrDefault(piece)));
        return new Solution(cargo, bins, [.. left], foundBy);

        PackedBin? BinOf(Load load)
        {
            Item[] items = [.. load.Boxes.Select(ItemOf).OrderBy(item => item.Place.Bottom)];
            var bin = new PackedBin(cargo, types[load.ContainerId], items, load.Size);
            return bin.IsValid ? bin : cargo.Asks ? Repaired(cargo, bin.Type, items, load.Size) : null;
        }

        Item ItemOf(Placement box) =>
            new(pieces[box.BoxId], Region.At(box.Position.X, box.Position.Y, box.Position.Z, Region.Of(box.Size)));
    }

    /// <summary>
    /// The other searches do not know the asked rules. From the floor up, the boxes that keep them stay.
    /// </summary>
    private static PackedBin? Repaired(Cargo cargo, BinType type, Item[] items, Size room)
    {
        if (items.Length > RuinOperator.Crowded) return null;
        var (bin, support, advisor) = (new Bin(cargo).Empty(type, room), new SupportTest(cargo), new Advisor(cargo));
        foreach (var placed in items)
        {
            var item = cargo.MustStack ? placed : bin.Dropped(placed);
            if (support.StillStands(bin, item) && advisor.Gain(bin, item) is not null) bin.Add(item);
        }

        return PackedBin.Beginnings(cargo, type, [.. bin.Items], room).FirstOrDefault();
    }
}
