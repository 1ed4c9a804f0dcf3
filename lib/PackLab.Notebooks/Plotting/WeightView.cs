using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>The weights of three objectives as a triangle.</summary>
public static class WeightView
{
    /// <summary>A ternary map of all weights that add up to 1, with the region in which each member is best.</summary>
    /// <param name="front">A front of three objectives.</param>
    /// <param name="normalise">Whether the weights apply to objectives scaled by <see cref="Front.Payoff"/>.</param>
    /// <param name="marks">Weights to mark on the map, by their labels.</param>
    /// <param name="title">The chart's title.</param>
    /// <exception cref="InputException">
    /// The front is empty or has another number of objectives, or the weights of a mark are bad.
    /// </exception>
    public static GenericChart WeightMap(
        this Front front, bool normalise = false, IReadOnlyDictionary<string, double[]>? marks = null,
        string? title = null)
    {
        if (front.Problem.Objectives is not [var top, var left, var right])
        {
            throw new InputException(
                $"A weight map needs three objectives, and this front has {front.Problem.Objectives.Count}.");
        }

        if (front.Results.Count == 0) throw new InputException("There is nothing to plot: the front is empty.");

        var traces = front.Regions(normalise).Select(Region).ToList();
        if (marks is not null) traces.Add(Marks(marks));
        return Spec.Chart(traces, Theme.Layout(title, "best plan").With(new
        {
            height = 500,
            margin = new { l = 100, r = 100, t = title is null ? 50 : 90, b = 70 },
            ternary = new { sum = 1, aaxis = Corner(top), baxis = Corner(left), caxis = Corner(right) },
        }));
    }

    private static Trace Region(WeightRegion region, int index) => At([.. region.Corners, region.Corners[0]]).With(new
    {
        name = FrontView.Values(region.Member),
        mode = "lines",
        fill = "toself",
        fillcolor = $"{Palette.Color(index)}80",
        line = new { color = Palette.Color(index), width = 1 },
        hoveron = "fills",
        hoverinfo = "name",
    });

    private static TraceTernary Marks(IReadOnlyDictionary<string, double[]> marks)
    {
        foreach (double[] weights in marks.Values) Validation.ValidateWeights(weights, 3);
        return At([.. marks.Values]).With(new
        {
            mode = "markers+text",
            text = marks.Keys.Select(Theme.Plain).ToArray(),
            marker = new { color = "white", size = 20, line = new { color = Theme.Ink, width = 1 } },
            hoverinfo = "a+b+c+text",
            showlegend = false,
            cliponaxis = false,
        });
    }

    private static TraceTernary At(IReadOnlyList<double>[] points) => new TraceTernary("scatterternary").With(new
    {
        a = points.Select(weights => weights[0]).ToArray(),
        b = points.Select(weights => weights[1]).ToArray(),
        c = points.Select(weights => weights[2]).ToArray(),
    });

    // The ticks leave the corners and the middles of the sides free for marks.
    private static object Corner(Objective objective) => new
    {
        title = new { text = $"weight on {Text.Of(objective)}" },
        tickvals = new[] { 0.2, 0.4, 0.6, 0.8 },
        tickangle = 0,
        ticks = "outside",
        tickcolor = Palette.Grey,
        gridcolor = Theme.Faint,
        linecolor = Palette.Grey,
    };
}
