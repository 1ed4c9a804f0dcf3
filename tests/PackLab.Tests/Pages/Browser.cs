using PackLab.Notebooks;
using PuppeteerSharp;

namespace PackLab.Tests.Pages;

/// <summary>One Chromium for all test classes marked <c>[Collection(nameof(Browser))]</c>.</summary>
[CollectionDefinition(nameof(Browser))]
public sealed class Browser : ICollectionFixture<Browser>, IAsyncDisposable
{
    private IBrowser? chromium;

    /// <summary>Writes a page and opens it, offline. Without Chromium, the test is reported as skipped.</summary>
    /// <param name="write">Writes the page to the path that it is given.</param>
    internal async Task<Tab> Open(Action<string> write)
    {
        Assert.SkipWhen(Chromium.Program is null, Chromium.Absence);
        chromium ??= await Chromium.Launch();
        using var folder = new TempFolder();
        write(folder["page.html"]);
        return await Tab.Open(chromium, new Uri(folder["page.html"]).AbsoluteUri);
    }

    public ValueTask DisposeAsync() => chromium?.DisposeAsync() ?? ValueTask.CompletedTask;
}
