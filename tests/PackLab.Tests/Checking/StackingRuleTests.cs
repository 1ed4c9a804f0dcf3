using static PackLab.Tests.Checking.Verdict;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

public class StackingRuleTests
{
    private static readonly Box A = Cube("a"), B = Cube("b"), C = Cube("c");

    [Fact]
    public void Without_a_rule_a_box_may_float() => Valid(InBin(A), Bin.Holding(A.At(0, 0, 5)));

    [Fact]
    public void A_single_layer_stands_on_the_floor()
    {
        var problem = InBin(A, B) with { Rules = new() { SingleLayer = true } };
        Valid(problem, Bin.Holding(A.At(0, 0, 0), B.At(2, 0, 0)));
        Breaks(problem, Bin.Holding(A.At(0, 0, 0), B.At(0, 0, 2)), Rule.SingleLayer, 2, 1);
    }

    [Fact]
    public void Support_by_area_adds_up_the_boxes_below()
    {
        var problem = Supported(new() { Area = 0.75 }, A, B, C);
        Valid(problem, Bin.Holding(A.At(0, 0, 0), B.At(2.5, 0, 0), C.At(1, 0, 2)));
        Breaks(problem, Bin.Holding(A.At(0, 0, 0), B.At(2.6, 0, 0), C.At(1, 0, 2)), Rule.Support, 0.05, 2);
    }

    [Fact]
    public void Support_reaches_across_the_gap_and_no_further()
    {
        var problem = Supported(new() { Area = 1, Gap = 0.5 }, A, B);
        Valid(problem, Bin.Holding(A.At(0, 0, 0), B.At(0, 0, 2.5)));
        Breaks(problem, Bin.Holding(A.At(0, 0, 0), B.At(0, 0, 2.501)), Rule.Support, 1, 1);
    }

    [Fact]
    public void Two_boxes_under_the_same_part_of_a_base_count_once()
    {
        var sheet = new Box("sheet", 2, 2, 0.5);
        var plan = Bin.Holding(A.At(0, 0, 0), sheet.At(0, 0, 2), B.At(1, 0, 2.5));
        Valid(Supported(new() { Area = 0.5, Gap = 1 }, A, sheet, B), plan);
        Breaks(Supported(new() { Area = 0.75, Gap = 1 }, A, sheet, B), plan, Rule.Support, 0.25, 2);
    }

    [Fact]
    public void A_corner_is_held_on_the_edge_of_a_box_that_it_rests_on_but_not_of_one_it_only_touches()
    {
        var problem = Supported(new() { Corners = 4 }, A, B, C);
        Valid(problem, Bin.Holding(A.At(0, 0, 0), B.At(2.9, 0, 0), C.At(1, 0, 2)));
        Breaks(problem, Bin.Holding(A.At(0, 0, 0), B.At(3, 0, 0), C.At(1, 0, 2)), Rule.Support, 2, 2);
    }

    [Fact]
    public void Either_criterion_of_support_is_enough()
    {
        var plan = Bin.Holding(A.At(0, 0, 0), B.At(1, 0, 2));
        Valid(Supported(new() { Area = 0.5, Corners = 3 }, A, B), plan);
        Valid(Supported(new() { Area = 0.9, Corners = 2 }, A, B), plan);
        Breaks(Supported(new() { Area = 0.9, Corners = 3 }, A, B), plan, Rule.Support, 0.4, 1);
    }

    [Theory]
    [InlineData(Corner.BottomLeft, 2.5, 2.6, 0)]
    [InlineData(Corner.BottomRight, 5.5, 5.4, 8)]
    public void A_slanted_wall_holds_the_corners_within_its_gap(Corner corner, double near, double far, double above)
    {
        var problem = Supported(new() { Corners = 2, WallGap = 0.5 }, A with { Fragile = true });
        problem = problem with { Containers = [Bin with { Cuts = [new Cut(corner, 4, 2)] }] };
        Valid(problem, Bin.Holding(A.At(near, 0, 1)));
        Breaks(problem.WithBoxes(_ => A), Bin.Holding(A.At(far, 0, 1)), Rule.Support, 2, 0);
        Breaks(problem.WithBoxes(_ => A), Bin.Holding(A.At(above, 0, 2.1)), Rule.Support, 2, 0);
    }

    [Fact]
    public void Where_any_box_minds_its_load_none_may_float()
    {
        foreach (var problem in new[] { InBin(A with { Fragile = true }, B), InBin(A with { MaxLoad = 9 }, B) })
        {
            Valid(problem, Bin.Holding(B.At(0, 0, 0), A.At(1.9, 1.9, 2)));
            Breaks(problem, Bin.Holding(A.At(0, 0, 0), B.At(5, 5, 3)), Rule.Resting, 3, 1);
        }
    }

    [Fact]
    public void Nothing_rests_on_a_fragile_box_even_if_it_weighs_nothing()
    {
        var problem = InBin(A with { Fragile = true }, B, C);
        Valid(problem, Bin.Holding(A.At(0, 0, 0), B.At(2, 0, 0), C.At(2, 0, 2)));
        Breaks(problem, Bin.Holding(A.At(0, 0, 0), B.At(2, 0, 0), C.At(1.75, 0, 2)), Rule.Fragile, 0.5, 0, 2);
    }

    [Fact]
    public void Weight_passes_down_in_proportion_to_contact_area()
    {
        // A quarter of the bridge lies on a, and the bridge carries the top box: (3 + 5) / 4 = 2.
        Box bridge = Cube("bridge", weight: 3), top = Cube("top", weight: 5);
        var plan = Bin.Holding(A.At(0, 0, 0), B.At(2, 0, 0), bridge.At(1.5, 0, 2), top.At(1.5, 0, 4));
        Valid(InBin(A with { MaxLoad = 2, Weight = 9 }, B with { MaxLoad = 6 }, bridge, top), plan);
        Breaks(InBin(A with { MaxLoad = 1.5 }, B, bridge, top), plan, Rule.MaxLoad, 0.5, 0);
        Breaks(InBin(A, B, bridge with { MaxLoad = 0 }, top), plan, Rule.MaxLoad, 5, 2);
    }

    [Fact]
    public void A_box_is_listed_after_all_it_rests_on()
    {
        Valid(InBin(A, B, C), Bin.Holding(A.At(0, 0, 0), C.At(0, 0, 2), B.At(2, 0, 0)));
        Breaks(InBin(A, B, C), Bin.Holding(A.At(0, 0, 0), C.At(1, 0, 2), B.At(2, 0, 0)), Rule.LoadingOrder, 1, 1, 2);
    }

    private static Problem Supported(Support support, params Box[] boxes) =>
        InBin(boxes) with { Rules = new() { Support = support } };
}
