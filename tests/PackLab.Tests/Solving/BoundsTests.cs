using CsCheck;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Solving;

public class BoundsTests
{
    private static readonly Box Half = new("half", 10, 10, 5) { Quantity = 5, Weight = 4, Family = "f" };

    [Theory]
    [InlineData(Objective.Load, 1000)]
    [InlineData(Objective.Cost, 3)]
    [InlineData(Objective.Size, 3000)]
    [InlineData(Objective.Area, 300)]
    [InlineData(Objective.Families, 3)]
    [InlineData(Objective.Deviation, 7.5)]
    public void Five_half_bins_need_three_bins(Objective objective, double bound) =>
        Assert.Equal(bound, Bounds.Of(InBin(Half) with { Objectives = [objective] })[objective]);

    [Fact]
    public void Weight_bounds_as_volume_does()
    {
        var problem = new Problem([Bin with { MaxWeight = 5 }], [Half]);
        Assert.Equal(5, Bounds.Of(problem)[Objective.Cost]);
        Assert.Equal(500, Bounds.Of(problem with { Objectives = [Objective.Load] })[Objective.Load]);
    }

    [Fact]
    public void No_bound_beats_a_valid_plan_and_no_obstacle_denies_one()
    {
        RandomCase[] valid = [.. Enumerable.Range(0, 6000).Select(seed => new RandomCase(seed))
            .Where(drawn => Checker.Check(drawn.Problem, drawn.Plan).Count == 0)];
        Assert.InRange(valid.Length, 500, 6000);
        Assert.All(valid, drawn =>
        {
            Assert.Null(Infeasibility.ToAnyPlan(drawn.Problem));
            var figures = Figures.Of(drawn.Problem, drawn.Plan);
            foreach (var (objective, bound) in Bounds.Of(drawn.Problem))
            {
                Assert.True(objective.AsCost(bound) <= objective.AsCost(figures[objective]) + 1e-9, $"{objective}");
            }
        });
    }

    [Fact]
    public void A_perfect_packing_with_decimal_sides_meets_its_bounds()
    {
        var tenths = Gen.Int[1, 99].Select(number => number / 10.0);
        Gen.Select(tenths, tenths, tenths, Gen.Int[1, 7], Gen.Int[1, 4]).ForAll(
            (length, width, height, row, bins) =>
            {
                var box = new Box("a", length, width, height) { Quantity = row * bins, Weight = 0.1 };
                var bin = new Container("bin", row * length, width, height) { MaxWeight = row * 0.1, Count = bins };
                var load = new Load(bin, Enumerable.Range(0, row).Select(index => box.At(index * length, 0, 0)));
                var plan = new Plan([.. Enumerable.Repeat(load, bins)]);
                Assert.All([Objective.Load, Objective.Cost, Objective.Size, Objective.Area], objective => Assert.Equal(
                    Status.Optimal, Scripted.Returning(plan, new([bin], [box]) { Objectives = [objective] }).Status));
            },
            cases: 300);
    }

    [Fact]
    public void An_obstacle_names_its_cause()
    {
        var low = new Problem([Bin with { Height = 4, MaxWeight = 5 }], [Half]);
        Assert.Null(Infeasibility.To(new Box("a", 4, 4, 9), low));
        Assert.StartsWith("size", Infeasibility.To(Half, low));
        Assert.StartsWith("weight", Infeasibility.To(Cube("a", weight: 6), low));
        Assert.StartsWith("orientation", Infeasibility.To(new Box("a", 4, 4, 9) { Vertical = Sides.Height }, low));
        Assert.StartsWith("count", Infeasibility.To(Half, new([Bin with { Count = 0 }], [Half])));
        Assert.Contains("volume", Infeasibility.ToAnyPlan(new([Bin with { Count = 2 }], [Half])));
        Assert.Contains("weigh", Infeasibility.ToAnyPlan(new([Bin with { Count = 3, MaxWeight = 6 }], [Half])));
    }

    [Fact]
    public void Room_between_cuts_is_sought_at_every_level()
    {
        var wedge = Bin with { Cuts = [new(Corner.BottomLeft, 5, 5), new(Corner.TopLeft, 5, 5)] };
        Assert.True(Infeasibility.HasRoomFor(wedge, new Size(9, 10, 2)));
        Assert.False(Infeasibility.HasRoomFor(wedge, new Size(9.01, 10, 2)));
    }

    [Fact]
    public void An_open_carton_must_keep_its_girth_around_the_box()
    {
        var carton = Bin with { Open = Sides.All, MaxGirth = 16, LengthIsLongest = true };
        Assert.True(Infeasibility.HasRoomFor(carton, new Size(1, 4, 2)));
        Assert.False(Infeasibility.HasRoomFor(carton, new Size(1, 4, 2.1)));
    }
}
