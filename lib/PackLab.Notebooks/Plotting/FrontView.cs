using System.Diagnostics.CodeAnalysis;
using Deedle;
using Plotly.NET;
using static Plotly.NET.StyleParam;

namespace PackLab.Notebooks;

/// <summary>Pareto fronts in the plane of two objectives.</summary>
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads without objectives have no optional parameter.")]
public static class FrontView
{
    private const int MostSeries = 8, MostWithRings = 20;

    private static readonly Series Dents = new("no weighting finds it", 0)
    {
        Hex = Theme.Alarm,
        Symbol = Series.Open(MarkerSymbol.Circle),
        MarkerSize = 19,
    };

    /// <summary>
    /// A point for each member, along the two objectives that take the most values. A third gives the colours.
    /// </summary>
    /// <exception cref="InputException">The front is empty, or has only one objective.</exception>
    public static GenericChart FrontPlot(this Front front)
    {
        var (x, y, by) = Axes(front);
        return front.FrontPlot(x, y, by);
    }

    /// <summary>The sweep's front, with the plans' numbers. Of over 20, only the chosen ones have theirs.</summary>
    /// <exception cref="InputException">The sweep found no plan, or has only one objective.</exception>
    public static GenericChart FrontPlot(this Sweep sweep)
    {
        var (front, (x, y, by)) = (sweep.Front, Axes(sweep.Front));
        int[] chosen = front.Results.Count <= MostWithRings
            ? [.. Enumerable.Range(0, front.Results.Count)]
            : [.. sweep.Select(sweep.MemberOf).OfType<int>().Distinct().Order()];
        var figures = Array.ConvertAll(chosen, at => front.Results[at].Figures);
        var numbers = new Series("chosen", 0)
            .Points(figures.Select(plan => plan[x]), figures.Select(plan => plan[y]), Mode.Text)
            .With(new
            {
                text = chosen.Select(at => $"   {Text.Of(at + 1)}<br> ").ToArray(),
                textposition = "middle right",
                hoverinfo = "skip",
                showlegend = false,
                cliponaxis = false,
            });
        return Spec.Chart([.. Members(front, x, y, by), numbers], Layout(front, x, y, title: null));
    }

    /// <summary>
    /// A point for each member. Those that no weighting finds have a ring or, in a front of over 20, are hollow.
    /// </summary>
    /// <param name="front">The front.</param>
    /// <param name="x">The objective along the horizontal axis.</param>
    /// <param name="y">The objective along the vertical axis.</param>
    /// <param name="by">An objective with one series for each of its values, or a colour bar if it has over 8.</param>
    /// <param name="published">More points to draw, in columns named after the objectives.</param>
    /// <param name="label">The column that names each published point.</param>
    /// <param name="title">The chart's title.</param>
    /// <exception cref="InputException">The front is empty, or the published table lacks a column.</exception>
    public static GenericChart FrontPlot(
        this Front front, Objective x, Objective y, Objective? by = null,
        IFrame? published = null, string? label = null, string? title = null)
    {
        RequireMembers(front);
        var traces = Members(front, x, y, by).ToList();
        if (published is not null) traces.Add(Printed(Sheet.Of(published), x, y, by, label));
        return Spec.Chart(traces, Layout(front, x, y, title));
    }

    internal static void RequireMembers(Front front)
    {
        if (front.Results.Count == 0) throw new InputException("There is nothing to plot: the front is empty.");
    }

    private static (Objective X, Objective Y, Objective? By) Axes(Front front)
    {
        RequireMembers(front);
        return front.TellingOrder().Select(at => front.Problem.Objectives[at]).ToArray() switch
        {
            [var x, var y] => (x, y, null),
            [var x, var y, var by, ..] => (x, y, by),
            _ => throw new InputException("A front needs two objectives or more to be plotted."),
        };
    }

