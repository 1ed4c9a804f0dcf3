using static PackLab.Tests.Checking.Verdict;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

public class AxleTests
{
    private static readonly Box A = Cube("a", 60);

    [Theory]
    [InlineData(-2, 10, 2, 35, 25)]
    [InlineData(10, -2, 2, 25, 35)]
    [InlineData(0, 6, 5, 0, 60)]
    [InlineData(0, 6, 8, -30, 90)]
    [InlineData(3, 9, 0, 80, -20)]
    public void Axles_share_the_weight_by_the_lever_rule(int first, int second, int x, double onFirst, double onSecond)
    {
        var truck = Bin with { Axles = [new(first, 99), new(second, 99)] };
        var (problem, plan) = (new Problem([truck], [A]), truck.Holding(A.At(x, 0, 0)));
        Assert.Equal([onFirst, onSecond], Figures.Of(problem, plan).Loads[0].AxleLoads);
        Valid(problem, plan);
    }

    [Fact]
    public void An_overhang_puts_more_than_the_whole_weight_on_the_rear_axle()
    {
        Valid(Truck(90 - 9e-7), Bin.Holding(A.At(8, 0, 0)));
        Breaks(Truck(90 - 2e-6), Bin.Holding(A.At(8, 0, 0)), "axles", 2e-6);

        static Problem Truck(double rear) => new([Bin with { Axles = [new(0, 0), new(6, rear)] }], [A]);
    }

    [Fact]
    public void A_box_behind_the_rear_axle_relieves_the_front_one()
    {
        var problem = new Problem([Bin with { Axles = [new(0, 20), new(6, 100)] }], [A with { Quantity = 2 }]);
        Valid(problem, Bin.Holding(A.At(0, 0, 0), A.At(8, 0, 0)));
        Breaks(problem with { Boxes = [A] }, Bin.Holding(A.At(0, 0, 0)), "axles", 30);
    }

    [Fact]
    public void A_load_that_weighs_nothing_keeps_any_limits() =>
        Valid(new([Bin with { Axles = [new(2, 0), new(6, 0)] }], [Cube("a")]), Bin.Holding(A.At(0, 0, 0)));

    [Fact]
    public void The_window_of_the_center_ends_where_an_axle_is_at_its_limit()
    {
        var truck = Bin with { Axles = [new(10, 40), new(-2, 35)] };
        var (low, high) = truck.Window(Axis.X, weight: 60, margin: 0)!.Value;
        Assert.Equal(3, low, 1e-6);
        Assert.Equal(6, high, 1e-6);
        Assert.All([low, high], center => Valid(new([truck], [A]), truck.Holding(A.At(center - 1, 0, 0))));
    }
}
