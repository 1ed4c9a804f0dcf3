using System.Runtime.Intrinsics;
using PackLab.Geometry;

namespace PackLab.Search.Stowing;

/// <summary>A finished bin, which threads may share.</summary>
internal sealed record Stowed(Kind Kind, Item[] Items, Poise Poise)
{
    public double Volume { get; } = Items.Sum(item => item.Piece.Volume);

    public double Weight { get; } = Items.Sum(item => item.Piece.Weight);

    public Tally Tally { get; } = Tally.Of(Kind, Poise.Size) with
    {
        Load = Items.Sum(item => item.Piece.Worth),
        Families = Items.Select(item => item.Piece.Family).Where(family => family > 0).Distinct().Count(),
        Deviation = Poise.Deviation,
    };

    /// <summary>The beginnings of a load that are in balance, the longest first.</summary>
    public static IEnumerable<Stowed> Beginnings(Cargo cargo, Kind kind, Item[] items, Size room)
    {
        for (int count = items.Length; count > 0; count -= 1 + count / 200)
        {
            var poise = Poise.Of(cargo, kind, items.AsSpan(0, count), room);
            if (poise.Excess == 0) yield return new Stowed(kind, items[..count], poise);
        }
    }

    /// <summary>Its items where they stand in the end.</summary>
    public Item[] Shifted() => Array.ConvertAll(Items, item => new Item(item.Piece, item.Place.Moved(Poise.Shift)));

    /// <summary>Slid into balance. Where no rule holds a box up, it is let down until it rests on something.</summary>
    public Load ToLoad(Cargo cargo, Func<Piece, string> idOf)
    {
        var boxes =
            from item in Shifted()
            let at = item.Place.Low
            let size = item.Piece.Sizes.MinBy(size =>
                Vector256.Sum(Vector256.Abs(size - item.Place.Extent).WithElement(3, 0)))
            select new Placement(idOf(item.Piece), new(Clean(at[0]), Clean(at[1]), Clean(at[2])), Region.SizeOf(size));
        bool stays = cargo.Stacks || cargo.Rules.SingleLayer || Kind.Container.CenterOfGravity?.Z?.Low > 0;
        return (stays ? new Load(Kind.Container, boxes) : Gravity.Settle(Kind.Container, boxes))
            with
        { Size = Poise.Size };
    }

    /// <summary>Drops the noise of sums such as 0.1 + 0.2.</summary>
    public static double Clean(double length) => Math.Round(length, digits: 11) + 0;
}
