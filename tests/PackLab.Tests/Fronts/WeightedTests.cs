using System.Text.Json;
using static PackLab.Tests.Fronts.FrontTests;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Fronts;

public class WeightedTests
{
    private static readonly Problem Even = Dented with { Weights = [1, 1] };

    [Fact]
    public void A_weighted_optimum_proves_the_sum_and_no_single_objective()
    {
        var result = new Menu().Solve(Even);
        Assert.Equal((Status.Optimal, 7, 7), (result.Status, result.WeightedValue, result.WeightedBound));
        Assert.Equal(Bounds.Of(Dented), result.Bounds);
    }

    [Theory]
    [InlineData(0, 2, Status.Feasible)]
    [InlineData(6, 6, Status.Feasible)]
    [InlineData(10, 10, Status.Optimal)]
    public void Only_a_bound_on_the_sum_makes_a_weighted_plan_optimal(double proved, double bound, Status status)
    {
        var result = new Scripted(context =>
        {
            context.ProveBound(Objective.Area, 9);
            context.ProveWeightedBound(proved);
            return Menu.Choices(Dented)[^1].Plan;
        }).Solve(Even);
        Assert.Equal((status, 10, bound), (result.Status, result.WeightedValue, result.WeightedBound));
    }

    [Fact]
    public void A_normalised_result_keeps_its_table_through_a_file()
    {
        var problem = Even with { Normalise = true };
        string json = PlanFile.ToJson(new Menu().Solve(problem));
        var result = PlanFile.ReadResult(JsonElement.Parse(json), problem);
        Assert.Equal([[1, 9], [9, 1]], result.Payoff!.Rows);
        Assert.Equal((3 / 8.0 + 2 / 8.0, json), (result.WeightedValue, PlanFile.ToJson(result)));
    }

    [Fact]
    public void The_payoff_table_shares_the_time_and_rescues_a_search_that_finds_nothing()
    {
        var times = new List<double>();
        var result = new Scripted(context =>
        {
            times.Add(context.Budget.Time!.Value.TotalHours);
            return times.Count < 3 ? Menu.Choices(Dented)[times.Count].Plan : Plan.Empty;
        }).Solve(Even with { Normalise = true }, Budget.Seconds(600 * 3600));
        Assert.Equal([200, 300, 600], times.Select(hours => Math.Round(hours)));
        Assert.True(result.IsValid);
    }

    [Theory]
    [InlineData(Objective.Load, 5, 0)]
    [InlineData(Objective.Load, 7, 2)]
    [InlineData(Objective.Cost, 3, 0)]
    [InlineData(Objective.Cost, 2.5, 0.5)]
    public void A_limit_is_a_least_load_or_a_most_of_anything_else(Objective objective, double limit, double excess)
    {
        var problem = Menu.Of([(3, 5, 1)], Objective.Load, Objective.Cost);
        var broken = Checker.Check(problem with { Limits = [new(objective, limit)] }, Menu.Choices(problem)[0].Plan);
        Assert.Equal(excess > 0 ? [(Rule.Limits, excess)] : [], broken.Select(one => (one.Rule, one.Amount)));
    }

    [Fact]
    public void A_limit_beyond_the_quick_bounds_is_impossible()
    {
        var result = Scripted.Returning(Plan.Empty, Dented with { Limits = [new(Objective.Cost, 0.5)] });
        Assert.Equal(Status.Impossible, result.Status);
        Assert.Equal("The limit on cost is 0.5, and no plan beats 1.", result.Message);
    }

    [Fact]
    public void Bad_weights_and_limits_are_refused()
    {
        Refused(Dented with { Weights = [1] }, "one for each objective");
        Refused(Dented with { Weights = [1, -1] }, "not -1");
        Refused(Dented with { Weights = [1, double.NaN] }, "not NaN");
        Refused(Dented with { Weights = [0, 0] }, "above 0");
        Refused(Dented with { Normalise = true }, "give weights");
        Refused(Dented with { Limits = [new(Objective.Size, 1)] }, "size is not one of the objectives");
        Refused(Dented with { Limits = [new(Objective.Cost, 1), new(Objective.Cost, 2)] }, "twice");
        Refused(Dented with { Limits = [new(Objective.Cost, double.NaN)] }, "finite");

        static void Refused(Problem problem, string cause) =>
            Assert.Contains(cause, RefusalOf(() => new Menu().Solve(problem)));
    }
}
