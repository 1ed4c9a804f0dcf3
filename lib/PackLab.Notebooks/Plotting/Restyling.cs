using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>
/// The changes of style that Plotly.NET.CSharp lacks. They work on any chart, and go together with its
/// <c>WithSize</c>, <c>WithLegendStyle</c> and <c>WithXAxisStyle</c>. Like those, they change the chart that they are
/// given, and return it.
/// </summary>
public static class Restyling
{
    /// <summary>Sets the title. It may hold plotly.js's tags, such as <c>&lt;sup&gt;</c>.</summary>
    public static GenericChart WithTitle(this GenericChart chart, string title) =>
        chart.WithLayout(new { title = new { text = title } });

    /// <summary>Sets the titles of a flat chart's axes. One that is null stays as it is.</summary>
    public static GenericChart WithAxisTitles(this GenericChart chart, string? x = null, string? y = null) =>
        chart.WithLayout(new { xaxis = new { title = new { text = x } }, yaxis = new { title = new { text = y } } });

    /// <summary>Sets the font of all text that has none of its own.</summary>
    /// <param name="chart">The chart.</param>
    /// <param name="family">A font that is installed, such as <c>Times New Roman</c>. Null keeps it.</param>
    /// <param name="size">In pixels. Null keeps it.</param>
    public static GenericChart WithFont(this GenericChart chart, string? family = null, double? size = null) =>
        chart.WithLayout(new { font = new { family, size } });

    /// <summary>
    /// Gives the series these colours in place of PackLab's, in order. They repeat if they are too few.
    /// </summary>
    /// <param name="chart">The chart. A colour that you gave a series yourself stays.</param>
    /// <param name="colors">CSS colours, such as <c>black</c> or <c>#808080</c>.</param>
    /// <exception cref="InputException">There is no colour.</exception>
    public static GenericChart WithColors(this GenericChart chart, params string[] colors)
    {
        if (colors.Length == 0) throw new InputException("Name at least one colour.");

        string[] before = GenericChart.getLayout(chart).TryGetPropertyValue("colorway")?.Value as string[] ?? [];
        foreach (var trace in GenericChart.getTraces(chart)) Recolor(trace);
        return chart.WithLayout(new { colorway = colors.ToArray() });

        void Recolor(DynamicObj.DynamicObj part)
        {
            foreach (var (name, value) in part.GetProperties(includeInstanceProperties: false).ToArray())
            {
                if (value is DynamicObj.DynamicObj inner) Recolor(inner);
                else if (name is "color" or "fillcolor"
                    && Array.IndexOf(before, value is Color color ? color.Value : value) is >= 0 and var place)
                {
                    part.SetProperty(name, Color.fromString(colors[place % colors.Length]));
                }
            }
        }
    }

    private static GenericChart WithLayout(this GenericChart chart, object attributes) =>
        GenericChart.setLayout(GenericChart.getLayout(chart).With(attributes), chart);
}
