using System.Text.Json;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>What <c>packlab tune</c> prints and writes.</summary>
internal sealed class TuningReport(Solver method, string[] held, Scenario scenario, Tuning tuning)
{
    private static readonly JsonSerializerOptions Style =
        new(JsonSerializerDefaults.Web) { WriteIndented = true, NewLine = "\n" };

    private Race Last => tuning.Races[^1];

    private Candidate? Untuned => scenario.Start.Count > 0 ? tuning.Races[0].Entrants[0] : null;

    public bool HasValidPlan => Last.Steps.Any(step => double.IsFinite(Last.Elites[0].Costs[step.Block]));

    public IEnumerable<string> Lines()
    {
        yield return $"{method.Name}: {tuning.Experiments} experiments in "
            + $"{Text.Count(tuning.Races.Count, "race", "races")}. Mean costs, lower is better:";
        yield return Row("", "training", "test", "parameters");
        foreach (var (place, elite) in Last.Elites.Index())
        {
            yield return Row(place == 0 ? "winner" : $"elite {place + 1}", elite);
        }

        if (Untuned is { } untuned) yield return Row("untuned", untuned);
        yield return "";
        yield return Flags(tuning.Best);
    }

    public string ToJson() => JsonSerializer.Serialize(new
    {
        Format = "packlab-tuning/1",
        Method = method.Name,
        scenario.Seed,
        tuning.Experiments,
        Elites = Last.Elites.Select(Entry),
        Untuned = Untuned is { } untuned ? Entry(untuned) : null,
    }, Style) + "\n";

    public string ToCsv() => tuning.Configurations.ToCsv();

    private object Entry(Candidate one) => new
    {
        Configuration = one.Id,
        Parameters = Parameter.Values(one.Configuration.ApplyTo(method)),
        Flags = Flags(one.Configuration),
        TrainingCost = Finite(Training(one)),
        TestCost = Finite(Test(one)),
    };

    private string Flags(Configuration configuration) => string.Join(' ', held
        .Select(name => KeyValuePair.Create(name, Parameter.Named(method, name).Get(method)))
        .Concat(configuration.Values.Where(pair => pair.Value is not null))
        .Select(pair => $"--set {pair.Key}={Parameter.Format(pair.Value)}")
        .Prepend($"--method {(method as CommandSolver)?.File ?? method.Name}"));

    // Only means over the same instances compare, so there is none for one that dropped out.
    private double? Training(Candidate one) => Last.Steps.All(step => one.Costs.ContainsKey(step.Block))
        ? Last.Steps.Average(step => one.Costs[step.Block])
        : null;

    private double? Test(Candidate one) =>
        one.Costs.Where(run => run.Key.Instance >= scenario.Training.Count).OrderBy(run => run.Key.Instance)
            .Average(run => (double?)run.Value);

    private string Row(string label, Candidate one) =>
        Row(label, Cell(Training(one)), Cell(Test(one)), one.Configuration.ToString());

    private string Row(string label, string training, string test, string parameters) =>
        $"{label,-8} {training,12} {(scenario.Test.Count > 0 ? $"{test,12} " : "")} {parameters}";

    private static string Cell(double? cost) => cost is not { } mean ? "-"
        : double.IsFinite(mean) ? FormattableString.Invariant($"{mean:0.###}")
        : "Inf";

    private static double? Finite(double? cost) => cost is double.PositiveInfinity ? null : cost;
}
