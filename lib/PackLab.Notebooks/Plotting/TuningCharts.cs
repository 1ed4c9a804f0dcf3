using PackLab.Studies;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Charts of a tuning.</summary>
public static class TuningCharts
{
    private static readonly object[][] BestToWorst = [[0, Palette.Color(0)], [0.5, Theme.Faint], [1, Palette.Color(5)]];

    /// <summary>
    /// The races side by side: a row for each candidate, as long as it lasted, and a column for each instance. A
    /// cell's colour is the share of the others still racing that had a lower cost there.
    /// </summary>
    /// <param name="tuning">The tuning.</param>
    /// <param name="iteration">One race to show alone, from 1.</param>
    /// <param name="title">The chart's title.</param>
    /// <exception cref="InputException">There is no such race.</exception>
    public static GenericChart RacePlot(this Tuning tuning, int? iteration = null, string? title = null)
    {
        Race[] races = [.. tuning.Races.Where(race => iteration is null || race.Iteration == iteration)];
        if (races.Length == 0) throw new InputException($"The races are 1 to {tuning.Races.Count}, not {iteration}.");

        // An empty column parts each race from the next.
        int[] starts = [.. races.Select((_, index) => 1 + races.Take(index).Sum(race => race.Steps.Count + 1))];
        string xTitle = iteration is null ? "Race (a column for each instance)" : "Instances met";
        var layout = Theme.FlatLayout(title, null, xTitle, "Candidates, the best first").With(new
        {
            height = 520,
            xaxis = new
            {
                showgrid = false,
                tickvals = iteration is null ? starts : null,
                ticktext = iteration is null ? races.Select(race => race.Iteration).ToArray() : null,
            },
            yaxis = new { autorange = "reversed", showgrid = false },
        });
        return Spec.Chart(races.Zip(starts, Cells), layout);
    }

    /// <summary>
    /// The values that each iteration drew for a parameter: points over a box plot for a number, shares for a choice.
    /// </summary>
    /// <exception cref="InputException">There is no such parameter.</exception>
    public static GenericChart SamplingPlot(this Tuning tuning, string parameter, string? title = null)
    {
        var (dimension, name) = (tuning.Space[parameter], Labels.InWords(parameter));
        var drawn = tuning.Races.SelectMany(race => race.Entrants).Distinct()
            .Select(one => (one.Iteration, Value: one.Configuration[parameter]))
            .Where(one => one.Value is not null).ToArray();
        if (dimension is Choice choice)
        {
            var iterations = drawn.GroupBy(one => one.Iteration, one => one.Value).ToArray();
            var bars = choice.Levels.Select((level, index) => new Series(Theme.Plain(level), index).Bars(
                iterations.Select(values => values.Key),
                iterations.Select(values => values.Average(value => level.Equals(value) ? 100 : 0))));
            return Spec.Chart(bars, Layout(name, "New candidates (%)").With(new { barmode = "stack" }));
        }

        var boxes = new Series(Theme.Plain(name), 0)
            .Boxes(drawn.Select(one => one.Iteration), drawn.Select(one => (IConvertible)one.Value!), allPoints: true)
            .With(new { pointpos = 0, jitter = 0.8, marker = new { size = 4, opacity = 0.5 } });
        string type = dimension is Numeric { Log: true } ? "log" : "linear";
        return Spec.Chart([boxes], Layout(null, name).With(new { yaxis = new { type } }));

        Layout Layout(string? legend, string y) =>
            Theme.FlatLayout(title, legend, "Iteration", y, categories: true).With(new { height = 340 });
    }

    private static Trace Cells(Race race, int start)
    {
        var rows = race.Elites.Union(race.Alive).Select(Shares).Concat(race.Entrants.Except(race.Alive).Select(Shares)
            .OrderBy(row => row.Count(share => share is null)).ThenBy(row => row.Average()));
        return Spec.Flat("heatmap", new
        {
            x0 = start,
            y0 = 1,
            z = rows.ToArray(),
            zmin = 0,
            zmax = 1,
            colorscale = BestToWorst,
            showscale = start == 1,
            colorbar = new { title = new { text = "Beaten by", side = "right" }, tickformat = ".0%", thickness = 14 },
            hoverongaps = false,
            hovertemplate = $"race {race.Iteration}, place %{{y}}: beaten by %{{z:.0%}}<extra></extra>",
        });

        double?[] Shares(Candidate one) =>
        [
            .. race.Steps.Select(step => step.Runners.Contains(one)
                ? Math.Round(step.Runners.Count(other => other.Costs[step.Block] < one.Costs[step.Block])
                    / Math.Max(1.0, step.Runners.Count - 1), 2)
                : default(double?)),
        ];
    }
}
