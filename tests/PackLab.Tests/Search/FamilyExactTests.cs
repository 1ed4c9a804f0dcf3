using CsCheck;
using PackLab.Search;

namespace PackLab.Tests.Search;

public class FamilyExactTests
{
    private static readonly Objective[] Three = [Objective.Cost, Objective.Families, Objective.Deviation];
    private static readonly FamilyExact Exact = new();

    [Theory]
    [InlineData("1", false, 3, 11.322)]
    [InlineData("1", true, 3, 10.892)]
    [InlineData("2", true, 3, 11.599)]
    [InlineData("3a", true, 3, 12.107)]
    public void It_proves_a_plan_as_good_as_the_printed_one(string name, bool turn, int bins, double deviation)
    {
        var result = Exact.Solve(Instances.FamilyUnity(name, turn));

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal(bins, result.Figures[Objective.Cost]);
        Assert.InRange(Math.Round(result.Figures[Objective.Deviation], 3), 0, deviation);
    }

    [Fact]
    public void The_filters_need_four_bins_of_one_family_each()
    {
        var result = Exact.Solve(Instances.Named("filters"));

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal([4, 4, 587], Three.Select(objective => Math.Round(result.Figures[objective], 6)));
    }

    [Fact]
    public void Every_order_and_every_weighting_is_best_at_a_member_of_the_front() =>
        Gen.Int[0, 1_000_000].ForAll(cases: 40, assert: seed =>
        {
            var (rng, problem) = (new Rng(seed), Draw(seed, boxes: 7));
            var front = Exact.SolveFront(problem);
            Assert.True(front.IsComplete);

            Objective[] order = [.. Three];
            rng.Shuffle<Objective>(order);
            var first = Exact.Solve(problem with { Objectives = order });
            var expected = front.Results.Select(InOrder).Min(Pareto.Lexicographic)!;
            Assert.Equal(expected, InOrder(first));

            double[] weights = [rng.Unit(), rng.Unit(), rng.Unit()];
            var weighted = Exact.Solve(problem with { Weights = weights, Normalise = true });
            Assert.Equal(Status.Optimal, weighted.Status);
            Assert.Equal(InOrder(front.BestFor(weights, normalise: true)), InOrder(weighted));

            IReadOnlyList<double> InOrder(Result result) =>
                [.. order.Select(one => Math.Round(result.Figures[one], 6))];
        });

    [Fact]
    public void A_search_cut_short_has_a_valid_plan_and_true_bounds()
    {
        var problem = Instances.FamilyUnity("3a") with { Objectives = [Objective.Deviation] };
        double optimum = Exact.Solve(problem).Figures[Objective.Deviation];

        var result = Exact.Solve(problem, Budget.Steps(5000));

        Assert.Equal(Status.Feasible, result.Status);
        Assert.InRange(result.Bounds[Objective.Deviation], 0.5 * optimum, optimum);
    }

    [Fact]
    public void The_plan_does_not_depend_on_the_threads()
    {
        var problem = Draw(seed: 5, boxes: 11);

        Assert.Equal(On(threads: 1), On(threads: 4));

        Plan On(int threads) => Exact.Solve(problem, new Budget { Threads = threads }).Plan;
    }

    [Fact]
    public void Under_support_its_plans_are_valid_and_no_better_than_without() =>
        Gen.Int[0, 1_000_000].ForAll(cases: 30, assert: seed =>
        {
            var free = Draw(seed, boxes: 6) with { Objectives = [Objective.Deviation] };
            var support = seed % 2 == 0 ? new Support { Area = 0.7 } : new Support { Corners = 4 };
            var result = Exact.Solve(free with { Rules = new() { Support = support } });

            Assert.Empty(result.Violations);
            Assert.True(result.Figures[Objective.Deviation] >= Exact.Solve(free).Figures[Objective.Deviation] - 1e-6);
        });

    [Fact]
    public void Too_few_containers_are_proved_impossible()
    {
        var problem = new Problem([Sketch.Bin with { Count = 1 }], [new Box("cube", 6, 6, 6) { Quantity = 2 }]);

        Assert.Equal(Status.Impossible, Exact.Solve(problem).Status);
    }

    [Fact]
    public void Too_many_boxes_are_refused()
    {
        var problem = Sketch.InBin([.. Enumerable.Range(0, 21).Select(index => Sketch.Cube($"cube {index}"))]);

        Assert.Contains("at most 20 different boxes", Sketch.RefusalOf(() => Exact.Solve(problem)));
    }

    private static Problem Draw(int seed, int boxes)
    {
        var rng = new Rng(seed, stream: 1);
        var drawn = Enumerable.Range(0, boxes).Select(index => new Box($"b{index}", Side(), Side(), Side())
        {
            Weight = 1 + rng.Below(9),
            Family = $"f{rng.Below(3)}",
            Vertical = Sides.Height,
        });
        var small = new Container("small", 8, 7, 6) { Cost = 0.6 };
        return new Problem([Sketch.Bin, small], [.. drawn]) { Objectives = Three };

        int Side() => 2 + rng.Below(7);
    }
}
