using PackLab.Notebooks;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Pages;

[Collection(nameof(Browser))]
public class PlanPageTests(Browser browser)
{
    // The top of a box has its colour unshaded.
    private static readonly string Blue = Palette.Color(0), Orange = Palette.Color(1), Green = Palette.Color(2);
    private static readonly Box Tea = new("tea", 4, 4, 2) { Weight = 3, Family = "dry", Quantity = 2 };
    private static readonly Box Rice = new("rice", 4, 4, 2) { Weight = 1.5, Family = "dry" };
    private static readonly Box Oil = new("oil", 4, 4, 2);
    private static readonly Problem Order = InBin(Tea, Rice, Oil) with { Units = new Units("cm", "kg") };

    // Half of the rice rests on the tea.
    private static readonly Plan TwoBins = new([
        new Load(Bin, [Tea.At(0, 0, 0), Rice.At(2, 0, 2), Oil.At(6, 6, 0)]), new Load(Bin, [Tea.At(3, 3, 0)])]);

    [Fact]
    public async Task The_slider_and_its_buttons_go_through_the_loading_order()
    {
        await using var tab = await Open(Order, TwoBins);
        Assert.Equal([Blue, Orange, Green], await tab.Seen(Blue, Orange, Green));
        Assert.Equal("Box 3 of 3:", await tab.Text(".count"));

        await tab.Page.FocusAsync("[name=step]");
        await tab.Page.Keyboard.PressAsync("Home");
        Assert.Empty(await tab.Seen(Blue, Orange, Green));
        await tab.Page.Keyboard.PressAsync("ArrowRight");
        Assert.Equal([Blue], await tab.Seen(Blue, Orange, Green));

        await tab.Page.ClickAsync("[name=next]");
        await tab.Drawn();
        Assert.Equal(
            "Box 2 of 3: rice" + "size 4 × 4 × 2 cm · at x 2, y 0, z 2 cm · weight 1.5 kg · family dry · support 50%",
            await tab.Text(".current"));
        await tab.Page.ClickAsync("[name=previous]");
        Assert.Equal("tea", await tab.Text(".current .name"));

        // A step repaints only a part of the view, and choosing colours all of it.
        int[] stepped = await tab.Pixels(".stage", Blue, Orange);
        await tab.Page.SelectAsync("[name=color]", "type");
        Assert.Equal(await tab.Pixels(".stage", Blue, Orange), stepped);

        await tab.Page.ClickAsync("[name=play]");
        await tab.Page.WaitForExpressionAsync("document.querySelector('[name=play]').textContent === 'Play'");
        Assert.Equal("oil", await tab.Text(".current .name"));
    }

    [Fact]
    public async Task Colours_and_legend_follow_the_choice_of_colouring_and_container()
    {
        await using var tab = await Open(Order, TwoBins);
        await tab.Page.ClickAsync(".legend [title=rice]");
        Assert.Equal([Orange], await tab.Seen(Blue, Orange, Green));

        await tab.Page.SelectAsync("[name=color]", "family");
        Assert.Equal(["dry", "2", "(none)", "1"], await tab.Texts(".legend span"));
        Assert.Equal([Blue, Palette.Grey], await tab.Seen(Blue, Orange, Palette.Grey));

        string half = SupportBand.Of(50).Color;
        await tab.Page.SelectAsync("[name=color]", "support");
        Assert.Equal(["100%", "2", "50–75%", "1"], await tab.Texts(".legend span"));
        Assert.Equal([Blue, half], await tab.Seen(Blue, half, Palette.Grey));

        await tab.Page.SelectAsync("[name=container]", "1");
        Assert.Equal([Blue], await tab.Seen(Blue, half));
        Assert.Equal("Box 1 of 1:", await tab.Text(".count"));
        Assert.Contains("weight (kg)3", await tab.Texts(".figures div"));
    }

