using System.Security.Cryptography;
using System.Text;
using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>A chart as a fragment of HTML, which draws itself once <see cref="PlotlyScript"/> is on the page.</summary>
internal static class ChartHtml
{
    public static string Of(GenericChart chart)
    {
        // In JSON a '<' can only be inside a string, and escaped there it cannot end the script.
        string json = GenericChart.toJson(chart).Replace("<", "\\u003c");

        // Equal charts share an id, so each script draws into whichever of their places are still empty.
        string id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(json)))[..12];
        return $$"""
            <div class="packlab-chart" data-chart="{{id}}"><p class="note">Run the notebook to see a chart.</p></div>
            <script>(function draw() {
              if (!window.Plotly) return addEventListener("{{PlotlyScript.LoadedEvent}}", draw, { once: true });
              for (const place of document.querySelectorAll('[data-chart="{{id}}"]:not(.js-plotly-plot)')) {
                const chart = {{json}};
                place.replaceChildren();
                place.style.height = (chart.layout.height ?? 450) + "px";
                if (!chart.layout.width) delete chart.layout.height;
                const config = { responsive: true, displaylogo: false, ...chart.config };
                Plotly.newPlot(place, chart.data, chart.layout, config);
                new ResizeObserver(() => place.offsetWidth && Plotly.Plots.resize(place)).observe(place);
              }
            })();</script>
            """;
    }
}
