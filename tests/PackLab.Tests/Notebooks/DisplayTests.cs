using System.Net;
using CsCheck;
using PackLab.Notebooks;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Notebooks;

public class DisplayTests
{
    private const string Markup = "</script><img src=x>";

    [Fact]
    public void Encoded_text_holds_no_markup_and_decodes_to_itself() => Gen.String[Gen.Char["<>&\"'$%{;#a"]].ForAll(
        text => Assert.True(!Html.Encode(text).Any("<>\"'".Contains) && WebUtility.HtmlDecode(Html.Encode(text)) == text
            && !Theme.Plain(text).Any("<>$".Contains) && WebUtility.HtmlDecode(Theme.Plain(text)) == text));

    [Theory]
    [InlineData(new[] { 1.0, 20 }, "1 20")]
    [InlineData(new[] { 87.12345, 90 }, "87.12 90.00")]
    [InlineData(new[] { 0.6, 1 }, "0.6 1.0")]
    [InlineData(new[] { 30089620.5, 7 }, "30,089,620 7")]
    [InlineData(new[] { 5, 0.0012 }, "5.00 0.0012")]
    public void A_column_shares_its_decimals_and_no_small_number_becomes_zero(double[] column, string shown) =>
        Assert.Equal(shown, string.Join(' ', column.Select(Digits.For(column))));

    [Fact]
    public void A_table_is_cut_with_a_note_and_has_blank_cells_and_tinted_verdicts()
    {
        var frame = Enumerable.Range(0, 40).Select(row => new { fill = double.NaN, verdict = "not comparable: none" });
        string html = TableHtml.Of(Sheet.Of(frame.ToTable()));
        Assert.Contains("<tr><td class=\"number\"></td><td class=\"not-comparable\">not comparable: none</td>", html);
        Assert.Contains("The first 25 of 40 rows.", html);
        Assert.Equal(25, html.Split("<td class=\"number\">").Length - 1);
    }

    [Fact]
    public void Names_stay_text_in_every_display()
    {
        var box = Cube(Markup, weight: 1) with { Family = Markup };
        var bin = Bin with { Id = Markup };
        var problem = new Problem([bin], [box]) { Name = Markup };
        var result = Scripted.Returning(bin.Holding(box.At(9, 0, 0)), problem);
        var frame = new[] { new { name = Markup, fill = 1 } }.ToTable();
        var chart = frame.BarPlot("name", "fill", by: "name", title: Markup, xTitle: Markup);
        foreach (object value in (object[])[problem, result, result.Plan, result.Violations, frame, chart])
        {
            string html = Notebook.Formatters.Single(known => known.Type.IsInstanceOfType(value)).ToHtml(value);
            Assert.Contains("&lt;img", html);
            Assert.DoesNotContain("<img", html);
            Assert.DoesNotContain("\\u003cimg", html);
        }
    }

    [Fact]
    public void How_a_list_was_understood_stays_text()
    {
        var list = Lists.Written.Read($"id;l;w;h;{Markup} | {Markup};1;2;3;red");
        string shown = Notebook.Understanding(list.Summary, list.Notes)
            + Notebook.Formatters.Single(known => known.Type == typeof(BoxList)).ToHtml(list);
        Assert.Contains("<p class=\"caption\">1 box of 1 type", shown);
        Assert.Equal(2, shown.Split("&lt;img").Length - 1);
        Assert.DoesNotContain("<img", shown);
    }

    [Fact]
    public void The_plan_page_holds_its_viewer_once_and_loads_nothing()
    {
        using var folder = new TempFolder();
        PlanPage.Write(folder["plan.html"], Scripted.Returning(Bin.Holding(Cube("a").At(0, 0, 0)), InBin(Cube("a"))));
        string page = File.ReadAllText(folder["plan.html"]), rest = page.Replace(PlanViewer.Head, "");
        Assert.Equal(PlanViewer.Head.Length, page.Length - rest.Length);
        Assert.Contains("<canvas", rest);
        Assert.DoesNotMatch("src=|https?:", page);
    }

    [Fact]
    public void A_press_of_stop_holds_for_its_cell_alone()
    {
        using var folder = new TempFolder();
        var button = new StopButton(folder["stop"]);
        List<string> told = [];
        folder.Write("stop", "");
        button.BeginCell(() => told.Add("first"));
        button.Poll();
        var background = button.Token;
        Assert.False(background.IsCancellationRequested);

        button.BeginCell(() => told.Add("second"));
        folder.Write("stop", "");
        button.Poll();
        Assert.True(background.IsCancellationRequested);

        button.BeginCell(() => told.Add("third"));
        Assert.False(button.Token.IsCancellationRequested);
        Assert.Equal(["second"], told);
    }

    [Fact]
    public void The_progress_bar_is_one_output_that_ends_empty()
    {
        List<string> shown = [], updates = [];
        var bar = new ProgressBar(html =>
        {
            shown.Add(html);
            return updates.Add;
        });
        for (int done = 0; done <= 2; done++) bar.Report(new StudyProgress(done, 0, 2, TimeSpan.FromSeconds(done)));
        Assert.Contains("0 of 2 runs", Assert.Single(shown));
        Assert.Collection(updates, html => Assert.Contains("1 of 2 runs, about 1 s left", html), Assert.Empty);
    }

    [Theory]
    [InlineData(1, 0.6, false)]
    [InlineData(1, 60, true)]
    [InlineData(500, 2, true)]
    public void The_time_left_is_not_told_from_the_first_moments(int done, double seconds, bool told) =>
        Assert.Equal(told, new StudyProgress(done, 0, 5000, TimeSpan.FromSeconds(seconds)).InWords().Contains("left"));

    [Theory]
    [InlineData("$x_i^2$", "<msubsup><mi>x</mi><mrow><mi>i</mi></mrow><mrow><mn>2</mn></mrow></msubsup>")]
    [InlineData(@"$\frac12 < 0.05$", "<mfrac><mn>1</mn><mn>2</mn></mfrac><mo>&lt;</mo><mn>0.05</mn>")]
    [InlineData("$$\n\\sum_i a\n$$", "<math display=\"block\"><mrow><munder><mo>∑</mo>")]
    [InlineData(@"$\begin{cases} 1 & a \\ 0 & b \end{cases}$", "</mtd></mtr><mtr><mtd>")]
    [InlineData(@"$\unknown{x}$", @"<code>\unknown{x}</code>")]
    [InlineData("$$a\n+ b$$", "<mi>a</mi><mo>+</mo><mi>b</mi>")]
    [InlineData("[a](hga.ipynb) [b](../docs/b.md)",
        "\"../hga/index.html\">a</a> <a href=\"../../../notebooks/../docs/")]
    public void Prose_has_its_maths_as_MathML_and_links_that_hold(string markdown, string expected) =>
        Assert.Contains(expected, NotebookPage.Prose(markdown));

    [Fact]
    public void Any_TeX_gives_well_formed_markup() =>
        Gen.Shuffle(@"x 1 _ ^ { } & < ( \\ \ \frac \left \right \text \begin{aligned} \end{aligned}".Split(' '))
            .Select(Gen.Int[0, 8], (parts, count) => parts[..count]).ForAll(
                parts => Assert.True(System.Xml.Linq.XElement.Parse(MathMl.Of(string.Join(' ', parts), block: false))
                    .Name.LocalName is "math" or "code"),
                cases: 1000);
}
