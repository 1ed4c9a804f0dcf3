using PuppeteerSharp;

namespace PackLab.Notebooks;

/// <summary>Draws charts as PNG files, all in one Chromium.</summary>
internal static class ChartImages
{
    /// <summary>Adds the images that a notebook's folder of results lacks.</summary>
    public static async Task Export(IEnumerable<ShownChart> charts, string folder)
    {
        ShownChart[] lacking = [.. charts.Where(chart => !File.Exists(Path.Combine(folder, chart.ImageFile)))];
        if (lacking.Length == 0) return;

        await using var browser = await Chromium.Launch();
        var page = await browser.NewPageAsync();
        await page.AddScriptTagAsync(new AddTagOptions { Content = PlotlyScript.Source });
        await page.AddScriptTagAsync(new AddTagOptions { Content = Assets.Read("chart-image.js") });
        foreach (var chart in lacking)
        {
            string png = await page.EvaluateFunctionAsync<string>("json => chartImage(json)", chart.Json);
            AtomicFile.WriteBytes(Path.Combine(folder, chart.ImageFile), Convert.FromBase64String(png));
        }
    }
}
