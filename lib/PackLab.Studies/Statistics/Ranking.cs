using Deedle;

namespace PackLab.Studies;

/// <summary>The table of a Friedman ranking.</summary>
internal static class Ranking
{
    public static Frame<int, string> Of(Contest contest, string by)
    {
        var (unit, blocks) = contest.Instances.Distinct().Count() > 1
            ? ("instances", contest.Instances)
            : ("seeds", contest.Seeds);
        var all = contest.Split(blocks);
        int count = all[0].Blocks.Length;
        if (all.Count < 2 || count < 2)
        {
            throw new InputException($"A ranking needs two values of '{by}', and two instances or seeds. Run more.");
        }

        var test = new Friedman(
            [.. Enumerable.Range(0, count).Select(block => Places(contest, all.Select(one => one.Blocks[block])))]);
        int[] order = [.. Enumerable.Range(0, all.Count).OrderBy(one => test.RankSums[one])];

        // The data chose the best, so any pair might have been tested. Those with the best come first.
        double[] p = [.. order.SelectMany((one, at) => order.Skip(at + 1).Select(other => test.PairP(one, other)))];
        double[] holm = Holm.Adjust(p);
        return Table.FromRows(order.Select((one, at) => new (string, object?)[]
        {
            (by, all[one].Label), (unit, count), ("rank", test.RankSums[one] / count),
            ("p", at == 0 ? null : p[at - 1]), ("holm", at == 0 ? null : holm[at - 1]),
            ("finding", test.RankSums[one] == test.RankSums[order[0]] ? "best rank"
                : Math.Max(test.P, holm[at - 1]) <= Interval.Alpha ? "worse" : "no clear difference"),
            ("friedman", test.Statistic), ("friedmanP", test.P),
        }));
    }

    /// <summary>Each contestant's place in one block. Means that differ only by rounding share a place.</summary>
    private static double[] Places(Contest contest, IEnumerable<int[]> contestants)
    {
        var scores = contestants.Select(rows => (
            Failed: rows.Select(row => contest.Values[row] is null ? 1 : 0).DefaultIfEmpty(1).Average(),
            Cost: contest.Yardstick.AsCost(rows.Average(row => contest.Values[row]) ?? 0))).ToArray();
        int[] order = [.. Enumerable.Range(0, scores.Length).OrderBy(one => scores[one])];
        var places = new double[scores.Length];
        foreach (var (ahead, one) in order.Zip(order.Skip(1)))
        {
            bool tied = scores[one].Failed == scores[ahead].Failed
                && Precision.Same(scores[one].Cost, scores[ahead].Cost);
            places[one] = places[ahead] + (tied ? 0 : 1);
        }

        return places;
    }
}
