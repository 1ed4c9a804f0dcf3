namespace PackLab.Search.SingleLayer;

/// <summary>
/// The lengths along one side of a floor at which a tile can end: the sums of the boxes' sides. Where these are too
/// many, an even choice of them stands for all.
/// </summary>
internal sealed class NormalPatterns
{
    private const int MostSums = 20_000;

    private readonly int[] lengths;
    private readonly short[] gaps;

    public NormalPatterns(IEnumerable<int> sides, int room, int most)
    {
        int[] steps = [.. sides.Distinct().Order()];
        var (sums, found) = (new List<int> { 0 }, new HashSet<int>());
        for (int next = 0; next < sums.Count && sums.Count < MostSums; next++)
        {
            int start = sums[next];
            sums.AddRange(steps.Select(step => start + step).Where(sum => sum <= room && found.Add(sum)));
        }

        lengths = sums.Count <= most ? [.. sums.Order()]
            : [.. sums.GroupBy(sum => (long)sum * most / room, (_, near) => near.Max()).Append(0).Append(room)
                .Distinct().Order()];
        gaps = new short[Count * Count];
        for (int end = 0; end < Count; end++)
        {
            for (int start = end, gap = 0; start >= 0; start--)
            {
                while (gap + 1 < Count && lengths[gap + 1] <= lengths[end] - lengths[start]) gap++;
                gaps[end * Count + start] = (short)gap;
            }
        }
    }

    public int Count => lengths.Length;

    public int this[int pattern] => lengths[pattern];

    /// <summary>The longest pattern that fits between two.</summary>
    public int Between(int start, int end) => gaps[end * Count + start];

    /// <summary>The shortest pattern that holds a length.</summary>
    public int Holding(int length) => Array.BinarySearch(lengths, length) is var at && at < 0 ? ~at : at;
}
