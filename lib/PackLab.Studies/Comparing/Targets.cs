using Deedle;

namespace PackLab.Studies;

/// <summary>How soon runs come close to the best known.</summary>
public static class Targets
{
    private static readonly string[] Own = ["method", "instance", "seed", "best", "gap", "reached", "time", "timedBy"];

    /// <summary>When each run first had a valid plan near its instance's best known first objective.</summary>
    /// <remarks>
    /// A run is timed by its trace if the problem has no weights, and the trace never gets worse and ends at the plan's
    /// first objective. The time is then that of its first point at the target. <c>auto</c>, <c>hga</c>,
    /// <c>two-phase</c> and the family methods trace their objective, but <c>layers</c> and the shoe methods keep no
    /// trace. The plans behind a trace cannot be checked, so a method of your own must report only the values of valid
    /// plans.
    /// </remarks>
    /// <param name="results">A study's results. Forms of an instance each have their own best.</param>
    /// <param name="gap">How far from the best the target is, in percent of the best.</param>
    /// <param name="known">Best values from elsewhere, in the columns <c>instance</c> and the objective's name.</param>
    /// <returns>
    /// A row for each run: <c>method</c>, <c>instance</c>, <c>seed</c>, parameters, the <c>best</c> known, its final
    /// <c>gap</c> and whether it <c>reached</c> the target. If so, the <c>time</c> in seconds, and <c>timedBy</c>:
    /// <c>trace</c>, or <c>end</c> if its trace does not follow the objective, so that the whole run counts.
    /// </returns>
    /// <exception cref="InputException">
    /// There are no results, the gap is below 0, or the table does not fit.
    /// </exception>
    public static Frame<int, string> TimeToTarget(
        this IEnumerable<Result> results, double gap = 0, Frame<int, string>? known = null)
    {
        Result[] all = [.. results];
        if (all.Length == 0) throw new InputException("There are no results to compare.");
        if (!double.IsFinite(gap) || gap < 0) throw new InputException("The gap must be a percentage of 0 or more.");

        Objective[] objectives = [.. all.Select(result => result.Problem.Objectives[0]).Distinct()];
        if (objectives is not [var objective])
        {
            throw new InputException("The problems differ in their first objective. Compare those of one at a time.");
        }

        var yardstick = new Yardstick(Text.Of(objective), objective.IsMaximised());
        double?[] values = [.. all.Select(result =>
            result.IsValid && result.Figures.Boxes > 0 ? result.Figures[objective] : default(double?))];
        double?[] best = yardstick.Best(Instances(all, known is not null), values, ["instance"], known);
        return Table.FromRows(all.Select(Row));

        IEnumerable<(string, object?)> Row(Result result, int run)
        {
            bool reached = Reaches(values[run]);
            var point = reached && TracesFirstObjective(result)
                ? result.Trace.FirstOrDefault(at => Reaches(at.Best)) : null;
            return
            [
                ("method", result.Method), ("instance", result.Problem.Name), ("seed", result.Seed),
                .. result.Parameters.Select(one =>
                    (Own.Contains(one.Key) ? $"parameter.{one.Key}" : one.Key, one.Value)),
                ("best", best[run]), ("gap", Yardstick.Gap(values[run], best[run])), ("reached", reached),
                ("time", reached ? point?.Seconds ?? result.Time.TotalSeconds : null),
                ("timedBy", !reached ? null : point is null ? "end" : "trace"),
            ];

            bool Reaches(double? value) => Yardstick.Gap(value, best[run]) <= gap + 1e-9;
        }
    }

    /// <summary>
    /// A trace does not say what it measures. It is believed if it never gets worse and ends at the plan's value.
    /// </summary>
    internal static bool TracesFirstObjective(Result result)
    {
        double[] costs = [.. result.Trace.Select(point => result.Problem.Objectives[0].AsCost(point.Best))];
        return result.Problem.Weights.Count == 0 && costs is [.., var last] && Precision.Same(last, result.Costs[0])
            && costs.Zip(costs.Skip(1)).All(step => step.Second <= step.First + Precision.Slack);
    }

    /// <summary>For each result its instance: the name, unless problems that differ share one.</summary>
    private static string[] Instances(Result[] all, bool mustBeNames)
    {
        var texts = all.Select(result => result.Problem).Distinct<Problem>(ReferenceEqualityComparer.Instance)
            .ToDictionary<Problem, Problem, string>(one => one, TextOf, ReferenceEqualityComparer.Instance);
        string[] names = [.. all.Select(result => result.Problem.Name)];
        return texts.Values.Distinct().Count() == names.Distinct().Count() ? names
            : !mustBeNames ? [.. all.Select(result => texts[result.Problem])]
            : throw new InputException(
                "Problems that differ share a name, so a best known value fits only one. Compare one form at a time.");

        // No file holds a user's own rule or objective. Such a problem is known by the first that equals it.
        string TextOf(Problem problem) => ProblemWriter.Refusal(problem) is null
            ? ProblemFile.ToJson(problem)
            : Text.Of(Array.FindIndex(all, result => result.Problem == problem));
    }
}
