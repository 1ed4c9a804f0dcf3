using System.Runtime.Intrinsics;
using PackLab.Geometry;

namespace PackLab.Search.RuinRecreate;

/// <summary>A finished bin, which threads may share.</summary>
internal sealed record PackedBin(BinType Type, Item[] Items, LoadBalance Balance)
{
    public double Volume { get; } = Items.Sum(item => item.Piece.Volume);

    public double Weight { get; } = Items.Sum(item => item.Piece.Weight);

    public ObjectiveVector Values { get; } = ObjectiveVector.Of(Type, Balance.Size) with
    {
        Load = Items.Sum(item => item.Piece.Worth),
        Families = Items.Select(item => item.Piece.Family).Where(family => family > 0).Distinct().Count(),
        Deviation = Balance.Deviation,
    };

    /// <summary>The beginnings of a load that are in balance, the longest first.</summary>
    public static IEnumerable<PackedBin> Beginnings(Cargo cargo, BinType type, Item[] items, Size room)
    {
        for (int count = items.Length; count > 0; count -= 1 + count / 200)
        {
            var balance = LoadBalance.Of(cargo, type, items.AsSpan(0, count), room);
            if (balance.Excess == 0) yield return new PackedBin(type, items[..count], balance);
        }
    }

    /// <summary>Its items where they stand in the end.</summary>
    public Item[] Shifted() => Array.ConvertAll(Items, item => new Item(item.Piece, item.Place.Moved(Balance.Shift)));

    /// <summary>Slid into balance. Where no rule holds a box up, it is let down until it rests on something.</summary>
    public Load ToLoad(Cargo cargo, Func<Piece, string> idOf)
    {
        var boxes =
            from item in Shifted()
            let at = item.Place.Low
            let size = item.Piece.Sizes.MinBy(size =>
                Vector256.Sum(Vector256.Abs(size - item.Place.Extent).WithElement(3, 0)))
            select new Placement(idOf(item.Piece), new(Clean(at[0]), Clean(at[1]), Clean(at[2])), Region.SizeOf(size));
        bool stays = cargo.Stacks || cargo.Rules.SingleLayer || Type.Container.CenterOfGravity?.Z?.Low > 0;
        return (stays ? new Load(Type.Container, boxes) : Gravity.Settle(Type.Container, boxes))
            with
        { Size = Balance.Size };
    }

    /// <summary>Drops the noise of sums such as 0.1 + 0.2.</summary>
    public static double Clean(double length) => Math.Round(length, digits: 11) + 0;
}
