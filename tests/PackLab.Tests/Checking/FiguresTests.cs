using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

public class FiguresTests
{
    private static readonly Box
        A = Cube("a", weight: 1) with { Quantity = 2, Family = "red" },
        B = Cube("b", weight: 2) with { Family = "blue", Value = 5 },
        Loose = Cube("loose") with { Quantity = 2 };

    private static readonly Container
        Slanted = Bin with { Cost = 3, Cuts = [new Cut(Corner.TopLeft, 4, 5)] },
        Carton = new("carton", 9, 9, 9) { Cost = 0.5, Open = Sides.All };

    private static readonly Figures Two = Figures.Of(new Problem([Slanted, Carton], [A, B, Loose]), new Plan(
    [
        new Load(Slanted, [A.At(0, 0, 0), A.At(8, 0, 0), B.At(1, 0, 2), Loose.At(5, 5, 0)]),
        new Load("carton", new Size(5, 4, 2), [Loose.At(0, 0, 0)]),
    ]));

    [Theory]
    [InlineData(Objective.Load, 4 * 8 + 5)]
    [InlineData(Objective.Cost, 3.5)]
    [InlineData(Objective.Size, 1000 + 40)]
    [InlineData(Objective.Area, 100 + 20)]
    [InlineData(Objective.Families, 2)]
    [InlineData(Objective.Deviation, 1.5 + 4 + 2)]
    public void Every_objective_is_summed_over_the_containers(Objective objective, double expected) =>
        Assert.Equal(expected, Two[objective], 1e-9);

    [Fact]
    public void Fill_counts_the_chosen_size_less_the_cuts()
    {
        Assert.Equal([900, 40], Two.Loads.Select(load => load.Capacity));
        Assert.Equal(20, Two.Loads[1].Fill);
        Assert.Equal(100 * 40 / 940.0, Two.Fill, 1e-9);
    }

    [Fact]
    public void Balance_follows_the_weights()
    {
        var (heavy, weightless) = (Two.Loads[0], Two.Loads[1]);
        Assert.Equal((4, new Point(3.5, 1, 2)), (heavy.Weight, heavy.CenterOfGravity));
        Assert.Equal((6.0 / 14, 1), (heavy.ImbalanceX, heavy.ImbalanceY));
        Assert.Equal((null, 0, 0), (weightless.CenterOfGravity, weightless.Deviation, weightless.ImbalanceX));
    }

    [Fact]
    public void Family_unity_is_the_share_of_the_largest_family() =>
        Assert.Equal([50, null], Two.Loads.Select(load => load.FamilyUnity));

    [Fact]
    public void A_family_counts_once_in_each_container()
    {
        var plan = new Plan([new Load(Bin, [A.At(0, 0, 0)]), new Load(Bin, [A.At(0, 0, 0), B.At(2, 0, 0)])]);
        Assert.Equal(3, Figures.Of(InBin(A, B), plan)[Objective.Families]);
    }

    [Fact]
    public void Support_is_measured_for_each_box()
    {
        Assert.Equal([100, 100, 50, 100], Two.Loads[0].SupportedArea);
        Assert.Equal([4, 4, 2, 4], Two.Loads[0].HeldCorners);
        Assert.Equal((5, 90, 50), (Two.Boxes, Two.Support.MeanArea, Two.Support.LeastArea));
    }

    [Fact]
    public void A_plan_without_room_has_a_fill_of_zero()
    {
        Assert.Equal(0, Figures.Of(InBin(A), Plan.Empty).Fill);
        Assert.Equal(0, Figures.Of(InBin(A), (Bin with { Height = 0 }).Holding(A.At(0, 0, 0))).Fill);
    }
}
