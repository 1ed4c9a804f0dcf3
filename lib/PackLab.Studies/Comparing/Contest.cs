using Deedle;

namespace PackLab.Studies;

/// <summary>
/// One figure of a study's runs, set out by contestant and instance. Only a valid run has the figure.
/// </summary>
internal sealed class Contest
{
    private static readonly string[] Valid = [Text.Of(Status.Optimal), Text.Of(Status.Feasible)];

    private readonly string[] contestants;
    private readonly object?[] labels;

    public Contest(Frame<int, string> runs, string column, string by, IEnumerable<string>? across, bool? higherIsBetter)
    {
        string[] instance = ["instance", .. across ?? []];
        double?[] numbers = runs.Numbers(column);
        Yardstick = new Yardstick(column, higherIsBetter);
        (contestants, labels) = (runs.Keys([by]), runs.Cells(by));
        (InstanceColumns, Instances) = (instance, runs.Keys(instance));
        if (runs.RowCount == 0) throw new InputException("The table has no runs to compare.");

        Seeds = runs.Keys(runs.ColumnKeys.Intersect(["seed"]));
        if (contestants.Zip(Instances, Seeds).Distinct().Count() < runs.RowCount)
        {
            throw new InputException(
                $"Several runs have the same {by}, instance and seed. Name the column that tells them apart, as 'by' "
                + "for a setting or in 'across' for an instance's forms, or keep one of its values with Only.");
        }

        string[]? statuses = runs.ColumnKeys.Contains("status") ? runs.Keys(["status"]) : null;
        Values = [.. numbers.Select((number, row) =>
            number is { } value && double.IsFinite(value) && (statuses is null || Valid.Contains(statuses[row]))
                ? number
                : null)];
    }

    public Yardstick Yardstick { get; }

    public string[] InstanceColumns { get; }

    /// <summary>For each row, text that is equal where the instance and its form are.</summary>
    public string[] Instances { get; }

    public string[] Seeds { get; }

    /// <summary>For each row, its figure; null if the run is invalid, empty or failed.</summary>
    public double?[] Values { get; }

    /// <summary>Each contestant with its rows in each block. It has none in a block where it did not run.</summary>
    public IReadOnlyList<(object? Label, int[][] Blocks)> Split(string[] blocks)
    {
        string[] distinct = [.. blocks.Distinct()];
        return [.. Enumerable.Range(0, Values.Length).GroupBy(row => contestants[row]).Select(rows =>
        {
            var own = rows.ToLookup(row => blocks[row]);
            return (labels[rows.First()], distinct.Select(block => own[block].ToArray()).ToArray());
        })];
    }

    /// <summary>For each row, the best figure known for its instance, if any is.</summary>
    public double?[] Best(Frame<int, string>? known) => Yardstick.Best(Instances, Values, InstanceColumns, known);
}
