using static PackLab.Tests.Checking.Verdict;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

public class PlacementRuleTests
{
    private static readonly Box A = Cube("a"), B = Cube("b");

    [Theory]
    [InlineData(Sides.All, true, "123 132 213 231 312 321")]
    [InlineData(Sides.All, false, "123 132 231")]
    [InlineData(Sides.Height, true, "123 213")]
    [InlineData(Sides.Height, false, "123")]
    [InlineData(Sides.Width, false, "132")]
    [InlineData(Sides.Length, true, "231 321")]
    public void A_box_may_stand_in_just_the_ways_it_allows(Sides vertical, bool turn, string allowed)
    {
        var problem = InBin(new Box("a", 1, 2, 3) { Vertical = vertical, Turn = turn });
        foreach (string way in "123 132 213 231 312 321".Split())
        {
            var plan = Bin.Holding(new Box("a", way[0] - '0', way[1] - '0', way[2] - '0').At(0, 0, 0));
            Rule[] expected = allowed.Contains(way) ? [] : [Rule.Orientation];
            Assert.Equal(expected, Checker.Check(problem, plan).Select(violation => violation.Rule));
        }
    }

    [Fact]
    public void A_box_keeps_its_size() =>
        Breaks(InBin(A), Bin.Holding((A with { Width = 1.75 }).At(0, 0, 0)), Rule.Orientation, 0.25, 0);

    [Theory]
    [InlineData(-1, 0, 0)]
    [InlineData(0, -1, 0)]
    [InlineData(0, 0, -1)]
    [InlineData(1, 0, 0)]
    [InlineData(0, 1, 0)]
    [InlineData(0, 0, 1)]
    public void A_box_may_pass_a_wall_by_no_more_than_a_millionth(int x, int y, int z)
    {
        Valid(InBin(A), Pushed(4 + 0.9e-6));
        Breaks(InBin(A), Pushed(4 + 1.1e-6), Rule.Inside, 1.1e-6, 0);

        Plan Pushed(double by) => Bin.Holding(A.At(4 + x * by, 4 + y * by, 4 + z * by));
    }

    [Theory]
    [InlineData(Corner.BottomLeft, 2, 1.5, -1)]
    [InlineData(Corner.BottomRight, 6, 1.5, 1)]
    [InlineData(Corner.TopLeft, 2, 6.5, -1)]
    [InlineData(Corner.TopRight, 6, 6.5, 1)]
    public void A_box_may_touch_a_cut_but_not_enter_it(Corner corner, double x, double z, double inward)
    {
        var problem = new Problem([Bin with { Cuts = [new Cut(corner, 4, 3)] }], [A]);
        Valid(problem, Bin.Holding(A.At(x, 0, z)));
        Breaks(problem, Bin.Holding(A.At(x + inward, 0, z)), Rule.Cuts, 0.6, 0);
    }

    [Fact]
    public void Boxes_may_touch_but_not_overlap()
    {
        Valid(InBin(A, B), Bin.Holding(A.At(0, 0, 0), B.At(2 - 0.9e-6, 0, 0)));
        Valid(InBin(A, B), Bin.Holding(A.At(0, 0, 0), B.At(0, 2 - 0.9e-6, 0)));
        Valid(InBin(A, B), Bin.Holding(A.At(0, 0, 0), B.At(0, 0, 2 - 0.9e-6)));
        Breaks(InBin(A, B), Bin.Holding(A.At(0, 0, 0), B.At(2 - 1.1e-6, 0, 0)), Rule.Overlap, 4.4e-6, 0, 1);
        Breaks(InBin(A, B), Bin.Holding(A.At(1.5, 1, 0.5), B.At(0, 0, 0)), Rule.Overlap, 0.75, 0, 1);
    }

    [Fact]
    public void A_box_wholly_inside_another_overlaps_it()
    {
        var large = new Box("large", 6, 6, 6);
        Breaks(InBin(large, A), Bin.Holding(large.At(0, 0, 0), A.At(2, 2, 2)), Rule.Overlap, 8, 0, 1);
    }
}
