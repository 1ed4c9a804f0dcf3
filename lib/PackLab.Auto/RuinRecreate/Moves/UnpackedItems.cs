using System.Runtime.InteropServices;

namespace PackLab.Search.RuinRecreate;

/// <summary>Pieces that wait for a place, in piles of equal ones.</summary>
internal sealed class UnpackedItems
{
    private readonly List<(Piece Piece, int Count)> piles = [];

    public ReadOnlySpan<(Piece Piece, int Count)> Piles => CollectionsMarshal.AsSpan(piles);

    public bool IsEmpty => piles.Count == 0;

    public int Count => piles.Sum(pile => pile.Count);

    /// <summary>Takes up these pieces instead, in their order.</summary>
    public UnpackedItems Reset(ReadOnlySpan<Piece> pieces)
    {
        piles.Clear();
        foreach (var piece in pieces)
        {
            if (piles.Count > 0 && piles[^1].Piece == piece) piles[^1] = (piece, piles[^1].Count + 1);
            else piles.Add((piece, 1));
        }

        return this;
    }

    public UnpackedItems CopyFrom(UnpackedItems other)
    {
        piles.Clear();
        piles.AddRange(other.piles);
        return this;
    }

    /// <summary>A copy with only some of the piles.</summary>
    public UnpackedItems Where(Func<Piece, bool> isKept)
    {
        var some = new UnpackedItems();
        some.piles.AddRange(piles.Where(pile => isKept(pile.Piece)));
        return some;
    }

    public void Take(int pile)
    {
        if (--CollectionsMarshal.AsSpan(piles)[pile].Count == 0) piles.RemoveAt(pile);
    }

    public void Take(Item[] items)
    {
        var taken = items.CountBy(item => item.Piece).ToDictionary();
        foreach (ref var pile in CollectionsMarshal.AsSpan(piles)) pile.Count -= taken.GetValueOrDefault(pile.Piece);
        piles.RemoveAll(pile => pile.Count == 0);
    }

    /// <summary>Takes every copy of some pieces, and gives them.</summary>
    public Piece[] TakeAll(Piece[] pieces)
    {
        var taken = piles.FindAll(pile => pieces.Contains(pile.Piece));
        piles.RemoveAll(taken.Contains);
        return [.. taken.SelectMany(pile => Enumerable.Repeat(pile.Piece, pile.Count))];
    }

    public IEnumerable<Piece> Pieces() => piles.SelectMany(pile => Enumerable.Repeat(pile.Piece, pile.Count));
}
