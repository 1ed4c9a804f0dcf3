using System.Text.Json;
using PackLab.Notebooks;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pages;

[Collection(nameof(Browser))]
public sealed class ImageExportTests(Browser browser) : IDisposable
{
    private const string Folder = "results/quick/demo", Path = "notebooks/demo.ipynb";

    private readonly TempFolder root = new();

    [Fact]
    public async Task Saved_results_get_images_which_the_notebook_and_the_pages_show()
    {
        Assert.SkipWhen(Chromium.Program is null, Chromium.Absence);
        var box = new Box("tea", 8, 8, 8);
        var bars = new[] { new { x = "a", y = 1.0 } }.ToTable().BarPlot("x", "y");
        var view = Bin.Holding(box.At(0, 0, 0)).View(InBin(box));
        Ran(Exhibits.Save(bars, "bars", "Bars", root[Folder]) + ChartHtml.Of(view) + "<p>After</p>");

        Assert.Equal("", Publish(images: true));
        var outputs = NotebookFile.Read(root[Path]).Cells.SelectMany(cell => cell.Outputs)
            .Select(output => output["data"]!.AsObject().Single()).ToList();
        Assert.Equal(["text/html", "image/png", "image/png", "text/html"], outputs.Select(output => output.Key));
        Assert.DoesNotContain("<script", File.ReadAllText(root[Path]));
        Assert.Equal(2, File.ReadAllText(root[$"{Folder}/index.html"]).Split("<img src=\"images/").Length - 1);
        Assert.Contains("<img src=\"images/", File.ReadAllText(root[$"{Folder}/bars.html"]));

        await using var tab = await browser.Open(page => File.WriteAllText(
            page, $"<link rel=icon href=data:,><img src='data:image/png;base64,{outputs[1].Value}'>"));
        Assert.True((await tab.Pixels("img", Palette.Color(0)))[0] > 10_000);
    }

    [Fact]
    public void A_notebook_that_is_too_large_or_has_other_code_is_left_alone_with_its_results()
    {
        Ran(new string('x', CommittedNotebook.MostBytes));
        Assert.Contains("2 MB are allowed", Publish(images: false));
        Ran("small");
        AtomicFile.Write(root[Path], File.ReadAllText(root[Path]).Replace("Draw()", "Other()"));
        Assert.Contains("Its code was edited", Publish(images: false));
        Assert.DoesNotContain("outputs", File.ReadAllText(root[Path]));
        Assert.Contains("small", File.ReadAllText(root[$"{Folder}/index.html"]));
    }

    public void Dispose() => root.Dispose();

    private void Ran(string html)
    {
        var outputs = new[] { CellOutputs.Of("text/html", Html.Output(html)) };
        Write(Path, new { cell_type = "code", source = "Draw()" });
        Write($"{Folder}/demo.ipynb", new { cell_type = "code", source = "Draw()", outputs });

        void Write(string path, object cell) =>
            AtomicFile.Write(root[path], JsonSerializer.Serialize(new { cells = new[] { cell } }));
    }

    private string Publish(bool images)
    {
        using var errors = new StringWriter();
        int code = new Experiments(root.Path) { ReportOnly = true, Images = images, UpdateNotebooks = true }
            .Run(TextWriter.Null, errors);
        Assert.Equal(errors.ToString() == "" ? 0 : 1, code);
        return errors.ToString();
    }
}