    private static IEnumerable<Trace> Members(Front front, Objective x, Objective y, Objective? by)
    {
        var dents = front.Unsupported();
        bool isCrowded = front.Results.Count > MostWithRings;
        var levels = front.Results.OrderBy(member => member.Figures[x])
            .GroupBy(member => by is { } third ? Math.Round(member.Figures[third], 6) : 0)
            .OrderBy(level => level.Key).ToList();
        var traces = levels.Count > MostSeries
            ? [Draw(new("front", 0), [.. front.Results], Mode.Markers).With(new { marker = Ramp(front, by!.Value) })]
            : levels.Select((level, index) =>
                Draw(new(Theme.Plain(LevelName(front, by, level.Key)), index), [.. level], Mode.Lines_Markers)
                    .With(new { line = new { width = 1, dash = "dot" } }));
        if (dents.Count == 0) return traces;

        // In a crowd, the rings would hide the points. The legend then explains the hollow ones.
        return traces.Append(isCrowded
            ? (Dents with { Hex = Theme.Ink, MarkerSize = 8 }).Points<double, double>([double.NaN], [double.NaN])
            : Draw(Dents, [.. dents], Mode.Markers).With(new { marker = new { line = new { width = 2 } } }));

        Trace Draw(Series series, Result[] members, Mode mode) => series
            .Points(members.Select(member => member.Figures[x]), members.Select(member => member.Figures[y]), mode)
            .With(new
            {
                hovertext = members.Select(member => Theme.Plain(ObjectiveWords.Values(member))).ToArray(),
                hoverinfo = "text",
                marker = new { symbol = isCrowded ? Array.ConvertAll(members, one => SymbolOf(series, one)) : null },
            });

        object SymbolOf(Series series, Result member) =>
            MarkerSymbol.convert.Invoke(dents.Contains(member) ? Series.Open(series.Symbol) : series.Symbol);
    }

    private static object Ramp(Front front, Objective by) => new
    {
        color = front.Results.Select(member => member.Figures[by]).ToArray(),
        colorscale = new object[][] { [0, "#fdc95c"], [0.5, "#35a585"], [1, "#2a3a8c"] },
        colorbar = new
        {
            title = new { text = Theme.Plain(Labels.Of(front.Problem, by)), side = "right" },
            thickness = 14,
            outlinewidth = 0,
            len = 0.75,
            y = 0,
            yanchor = "bottom",
        },
    };

    private static string LevelName(Front front, Objective? by, double level) => by switch
    {
        null => "front",
        Objective.Cost when front.Problem.Containers.All(container => container.Cost == 1) =>
            Text.Count((long)level, "container", "containers"),
        { } third => $"{front.Problem.Label(third)} {Digits.Of(level)}",
    };

    private static Layout Layout(Front front, Objective x, Objective y, string? title)
    {
        return Theme.FlatLayout(title, "", Labels.Of(front.Problem, x), Labels.Of(front.Problem, y)).With(new
        {
            margin = new { r = 60 },
            xaxis = new { dtick = WholeSteps(x) },
            yaxis = new { dtick = WholeSteps(y) },
        });

        // Over a short range, plotly.js would put ticks between the values of a count.
        int? WholeSteps(Objective objective) =>
            front.Results.Select(member => member.Figures[objective]).ToArray() is var values
            && objective is Objective.Cost or Objective.Families && values.All(double.IsInteger)
            && values.Max() - values.Min() <= 10
                ? 1
                : null;
    }

    private static Trace Printed(Sheet table, Objective x, Objective y, Objective? by, string? label)
    {
        string[] columns = [.. new[] { x, y, by }.OfType<Objective>().Select(objective => Text.Of(objective))];
        var points = table.Points(columns).OrderBy(point => (point.Values[0], point.Values[1])).ToList();
        string[] names = [.. points.Select(point => label is null ? "" : Column.Label(table[label].Cells[point.Row]))];
        return Series.Published
            .Points(points.Select(point => point.Values[0]), points.Select(point => point.Values[1]), Mode.Markers_Text)
            .With(new
            {
                text = names.Select(name => $"  {Theme.Plain(name)}  ").ToArray(),

                // Labels change sides from one point to the next, so that neighbours do not print over each other.
                textposition = points.Select((_, index) => index % 2 == 0 ? "middle left" : "middle right").ToArray(),
                hovertext = points.Select(point => Theme.Plain(string.Join(
                    ", ", columns.Zip(point.Values, (column, value) => $"{column} {Text.Of(value)}")))).ToArray(),
                hoverinfo = "text",
                cliponaxis = false,
            });
    }
}
