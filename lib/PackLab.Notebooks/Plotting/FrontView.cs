using Deedle;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Pareto fronts in the plane of two objectives.</summary>
public static class FrontView
{
    /// <summary>A point for each member. Those that no weighting finds have a ring.</summary>
    /// <param name="front">The front.</param>
    /// <param name="x">The objective along the horizontal axis.</param>
    /// <param name="y">The objective along the vertical axis.</param>
    /// <param name="by">An objective with one series for each of its values.</param>
    /// <param name="published">More points to draw, in columns named after the objectives.</param>
    /// <param name="label">The column that names each published point.</param>
    /// <param name="title">The chart's title.</param>
    /// <exception cref="InputException">The front is empty, or the published table lacks a column.</exception>
    public static GenericChart FrontPlot(
        this Front front, Objective x, Objective y, Objective? by = null,
        IFrame? published = null, string? label = null, string? title = null)
    {
        if (front.Results.Count == 0) throw new InputException("There is nothing to plot: the front is empty.");

        var series = front.Results.OrderBy(member => member.Figures[x])
            .GroupBy(member => by is { } third ? Math.Round(member.Figures[third], 6) : 0).OrderBy(group => group.Key);
        List<Trace> traces =
        [
            .. series.Select((members, index) => Members(members).With(new
            {
                name = by is { } third ? $"front, {Text.Of(third)} {Digits.Of(members.Key)}" : "front",
                mode = "lines+markers",
                line = new { color = Palette.Color(index), width = 1, dash = "dot" },
                marker = new { color = Palette.Color(index), symbol = Theme.Symbol(index), size = 9 },
            })),
        ];
        if (front.Unsupported() is { Count: > 0 } dents)
        {
            var marker = new { color = Theme.Alarm, symbol = "circle-open", size = 19, line = new { width = 2 } };
            traces.Add(Members(dents).With(new { name = "no weighting finds it", mode = "markers", marker }));
        }

        if (published is not null) traces.Add(Printed(Sheet.Of(published), x, y, by, label));
        return Spec.Chart(traces, Theme.FlatLayout(title, "", AxisName(x), AxisName(y))
            .Amend("margin", new { r = 60 })
            .Amend("xaxis", new { dtick = WholeSteps(x) })
            .Amend("yaxis", new { dtick = WholeSteps(y) }));

        Trace Members(IEnumerable<Result> members) => Spec.Flat("scatter", new
        {
            x = members.Select(member => member.Figures[x]).ToArray(),
            y = members.Select(member => member.Figures[y]).ToArray(),
            hovertext = members.Select(Values).ToArray(),
            hoverinfo = "text",
        });

        string AxisName(Objective objective) => Units.Label(Text.Of(objective), objective switch
        {
            Objective.Cost when front.Problem.Containers.All(one => one.Cost == 1) => "containers",
            Objective.Families => "container–family pairs",
            Objective.Deviation => front.Problem.Units.Length,
            Objective.Area when front.Problem.Units.Length is { } unit => $"{unit}²",
            Objective.Size when front.Problem.Units.Length is { } unit => $"{unit}³",
            _ => null,
        });

        // Over a short range, plotly.js would put ticks between the values of a count.
        int? WholeSteps(Objective objective) =>
            front.Results.Select(member => member.Figures[objective]).ToArray() is var values
            && objective is Objective.Cost or Objective.Families && values.All(double.IsInteger) && values.Max() <= 20
                ? 1
                : null;
    }

    /// <summary>A member's objectives, as in <c>cost 3, families 4</c>.</summary>
    internal static string Values(Result member) => string.Join(", ", member.Problem.Objectives
        .Select(objective => $"{Text.Of(objective)} {Digits.Of(Math.Round(member.Figures[objective], 3))}"));

    private static Trace Printed(Sheet table, Objective x, Objective y, Objective? by, string? label)
    {
        string[] columns = [.. new[] { x, y, by }.OfType<Objective>().Select(objective => Text.Of(objective))];
        var points = table.Points(columns).OrderBy(point => (point.Values[0], point.Values[1])).ToList();
        string[] names = [.. points.Select(point => label is null ? "" : Column.Label(table[label].Cells[point.Row]))];
        return Spec.Flat("scatter", new
        {
            name = "published",
            x = points.Select(point => point.Values[0]).ToArray(),
            y = points.Select(point => point.Values[1]).ToArray(),
            mode = "markers+text",
            marker = new { color = Theme.Ink, symbol = "x-thin-open", size = 8 },
            text = names.Select(name => $"  {Theme.Plain(name)}  ").ToArray(),

            // Labels change sides from one point to the next, so that neighbours do not print over each other.
            textposition = points.Select((_, index) => index % 2 == 0 ? "middle left" : "middle right").ToArray(),
            hovertext = points.Select(point => string.Join(
                ", ", columns.Zip(point.Values, (column, value) => $"{column} {Text.Of(value)}"))).ToArray(),
            hoverinfo = "text",
            cliponaxis = false,
        });
    }
}
