using System.Text.Json.Nodes;
using Deedle;
using PackLab.Notebooks;
using PackLab.Studies;
using PackLab.Tests.Notebooks;
using Plotly.NET;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pages;

[Collection(nameof(Browser))]
public class ChartTextTests(Browser browser)
{
    // All that plotly.js would act on: tags, a link, a template, maths and an entity.
    private const string Name = "<b>q</b><a href=\"#\">%{x}</a>$y$&lt;</script>";

    private static readonly Frame<int, string> Table = new[] { new { name = Name, x = 1, y = 2, low = 0, high = 3 } }
        .ToTable().IndexColumnsWith([Name, "cost", "deviation", "low", "high"]);

    [Fact]
    public void Every_chart_escapes_every_name() => Assert.All(AllCharts(), chart =>
    {
        var named = Strings(ChartTests.Json(chart)).Where(text => text.Contains("q<") || text.Contains("q&")).ToList();
        Assert.NotEmpty(named);
        Assert.All(named, text => Assert.DoesNotMatch(@"<b>q|<a |%\{x|\$y", text));
    });

    [Fact]
    public async Task Titles_ticks_legends_and_hover_labels_show_a_name_as_written()
    {
        // A name that every JavaScript object has as a member must still get its own place on an axis.
        string[] names = [Name, "constructor", "__proto__"];
        var frame = names.Select(name => new { name, y = 1 }).ToTable();
        string chart = ChartHtml.Of(frame.BarPlot("name", "y", by: "name", title: Name, xTitle: Name, yTitle: Name));
        await using var tab =
            await browser.Open(path => File.WriteAllText(path, Html.Page("", "", chart, PlotlyScript.Inline)));
        await tab.Page.WaitForSelectorAsync(".gtitle");

        Assert.Equal([Name, Name, Name], await tab.Texts(".gtitle, .xtitle, .ytitle"));
        Assert.Equal(names, await tab.Texts(".legendtext"));
        Assert.Equal(names, await tab.Texts(".xtick text"));
        await tab.Page.HoverAsync(".bars .point");
        await tab.Page.WaitForSelectorAsync(".hovertext");
        Assert.Equal([Name, $"({Name}, 1)"], await tab.Texts(".hovertext text"));
        Assert.Empty(await tab.Texts("svg a"));
    }

    private static IEnumerable<GenericChart> AllCharts()
    {
        yield return Table.LinePlot(Name, "cost", Name, Name, Name, Name);
        yield return Table.ScatterPlot(Name, "cost", Name, Name);
        yield return Table.BarPlot(Name, "cost", Name, Name);
        yield return Table.BoxPlot(Name, "cost", Name, Name);
        yield return Table.ProfilePlot("cost", Name, Name);
        yield return Table.IntervalPlot(Name, "cost", Name, Name);

        var box = Cube(Name, weight: 1) with { Family = Name, Tags = [Name], Quantity = 2 };
        Container bin = Bin with { Id = Name, CenterOfGravity = new Zone(X: new(0, 9)) }, other = Bin with { Id = "b" };
        var problem = new Problem([bin, other], [box])
        {
            Name = Name,
            Objectives = [Objective.Cost, Objective.Families, Objective.Deviation],
        };
        var plan = new Plan([new Load(bin, [box.At(0, 0, 0)]), new Load(other, [box.At(0, 0, 0)])]);
        var method = new Scripted(context =>
        {
            context.Report(1, 1);
            return plan;
        });
        Result[] results = [method.Solve(problem), method.Solve(problem with { Name = "other" })];
        var shipped = problem.WithBoxes(type => type with { Shipment = Name });
        foreach (var color in Enum.GetValues<ColorBy>()) yield return plan.View(shipped, color, Name);
        yield return results[0].FloorPlan(Name);
        yield return results.CenterPlot(title: Name);
        yield return results.ConvergencePlot(title: Name, xTitle: Name, yTitle: Name);
        yield return results.BandPlot(by: _ => Name, title: Name);

        var front = new Front(problem, [plan], new RunRecord { Method = Name });
        yield return front.FrontPlot(Objective.Cost, Objective.Deviation, published: Table, label: Name, title: Name);
        yield return front.WeightMap(marks: new Dictionary<string, double[]> { [Name] = [1, 0, 0] }, title: Name);
    }

    private static IEnumerable<string> Strings(JsonNode? node) => node switch
    {
        JsonObject parts => parts.SelectMany(part => Strings(part.Value)),
        JsonArray items => items.SelectMany(Strings),
        JsonValue value when value.TryGetValue(out string? text) => [text],
        _ => [],
    };
}
