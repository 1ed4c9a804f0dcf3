using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

public sealed class ProofTests
{
    private static readonly Box Pair = Cube("a") with { Quantity = 2 };
    private static readonly Load Half = new(Bin, [Pair.At(0, 0, 0)]);
    private static readonly Load Both = new(Bin, [Pair.At(0, 0, 0), Pair.At(2, 0, 0)]);

    [Fact]
    public void A_plan_that_meets_its_bounds_has_no_gap() => Assert.Equal(("optimal", null), Judge(InBin(Pair), Both));

    [Fact]
    public void An_open_objective_is_given_with_its_bound()
    {
        Assert.Equal(("cost ≥ 1", 50), Judge(InBin(Pair), Half, Half));
        Assert.Equal(("load ≤ 16", 50), Judge(InBin(Pair) with { Objectives = [Objective.Load] }, Half));
        Assert.Equal(("weighted sum ≥ 3", 50), Judge(InBin(Pair) with { Weights = [3] }, Half, Half));
    }

    [Fact]
    public void An_invalid_plan_proves_nothing() => Assert.Equal(("invalid", null), Judge(InBin(Pair), Half));

    private static (string, double?) Judge(Problem problem, params Load[] loads)
    {
        var result = new Scripted(_ => new Plan(loads)).Solve(problem);
        return (result.Proof(), result.Gap());
    }
}
