using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Solving;

public class ResultTests
{
    private static readonly Box A = Cube("a"), B = Cube("b");
    private static readonly Plan Apart = new([new Load(Bin, [A.At(0, 0, 0)]), new Load(Bin, [B.At(0, 0, 0)])]);

    [Fact]
    public void The_status_follows_from_the_checker_and_the_bounds()
    {
        Assert.Equal(Status.Optimal, StatusOf(Bin.Holding(A.At(0, 0, 0), B.At(2, 0, 0))));
        Assert.Equal(Status.Feasible, StatusOf(Apart));
        Assert.Equal(Status.Invalid, StatusOf(Bin.Holding(A.At(0, 0, 0))));
        Assert.Equal(Status.NoneFound, StatusOf(Plan.Empty));

        static Status StatusOf(Plan plan) => Scripted.Returning(plan, InBin(A, B)).Status;
    }

    [Fact]
    public void A_box_that_fits_nowhere_proves_the_problem_impossible()
    {
        var result = Scripted.Returning(Bin.Holding(A.At(0, 0, 0)), InBin(A, new Box("pole", 11, 1, 1)));
        Assert.Equal(Status.Impossible, result.Status);
        Assert.StartsWith("Box 'pole' fits nowhere", result.Message);
        Assert.Equal([new Unpacked("pole", 1, "size: it is too large for every container")], result.Plan.Unpacked);
    }

    [Fact]
    public void A_proof_closes_the_bound_but_cannot_make_a_plan_valid()
    {
        Assert.Equal((Status.Optimal, 2), Proved(Apart));
        Assert.Equal((Status.Invalid, 1), Proved(Bin.Holding(A.At(0, 0, 0), B.At(1, 0, 0))));

        static (Status, double) Proved(Plan plan)
        {
            var result = new Scripted(context =>
            {
                context.ProveOptimal();
                return plan;
            }).Solve(InBin(A, B));
            return (result.Status, result.Bounds[Objective.Cost]);
        }
    }

    [Fact]
    public void Tidying_mends_the_loading_order_and_moves_no_box()
    {
        foreach (var drawn in Enumerable.Range(0, 2000).Select(seed => new RandomCase(seed)))
        {
            var tidy = Tidy.Plan(drawn.Problem, drawn.Plan);
            Assert.Equal(Places(drawn.Plan), Places(tidy));
            Assert.Equal(Broken(drawn.Plan).Where(rule => rule != Rule.LoadingOrder), Broken(tidy));
            Assert.Equal(tidy, Tidy.Plan(drawn.Problem, tidy));

            IEnumerable<Rule> Broken(Plan plan) => Checker.Check(drawn.Problem, plan).Select(one => one.Rule).Order();
        }

        static IEnumerable<string> Places(Plan plan) =>
            plan.Loads.SelectMany(load => load.Boxes.Select(at => at.ToString()).Order());
    }

    [Fact]
    public void Tidying_drops_empty_containers()
    {
        var result = Scripted.Returning(new Plan([new Load(Bin, []), .. Apart.Loads]), InBin(A, B));
        Assert.Equal(Apart, result.Plan);
    }

    [Fact]
    public void A_budget_that_allows_nothing_is_refused()
    {
        var solver = new Scripted(_ => Apart);
        Assert.Contains("time limit", RefusalOf(() => Budget.Seconds(double.NaN)));
        Assert.Contains("work limit", RefusalOf(() => solver.Solve(InBin(A), Budget.Steps(0))));
        Assert.Contains("threads", RefusalOf(() => solver.Solve(InBin(A), new Budget { Threads = 0 })));
    }
}
