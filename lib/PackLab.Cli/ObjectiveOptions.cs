using System.CommandLine;
using System.Globalization;

namespace PackLab.Cli;

/// <summary>The options that replace what a problem seeks.</summary>
internal sealed class ObjectiveOptions
{
    private readonly Option<string> objectives = new("--objectives")
    {
        HelpName = "A,B,…",
        Description = "Replaces the problem's objectives, and drops its weights.",
    };

    private readonly Option<string> weights = new("--weights")
    {
        HelpName = "W1,W2,…",
        Description = "Minimises the weighted sum of the objectives.",
    };

    private readonly Option<bool> normalise =
        new("--normalise") { Description = "Scales each objective from utopia to nadir before it is weighted." };

    public void AddTo(Command command, bool withWeights)
    {
        command.Add(objectives);
        if (!withWeights) return;
        command.Add(weights);
        command.Add(normalise);
    }

    public Problem Apply(ParseResult parsed, Problem problem)
    {
        if (parsed.GetValue(objectives) is { } names)
        {
            problem = problem.Unweighted() with { Objectives = [.. Items(names).Select(Named)] };
        }

        if (parsed.GetValue(weights) is { } list) problem = problem with { Weights = [.. Items(list).Select(Number)] };
        return parsed.GetValue(normalise) ? problem with { Normalise = true } : problem;
    }

    private static string[] Items(string list) => list.Split(',', StringSplitOptions.TrimEntries);

    private static Objective Named(string name)
    {
        var known = Enum.GetValues<Objective>().ToDictionary(objective => Text.Of(objective));
        return known.TryGetValue(name, out var found)
            ? found
            : throw new InputException($"--objectives: '{name}' is unknown. {Suggestion.For(name, known.Keys)}");
    }

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : throw new InputException($"--weights takes numbers with commas between, as in 0.7,0.3, not '{text}'.");
}
