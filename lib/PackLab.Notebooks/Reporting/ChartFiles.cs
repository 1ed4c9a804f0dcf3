using Plotly.NET;

namespace PackLab.Notebooks;

/// <summary>Charts as files for a paper.</summary>
public static class ChartFiles
{
    private const int UsualWidth = 720, MostPixels = 10_000;

    /// <summary>
    /// Saves any Plotly.NET chart as SVG, PDF or PNG, by the extension of the path. It needs an installed Chromium,
    /// Chrome or Edge, and no network.
    /// </summary>
    /// <remarks>
    /// SVG and PDF files hold lines and text, and a PDF file is one page of the chart's size. A PNG file has three dots
    /// for each pixel of the chart, which is 340 dpi at the default width on a text block of 16 cm. A 3D view is a
    /// bitmap
    /// in every format.
    /// </remarks>
    /// <param name="chart">The chart.</param>
    /// <param name="path">
    /// Ends in <c>.svg</c>, <c>.pdf</c> or <c>.png</c>. The file is replaced whole or not at all.
    /// </param>
    /// <param name="width">In pixels. Default: the chart's own, or else 720.</param>
    /// <param name="height">In pixels. Default: the chart's own, or else 450.</param>
    /// <returns>The chart, so that a cell shows it.</returns>
    /// <exception cref="InputException">
    /// The extension or the size is bad, there is no browser, or the file cannot be written.
    /// </exception>
    public static GenericChart SaveAs(this GenericChart chart, string path, int? width = null, int? height = null)
    {
        string format = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        if (format is not ("svg" or "pdf" or "png"))
        {
            throw new InputException(
                $"{path}: a chart is saved as .svg, .pdf or .png. End the name with one of those.");
        }

        if (width is < 10 or > MostPixels || height is < 10 or > MostPixels)
        {
            throw new InputException($"A chart's width and height are in pixels, from 10 to {MostPixels}.");
        }

        var layout = GenericChart.getLayout(chart);
        var size = (width ?? Own("width") ?? UsualWidth, height ?? Own("height") ?? 450);
        AtomicFile.WriteBytes(path, ChartImages.Render(GenericChart.toJson(chart), format, size));
        return chart;

        int? Own(string side) => layout.TryGetPropertyValue(side)?.Value as int?;
    }
}
