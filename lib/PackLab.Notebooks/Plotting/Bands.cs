using MathNet.Numerics.Statistics;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Charts of how many searches went.</summary>
public static class Bands
{
    private const int MostSteps = 500;

    /// <summary>For each setting, the median of its runs at each step, in a band between their quartiles.</summary>
    /// <remarks>A run keeps its last value after it ends. A band starts when all its runs have a value.</remarks>
    /// <param name="results">The runs. Those without the measure are left out.</param>
    /// <param name="measure">A name in <see cref="TracePoint.Measures"/> to draw in place of the best value.</param>
    /// <param name="by">Names the band of a run. Default: the method and the parameters that set it apart.</param>
    /// <param name="title">The chart's title.</param>
    /// <param name="xTitle">Default: <c>Step</c>.</param>
    /// <param name="yTitle">Default: the measure or the objective, with its unit.</param>
    /// <exception cref="InputException">No result has a trace, or no trace has the measure.</exception>
    public static GenericChart BandPlot(
        this IEnumerable<Result> results, string? measure = null, Func<Result, string>? by = null,
        string? title = null, string? xTitle = null, string? yTitle = null)
    {
        Result[] all = [.. results];
        Convergence.Require(all, measure);

        var traces = all.Zip(by is null ? Convergence.Names(all, settingsOnly: true) : all.Select(by))
            .Select(run => (Name: run.Second, Curve: Curve.Of(run.First, measure)))
            .Where(run => run.Curve.Steps.Length > 0)
            .GroupBy(run => run.Name, run => run.Curve)
            .SelectMany((curves, index) => Band(new Series(Theme.Plain(curves.Key), index), [.. curves]));
        yTitle ??= measure is null ? Labels.BestOf(all) : Labels.Of(measure);
        return Spec.Chart(traces, Theme.FlatLayout(title, "", xTitle ?? "Step", yTitle));
    }

    private static Trace[] Band(Series series, Curve[] curves)
    {
        long[] steps = Steps(curves);
        Trace[] traces = [series.Band(steps, Quantile(0.25), Quantile(0.75)), series.Line(steps, Quantile(0.5))];
        return Array.ConvertAll(traces, trace => trace.With(new { legendgroup = series.Name }));

        IEnumerable<double> Quantile(double share) =>
            steps.Select(step => curves.Select(curve => curve.At(step)).QuantileCustom(share, QuantileDefinition.R7));
    }

    /// <summary>The steps at which a run reported, thinned evenly but for the last.</summary>
    private static long[] Steps(Curve[] curves)
    {
        long start = curves.Max(curve => curve.Steps[0]);
        long[] steps = [.. curves.SelectMany(curve => curve.Steps).Where(step => step >= start).Distinct().Order()];
        int stride = 1 + steps.Length / MostSteps;
        return [.. steps.Where((_, index) => index % stride == 0 || index == steps.Length - 1)];
    }

    /// <summary>One run's last value at each of its steps, which rise.</summary>
    private sealed record Curve(long[] Steps, double[] Values)
    {
        public static Curve Of(Result result, string? measure)
        {
            var points = result.Trace.Where(point => measure is null || point.Measures.ContainsKey(measure))
                .GroupBy(point => point.Step, (_, same) => same.Last()).OrderBy(point => point.Step).ToList();
            return new(
                [.. points.Select(point => point.Step)],
                [.. points.Select(point => measure is null ? point.Best : point.Measures[measure])]);
        }

        public double At(long step)
        {
            int index = Array.BinarySearch(Steps, step);
            return Values[index >= 0 ? index : ~index - 1];
        }
    }
}
