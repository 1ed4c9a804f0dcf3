using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using Markdig;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

public class ExportTests
{
    private static readonly XNamespace Sheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static readonly Box
        Crate = new("crate", 2, 3, 4) { Quantity = 2, Weight = 1.5, Family = "Müller" },
        Beam = new("007", 11, 1, 1) { Quantity = 3 };

    // The upper crate comes first, so the list has to follow the loading order.
    private static readonly Result Stacked = Scripted.Returning(
        Bin.Holding(new("crate", new(0.1 + 0.2, 0, 4), new(3, 2, 4)), Crate.At(0, 0, 0)),
        InBin(Crate, Beam) with { Objectives = [Objective.Load], Units = new("cm", "kg") });

    [Fact]
    public void Beside_large_numbers_a_tiny_one_is_plain_zero() => Assert.Equal(
        "| gain |\n|--:|\n| 1.4 |\n| 0.0 |\n",
        new[] { new { gain = 1.43 }, new { gain = -0.048 } }.ToTable().ToMarkdown(decimals: 1));

    [Fact]
    public void The_list_has_boxes_as_placed_in_loading_order_and_then_those_left_out()
    {
        using var folder = new TempFolder();
        WithDecimalCommas(() => LoadingListFile.WriteCsv(Stacked, folder["list.csv"]));
        string[] lines = File.ReadAllLines(folder["list.csv"]);

        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(folder["list.csv"])[..3]);
        Assert.Equal(
        [
            "container,type,step,box,family,quantity,x (cm),y (cm),z (cm),"
                + "length (cm),width (cm),height (cm),weight (kg),note",
            "1,bin,1,crate,Müller,1,0,0,0,2,3,4,1.5,",
            "1,bin,2,crate,Müller,1,0.3,0,4,3,2,4,1.5,",
        ], lines[..^1]);
        Assert.StartsWith(",,,007,,3,,,,11,1,1,0,", lines[^1]);
        Assert.Contains($"not packed: {Stacked.Plan.Unpacked[0].Reason}", lines[^1]);
    }

    [Fact]
    public void The_list_has_stops_and_shipments_where_the_problem_has_them()
    {
        var (near, far) = (Cube("near") with { Stop = 1, Quantity = 2 }, Cube("far"));
        var plan = Bin.Holding(far.At(0, 0, 0), near.At(2, 0, 0));
        var run = new RunRecord { Method = "given" };
        var byStop = new Result(InBin(near, far), plan, run).LoadingList();
        var both = new Result(InBin(near, far with { Shipment = "007" }), plan, run).LoadingList();

        Assert.Equal(["family", "stop", "quantity"], byStop.ColumnKeys.Skip(4).Take(3));
        Assert.Equal(
            "box,stop,shipment\nfar,,007\nnear,1,\nnear,1,\n", both.Keep("box", "stop", "shipment").ToCsv());
    }

    [Fact]
    public void The_list_of_an_invalid_plan_marks_the_boxes_at_fault()
    {
        var cube = Cube("a") with { Quantity = 3 };
        var result = Scripted.Returning(Bin.Holding(cube.At(0, 0, 0), cube.At(5, 5, 0), cube.At(1, 0, 0)), InBin(cube));
        string note = $"breaks a rule: {Text.Of(Assert.Single(result.Violations).Rule)}";
        Assert.Equal([note, null, note], result.LoadingList().Cells("note"));
    }

    [Fact]
    public void A_workbook_has_numbers_as_numbers_under_a_bold_frozen_header()
    {
        var parts = Workbook(Stacked);
        var list = parts["xl/worksheets/sheet1.xml"];
        Assert.Equal([1.0, "bin", 2.0, "crate", "Müller", 1.0, 0.3, 0.0, 4.0, 3.0, 2.0, 4.0, 1.5], Row(list, 2));
        Assert.Equal("007", Row(list, 3)[0]);
        Assert.Equal(
            [1.0, "bin", 10.0, 10.0, 10.0, 2.0, 3.0, 4.8, 1.4, 1.25, 4.0], Row(parts["xl/worksheets/sheet2.xml"], 1));

        var (pane, styles) = (list.Descendants(Sheet + "pane").Single(), parts["xl/styles.xml"]);
        Assert.Equal(("frozen", 1), ((string?)pane.Attribute("state"), (int?)pane.Attribute("ySplit")));
        var style = Numbered("cellXfs", list.Descendants(Sheet + "c").First().Attribute("s"));
        Assert.NotNull(Numbered("fonts", style.Attribute("fontId")).Element(Sheet + "b"));

        XElement Numbered(string kind, XAttribute? index) =>
            styles.Descendants(Sheet + kind).Elements().ElementAt((int)index!);
    }

    [Fact]
    public void A_result_without_a_plan_lists_every_box_as_left_out()
    {
        var parts = Workbook(Scripted.Returning(Plan.Empty, InBin(Crate)));
        Assert.Equal(["crate", "Müller", 2.0], Row(parts["xl/worksheets/sheet1.xml"], 1)[..3]);
    }

    [Theory]
    [InlineData("=1+1", "=1+1")]
    [InlineData(" <script>&amp;\"\n</t> ", " <script>&amp;\"\n</t> ")]
    [InlineData("a\0\u001B\uFFFFb📦", "a   b📦")]
    [InlineData("_x0041_", "_x005F_x0041_")]
    public void A_name_is_text_in_a_workbook(string name, string stored)
    {
        var list = Workbook(Named(name))["xl/worksheets/sheet1.xml"];
        Assert.Equal(stored, Row(list, 1)[3]);
        Assert.Empty(list.Descendants(Sheet + "f"));
    }

    [Fact]
    public void A_name_is_cut_to_what_a_cell_holds() => Assert.Equal(
        new string('x', 32_766) + "…", Row(Workbook(Named(new('x', 40_000)))["xl/worksheets/sheet1.xml"], 1)[3]);

    [Theory]
    [InlineData("+1", "'+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("\0=1+1", "' =1+1")]
    [InlineData("a;=1+1", "a;'=1+1")]
    [InlineData("a\n-1", "\"a\n'-1\"")]
    [InlineData("a-b=c", "a-b=c")]
    public void A_name_is_no_formula_in_CSV(string name, string written) =>
        Assert.Equal($"name\n{written}\n", new[] { new { name } }.ToTable().ToCsv());

    [Theory]
    [InlineData("a | b")]
    [InlineData(@"a \| b \")]
    [InlineData("<script>alert(1)</script> &lt;")]
    [InlineData("[a](b) ![c](d) *e* _f_ `g` ~~h~~ $i$ ^j^ {k}")]
    [InlineData("https://example.org www.example.org a@example.org")]
    [InlineData("a\r\n# b\tc\u001Bd", "a # b c d")]
    public void A_name_is_rendered_from_Markdown_as_it_is(string name, string? shown = null)
    {
        var reader = new MarkdownPipelineBuilder().UseAdvancedExtensions().Build();
        var table = new[] { new { name } }.ToTable().With(name, _ => 1);
        var html = XElement.Parse(Markdown.ToHtml(table.ToMarkdown(), reader));
        XElement[] cells = [.. html.Descendants("tr").Elements()];
        Assert.Equal(["name", shown ?? name, shown ?? name, "1"], cells.Select(cell => cell.Value));
        Assert.Empty(cells.Elements());
    }

    [Theory]
    [InlineData(@"\input{a}", @"\textbackslash{}input\{a\}")]
    [InlineData("[1] *", "{[}1{]} {*}")]
    [InlineData("5% & $#_", @"5\% \& \$\#\_")]
    [InlineData("^^5c~", @"\textasciicircum{}\textasciicircum{}5c\textasciitilde{}")]
    [InlineData("<|>", @"\textless{}\textbar{}\textgreater{}")]
    [InlineData("a\n\nb\0--c", "a  b -{}-c")]
    [InlineData("cost ≥ 2", @"cost $\geq$ 2")]
    public void A_name_is_no_command_in_LaTeX(string name, string written) =>
        Assert.Contains($"\n{written} \\\\\n", new[] { new { name } }.ToTable().ToLatex());

    [Fact]
    public void Documents_round_their_numbers_alike_in_any_culture() => WithDecimalCommas(() =>
    {
        var table = new[]
        {
            new { set = "A", runs = 1200, gap = (double?)-1.26, p = 0.5 },
            new { set = "B", runs = 3, gap = (double?)null, p = 0.00012 },
        }.ToTable();
        Assert.Equal(
            "| set | runs | gap | p |\n|---|--:|--:|--:|\n| A | 1200 | -1.26 | 0.50 |\n| B | 3 |  | 1.2e-4 |\n",
            table.ToMarkdown());
        Assert.Equal(
            """
            \begin{tabular}{lrrr}
            \hline
            set & runs & gap & p \\
            \hline
            A & 1200 & $-$1.3 & 0.5 \\
            B & 3 &  & 1.2e$-$4 \\
            \hline
            \end{tabular}

            """,
            table.ToLatex(decimals: 1));
        Assert.Contains("from 0 to 15", RefusalOf(() => table.ToLatex(-1)));
    });

    [Fact]
    public void Every_published_table_has_whole_rows()
    {
        Assert.All(Published.Names, name => Assert.NotEqual(0, Published.Table(name).RowCount));
        Assert.Equal(
            "line 3: expected 2 cells, but found 3.",
            RefusalOf(() => CsvTable.Read(new StringReader("set,fill\nA,91.5\nB,91,5\n"))));
    }

    private static Result Named(string name) =>
        Scripted.Returning(Bin.Holding(Cube(name).At(0, 0, 0)), InBin(Cube(name)));

    private static Dictionary<string, XElement> Workbook(Result result)
    {
        using var folder = new TempFolder();
        WithDecimalCommas(() => LoadingListFile.WriteXlsx(result, folder["list.xlsx"]));
        using var zip = ZipFile.OpenRead(folder["list.xlsx"]);
        return zip.Entries.ToDictionary(
            part => part.FullName, part => XElement.Load(part.Open(), LoadOptions.PreserveWhitespace));
    }

    /// <summary>The cells of a row that are not empty.</summary>
    private static object[] Row(XElement sheet, int index) =>
    [
        .. sheet.Descendants(Sheet + "row").ElementAt(index).Elements().Where(cell => cell.Value != "")
            .Select(cell => (string?)cell.Attribute("t") == "inlineStr" ? cell.Value : (object)(double)cell),
    ];

    private static void WithDecimalCommas(Action act)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        try
        {
            act();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
