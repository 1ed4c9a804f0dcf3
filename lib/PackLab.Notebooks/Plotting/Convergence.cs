using System.Diagnostics.CodeAnalysis;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Charts of how a search went.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required parameter.")]
public static class Convergence
{
    /// <summary>The best value so far against the work done, with a line for each result.</summary>
    /// <param name="results">
    /// A line is named by what sets its result apart: method, problem, parameters or seed.
    /// </param>
    /// <param name="measure">A name in <see cref="TracePoint.Measures"/> to draw in place of the best value.</param>
    /// <param name="overTime">If true, x is seconds, not the method's steps.</param>
    /// <param name="title">The chart's title.</param>
    /// <param name="xTitle">Default: <c>Step</c> or <c>Time (s)</c>.</param>
    /// <param name="yTitle">Default: the measure or the objective, with its unit.</param>
    /// <exception cref="InputException">No result has a trace, or no trace has the measure.</exception>
    public static GenericChart ConvergencePlot(
        this IEnumerable<Result> results, string? measure = null, bool overTime = false,
        string? title = null, string? xTitle = null, string? yTitle = null)
    {
        Result[] all = [.. results];
        Require(all, measure);

        var traces = all.Zip(Names(all)).Select((run, index) =>
        {
            var points = run.First.Trace
                .Where(point => measure is null || point.Measures.ContainsKey(measure)).ToList();
            return new Series(Theme.Plain(run.Second), index).Steps(
                [.. points.Select(point => overTime ? point.Seconds : point.Step)],
                points.Select(point => measure is null ? point.Best : point.Measures[measure]));
        });

        return Spec.Chart(traces, Theme.FlatLayout(
            title,
            all.Length > 1 ? "" : null,
            xTitle ?? (overTime ? "Time (s)" : "Step"),
            yTitle ?? (measure is null ? Labels.BestOf(all) : Labels.Of(measure))));
    }

    /// <summary>The best value so far against the work done. The arguments are those for several results.</summary>
    public static GenericChart ConvergencePlot(
        this Result result, string? measure = null, bool overTime = false,
        string? title = null, string? xTitle = null, string? yTitle = null) =>
        ConvergencePlot([result], measure, overTime, title, xTitle, yTitle);

    internal static void Require(Result[] results, string? measure)
    {
        TracePoint[] points = [.. results.SelectMany(result => result.Trace)];
        if (points.Length == 0)
        {
            throw new InputException(
                "There is no trace to plot. A method adds to its trace with SearchContext.Report.");
        }

        string[] measures = [.. points.SelectMany(point => point.Measures.Keys).Distinct()];
        if (measure is not null && !measures.Contains(measure))
        {
            throw new InputException($"No trace has the measure '{measure}'. {Suggestion.For(measure, measures)}");
        }
    }

    internal static IEnumerable<string> Names(Result[] results, bool settingsOnly = false) => results.Select(result =>
    {
        Result[] alike = [.. results.Where(other => other.Method == result.Method)];
        var parts = result.Parameters
            .Where(own => alike.Any(other => !Equals(other.Parameters.GetValueOrDefault(own.Key), own.Value)))
            .Select(own => Labels.Settings($"{own.Key}={Parameter.Format(own.Value)}"))
            .ToList();
        if (!settingsOnly)
        {
            if (results.Any(other => other.Problem.Name != result.Problem.Name)) parts.Insert(0, result.Problem.Name);
            if (alike.Any(other => other.Seed != result.Seed)) parts.Add($"seed {result.Seed}");
        }

        if (alike.Length < results.Length || parts.Count == 0) parts.Insert(0, result.Method);
        return string.Join(", ", parts);
    });
}
