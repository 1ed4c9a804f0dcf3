using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using PackLab.Notebooks;
using PackLab.Studies;
using Plotly.NET;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pages;

[Collection(nameof(Browser))]
public sealed class ChartFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    private readonly GenericChart chart =
        new[] { new { blockBeam = "<b> & ü", fill = 90.0 } }.ToTable().BarPlot("blockBeam", "fill");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_SVG_file_has_its_size_and_keeps_text_as_text()
    {
        Assert.SkipWhen(Chromium.Program is null, Chromium.Absence);
        chart.SaveAs(folder["chart.SVG"], width: 400);
        var svg = XElement.Load(folder["chart.SVG"]);
        Assert.Equal(("400", "420"), (svg.Attribute("width")?.Value, svg.Attribute("height")?.Value));
        Assert.Superset(
            new HashSet<string> { "Block beam", "Fill", "<b> & ü" },
            svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value).ToHashSet());
    }

    [Fact]
    public void A_PDF_file_is_one_page_of_the_size_and_a_PNG_file_has_three_dots_a_pixel()
    {
        Assert.SkipWhen(Chromium.Program is null, Chromium.Absence);
        chart.SaveAs(folder["chart.pdf"], 400, 320).SaveAs(folder["chart.png"], 400, 320);

        string pdf = File.ReadAllText(folder["chart.pdf"], Encoding.Latin1);
        Assert.Equal("0 0 300 240", Assert.Single(Regex.Matches(pdf, @"/MediaBox \[(.*?)\]")).Groups[1].Value);
        Assert.Contains("/FontFile", pdf);
        byte[] png = File.ReadAllBytes(folder["chart.png"]);
        Assert.Equal([1200, 960], ((int[])[16, 20]).Select(at => BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(at))));
    }

    [Fact]
    public void Another_format_or_a_bad_size_is_refused()
    {
        Assert.Contains(".svg, .pdf or .png", RefusalOf(() => chart.SaveAs(folder["chart.eps"])));
        Assert.Contains("in pixels", RefusalOf(() => chart.SaveAs(folder["chart.svg"], width: 8)));
    }
}
