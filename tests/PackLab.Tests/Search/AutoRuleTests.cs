using CsCheck;
using PackLab.Papers;
using PackLab.Search;
using PackLab.Studies;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

/// <summary>What holds for any mix of rules and objectives.</summary>
public class AutoRuleTests
{
    [Fact]
    public void Any_problem_gets_a_valid_plan_or_a_reason_for_each_box_left_out()
    {
        int valid = 0;
        Gen.Int.ForAll(cases: 150, assert: seed =>
        {
            var problem = Draw(seed, mostBoxes: 60);

            var result = Solve(problem, steps: 200);

            Assert.DoesNotContain(result.Violations, broken => broken.Rule is not (Rule.Complete or Rule.Limits));
            foreach (var (id, _, reason) in result.Plan.Unpacked)
            {
                // Only a box that fits nowhere is left out for its size, orientation or weight.
                bool fitsAlone = Solve(Alone(problem, id), steps: 1).IsValid;
                Assert.Equal(!fitsAlone, reason.Split(':')[0] is "size" or "orientation" or "weight");
            }

            if (result.IsValid) valid++;
            else Assert.True(result.Status == Status.Impossible || MayHaveNoPlan(problem), $"{result}");
        });
        Assert.InRange(valid, 90, 150);

        static Problem Alone(Problem problem, string id) => new(
            [.. problem.Containers.Select(container => container with { CenterOfGravity = null })],
            [problem.Boxes.Single(box => box.Id == id) with { Quantity = 1, Fragile = false, MaxLoad = null }]);

        static bool MayHaveNoPlan(Problem problem) =>
            (problem.Needs() & (Features.CenterOfGravity | Features.MaxImbalance | Features.Limits)) != 0
            || problem.Containers.Any(container => container.Count is not null);
    }

    [Fact]
    public void No_bound_or_proof_is_refuted_by_a_plan_for_another_order_of_objectives() =>
        Gen.Int.ForAll(cases: 60, assert: seed =>
        {
            var problem = Draw(seed, mostBoxes: 8);
            var others = problem.Objectives.OrderBy(one => one != Objective.Load).ThenByDescending(one => one);
            var rival = Solve(problem.Unweighted() with { Objectives = [.. others] }, steps: 200);

            var result = Solve(problem, steps: 200);

            if (rival.IsValid) Assert.NotEqual(Status.Impossible, result.Status);
            foreach (var other in new[] { result, rival }.Where(one => one.IsValid && result.IsValid))
            {
                AssertWithinBounds(result, other.Figures);
            }
        });

    [Theory]
    [InlineData(true, 6, 20_000)]
    [InlineData(false, 6, 20_000)]
    [InlineData(false, 5, 4000)]
    public void Tiny_problems_get_the_optimum_of_a_model_that_shares_no_code_with_it(
        bool withExactSearch, int mostBoxes, int steps) =>
        Gen.Select(Gen.Int, Gen.Int[2, mostBoxes], Gen.Shuffle((Objective[])[Objective.Cost, Objective.Families]))
            .ForAll(cases: 20, assert: (seed, boxes, objectives) =>
            {
                var problem = Order(boxes, seed, objectives) with
                {
                    Containers = [new("large", 8, 7, 6) { Cost = 3 }, new("small", 6, 5, 5) { Cost = 2 }],
                };

                var ours = new Auto { Exact = withExactSearch }.Solve(problem, Work(steps));
                var model = new FamilyMip { Tight = true }.Solve(problem, Work(1_000_000));

                Assert.Equal(Status.Optimal, model.Status);
                Assert.True(withExactSearch ? ours.Status == Status.Optimal : ours.IsValid);
                Assert.Equal(problem.ValuesIn(model.Figures), problem.ValuesIn(ours.Figures));
                AssertWithinBounds(ours, model.Figures);
            });

    [Fact]
    public void The_work_decides_the_plan_and_the_threads_do_not() =>
        Gen.Int.ForAll(cases: 12, assert: seed =>
        {
            var problem = Draw(seed, mostBoxes: 40);
            var plan = Solve(problem).Plan;

            Assert.All([2, 4], threads => Assert.Equal(plan, Solve(problem, threads: threads).Plan));
        });

    [Fact]
    public void The_order_of_boxes_and_of_free_sides_does_not_change_what_is_achieved() =>
        Gen.Int.ForAll(cases: 20, assert: seed =>
        {
            var problem = Draw(seed, mostBoxes: 30);

            var (first, second) = (Solve(problem, 200), Solve(Restated(problem, seed: 2), 200));

            Assert.Equal(problem.ValuesIn(first.Figures), problem.ValuesIn(second.Figures), Precision.Same);
        });

    [Fact]
    public void A_cancelled_solve_still_gives_a_valid_plan()
    {
        var order = Order(300, seed: 1, Objective.Cost, Objective.Families, Objective.Deviation);
        var cancelled = new Budget { Cancellation = new(true), Threads = 1 };
        Problem[] problems =
        [
            order,
            order with { Rules = MostSupport with { MaxImbalance = new(0.2, 0.2) } },
            order with { Weights = [1, 1, 1], Normalise = true },
            order with { Objectives = [Objective.Load], Rules = MostSupport },
        ];

        Assert.All(problems, problem => Assert.Empty(Methods.Auto.Solve(problem, cancelled).Violations));
        Assert.NotEmpty(Methods.Auto.SolveFront(order, cancelled).Results);
    }

    [Fact]
    public void Cancelling_ends_a_running_search_with_its_best_plan()
    {
        using var source = new CancellationTokenSource();
        var cancelOnFirstGain = new Watcher<TracePoint>(point => { if (point.Step > 0) source.Cancel(); });
        var budget = Work(100_000) with { Cancellation = source.Token, Progress = cancelOnFirstGain };

        var result = Methods.Auto.Solve(Order(60, seed: 1, Objective.Deviation, Objective.Cost), budget);

        Assert.Empty(result.Violations);
        var gain = result.Trace.First(point => point.Step > 0);
        Assert.Equal(gain.Step, result.Statistics["steps"]);
        Assert.InRange(result.Figures[Objective.Deviation], 0, gain.Best + 1e-6);
    }

    /// <summary>A bound holds for plans that are as good in the earlier objectives.</summary>
    private static void AssertWithinBounds(Result result, Figures other)
    {
        foreach (var objective in result.Problem.Objectives)
        {
            double bound = result.Bounds[objective], value = other[objective];
            Assert.True(
                objective.AsCost(bound) <= objective.AsCost(value) || Precision.Same(bound, value),
                $"{objective}: the bound is {bound}, and a plan has {value}");
            if (!Precision.Same(value, result.Figures[objective])) return;
        }
    }
}
