using static PackLab.Tests.Checking.Verdict;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

/// <summary>Tiers, the floor and pressure.</summary>
public class RealStackingTests
{
    private static readonly Box Low = Cube("low"), High = Cube("high") with { Tier = 1 };

    [Fact]
    public void A_box_rests_on_its_own_tier_or_a_lower_one()
    {
        var problem = InBin(Low, High with { Quantity = 2 });
        Valid(problem, Bin.Holding(Low.At(0, 0, 0), High.At(0, 0, 2), High.At(0, 0, 4)));
        Breaks(problem, Bin.Holding(High.At(0, 0, 0), Low.At(0.5, 1, 2), High.At(5, 5, 0)), "tier", 1.5, 0, 1);
    }

    [Fact]
    public void A_tier_counts_across_the_gap_and_not_for_a_box_that_is_only_above()
    {
        var post = new Box("post", 1, 2, 2.5);
        var plan = Bin.Holding(High.At(0, 0, 0), post.At(2, 0, 0), Low.At(1, 0, 2.5));
        Valid(WithGap(0.499, InBin(High, post, Low)), plan);
        Breaks(WithGap(0.5, InBin(High, post, Low)), plan, "tier", 2, 0, 2);
    }

    [Fact]
    public void A_tier_above_zero_or_a_pressure_forbids_floating_for_every_box()
    {
        var plan = Bin.Holding(High.At(0, 0, 0), Low.At(5, 5, 3));
        Valid(InBin(High with { Tier = 0, Stop = 1, FloorOnly = true }, Low), plan);
        Breaks(InBin(High, Low), plan, Rule.Resting, 3, 1);
        Breaks(InBin(High with { Tier = 0, MaxPressure = 9 }, Low), plan, Rule.Resting, 3, 1);
    }

    [Fact]
    public void A_box_for_the_floor_is_within_the_slack_of_it_whatever_the_gap()
    {
        var problem = WithGap(1, InBin(Low with { FloorOnly = true }));
        Valid(problem, Bin.Holding(Low.At(0, 0, 9e-7)));
        Breaks(problem, Bin.Holding(Low.At(0, 0, 2e-6)), "floor-only", 1, 0);
    }

    [Fact]
    public void A_box_presses_with_all_it_carries_over_its_whole_contact_area()
    {
        // 6 + 3 on areas of 2 and 1.
        Box weak = Cube("weak"), middle = Cube("middle", 6), top = Cube("top", 3);
        var plan = Bin.Holding(weak.At(0, 0, 0), Low.At(2.5, 0, 0), middle.At(1, 0, 2), top.At(1, 0, 4));
        Valid(InBin(weak with { MaxPressure = 3 - 9e-7 }, Low, middle, top), plan);
        Breaks(InBin(weak with { MaxPressure = 3 - 2e-6 }, Low, middle, top), plan, "max-pressure", 2e-6, 0, 2);
    }

    [Fact]
    public void Boxes_side_by_side_do_not_add_up_their_pressures()
    {
        Box bed = new("bed", 4, 2, 1) { MaxPressure = 1 }, top = Cube("top", 4) with { Quantity = 2 };
        Valid(InBin(bed, top), Bin.Holding(bed.At(0, 0, 0), top.At(0, 0, 1), top.At(2, 0, 1)));
    }

    [Theory]
    [InlineData(3, 4, 2, 1)]
    [InlineData(2, 4, 3, 2)]
    [InlineData(2, 3, 4, 3)]
    public void The_side_that_points_up_sets_the_pressure(int x, int y, int z, double limit)
    {
        Box brick = new("brick", 2, 3, 4) { MaxPressure = new(1, 2, 3) }, top = Cube("top", 40);
        var plan = Bin.Holding(new("brick", new(0, 0, 0), new(x, y, z)), top.At(0, 0, z));
        Breaks(InBin(brick, top), plan, "max-pressure", 10 - limit, 0, 1);
    }

    [Theory]
    [InlineData(Sides.All, 3)]
    [InlineData(Sides.Length | Sides.Height, 2)]
    [InlineData(Sides.Height, 1)]
    public void Of_equal_sides_the_strongest_that_may_point_up_counts(Sides vertical, double limit)
    {
        Box cube = Low with { MaxPressure = new(2, 3, 1), Vertical = vertical }, top = Cube("top", 40);
        Breaks(InBin(cube, top), Bin.Holding(cube.At(0, 0, 0), top.At(0, 0, 2)), "max-pressure", 10 - limit, 0, 1);
    }

    [Fact]
    public void An_equal_side_without_a_limit_lifts_it()
    {
        Box cube = Low with { MaxPressure = new(Width: 0, Height: 0) }, top = Cube("top", 40);
        Valid(InBin(cube, top), Bin.Holding(cube.At(0, 0, 0), top.At(0, 0, 2)));
    }

    [Fact]
    public void Pressure_reaches_across_the_gap()
    {
        Box weak = Low with { MaxPressure = 1 }, top = Cube("top", 6);
        var plan = Bin.Holding(weak.At(0, 0, 0), top.At(0, 0, 2.5));
        Breaks(WithGap(0.5, InBin(weak, top)), plan, "max-pressure", 0.5, 0, 1);
    }

    private static Problem WithGap(double gap, Problem problem) =>
        problem with { Rules = new() { Support = new() { Area = 0, Gap = gap } } };
}
