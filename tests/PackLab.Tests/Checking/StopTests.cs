using CsCheck;
using static PackLab.Tests.Checking.Verdict;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

public class StopTests
{
    private static readonly Box First = Cube("first") with { Stop = 1 }, Second = Cube("second") with { Stop = 2 };

    [Theory]
    [InlineData(4, 4, 6)]
    [InlineData(2.000002, 4, 6)]
    [InlineData(5, 5, 8)]
    [InlineData(6, 4, 4)]
    [InlineData(8, 5.999998, 4)]
    [InlineData(8, 4, 2.000002)]
    public void A_later_stop_may_not_be_above_or_towards_the_door_however_far(double x, double y, double z) =>
        Breaks(InBin(First, Second), Bin.Holding(First.At(4, 4, 4), Second.At(x, y, z)), "stop", 1, 0, 1);

    [Theory]
    [InlineData(2, 4, 4)]
    [InlineData(4, 4, 1)]
    [InlineData(4, 6, 4)]
    [InlineData(6, 4, 6)]
    [InlineData(2.0000009, 4, 6)]
    [InlineData(8, 5.9999991, 4)]
    [InlineData(8, 4, 2.0000009)]
    public void A_later_stop_may_be_behind_below_beside_or_edge_to_edge(double x, double y, double z) =>
        Valid(InBin(First, Second), Bin.Holding(First.At(4, 4, 4), Second.At(x, y, z)));

    [Fact]
    public void A_box_without_a_stop_stays_longer_than_any_with_one()
    {
        Box last = First with { Stop = int.MaxValue, Quantity = 2 }, staying = Cube("staying");
        var problem = InBin(last, staying);
        Valid(problem, Bin.Holding(staying.At(0, 0, 0), last.At(2, 0, 0), last.At(4, 0, 0)));
        Breaks(problem, Bin.Holding(last.At(0, 0, 0), staying.At(2, 0, 0), last.At(4, 0, 0)), "stop", 1, 0, 1);
    }

    [Fact]
    public void A_tidy_plan_lists_later_stops_first_and_each_box_after_those_below()
    {
        var staying = Cube("staying");
        Placement[] places =
            [First.At(2, 0, 2), Second.At(0, 0, 2), First.At(4, 0, 0), Second.At(2, 0, 0), staying.At(0, 0, 0)];
        var problem = InBin(First with { Quantity = 2 }, Second with { Quantity = 2 }, staying);
        var tidy = Tidy.Plan(problem, Bin.Holding(places));
        Assert.Equal([places[4], places[1], places[3], places[0], places[2]], tidy.Loads[0].Boxes);
        Valid(problem, tidy);
    }

    [Fact]
    public void Tidying_keeps_the_loading_order_where_the_stops_are_wrong()
    {
        var plan = Bin.Holding(Second.At(0, 0, 2), First.At(0, 0, 0));
        Breaks(InBin(First, Second), Tidy.Plan(InBin(First, Second), plan), "stop", 1, 0, 1);
    }

    [Theory]
    [InlineData("stop")]
    [InlineData("tier")]
    public void The_quick_check_finds_the_pairs_that_the_rule_forbids(string name)
    {
        var rule = RuleBook.BuiltIn.OfType<PairRule>().Single(one => one.Name == name);
        int found = 0;
        Gen.Int.ForAll(seed =>
        {
            var load = Crowded(new Rng(seed));
            (int, int)[] forbidden =
            [
                .. from lower in load.Boxes
                   from upper in load.Boxes
                   where rule.Forbids(upper, lower)
                   select (lower.Index, upper.Index),
            ];
            Assert.Equal(forbidden, rule.Check(load).Select(one => (one.Boxes[0], one.Boxes[1])).Order());
            found += forbidden.Length;
        });
        Assert.InRange(found, 500, int.MaxValue);
    }

    /// <summary>Boxes anywhere, many with faces just within the slack of each other, or just beyond it.</summary>
    private static LoadView Crowded(Rng rng)
    {
        var load = new LoadView(new() { Support = new() { Area = 1, Gap = rng.Below(2) } }, Bin, Bin.Size);
        for (int left = 60; left > 0; left--)
        {
            var type = Cube("a") with { Stop = rng.Chance(0.2) ? null : 1 + rng.Below(3), Tier = rng.Below(3) };
            load.Add(load.Next(type, new(Place(), Place(), Place()), new(Side(), Side(), Side())));
        }

        return load;

        double Place() => rng.Below(8) + rng.Below(3) * 7e-7;

        double Side() => 1 + rng.Below(3);
    }
}
