using System.Text;
using PuppeteerSharp;

namespace PackLab.Notebooks;

/// <summary>Draws charts as files, in a Chromium that lives for one call.</summary>
internal static class ChartImages
{
    /// <summary>Adds the small PNG files that a notebook's folder of results lacks.</summary>
    public static void Export(IEnumerable<ShownChart> charts, string folder)
    {
        ShownChart[] lacking = [.. charts.Where(chart => !File.Exists(Path.Combine(folder, chart.ImageFile)))];
        if (lacking.Length == 0) return;

        OnPage(async page =>
        {
            foreach (var chart in lacking)
            {
                string png = await page.EvaluateFunctionAsync<string>("json => chartImage(json)", chart.Json);
                AtomicFile.WriteBytes(Path.Combine(folder, chart.ImageFile), Convert.FromBase64String(png));
            }

            return lacking.Length;
        });
    }

    /// <summary>One chart in print quality, as <c>svg</c>, <c>pdf</c> or <c>png</c>.</summary>
    public static byte[] Render(string json, string format, (int Width, int Height) size) => OnPage(async page =>
    {
        string image = await page.EvaluateFunctionAsync<string>(
            "(...given) => chartForPrint(...given)", json, format, size.Width, size.Height);
        return format switch
        {
            "svg" => Encoding.UTF8.GetBytes(image),
            "png" => Convert.FromBase64String(image),
            _ => await page.PdfDataAsync(new PdfOptions { PreferCSSPageSize = true, PrintBackground = true }),
        };
    });

    // On the pool, since a kernel's cell may have a synchronisation context that is blocked on this very call.
    private static T OnPage<T>(Func<IPage, Task<T>> draw) => Task.Run(async () =>
    {
        if (Chromium.Program is null) throw new InputException($"Drawing a chart needs a browser. {Chromium.Absence}");

        await using var browser = await Chromium.Launch();
        var page = await browser.NewPageAsync();
        await page.AddScriptTagAsync(new AddTagOptions { Content = PlotlyScript.Source });
        await page.AddScriptTagAsync(new AddTagOptions { Content = Assets.Read("chart-image.js") });
        return await draw(page);
    }).GetAwaiter().GetResult();
}
