using PackLab.Notebooks;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pages;

[Collection(nameof(Browser))]
public class WeightExplorerTests(Browser browser)
{
    private static readonly Box Tea = new("<b>tea", 2, 2, 2) { Weight = 1, Family = "dry", Quantity = 3 };

    private static readonly Problem Order = new([Bin with { Count = 3 }], [Tea])
    {
        Objectives = [Objective.Cost, Objective.Families, Objective.Deviation],
    };

    // The plan with two bins is hardly better balanced than that with one, so it lies in a dent of the front.
    private static readonly Front Three = new(
        Order,
        [
            Bin.Holding(Tea.At(0, 4, 0), Tea.At(0, 4, 2), Tea.At(0, 4, 4)),
            new Plan([new Load(Bin, [Tea.At(0.5, 4, 0), Tea.At(0.5, 4, 2)]), new Load(Bin, [Tea.At(4, 4, 0)])]),
            new Plan([.. Enumerable.Repeat(new Load(Bin, [Tea.At(4, 4, 0)]), 3)]),
        ],
        new RunRecord { Method = "by hand" });

    [Fact]
    public async Task The_sliders_pick_the_best_plan_and_a_click_shows_one_that_they_cannot_reach()
    {
        await using var tab = await browser.Open(path =>
            File.WriteAllText(path, FrontPage.Of(Three, "Tea", "")));
        foreach (double[] weights in new double[][] { [1, 0, 0], [0, 0, 1], [0.2, 0.2, 0.5], [0.3, 0.3, 0.5] })
        {
            await tab.Page.EvaluateFunctionAsync(
                """
                (...weights) => document.querySelectorAll(".weights input").forEach((slider, at) => {
                  slider.value = weights[at];
                  slider.dispatchEvent(new Event("input"));
                })
                """,
                weights[0], weights[1], weights[2]);
            await Shows(Three.BestFor(weights, normalise: true));
        }

        var dent = Assert.Single(Three.Unsupported());
        Assert.StartsWith("Hollow points (1 of 3)", await tab.Text(".unreached"));
        await tab.Page.ClickAsync(".member[fill='#fff']");
        await Shows(dent);
        Assert.StartsWith("is best under no weighting", await tab.Text(".why"));
        await tab.Page.ClickAsync(".plans tbody tr");
        await Shows(Three.Results[0]);

        async Task Shows(Result member)
        {
            Assert.Equal($"Plan {Three.Results.ToList().IndexOf(member) + 1}", await tab.Text(".picked"));
            Assert.Equal(member.Plan.Loads.Count, (await tab.Texts("[name=container] option")).Length);
        }
    }

    [Fact]
    public async Task A_front_of_dozens_opens_where_every_slider_changes_the_plan_and_keeps_its_height()
    {
        Objective[] objectives = [.. Enumerable.Range(0, 3).Select(axis => OwnObjective.Minimise(
            $"<i>axis {axis}", load => Math.Exp(load.Boxes[0].Position[(Axis)axis])))];
        var box = Cube("a");
        var front = new Front(
            InBin(box) with { Objectives = objectives },
            WeightSweep.Grid(3, 8).Select(at => Bin.Holding(box.At(8 * at[0], 8 * at[1], 8 * at[2]))), Three.Run);
        Assert.Equal(45, front.Results.Count);

        await using var tab = await browser.Open(path => FrontPage.Write(path, front));
        Assert.Equal(3, await tab.Page.EvaluateFunctionAsync<int>(
            """
            () => [...document.querySelectorAll(".weights input")].filter(slider => {
              const pick = value => {
                slider.value = value;
                slider.dispatchEvent(new Event("input"));
                return document.querySelector(".picked").textContent;
              };
              return new Set([0, 1, slider.value].map(pick)).size > 1;
            }).length
            """));
        Assert.Equal("<i>axis 0", (await tab.Texts(".plans th"))[1]);
        Assert.Single(await tab.Texts(".series .ramp"));
        Assert.InRange(
            await tab.Page.EvaluateExpressionAsync<int>("document.querySelector('.explorer').offsetHeight"), 200, 450);
    }

    [Fact]
    public async Task Two_objectives_get_two_sliders_and_one_is_refused()
    {
        Front With(params Objective[] objectives) =>
            new(Order with { Objectives = objectives }, Three.Results.Select(member => member.Plan), Three.Run);

        await using var tab = await browser.Open(path =>
            FrontPage.Write(path, With(Objective.Cost, Objective.Deviation)));
        Assert.Equal(2, (await tab.Texts(".weights label")).Length);
        Assert.Contains("has only cost", RefusalOf(() => FrontPage.Of(With(Objective.Cost), "", "")));
    }
}
