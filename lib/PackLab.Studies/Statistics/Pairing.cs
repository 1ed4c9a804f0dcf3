using Deedle;

namespace PackLab.Studies;

/// <summary>Finds for each run the baseline's run on the same instance with the same seed.</summary>
internal sealed class Pairing
{
    private readonly double?[] numbers;
    private readonly string[] cases;
    private readonly Dictionary<string, double?> partners;

    public Pairing(Frame<int, string> runs, string column, string setting, object baseline, IEnumerable<string> within)
    {
        (numbers, cases) = (runs.Numbers(column), runs.Keys([.. within, "instance", "seed"]));
        var (settings, name) = (runs.Keys([setting]), Column.Exact(baseline));
        if (!settings.Contains(name))
        {
            throw new InputException($"No run has the {setting} '{name}'. {Suggestion.For(name, settings.Distinct())}");
        }

        if (numbers.OfType<double>().Any(double.IsInfinity))
        {
            throw new InputException(
                $"The column '{column}' is infinite for some runs, so they have no difference. Use FriedmanRanking.");
        }

        if (settings.Zip(cases).Distinct().Count() < runs.RowCount)
        {
            throw new InputException(
                $"Several runs have the same {setting}, instance and seed, so they cannot be paired. "
                + "Name the column that tells them apart, or keep one of its values with Only.");
        }

        var rows = Enumerable.Range(0, runs.RowCount).ToLookup(row => settings[row] == name);
        partners = rows[true].ToDictionary(row => cases[row], row => numbers[row]);
        Others = rows[false];
    }

    /// <summary>The rows that are not the baseline's.</summary>
    public IEnumerable<int> Others { get; }

    /// <summary>A row's figure minus its partner's; null if either is missing.</summary>
    public double? Difference(int row) => numbers[row] - partners.GetValueOrDefault(cases[row]);
}
