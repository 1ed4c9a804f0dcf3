using System.Text.Json.Nodes;
using CsCheck;
using PackLab.Notebooks;
using PackLab.Studies;

namespace PackLab.Tests.Notebooks;

public class FloorPlanTests
{
    private static readonly Size Square = new(10, 10, 10);
    private static readonly Problem Boxes = new([new("bin", 10, 10, 10)], [new("a", 5, 4, 1), new("b", 5, 4, 1)]);

    [Fact]
    public void Equal_floors_are_drawn_once_whatever_their_height_and_order_of_boxes()
    {
        var chart = Draw(
            new Floor("layer", Square, [At("a", 0), At("b", 5)]),
            new Floor("layer", Square, [At("b", 0)]),
            new Floor("layer", Square, [At("b", 5, z: 3), At("a", 0, z: 3)]));

        Assert.Equal(
            ["<b>2 × layer</b>, 10 × 10<br>2 boxes, 40% used", "<b>layer</b>, 10 × 10<br>1 box, 20% used"],
            chart["layout"]!["annotations"]!.AsArray().Select(label => (string?)label!["text"]));
        Assert.Equal("x", (string?)chart["layout"]!["yaxis"]!["scaleanchor"]);
    }

    [Fact]
    public void Higher_boxes_are_drawn_later_and_each_type_is_named_once()
    {
        var chart = Draw(new Floor("bin", Square, [At("b", 0, z: 2), At("a", 0, z: 1), At("b", 0)]));
        var boxes = chart["data"]!.AsArray().Where(trace => trace!["legendgroup"] is not null);

        Assert.Equal(
            [("b: 5 × 4 × 1", Palette.Color(1), true), ("a: 5 × 4 × 1", Palette.Color(0), true),
                ("b: 5 × 4 × 1", Palette.Color(1), false)],
            boxes.Select(trace => ((string)trace!["name"]!, (string)trace["fillcolor"]!, (bool)trace["showlegend"]!)));
    }

    [Fact]
    public void The_used_share_counts_each_covered_cell_of_the_floor_once() =>
        Gen.Select(Gen.Int[-3, 11], Gen.Int[-3, 11], (x, y) => At("a", x, y)).Array[0, 8].ForAll(boxes =>
        {
            int covered = Enumerable.Range(0, 100).Count(cell => boxes.Any(box =>
                box.Position.X <= cell / 10 && cell / 10 < box.End.X
                && box.Position.Y <= cell % 10 && cell % 10 < box.End.Y));

            Assert.Equal(covered, new Floor("bin", Square, boxes).Used, 1e-9);
        }, 200);

    [Fact]
    public void A_name_stays_text() => Assert.Contains(
        "&lt;i&gt;", (string?)Draw(new Floor("<i>", Square, []))["layout"]!["annotations"]![0]!["text"]);

    [Fact]
    public void No_floor_or_one_without_area_is_refused()
    {
        Assert.Throws<InputException>(() => Draw());
        Assert.Contains("'line'", Assert.Throws<InputException>(() => Draw(new Floor("line", default, []))).Message);
    }

    [Fact]
    public void A_run_without_a_plan_shows_an_empty_container()
    {
        var none = Methods.Auto.Solve(Boxes with { Boxes = [new("huge", 11, 11, 11)] }, Budget.Steps(1));

        Assert.Equal(
            "<b>bin</b>, 10 × 10<br>0 boxes, 0% used",
            (string?)ChartTests.Json(none.FloorPlan())["layout"]!["annotations"]![0]!["text"]);
    }

    private static Placement At(string id, int x, int y = 0, int z = 0) => new(id, new(x, y, z), new(5, 4, 1));

    private static JsonNode Draw(params Floor[] floors) => ChartTests.Json(floors.FloorPlan(Boxes));
}
