using static PackLab.Tests.Checking.Verdict;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

public class ObstacleTests
{
    private static readonly Box A = Cube("a", 8), B = Cube("b");
    private static readonly Obstacle Arch = new(new(0, 0, 0), new(2, 2, 2));

    [Fact]
    public void A_box_may_touch_an_obstacle_and_not_overlap_it()
    {
        Valid(Among([Arch], A), Bin.Holding(A.At(2 - 9e-7, 0, 0)));
        Breaks(Among([Arch], A), Bin.Holding(A.At(2 - 2e-6, 0, 0)), "obstacles", 8e-6, 0);
        Breaks(Among([Arch], A), Bin.Holding(A.At(1, 0.5, 1)), "obstacles", 1.5, 0);
    }

    [Fact]
    public void A_top_holds_by_area_and_by_corners_within_the_gap()
    {
        var byArea = Among([Arch], A) with { Rules = new() { Support = new() { Area = 0.75, Gap = 0.5 } } };
        Valid(byArea, Bin.Holding(A.At(0.5, 0, 2.5)));
        Breaks(byArea, Bin.Holding(A.At(1, 0, 2.5)), Rule.Support, 0.25, 0);
        Breaks(byArea, Bin.Holding(A.At(0, 0, 2.501)), Rule.Support, 0.75, 0);

        var byCorners = byArea with { Rules = new() { Support = new() { Corners = 2 } } };
        Valid(byCorners, Bin.Holding(A.At(1, 0, 2)));
        Breaks(byCorners, Bin.Holding(A.At(1, 1, 2)), Rule.Support, 1, 0);
    }

    [Fact]
    public void Nothing_rests_on_a_fragile_obstacle_but_a_box_may_float_above_it()
    {
        var problem = Among([Arch with { Fragile = true }], A);
        Breaks(problem, Bin.Holding(A.At(1, 0, 2)), "obstacles", 2, 0);
        Valid(problem, Bin.Holding(A.At(1, 0, 2.1)));
    }

    [Fact]
    public void A_box_on_an_obstacle_does_not_float_and_is_not_on_the_floor()
    {
        Valid(Among([Arch], A with { Fragile = true }), Bin.Holding(A.At(0, 0, 2)));
        Breaks(Among([Arch], A with { FloorOnly = true }), Bin.Holding(A.At(0, 0, 2)), "floor-only", 1, 0);
    }

    [Fact]
    public void An_obstacle_takes_its_share_of_the_weight_above()
    {
        // Of the 8 on an area of 4, a quarter is on the box.
        var plan = Bin.Holding(B.At(2, 0, 0), A.At(0.5, 0, 2));
        Valid(Among([Arch], A, B with { MaxLoad = 2, MaxPressure = 2 }), plan);
        Breaks(Among([Arch], A, B with { MaxLoad = 1.5 }), plan, Rule.MaxLoad, 0.5, 0);
        Breaks(Among([Arch], A, B with { MaxPressure = 1.5 }), plan, "max-pressure", 0.5, 0, 1);
    }

    [Fact]
    public void An_obstacle_presses_on_nothing_and_blocks_no_stop()
    {
        var shelf = Arch with { Position = new(0, 0, 2), Weight = 50 };
        var weak = B with { Fragile = true, MaxLoad = 0, MaxPressure = 0, Tier = 1, Stop = 1 };
        var problem = Among([shelf, Arch with { Position = new(2, 0, 0) }], weak, A with { Stop = 1 });
        Valid(problem, Bin.Holding(A.At(0, 0, 4), weak.At(0, 0, 0)));
    }

    [Fact]
    public void The_weight_of_an_obstacle_counts_for_payload_balance_and_axles()
    {
        // 24 at (1, 1, 1) and 8 at (9, 5, 1) make 32 at (3, 2, 1).
        var (van, plan) = (Bin with { Obstacles = [Arch with { Weight = 24 }] }, Bin.Holding(A.At(8, 4, 0)));
        var figures = Figures.Of(new([van], [A]), plan).Loads[0];
        Assert.Equal((32, new Point(3, 2, 1), 2 + 3 + 1), (figures.Weight, figures.CenterOfGravity, figures.Deviation));

        Breaks(new([van with { MaxWeight = 31 }], [A]), plan, Rule.MaxWeight, 1);
        Breaks(new([van with { CenterOfGravity = new(X: new(4, 9)) }], [A]), plan, Rule.CenterOfGravity, 1);
        Breaks(new([van with { Axles = [new(0, 19), new(8, 12)] }], [A]), plan, "axles", 1);
        Breaks(new([van], [A]) { Rules = new() { MaxImbalance = new(X: 0.4) } }, plan, Rule.MaxImbalance, 0.1);
    }

    [Theory]
    [InlineData(Corner.BottomLeft, 0, 0, 0)]
    [InlineData(Corner.BottomLeft, 2, 0, 2)]
    [InlineData(Corner.BottomLeft, 1, 0, 0.5)]
    [InlineData(Corner.BottomLeft, 3, 0, 3.5)]
    [InlineData(Corner.BottomLeft, 2, 2, 4)]
    [InlineData(Corner.BottomRight, 7, 0, 0.5)]
    [InlineData(Corner.TopLeft, 3, 8, 3.5)]
    [InlineData(Corner.TopRight, 6, 8, 2)]
    public void Fill_leaves_out_the_part_of_an_obstacle_that_is_not_in_a_cut(Corner corner, int x, int z, double area)
    {
        var van = Bin with { Cuts = [new(corner, 4, 4)], Obstacles = [Arch with { Position = new(x, 0, z) }] };
        var figures = Figures.Of(new([van], [A]), van.Holding(A.At(4, 4, 4)));
        Assert.Equal(1000 - 80 - 2 * area, van.Volume, 1e-9);
        Assert.Equal(100 * 8 / van.Volume, figures.Fill, 1e-9);
    }

    private static Problem Among(Obstacle[] obstacles, params Box[] boxes) =>
        new([Bin with { Obstacles = obstacles }], boxes);
}