    [Fact]
    public async Task The_view_is_to_scale_and_the_pointer_finds_the_nearest_box()
    {
        await using var tab = await Open(Order, TwoBins);
        await tab.Page.ClickAsync("[name=top]");
        int[] areas = await tab.Pixels(".stage", Blue, Orange);
        Assert.InRange((double)areas[0] / areas[1], 0.47, 0.53);

        // From above, the container is a square around the middle. The rice lies over the tea at x 3, y 2.
        var stage = await (await tab.Page.QuerySelectorAsync(".stage")).BoundingBoxAsync();
        decimal unit = (decimal)Math.Sqrt(areas[1]) / 4;
        await tab.Page.Mouse.ClickAsync(stage.X + stage.Width / 2 - 2 * unit, stage.Y + stage.Height / 2 + 3 * unit);
        Assert.Equal("rice", await tab.Text(".current .name"));

        // Dragging up tips the view until it is level, and no top is seen.
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync(stage.X + stage.Width / 2, stage.Y);
        await tab.Page.Mouse.UpAsync();
        Assert.Empty(await tab.Seen(Blue, Orange));
    }

    [Fact]
    public async Task A_broken_plan_shows_its_faults_and_what_it_leaves_out()
    {
        await using var tab = await Open(Order, Bin.Holding(Tea.At(0, 0, 0), Rice.At(8, 0, 0), Tea.At(0, 5, 0)));
        Assert.Equal([Theme.Alarm], await tab.Seen(Theme.Alarm));
        Assert.Equal(["Broken rules", "1 box left out"], await tab.Texts("h2"));
        Assert.Superset(new HashSet<string> { "inside", "oil" }, (await tab.Texts("td")).ToHashSet());
        Assert.Contains("bound on cost1", await tab.Texts(".facts div"));
    }

    [Fact]
    public async Task Names_are_only_names()
    {
        string[] names =
        [
            "<script>alert(1)</script>", "</script>", "=1+1", "<!--<script>", "\"'><img src=x>", "__proto__",
            "ß\\😀&lt;",
        ];
        Box[] boxes = [.. names.Select(name => new Box(name, 10, 10, 1) { Family = name })];
        var bin = Bin with { Id = names[0] };
        var problem = new Problem([bin], [.. boxes.Select(box => box with { Quantity = 3 })]) { Name = names[4] };
        var plan = new Plan([
            new Load(bin, boxes.Select((box, z) => box.At(0, 0, z))), new Load(bin, [boxes[0].At(1, 0, 0)])]);

        await using var tab = await Open(problem, plan);
        Assert.Equal([$"Load plan for {names[4]}", $"Load plan for {names[4]}"], await tab.Texts("title, h1"));
        Assert.Equal($"1 of 2: {names[0]}", await tab.Text("[name=container] :checked"));
        Assert.Equal(names, await tab.Texts(".legend .name"));
        await tab.Page.SelectAsync("[name=color]", "family");
        Assert.Equal(names, await tab.Texts(".legend .name"));
        Assert.Superset(names.ToHashSet(), (await tab.Texts("td")).ToHashSet());

        await tab.Page.FocusAsync("[name=step]");
        foreach (string name in Enumerable.Reverse(names))
        {
            Assert.Equal(name, await tab.Text(".current .name"));
            await tab.Page.Keyboard.PressAsync("ArrowLeft");
        }

        await tab.Page.Keyboard.PressAsync("ArrowRight");
        await tab.Page.ClickAsync("[name=top]");
        await tab.Drawn();
        await tab.Page.HoverAsync(".stage");
        Assert.Equal($"1: {names[0]}", await tab.Text(".tip .name"));
        Assert.Empty(await tab.Texts("img"));
        Assert.Equal(2, (await tab.Texts("script")).Length);
    }

    [Fact]
    public async Task One_viewer_shows_plan_after_plan_and_keeps_its_colouring()
    {
        string page = Html.Page("Plans", "", Html.Output(PlanViewer.Markup), PlanViewer.Head);
        await using var tab = await browser.Open(path => File.WriteAllText(path, page));
        await tab.Page.EvaluateExpressionAsync("viewer = new PackLabViewer(document.querySelector('.viewer')), 0");
        await Show(TwoBins);
        await tab.Page.SelectAsync("[name=color]", "family");
        await Show(Bin.Holding(Oil.At(0, 0, 0)));
        Assert.Equal([Palette.Grey], await tab.Seen(Blue, Green, Palette.Grey));
        await Show(Plan.Empty);
        Assert.Equal("The empty container", await tab.Text(".count"));

        Task Show(Plan plan) => tab.Page.EvaluateExpressionAsync($"viewer.show({ViewerData.Of(Order, plan)})");
    }

    private Task<Tab> Open(Problem problem, Plan plan) =>
        browser.Open(path => PlanPage.Write(path, Scripted.Returning(plan, problem)));
}
