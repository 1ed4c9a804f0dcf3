using System.Text.RegularExpressions;
using Deedle;
using PackLab.Studies;

namespace PackLab.Notebooks;

/// <summary>
/// The titles of axes and legends: words with a unit, where the data has a column's or an objective's name.
/// </summary>
internal static partial class Labels
{
    /// <summary>
    /// A name such as <c>blockBeam</c> as <c>Block beam</c>. Any other text stays as its author wrote it.
    /// </summary>
    public static string InWords(string name) => name switch
    {
        "sd" => "Standard deviation",
        "min" => "Minimum",
        "max" => "Maximum",
        _ when Identifier.IsMatch(name) => Capitalised(Text.Hyphenated(name).Replace('-', ' ').Replace('_', ' ')),
        _ => name,
    };

    /// <summary>Settings such as <c>swapMutation=0</c> as <c>swap mutation = 0</c>.</summary>
    public static string Settings(string text) =>
        Setting.Replace(text, match => $"{Text.Hyphenated(match.Groups[1].Value).Replace('-', ' ')} = ");

    public static string Of(IFrame frame, string column) => Units.Label(InWords(column), frame.UnitOf(column));

    /// <summary>A measure of a trace.</summary>
    public static string Of(string measure) => Units.Label(InWords(measure), ColumnUnits.Of(measure));

    public static string Of(Problem problem, Objective objective) =>
        Capitalised(ObjectiveWords.Title(problem, objective));

    /// <summary>What the traces of these results follow, if their ends show it and they agree.</summary>
    public static string BestOf(IEnumerable<Result> results) =>
        results.Where(result => result.Trace.Count > 0).Select(Traced).Distinct().ToArray() is [{ } goal]
            ? $"Best {goal}"
            : "Best value";

    private static string? Traced(Result result) =>
        Targets.TracesFirstObjective(result) ? result.Problem.Label(result.Problem.Objectives[0])
        : result.WeightedValue is { } sum && Precision.Same(result.Trace[^1].Best, sum) ? "weighted sum"
        : null;

    private static string Capitalised(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    [GeneratedRegex(@"(?<=\A|, )([a-z]+(?:[A-Z][a-z]+)*)=")]
    private static partial Regex Setting { get; }

    // A single letter is a symbol, such as x.
    [GeneratedRegex(@"\A[a-z]{2,}(?:[A-Z_][a-z]+)*\z")]
    private static partial Regex Identifier { get; }
}
