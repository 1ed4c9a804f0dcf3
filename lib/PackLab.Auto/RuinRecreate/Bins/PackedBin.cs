using PackLab.Geometry;

namespace PackLab.Search.RuinRecreate;

/// <summary>A finished bin, which threads may share. Its evaluation takes nothing on trust.</summary>
internal sealed class PackedBin
{
    public PackedBin(Cargo cargo, BinType type, Item[] items, Size room)
    {
        (Type, Items, Evaluation) = (type, items, Evaluation.Of(cargo, type, items, room, isThorough: true));
        (Volume, Weight) = (items.Sum(item => item.Piece.Volume), items.Sum(item => item.Piece.Weight));
        int families = items.Select(item => item.Piece.Family).Where(family => family > 0).Distinct().Count();
        var values = cargo.ValuesOf(type, Evaluation.Size).With(Objective.Load, items.Sum(item => item.Piece.Worth))
            .With(Objective.Families, families).With(Objective.Deviation, Evaluation.Deviation);
        foreach (var (own, value) in cargo.OwnObjectives.Zip(Evaluation.Own ?? [])) values = values.With(own, value);
        Values = values;
    }

    public BinType Type { get; }

    public Item[] Items { get; }

    public Evaluation Evaluation { get; }

    public bool IsValid => Evaluation.Excess == 0;

    public double Volume { get; }

    public double Weight { get; }

    public ObjectiveVector Values { get; }

    /// <summary>The beginnings of a load that keep every rule, the longest first.</summary>
    public static IEnumerable<PackedBin> Beginnings(Cargo cargo, BinType type, Item[] items, Size room)
    {
        for (int count = items.Length; count > 0; count -= 1 + count / 200)
        {
            if (Evaluation.Of(cargo, type, items.AsSpan(0, count), room, isThorough: false).Excess > 0) continue;
            if (new PackedBin(cargo, type, items[..count], room) is { IsValid: true } bin) yield return bin;
        }
    }

    /// <summary>From the floor up, those of some items that still stand and keep the rules. Null if none do.</summary>
    public static PackedBin? Repaired(Cargo cargo, BinType type, Item[] items, Size room)
    {
        if (items.Length > RuinOperator.Crowded) return null;
        var (bin, support, advisor) = (new Bin(cargo).Empty(type, room), new SupportTest(cargo), new Advisor(cargo));
        foreach (var placed in items.OrderBy(item => item.Place.Bottom))
        {
            var item = cargo.MustStack ? placed : bin.Dropped(placed);
            bool isFree = bin.Weight + item.Piece.Weight <= type.Payload && bin.Admits(item.Piece)
                && !type.Obstacles.Any(obstacle => obstacle.Place.Overlaps(item.Place));
            if (isFree && support.StillStands(bin, item) && advisor.Gain(bin, item) is not null) bin.Add(item);
        }

        return Beginnings(cargo, type, [.. bin.Items], room).FirstOrDefault();
    }

    /// <summary>Its items where they stand in the end.</summary>
    public Item[] Shifted() => Array.ConvertAll(Items, item => item.Moved(Evaluation.Shift));

    /// <summary>
    /// Slid into balance, and let down where boxes may be in the air. Those that a rule or an objective was asked
    /// about were let down before it was.
    /// </summary>
    public Load ToLoad(Cargo cargo, Func<Piece, string> idOf)
    {
        var boxes = Shifted().Select(item => new Placement(idOf(item.Piece), item.Position, item.Size));
        var load = cargo.MaySettle && !cargo.Asks ? Gravity.Settle(Type.Container, boxes) : new(Type.Container, boxes);
        return load with { Size = Evaluation.Size };
    }
}
