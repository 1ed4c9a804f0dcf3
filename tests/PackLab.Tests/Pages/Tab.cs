using System.Collections.Concurrent;
using PuppeteerSharp;

namespace PackLab.Tests.Pages;

/// <summary>An open page. Closing it fails the test if the page logged, threw, alerted or asked for anything.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> noise = [];

    public IPage Page => page;

    public static async Task<Tab> Open(IBrowser browser, string url)
    {
        var tab = new Tab(await browser.NewPageAsync());
        tab.Listen(url);
        await tab.Page.SetOfflineModeAsync(true);
        await tab.Page.GoToAsync(url, timeout: 120_000);
        await tab.Drawn();
        return tab;
    }

    /// <summary>Waits until what was asked for so far is on the screen.</summary>
    public Task Drawn() =>
        page.EvaluateExpressionAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");

    /// <summary>The text of each element that a selector finds.</summary>
    public Task<string[]> Texts(string selector) => page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)", selector);

    public async Task<string> Text(string selector) => Assert.Single(await Texts(selector));

    /// <summary>For each colour, as #rrggbb, how many pixels have it in a screenshot of an element.</summary>
    public async Task<int[]> Pixels(string selector, params string[] colors)
    {
        await Drawn();
        string png = await (await page.QuerySelectorAsync(selector)).ScreenshotBase64Async();
        return await page.EvaluateFunctionAsync<int[]>(
            """
            async (png, colors) => {
              const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), c => c.charCodeAt(0))]));
              const paper = new OffscreenCanvas(image.width, image.height)
                .getContext("2d", { willReadFrequently: true });
              paper.drawImage(image, 0, 0);
              const bytes = new DataView(paper.getImageData(0, 0, image.width, image.height).data.buffer);
              return colors.map(color => parseInt(color.slice(1), 16)).map(rgb => {
                let count = 0;
                for (let at = 0; at < bytes.byteLength; at += 4) count += bytes.getUint32(at) >>> 8 === rgb;
                return count;
              });
            }
            """,
            png, colors);
    }

    /// <summary>Those of these colours that cover more of a plan's 3D view than a stray edge would.</summary>
    public async Task<string[]> Seen(params string[] colors) =>
        [.. colors.Zip(await Pixels(".stage", colors)).Where(one => one.Second > 200).Select(one => one.First)];

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        Assert.True(noise.IsEmpty, string.Join('\n', noise));
    }

    private void Listen(string url)
    {
        page.Console += (_, said) => noise.Enqueue($"console: {said.Message.Text}");
        page.PageError += (_, error) => noise.Enqueue($"error: {error.Message}");
        page.Request += (_, asked) =>
        {
            // A data URL holds its own content. plotly.js tries one out as it loads.
            bool isData = asked.Request.Url.StartsWith("data:", StringComparison.Ordinal);
            if (asked.Request.Url != url && !isData) noise.Enqueue($"request: {asked.Request.Url}");
        };
        page.Dialog += (_, shown) =>
        {
            noise.Enqueue($"dialog: {shown.Dialog.Message}");
            _ = shown.Dialog.Dismiss();
        };
    }
}
