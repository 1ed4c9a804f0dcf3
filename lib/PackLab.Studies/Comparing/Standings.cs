using Deedle;

namespace PackLab.Studies;

/// <summary>Compares methods over the instances of a study.</summary>
/// <remarks>
/// A run that is invalid, empty or failed is worse than any valid one, and so is an instance on which a method did not
/// run. None of them is left out, which would reward a method for failing where it is weak.
/// </remarks>
public static class Standings
{
    /// <summary>
    /// The runs with the columns <c>best</c>, the best value known for the instance, and <c>gap</c>, the run's distance
    /// from it in percent of it. The gap of a run without a valid figure is infinite.
    /// </summary>
    /// <remarks>
    /// The gap is 100 × |value − best| / |best|, so behind a best of 0 it is infinite, and
    /// <see cref="FriedmanRanking"/> serves better. Charts leave out an infinite gap, so a box plot of <c>gap</c> shows
    /// the valid runs only.
    /// </remarks>
    /// <param name="runs">A study's frame.</param>
    /// <param name="column">The figure to compare, such as <c>fill</c> or <c>cost</c>.</param>
    /// <param name="by">The column that tells the methods or settings apart.</param>
    /// <param name="across">The columns of <c>Across</c>. Each form of an instance counts as an instance.</param>
    /// <param name="higherIsBetter">Needed only for a column that is not one of a study's own figures.</param>
    /// <param name="known">
    /// Best values from elsewhere, with the columns <c>instance</c>, <paramref name="column"/> and any of
    /// <paramref name="across"/>. A valid run that beats one takes its place.
    /// </param>
    /// <exception cref="InputException">
    /// A column does not exist, its sense is not known, or several runs have the same method, instance and seed.
    /// </exception>
    public static Frame<int, string> WithGap(
        this Frame<int, string> runs, string column, string by = "method", IEnumerable<string>? across = null,
        bool? higherIsBetter = null, Frame<int, string>? known = null)
    {
        var contest = new Contest(runs, column, by, across, higherIsBetter);
        double?[] best = contest.Best(known);
        return Table.FromRows(runs.RowCells().Select((cells, row) =>
            cells.Concat([("best", best[row]), ("gap", Yardstick.Gap(contest.Values[row], best[row]))])));
    }

    /// <summary>
    /// For each method: its <c>runs</c>, how many are <c>valid</c> and <c>atBest</c>, and its mean <c>gap</c> over the
    /// instances, in percent. That is infinite if a run is not valid; <c>validGap</c> is the mean without those.
    /// </summary>
    /// <remarks>
    /// The seeds of an instance are averaged first. Read <c>validGap</c> beside <c>valid</c>, since it flatters a
    /// method that fails on hard instances.
    /// </remarks>
    /// <inheritdoc cref="WithGap"/>
    public static Frame<int, string> GapToBest(
        this Frame<int, string> runs, string column, string by = "method", IEnumerable<string>? across = null,
        bool? higherIsBetter = null, Frame<int, string>? known = null)
    {
        var contest = new Contest(runs, column, by, across, higherIsBetter);
        double[] gaps = [.. contest.Values.Zip(contest.Best(known), Yardstick.Gap)];
        return Table.FromRows(contest.Split(contest.Instances).Select(one =>
        {
            int[][] valid = [.. one.Blocks.Select(rows =>
                rows.Where(row => contest.Values[row] is not null).ToArray())];
            return new (string, object?)[]
            {
                (by, one.Label), ("runs", one.Blocks.Sum(rows => rows.Length)),
                ("valid", valid.Sum(rows => rows.Length)),
                ("atBest", valid.Sum(rows => rows.Count(row => gaps[row] == 0))),
                ("gap", one.Blocks.Average(rows => Mean(rows) ?? double.PositiveInfinity)),
                ("validGap", valid.Average(Mean)),
            };
        }));

        double? Mean(int[] rows) => rows.Average(row => (double?)gaps[row]);
    }

    /// <summary>
    /// Dolan–Moré profiles: for each method, the <c>share</c> of instances, in percent, on which its mean
    /// is within a factor <c>ratio</c> of the best method's. There is a row for 1, and for each ratio where it rises.
    /// </summary>
    /// <remarks>
    /// At a ratio of 1 the share tells how often the method is best, ties included. An instance counts for a method
    /// only if all of its runs there are valid, so a line ends at the share of such instances. Each line depends on the
    /// best method: to order the others, make the profile without it.
    /// </remarks>
    /// <inheritdoc cref="WithGap"/>
    public static Frame<int, string> PerformanceProfile(
        this Frame<int, string> runs, string column, string by = "method", IEnumerable<string>? across = null,
        bool? higherIsBetter = null)
    {
        var contest = new Contest(runs, column, by, across, higherIsBetter);
        if (contest.Values.Any(value => value < 0))
        {
            throw new InputException($"A profile is made of ratios, but '{column}' is below 0. Use FriedmanRanking.");
        }

        var all = contest.Split(contest.Instances)
            .Select(one => (one.Label, Means: one.Blocks.Select(MeanIfAllValid).ToArray())).ToList();
        double?[] best = [.. all[0].Means.Select((_, at) =>
            contest.Yardstick.BestOf(all.Select(one => one.Means[at])))];
        return Table.FromRows(all.SelectMany(one =>
        {
            double[] ratios = [.. one.Means.Zip(best, Yardstick.Ratio)];
            return ratios.Where(double.IsFinite).Append(1).Distinct().Order().Select(ratio => new (string, object?)[]
            {
                (by, one.Label), ("ratio", ratio), ("share", 100.0 * ratios.Count(own => own <= ratio) / ratios.Length),
            });
        }));

        double? MeanIfAllValid(int[] rows) =>
            rows.All(row => contest.Values[row] is not null) ? rows.Average(row => contest.Values[row]) : null;
    }

    /// <summary>
    /// Ranks the methods on each instance, or on each seed if there is one instance: first by their share of valid
    /// runs, then by the mean of those.
    /// </summary>
    /// <remarks>
    /// <para>Rank 1 is best, and ties share a rank. The statistic is corrected for ties, as in R's
    /// <c>friedman.test</c>. The two-sided <c>p</c> takes the difference of two rank sums over its standard error, with
    /// ties, as normal. Holm's adjustment covers all pairs, because the data chose the best.</para>
    /// <para>The finding is <c>best rank</c>; <c>worse</c> if both <c>friedmanP</c> and <c>holm</c> are at most 0.05;
    /// and otherwise <c>no clear difference</c>, which does not mean equal. Both p-values are approximations that need
    /// about ten instances or more. The forms of one instance are not independent, so for a test keep one form.</para>
    /// </remarks>
    /// <returns>
    /// A row for each method, best first: the number of <c>instances</c> (or <c>seeds</c>); its mean <c>rank</c>;
    /// <c>p</c> against the first row, and <c>holm</c>, which is that adjusted over all pairs of methods; a
    /// <c>finding</c> in words; and, the same in each row, the statistic <c>friedman</c> and its <c>friedmanP</c>.
    /// </returns>
    /// <inheritdoc cref="WithGap"/>
    public static Frame<int, string> FriedmanRanking(
        this Frame<int, string> runs, string column, string by = "method", IEnumerable<string>? across = null,
        bool? higherIsBetter = null) => Ranking.Of(new Contest(runs, column, by, across, higherIsBetter), by);
}
