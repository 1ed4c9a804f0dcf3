using PackLab.Geometry;

namespace PackLab.Papers.Pallets;

/// <summary>The items that are in no stack yet, as kinds of one size with counts.</summary>
internal sealed class RemainingBoxes(IEnumerable<Item> items)
{
    private readonly Kind[] kinds =
        [.. items.GroupBy(item => item.Cells).Select((same, index) => new Kind(index, same.Key, new(same)))];

    /// <summary>In the order of the problem's list.</summary>
    public IEnumerable<Kind> Kinds => kinds.Where(kind => kind.Count > 0);

    public IEnumerable<Item> Items => kinds.SelectMany(kind => kind.Items);

    public int? Tallest => Kinds.Max(kind => (int?)kind.Cells.Z);

    /// <summary>The height that most pairs of items add up to, the lowest among equals; null if no two fit.</summary>
    public int? CommonestSum(int most, SearchContext context)
    {
        var heights = Kinds.AggregateBy(kind => kind.Cells.Z, 0L, (count, kind) => count + kind.Count).ToArray();
        var pairs = new Dictionary<int, long>();
        for (int i = 0; i < heights.Length; i++)
        {
            if (context.ShouldStop) return null;
            for (int j = i; j < heights.Length; j++)
            {
                var ((a, many), (b, others)) = (heights[i], heights[j]);
                long count = i == j ? many * (many - 1) / 2 : many * others;
                if (count > 0 && a + b <= most) pairs[a + b] = pairs.GetValueOrDefault(a + b) + count;
            }
        }

        return pairs.Count == 0 ? null : pairs.MaxBy(sum => (sum.Value, -sum.Key)).Key;
    }
}

/// <summary>The items of one size. Its index is its place in the problem's list, which breaks ties.</summary>
internal sealed class Kind(int index, Cells cells, Queue<Item> items)
{
    public int Index => index;

    public Cells Cells => cells;

    public long Area { get; } = (long)cells.X * cells.Y;

    public Queue<Item> Items => items;

    public int Count => items.Count;
}
