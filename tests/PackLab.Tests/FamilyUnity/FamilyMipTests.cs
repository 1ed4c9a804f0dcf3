using PackLab.Papers;
using PackLab.Search;

namespace PackLab.Tests.FamilyUnity;

public class FamilyMipTests
{
    [Theory]
    [InlineData(1, 3, true), InlineData(2, 4, false), InlineData(3, 5, true)]
    [InlineData(4, 6, false), InlineData(5, 6, true)]
    public void Agrees_on_the_optimum_in_order_of_priority(int seed, int boxes, bool turn) =>
        AllAgree(SmallProblems.Draw(seed, boxes, turn));

    [Theory]
    [InlineData(6, 4, true), InlineData(7, 5, false), InlineData(8, 6, false), InlineData(9, 6, true)]
    public void Agrees_on_the_weighted_optimum(int seed, int boxes, bool turn) =>
        AllAgree(SmallProblems.Draw(seed, boxes, turn) with { Weights = [1, 0.5, 0.8] });

    [Fact]
    public void Agrees_with_deviation_first_under_a_limit() => AllAgree(SmallProblems.Draw(10, 4, turn: true) with
    {
        Objectives = [Objective.Deviation, Objective.Cost, Objective.Families],
        Limits = [new Limit(Objective.Families, 2)],
    });

    [Fact]
    public void Agrees_on_copies_weightless_boxes_and_every_orientation() => AllAgree(new Problem(
        [new Container("bin", 6, 5, 7.5)],
        [new Box("a", 4, 2.5, 5) { Quantity = 2, Weight = 0.3, Family = "a" }, new Box("foam", 5, 5, 2)])
    {
        Objectives = [Objective.Cost, Objective.Families, Objective.Deviation],
    });

    [Theory, InlineData(false), InlineData(true)]
    public void Proves_that_boxes_cannot_share_the_only_bin(bool tight)
    {
        var problem = new Problem([new("bin", 10, 10, 10) { Count = 1 }], [new("cube", 6, 6, 6) { Quantity = 2 }]);
        Assert.Equal(Status.Impossible, new FamilyMip { Tight = tight }.Solve(problem).Status);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void Its_first_plan_is_a_solution_of_its_model(bool tight)
    {
        foreach (int seed in Enumerable.Range(1, 5))
        {
            var model = new FamilyMip { Tight = tight }.ModelOf(SmallProblems.Draw(seed, 5, turn: true));
            Assert.NotEmpty(model.Start);
            foreach (var (variable, value) in model.Start) model.Add("start", variable == value);
            Assert.NotNull(model.Solve().Value);
        }
    }

    [Theory, InlineData(false, 0), InlineData(true, 0), InlineData(false, 0.5), InlineData(true, 0.5)]
    public void Only_the_weight_on_deviation_keeps_a_box_from_floating(bool tight, double weight)
    {
        const double Lift = 3;
        var problem = new Problem([new("bin", 10, 10, 10)], [new("cube", 4, 4, 4) { Weight = 1 }])
        {
            Objectives = [Objective.Cost, Objective.Deviation],
            Weights = [1, weight],
        };
        var model = new FamilyMip { Tight = tight }.ModelOf(problem);
        double best = Assert.NotNull(model.Solve().Value);

        model.Add("in_the_air", model.Variables.Single(variable => variable.Name == "z[1]") == Lift);

        Assert.Equal(best + weight * Lift, Assert.NotNull(model.Solve().Value), tolerance: 1e-6);
    }

    [Fact]
    public void Has_a_plan_but_claims_no_proof_when_cut_short()
    {
        var result = new FamilyMip().Solve(Instances.Filters(), Budget.Seconds(0.3));
        Assert.Equal(Status.Feasible, result.Status);
        Assert.True(result.Bounds[Objective.Deviation] < result.Figures[Objective.Deviation]);
    }

    private static void AllAgree(Problem problem)
    {
        var exact = new FamilyExact().Solve(problem);
        Assert.Equal(Status.Optimal, exact.Status);
        foreach (bool tight in new[] { false, true })
        {
            var result = new FamilyMip { Tight = tight }.Solve(problem, Budget.Steps(1_000_000));
            Assert.Equal(Status.Optimal, result.Status);
            Assert.Equal(Values(exact), Values(result), (a, b) => Math.Abs(a - b) < 1e-5);
        }
    }

    private static double[] Values(Result result) => result.Problem.Weights.Count > 0
        ? [SmallProblems.WeightedSum(result)]
        : [.. result.Problem.Objectives.Select(objective => result.Figures[objective])];
}
