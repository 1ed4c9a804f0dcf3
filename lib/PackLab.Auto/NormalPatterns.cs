namespace PackLab.Search;

/// <summary>
/// The lengths along one side of a room at which a pattern of boxes can end: the sums of their sides. Where these are
/// too many, an even choice of them stands for all.
/// </summary>
internal sealed class NormalPatterns
{
    private const int MostSums = 20_000;

    private readonly int[] lengths, middles;
    private readonly short[] gaps;

    /// <param name="sides">Of the boxes.</param>
    /// <param name="room">The side of the room.</param>
    /// <param name="most">The most lengths to keep.</param>
    /// <param name="isReduced">
    /// Whether to keep only Scheithauer and Terno's raster points, which are all that the whole room needs.
    /// </param>
    public NormalPatterns(IEnumerable<int> sides, int room, int most, bool isReduced = false)
    {
        int[] sums = Sums([.. sides.Distinct().Order()], room);
        if (isReduced) sums = [.. sums.Select(sum => sums[Within(sums, room - sum)]).Append(0).Distinct().Order()];
        lengths = sums.Length <= most ? sums
            : [.. sums.GroupBy(sum => (long)sum * most / room, (_, near) => near.Max()).Append(0).Append(room)
                .Distinct().Order()];
        middles = [.. lengths.Select((length, end) => Math.Min(end - 1, Holding(length / 2)))];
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

    /// <summary>The last pattern at which a cut of another is not the mirror image of an earlier cut.</summary>
    public int Middle(int end) => middles[end];

    /// <summary>The shortest pattern that holds a length.</summary>
    public int Holding(int length) => Array.BinarySearch(lengths, length) is var at && at < 0 ? ~at : at;

    private static int Within(int[] sums, int length) =>
        Array.BinarySearch(sums, length) is var at && at < 0 ? ~at - 1 : at;

    /// <summary>If they are very many, those of few boxes, and the room itself.</summary>
    private static int[] Sums(int[] steps, int room)
    {
        var (sums, found) = (new List<int> { 0 }, new HashSet<int>());
        for (int next = 0; next < sums.Count && sums.Count < MostSums; next++)
        {
            foreach (int step in steps)
            {
                if (sums[next] + step <= room && found.Add(sums[next] + step)) sums.Add(sums[next] + step);
            }
        }

        if (sums.Count >= MostSums && found.Add(room)) sums.Add(room);
        return [.. sums.Order()];
    }
}
