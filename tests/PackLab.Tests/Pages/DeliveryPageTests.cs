using PackLab.Notebooks;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pages;

/// <summary>The plan page with stops, obstacles and axles.</summary>
[Collection(nameof(Browser))]
public class DeliveryPageTests(Browser browser)
{
    private static readonly string First = new StopScale(Van.Round).Color(0), Last = new StopScale(Van.Round).Color(1);
    private static readonly string Firm = ObstacleStyle.Firm.Color, Fragile = ObstacleStyle.Fragile.Color;

    [Fact]
    public async Task Unloading_goes_stop_by_stop_and_the_figures_follow()
    {
        await using var tab = await Open(Van.Judged(Van.Round, Van.Plan));
        Assert.Equal("stop", await tab.Text("[name=color] :checked"));
        Assert.Equal(
            ["stop 2", "stop 7", "(none)", "obstacle", "fragile obstacle"], await tab.Texts(".legend .name"));

        await tab.Page.SelectAsync("[name=order]", "unloading");
        Assert.Equal(["Unloading stop 2, box 1 of 2:", "top"], await tab.Texts(".count, .current .name"));
        Assert.Contains("stop 2 · shipment order 5 · tier 1 · tags food, cold", await tab.Text(".details"));
        Assert.Equal(["90 of 200", "6 of 20", "84 of 150"], await tab.Texts(".gauge span:last-child"));
        Assert.Empty(await tab.Texts(".gauge.over"));

        await tab.Page.ClickAsync("[name=next]");
        await tab.Page.ClickAsync("[name=next]");
        Assert.Equal([Last, Palette.Grey], await tab.Seen(First, Last, Palette.Grey));
        Assert.Equal(["Unloading stop 7, box 1 of 1:", "late"], await tab.Texts(".count, .current .name"));
        Assert.Equal("axle at x -322 of 20", await tab.Text(".gauge.over"));
        Assert.Equal(["22 of 20 kg, too much", "28 of 150 kg"], await tab.Texts(".label.axle"));
        Assert.Equal([Theme.Alarm], await tab.Seen(Theme.Alarm));

        await tab.Page.ClickAsync("[name=play]");
        await tab.Page.WaitForExpressionAsync("document.querySelector('[name=play]').textContent === 'Play'");
        Assert.Equal("After the last stop, 1 box stays", await tab.Text(".count"));
        Assert.Equal([Palette.Grey], await tab.Seen(First, Last, Palette.Grey, Theme.Alarm));
    }

    [Fact]
    public async Task Obstacles_stay_in_the_empty_container_with_their_weight()
    {
        await using var tab = await Open(Van.Judged(Van.Round, Van.Plan));
        await tab.Page.FocusAsync("[name=step]");
        await tab.Page.Keyboard.PressAsync("Home");
        await tab.Page.ClickAsync("[name=top]");
        Assert.Equal([Firm, Fragile], await tab.Seen(Firm, Fragile, First, Last));
        Assert.Equal(
            ["0", "0%", "(1, 2, 5.5)", "10 of 200", "6 of 20", "4 of 150"],
            await tab.Texts(".figures span:last-child"));

        // The dot is at the cooler's center. A click on an obstacle goes to no step.
        var dot = await (await tab.Page.QuerySelectorAsync("circle")).BoundingBoxAsync();
        await tab.Page.Mouse.ClickAsync(dot.X + dot.Width / 2, dot.Y + dot.Height / 2);
        Assert.Equal("The empty container", await tab.Text(".count"));
        await tab.Page.Mouse.MoveAsync(dot.X, dot.Y);
        Assert.Equal("Obstacle 2", await tab.Text(".tip .name"));
        Assert.Equal(
            ["size 2 × 4 × 1 cm", "at x 0, y 0, z 5 cm", "weight 10 kg", "fragile: no box may rest on it"],
            await tab.Texts(".tip div"));

        // From above, x runs to the right: the front axle is 4 before the dot, the rear one 6 and the door 11 after it.
        double[] xs = await tab.Page.EvaluateExpressionAsync<double[]>(
            "[...document.querySelectorAll('circle, .label')].map(one => one.getBoundingClientRect())"
            + ".map(area => area.x + area.width / 2)");
        Assert.Equal([0, 11, -4, 6], xs.Select(x => Math.Round(11 * (x - xs[0]) / (xs[1] - xs[0]), 1)));
    }

    [Fact]
    public async Task A_broken_plan_is_unloaded_too_and_says_what_is_in_the_way()
    {
        var plan = Van.Body.Holding(
            Van.Low.At(0, 0, 0), Van.Top.At(0, 0, 2), Van.Late.At(2, 0, 0), Van.Spare.At(4, 2, 0));
        await using var tab = await Open(Van.Judged(Van.Round, plan));
        Assert.Equal(["rule axles", "rule stop"], (await tab.Texts(".rules .invalid span")).Order());
        Assert.Equal("axle at x -342 of 20", await tab.Text(".gauge.over"));

        await tab.Page.SelectAsync("[name=order]", "unloading");
        Assert.DoesNotContain("in its way", await tab.Text(".details"));
        await tab.Page.ClickAsync("[name=next]");
        Assert.EndsWith("breaks a rule · another box is in its way", await tab.Text(".details"));
    }

    [Fact]
    public async Task Fifty_stops_fit_the_legend_and_each_can_be_singled_out()
    {
        var result = Van.WithStops(50);
        var scale = new StopScale(result.Problem);
        await using var tab = await Open(result);
        Assert.Equal(scale.Stops.Select(stop => $"{stop}"), await tab.Texts(".scale .name"));
        Assert.True(await tab.Page.EvaluateFunctionAsync<bool>(
            "() => { const it = document.querySelector('.legend'); return it.scrollHeight <= it.clientHeight; }"));

        await tab.Page.ClickAsync("[name=top]");
        await tab.Page.ClickAsync(".legend [title='20']");
        Assert.Equal([scale.Color(19)], await tab.Seen(scale.Color(18), scale.Color(19), scale.Color(20)));
    }

    [Fact]
    public async Task Shipments_and_tags_are_only_names()
    {
        const string Name = "</script><img src=x onerror=alert(1)>";
        var box = Cube("a") with { Shipment = Name, Tags = [Name] };
        await using var tab = await Open(Van.Judged(InBin(box with { Quantity = 2 }), Bin.Holding(box.At(0, 0, 0))));
        await tab.Page.SelectAsync("[name=color]", "shipment");
        Assert.Equal(Name, await tab.Text(".legend .name"));
        Assert.Contains($"shipment {Name} · tags {Name}", await tab.Text(".details"));
        Assert.Empty(await tab.Texts("img"));

        // Without stops there is no door and no unloading.
        Assert.Empty(await tab.Texts(":is(.label, [name=order]):not([hidden])"));
    }

    private Task<Tab> Open(Result result) => browser.Open(path => PlanPage.Write(path, result));
}
