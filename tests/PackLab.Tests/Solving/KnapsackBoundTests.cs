using CsCheck;
using PackLab.Studies;
using static PackLab.Tests.BalancedContainer.Orders;

namespace PackLab.Tests.Solving;

public class KnapsackBoundTests
{
    [Fact]
    public void It_equals_the_printed_bound_on_all_60_ep3d_instances()
    {
        var printed = Published.Table("balanced-container/table-12").Rows.Values
            .Select(row => (row.GetAs<string>("instance"), row.GetAs<int>("boxes"), row.GetAs<double>("bound"), true));
        var computed = from problem in Instances.Ep3dAll()
                       let bound = KnapsackBound.Of(problem)
                       select (problem.Name, problem.BoxCount, bound.Value, bound.IsExact);
        Assert.Equal(printed, computed);
    }

    [Fact]
    public void It_equals_the_best_of_all_choices() =>
        Gen.Select(Gen.Int[1, 60], Gen.Select(Gen.Int[1, 30], Gen.Int[0, 40], Gen.Int[1, 4]).Array[1, 6])
            .ForAll((room, rods) =>
            {
                Box[] boxes =
                [
                    .. rods.Select((rod, index) =>
                        new Box($"{index}", rod.Item1 / 10.0, 1, 1) { Value = rod.Item2, Quantity = rod.Item3 }),
                ];
                var bound = KnapsackBound.Of(Filling(new Container("C", room / 10.0, 1, 1), boxes));
                Assert.Equal(new KnapsackBound(Best(0, room), IsExact: true), bound);

                int Best(int next, int left) => next == rods.Length ? 0
                    : Enumerable.Range(0, 1 + Math.Min(rods[next].Item3, left / rods[next].Item1))
                        .Max(copies => copies * rods[next].Item2 + Best(next + 1, left - copies * rods[next].Item1));
            }, cases: 300);

    [Fact]
    public void A_knapsack_that_is_too_hard_gets_Dantzigs_bound()
    {
        // Even volumes never fill an odd room, and all are equally dense, so no choice can be ruled out.
        var random = new Rng(1);
        var rods = Enumerable.Range(0, 60).Select(index => new Box($"{index}", 2 * (1 + random.Below(1 << 22)), 1, 1));
        var bound = KnapsackBound.Of(Filling(new Container("C", 99_999_999, 1, 1), rods));
        Assert.False(bound.IsExact);
        Assert.Equal(99_999_999, bound.Value, 0.001);
    }
}
