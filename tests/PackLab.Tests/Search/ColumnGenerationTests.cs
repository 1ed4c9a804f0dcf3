using CsCheck;
using PackLab.Search;
using PackLab.Search.BlockBeam;
using PackLab.Search.ColumnGeneration;

namespace PackLab.Tests.Search;

public class ColumnGenerationTests
{
    private static readonly ColumnGenerationSearch Search = new(new Auto());
    private static readonly Budget Least = new() { Work = 1, Threads = 1 };

    [Fact]
    public void Any_mix_of_rules_types_and_counts_breaks_no_rule_but_by_leaving_boxes_out()
    {
        int valid = 0;
        Gen.Int.ForAll(cases: 200, assert: seed =>
        {
            var problem = Draw(seed);

            var result = Search.Solve(problem, new Budget { Work = 300, Threads = 1 });

            // Under load, the checker has no quarrel with boxes that stay out.
            var lenient = problem with
            {
                Objectives = [Objective.Load],
                Containers = [.. problem.Containers.Select(one => one with { Count = problem.CountOf(one) ?? 1000 })],
            };
            if (result.Figures.Boxes > 0) Assert.Empty(Checker.Check(lenient, result.Plan));
            if (result.IsValid) valid++;
            else Assert.True(result.Status == Status.Impossible || MayLeaveSomeOut(problem), result.Message);
        });
        Assert.InRange(valid, 130, 200);

        static bool MayLeaveSomeOut(Problem problem) =>
            (problem.Needs() & (Features.CenterOfGravity | Features.MaxImbalance)) != 0
            || (!new PreparedProblem(problem).MaySettle && problem.Needs().HasFlag(Features.Cuts))
            || problem.Containers.Any(container => container.Count is not null);
    }

    [Fact]
    public void The_trace_has_no_price_for_a_plan_that_lacks_boxes()
    {
        var problem = new Problem([new("bin", 10, 10, 10) { Count = 2 }], [new("six", 6, 6, 6) { Quantity = 3 }]);
        Assert.Empty(Search.Solve(problem, Least).Trace);

        var enough = problem with { Containers = [problem.Containers[0] with { Count = 3 }] };
        Assert.Equal([3.0], Search.Solve(enough, Least).Trace.Select(point => point.Best));
    }

    [Fact]
    public void Equal_boxes_never_do_worse_than_their_best_grid_even_with_the_least_budget() =>
        Gen.Select(Gen.Int[4, 60].Array[3], Gen.Int[1, 3000], Gen.Bool).ForAll((sides, copies, held) =>
        {
            var box = new Box("box", sides[0] / 10.0, sides[1] / 10.0, sides[2] / 10.0) { Weight = 2 };
            Container[] bins =
                [new("large", 12, 10.5, 9.3) { Cost = 5, MaxWeight = 1501 }, new("small", 7, 8.2, 6) { Cost = 2 }];
            var problem = new Problem(bins, [box with { Quantity = copies }])
            {
                Rules = new() { Support = held ? new() { Area = 1 } : null },
            };
            var one = problem with { Containers = [bins[0]], Objectives = [Objective.Load] };

            var (many, single) = (Search.Solve(problem, Least), new BlockBeamSearch { Blocks = 1 }.Solve(one, Least));

            Assert.True(many.IsValid && single.IsValid);
            Assert.True(many.Figures[Objective.Cost] <= bins.Min(bin => bin.Cost * Math.Ceiling(copies / Grid(bin))));
            Assert.InRange(single.Figures.Boxes, Math.Min(copies, Grid(bins[0])), copies);

            double Grid(Container bin) => box.Orientations().Max(size => Math.Min(
                Fit(bin.MaxWeight ?? 1e9, box.Weight),
                Fit(bin.Length, size.Length) * Fit(bin.Width, size.Width) * Fit(bin.Height, size.Height)));

            static double Fit(double room, double side) => Math.Floor(room / side + 1e-9);
        });

    [Fact]
    public void It_mixes_loads_where_filling_one_after_another_wastes_a_container()
    {
        // Three short rods fill a bin best, but then leave each long one alone.
        var problem = new Problem([new Container("bin", 100, 1, 1)], [Rod(33, 30), Rod(62, 30)]);

        var (first, last) = (Search.Solve(problem, Least), Search.Solve(problem, Budget.Steps(2000)));

        Assert.True(first.Figures[Objective.Cost] > 30);
        Assert.Equal(30, last.Figures[Objective.Cost]);

        static Box Rod(int length, int copies) => new($"{length}", length, 1, 1) { Quantity = copies };
    }

    [Fact]
    public void The_rest_goes_into_the_cheapest_type_that_takes_it()
    {
        Container[] bins =
            [new("large", 4, 4, 4) { Cost = 8 }, new("half", 4, 4, 2) { Cost = 5 }, new("tiny", 2, 2, 2) { Cost = 2 }];

        var result = Search.Solve(new Problem(bins, [new Box("cube", 2, 2, 2) { Quantity = 19 }]), Least);

        Assert.Equal(["large", "large", "half"], result.Plan.Loads.Select(load => load.ContainerId));
    }

    [Fact]
    public void It_stops_at_the_bound()
    {
        var problem = new Problem([new Container("bin", 10, 10, 10)], [new Box("cube", 2, 2, 2) { Quantity = 10_000 }]);

        var result = Search.Solve(problem, Budget.Steps(1_000_000));

        Assert.Equal(Status.Optimal, result.Status);
        Assert.InRange(result.Statistics["steps"], 1, 4);
    }

    [Fact]
    public void The_work_decides_the_plan_and_the_threads_do_not()
    {
        var order = Instances.BischoffRatcliff(1, 101).WithBoxes(box => box with { Quantity = 12 * box.Quantity });
        var problem = new Problem([order.Containers[0] with { Count = null }], order.Boxes);

        Assert.Equal(On(threads: 1), On(threads: 3));

        Plan On(int threads) => Search.Solve(problem, new Budget { Work = 12_000, Threads = threads }).Plan;
    }

    [Fact]
    public void A_cancelled_search_still_packs_every_box()
    {
        var boxes = Enumerable.Range(0, 500).Select(at => new Box($"{at}", 7 + at % 11, 6 + at % 13, 5 + at % 17));
        var problem = new Problem([new Container("bin", 40, 30, 30)], [.. boxes]);

        Assert.True(Search.Solve(problem, new Budget { Cancellation = new(true) }).IsValid);
    }

    [Fact]
    public void Boxes_no_higher_than_the_gap_overload_none_below_them() =>
        Assert.Empty(Search.Solve(Draw(1451), Budget.Steps(2000)).Violations);

    /// <summary>Any rules that the search keeps, and any objective that it pursues.</summary>
    internal static Problem Draw(int seed)
    {
        var (rng, drawn) = (new Rng(seed), new RandomCase(seed).Problem);
        var containers = drawn.Containers.Select(container => container with
        {
            Open = Sides.None,
            MaxGirth = null,
            LengthIsLongest = false,
            Count = 4 * container.Count,
            MaxWeight = 3 * container.MaxWeight,
        });
        var boxes = drawn.Boxes.Concat(new RandomCase(~seed).Problem.Boxes).Select((box, index) => box with
        {
            Id = $"{index}",
            Length = box.Length + rng.Below(3) / 2.0,
            Height = box.Height + rng.Below(2),
            Quantity = rng.Below(40) + (index == 0 ? 1 : 0),
        });
        return new Problem([.. containers], [.. boxes])
        {
            Objectives = [(Objective)rng.Below(4)],
            Rules = drawn.Rules,
        };
    }
}
