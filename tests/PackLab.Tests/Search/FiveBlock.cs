namespace PackLab.Tests.Search;

/// <summary>The recursive five-block heuristic, written the slow and obvious way. The benchmarks use it too.</summary>
internal sealed class FiveBlock(int a, int b, int longest)
{
    private readonly int[] sums =
    [
        .. Enumerable.Range(0, longest + 1)
            .Where(length => Enumerable.Range(0, length / a + 1).Any(times => (length - times * a) % b == 0)),
    ];

    private readonly Dictionary<(int, int), int> known = [];

    /// <summary>The most boxes in equal layers, with any side up that may be.</summary>
    public static int InLayers(Box box, Container pallet) => box.Orientations().Max(size =>
        (int)(pallet.Height / size.Height)
        * new FiveBlock((int)size.Length, (int)size.Width, (int)Math.Max(pallet.Length, pallet.Width))
            .Most((int)pallet.Length, (int)pallet.Width));

    public int Most(int length, int width)
    {
        (length, width) = (Within(length), Within(width));
        if (known.TryGetValue((length, width), out int best)) return best;
        best = known[(length, width)] = Math.Max(length / a * (width / b), length / b * (width / a));
        var cuts =
            from x1 in sums.TakeWhile(x => x <= length)
            from x2 in sums.Where(x => x >= x1 && x <= length)
            from y1 in sums.TakeWhile(y => y <= width)
            from y2 in sums.Where(y => y >= y1 && y <= width)
            select (x1, x2, y1, y2);
        foreach (var (x1, x2, y1, y2) in cuts.TakeWhile(_ => best < length * width / (a * b)))
        {
            best = Math.Max(best, Most(x2, y1) + Most(length - x2, y2) + Most(length - x1, width - y2)
                + Most(x1, width - y1) + Most(x2 - x1, y2 - y1));
        }

        return known[(length, width)] = best;
    }

    private int Within(int length) => sums[Array.BinarySearch(sums, length) is var at && at < 0 ? ~at - 1 : at];
}
