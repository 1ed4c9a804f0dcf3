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
            File.WriteAllText(path, WeightExplorer.Page(Three, "Tea", "")));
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
        Assert.Equal(FrontView.Values(dent), await tab.Text(".unreached button"));
        await tab.Page.ClickAsync(".member[fill='#fff']");
        await Shows(dent);
        Assert.StartsWith("No weighting reaches", await tab.Text(".why"));

        async Task Shows(Result member)
        {
            Assert.Equal(FrontView.Values(member), await tab.Text(".picked"));
            Assert.Equal(member.Plan.Loads.Count, (await tab.Texts("[name=container] option")).Length);
        }
    }

    [Fact]
    public void A_front_of_two_objectives_is_refused()
    {
        var front = new Front(
            Order with { Objectives = [Objective.Cost, Objective.Deviation] }, [Three.Results[0].Plan], Three.Run);
        Assert.Contains("needs three objectives", RefusalOf(() => WeightExplorer.Page(front, "", "")));
    }
}
