using System.Diagnostics.CodeAnalysis;
using Plotly.NET;
using static Plotly.NET.StyleParam;

namespace PackLab.Notebooks;

/// <summary>Maps of all weights that add up to 1: a triangle for three objectives, and a strip for two.</summary>
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads differ in their first, required parameter.")]
public static class WeightView
{
    private const int MostInLegend = 12;

    /// <summary>
    /// The region in which each member is best. Its borders are computed, not sampled. Up to twelve have a legend.
    /// </summary>
    /// <param name="front">A front of two or three objectives.</param>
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
        Require(front);
        Mark[] given = [.. marks?.Select(mark => new Mark(mark.Key, mark.Value)) ?? []];
        foreach (var mark in given) Validation.ValidateWeights(mark.Weights, front.Problem.Objectives.Count);
        return Map(front, front.Regions(normalise), given, title);
    }

    /// <summary>
    /// The map of a sweep's front, with each weighting marked by the number of the plan that it chose.
    /// </summary>
    /// <exception cref="InputException">The sweep found no plan, or has neither two nor three objectives.</exception>
    public static GenericChart WeightMap(this Sweep sweep)
    {
        Require(sweep.Front);
        Mark[] marks = [.. sweep.Select(result => new Mark($"{sweep.MemberOf(result) + 1}", result.Problem.Weights))];
        return Map(sweep.Front, sweep.Front.Regions(sweep.Payoff), marks, title: null, numbered: true);
    }

    internal static bool CanMap(Front front) => front.Problem.Objectives.Count is 2 or 3;

    private static void Require(Front front)
    {
        if (!CanMap(front))
        {
            throw new InputException(
                $"A weight map needs two or three objectives, and this front has {front.Problem.Objectives.Count}.");
        }

        FrontView.RequireMembers(front);
    }

    private static GenericChart Map(
        Front front, IReadOnlyList<WeightRegion> regions, Mark[] marks, string? title, bool numbered = false)
    {
        bool isStrip = front.Problem.Objectives.Count == 2;
        var traces = regions.Select((region, index) =>
        {
            string number = numbered ? $"{front.Results.ToList().IndexOf(region.Member) + 1}: " : "";
            var series = new Series(Theme.Plain(number + ObjectiveWords.Values(region.Member)), index);
            double from = region.Corners[0][0], to = region.Corners[^1][0];
            var outline = isStrip
                ? series.Points<double, double>([from, to, to, from, from], [0, 0, 1, 1, 0], Mode.Lines)
                : series.Ternary([.. region.Corners, region.Corners[0]], Mode.Lines);
            return outline.With(new
            {
                fill = "toself",
                fillcolor = series.Hex,
                opacity = 0.5,
                line = new { width = 1 },
                hoveron = "fills",
                hoverinfo = "name",
            });
        }).ToList();
        if (marks.Length > 0) traces.Add(Marks(marks, isStrip));

        string? legend = regions.Count <= MostInLegend ? "Best plan" : null;
        return Spec.Chart(
            traces, isStrip ? Strip(front, title, legend, regions.Count) : Triangle(front, title, legend));
    }

    private static Trace Marks(Mark[] marks, bool isStrip)
    {
        var series = new Series("weights", 0) { Hex = "white" };
        var shares = marks.Select(mark => mark.Weights[0] / mark.Weights.Sum());
        var points = isStrip
            ? series.Points(shares, marks.Select(_ => 0.5), Mode.Markers_Text)
            : series.Ternary([.. marks.Select(mark => mark.Weights)], Mode.Markers_Text);
        return points.With(new
        {
            text = marks.Select(mark => Theme.Plain(mark.Label)).ToArray(),
            marker = new { size = marks.Length > 70 ? 14 : 22, line = new { color = Theme.Ink, width = 1 } },
            textfont = new { size = marks.Length > 70 ? 8 : 12 },
            hoverinfo = isStrip ? "x+text" : "a+b+c+text",
            showlegend = false,
            cliponaxis = false,
        });
    }

    private static Layout Strip(Front front, string? title, string? legend, int regions)
    {
        string axis = $"{WeightOn(front, 0)}; the rest is on {Text.Of(front.Problem.Objectives[1])}";
        return Theme.FlatLayout(title, legend, axis, "").With(new
        {
            height = Math.Max(200, legend is null ? 0 : 130 + 20 * regions),
            xaxis = new { range = new[] { -0.03, 1.03 }, showgrid = false },
            yaxis = new { visible = false, range = new[] { 0.0, 1 } },
        });
    }

    private static Layout Triangle(Front front, string? title, string? legend) => Theme.Layout(title, legend).With(new
    {
        height = 500,
        margin = new { l = 100, r = 100, t = title is null ? 50 : 90, b = 70 },
        ternary = new { sum = 1, aaxis = Corner(front, 0), baxis = Corner(front, 1), caxis = Corner(front, 2) },
    });

    // The ticks leave the corners and the middles of the sides free for marks.
    private static object Corner(Front front, int objective) => new
    {
        title = new { text = Theme.Plain(WeightOn(front, objective)) },
        tickvals = new[] { 0.2, 0.4, 0.6, 0.8 },
        tickangle = 0,
        ticks = "outside",
        tickcolor = Palette.Grey,
        gridcolor = Theme.Faint,
        linecolor = Palette.Grey,
    };

    private static string WeightOn(Front front, int objective) =>
        $"Weight on {Text.Of(front.Problem.Objectives[objective])}";

    private sealed record Mark(string Label, IReadOnlyList<double> Weights);
}
