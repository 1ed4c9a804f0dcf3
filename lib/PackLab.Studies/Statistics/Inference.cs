using Deedle;

namespace PackLab.Studies;

/// <summary>Confidence intervals and paired tests on a study's frame.</summary>
/// <remarks>
/// Runs on one instance are not independent evidence about other instances. So the unit is the instance, with its
/// seeds averaged first. Only in a table of a single instance is the unit the seed.
/// </remarks>
public static class Inference
{
    /// <summary>
    /// The runs of one method with a column <c>setting</c>, which names the parameters that differ from those of
    /// <paramref name="baseline"/>, as in <c>crossover=0.4</c>, or else is <c>baseline</c>.
    /// </summary>
    /// <exception cref="InputException">The table lacks a parameter of the baseline.</exception>
    public static Frame<int, string> WithSetting(this Frame<int, string> runs, Solver baseline)
    {
        var parameters = Parameter.Values(baseline)
            .Select(own => (Name: own.Key, own.Value, Cells: runs.Cells(own.Key))).ToList();
        return Table.FromRows(runs.RowCells().Select((cells, row) => cells.Append(("setting", Setting(row)))));

        string Setting(int row) => string.Join(", ", parameters
            .Where(own => Column.Exact(own.Cells[row]) != Column.Exact(own.Value))
            .Select(own => $"{own.Name}={Parameter.Format(own.Cells[row])}")
            .DefaultIfEmpty("baseline"));
    }

    /// <summary>
    /// The number of <c>instances</c> (or <c>seeds</c>), the mean of a column, and the <c>low</c> and <c>high</c> ends
    /// of its 95% confidence interval, with a row for each combination of the <paramref name="by"/> columns.
    /// </summary>
    /// <remarks>Missing cells are left out. A group of one unit has no interval.</remarks>
    /// <exception cref="InputException">A column does not exist, or does not hold numbers.</exception>
    public static Frame<int, string> IntervalOf(
        this Frame<int, string> runs, string column, params IEnumerable<string> by) =>
        Intervals(runs, column, by, new Units(runs));

    /// <summary>
    /// As <see cref="IntervalOf"/>, with the seed as the unit in any table. The interval then tells how well the mean
    /// is known on these very instances, and nothing of others.
    /// </summary>
    /// <inheritdoc cref="IntervalOf" path="/exception"/>
    public static Frame<int, string> IntervalOverSeeds(
        this Frame<int, string> runs, string column, params IEnumerable<string> by) =>
        Intervals(runs, column, by, new Units(runs, "seed"));

    private static Frame<int, string> Intervals(
        Frame<int, string> runs, string column, IEnumerable<string> by, Units units)
    {
        var (numbers, groups) = (runs.Numbers(column), runs.Keys(by));
        return Table.FromRows(Enumerable.Range(0, runs.RowCount).GroupBy(row => groups[row]).Select(rows =>
        {
            double[] means = units.Means(rows, row => numbers[row]);
            var (mean, low, high) = Interval.Of(means);
            return Labels(runs, by, rows.First())
                .Concat([(units.Name, means.Length), (column, mean), ("low", low), ("high", high)]);
        })).From(runs);
    }

    /// <summary>Compares each setting with a baseline, pairing runs by instance and seed.</summary>
    /// <remarks>
    /// <para>The interval is Student's, and holds for its row alone. The test is Wilcoxon's two-sided signed-rank test,
    /// as <c>wilcox.test(paired = TRUE)</c> in R 4.2. It is exact below 50 units if there are no ties or zeros, and
    /// otherwise the normal approximation with continuity correction. The least exact p with n units is 2/2ⁿ.</para>
    /// <para>The finding is <c>higher</c> or <c>lower</c>, by the ranks, if <c>holm</c> is at most 0.05, and otherwise
    /// <c>no clear difference</c>. It is <c>identical</c> if no unit differs, and <c>no pairs</c> if there is
    /// none.</para>
    /// <para>A column with an infinite value is refused. Where settings differ in several parameters,
    /// <see cref="WithSetting"/> makes a column that names them.</para>
    /// </remarks>
    /// <param name="runs">A study's frame. A pair in which either run lacks the figure is left out.</param>
    /// <param name="column">The figure to compare, such as <c>fill</c>.</param>
    /// <param name="setting">The column that tells settings apart, such as <c>method</c> or a parameter.</param>
    /// <param name="baseline">The value in that column with which the others are compared.</param>
    /// <param name="within">Columns for each of whose values a comparison of its own is made.</param>
    /// <returns>
    /// A row for each other setting: the number of <c>instances</c> (or <c>seeds</c>); the mean <c>difference</c>,
    /// setting minus baseline, with its 95% interval <c>low</c> to <c>high</c>; Wilcoxon's <c>V</c> and <c>p</c>;
    /// <c>holm</c>, the p-value adjusted over all rows; and a <c>finding</c> in words.
    /// </returns>
    /// <exception cref="InputException">A column or the baseline does not exist, or runs do not pair.</exception>
    public static Frame<int, string> PairedTest(
        this Frame<int, string> runs, string column, string setting, object baseline, params IEnumerable<string> within)
    {
        string[] by = [.. within, setting];
        var (units, groups) = (new Units(runs), runs.Keys(by));
        var pairs = new Pairing(runs, column, setting, baseline, within);
        var tests = pairs.Others.GroupBy(row => groups[row])
            .Select(rows => (Row: rows.First(), Differences: units.Means(rows, pairs.Difference)))
            .Select(one => (one.Row, one.Differences, Test: SignedRank.Test(one.Differences))).ToList();

        return Table.FromRows(tests.Zip(Holm.Adjust([.. tests.Select(one => one.Test.P)]), (one, holm) =>
        {
            var (mean, low, high) = Interval.Of(one.Differences);
            return Labels(runs, by, one.Row).Concat(
            [
                (units.Name, one.Differences.Length), ("difference", mean), ("low", low), ("high", high),
                ("V", one.Test.Statistic), ("p", one.Test.P), ("holm", holm),
                ("finding", Finding(one.Differences, one.Test, holm)),
            ]);
        }));
    }

    private static string Finding(double[] differences, SignedRank test, double holm)
    {
        double changed = differences.Count(difference => difference != 0);
        return differences.Length == 0 ? "no pairs"
            : changed == 0 ? "identical"
            : holm > Interval.Alpha ? "no clear difference"
            : test.Statistic > changed * (changed + 1) / 4 ? "higher" : "lower";
    }

    private static IEnumerable<(string, object?)> Labels(Frame<int, string> runs, IEnumerable<string> by, int row) =>
        by.Select(name => (name, runs.Cells(name)[row]));

    /// <summary>The independent units of a table.</summary>
    private sealed class Units
    {
        private readonly string[] keys;

        public Units(Frame<int, string> runs, string? column = null)
        {
            column ??= runs.Keys(["instance"]).Distinct().Count() > 1 ? "instance" : "seed";
            (Name, keys) = ($"{column}s", runs.Keys([column]));
        }

        public string Name { get; }

        /// <summary>A mean for each unit that has a figure in these rows.</summary>
        public double[] Means(IEnumerable<int> rows, Func<int, double?> figure) =>
            [.. rows.GroupBy(row => keys[row]).Select(unit => unit.Average(figure)).OfType<double>()];
    }
}
