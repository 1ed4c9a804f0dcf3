using CsCheck;
using PackLab.Search;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Fronts;

public class SweepTests
{
    [Fact]
    public void No_weighting_of_a_careless_method_has_a_plan_that_another_beats() =>
        Gen.Select(Menu.Problems, Gen.Bool, Gen.Int).ForAll((problem, normalise, seed) =>
        {
            var (rng, choices, found) = (new Rng(seed), Menu.Choices(problem), new List<Result>());
            var careless = new Scripted(_ =>
            {
                found.Add(choices[rng.Below(choices.Length)]);
                return found[^1].Plan;
            });

            var sweep = careless.SolveSweep(problem, divisions: 3, normalise: normalise);
            AssertShared(sweep, found.TakeLast(sweep.Count));
        });

    [Fact]
    public void A_sweep_by_auto_is_its_front_at_the_work_of_all_weightings()
    {
        var order = Instances.FamilyUnity("3a");
        var auto = new Auto { Exact = false };
        var (sweep, front) = (auto.SolveSweep(order, Budget.Steps(40)), auto.SolveFront(order, Budget.Steps(600)));

        Assert.Equal(WeightSweep.Grid(3, 4), sweep.Select(result => result.Problem.Weights));
        AssertShared(sweep, front.Results);
        Assert.All(sweep, result => Assert.Equal((sweep.Front.Time / 15, true), (result.Time, result.Trace.Count > 0)));
    }

    [Fact]
    public void A_complete_front_proves_every_weighting_and_the_table_names_its_members()
    {
        var order = Menu.Of([(1, 9, 1), (4, 3, 1), (9, 1, 1)], Objective.Cost, Objective.Area);
        Assert.Equal(
            """
            costWeight,areaWeight,plan,cost,area,status
            1,0,1,1,9,optimal
            0.5,0.5,2,4,3,optimal
            0,1,3,9,1,optimal

            """.ReplaceLineEndings("\n"),
            new Menu().SolveSweep(order, divisions: 2).WeightTable().ToCsv());

        var cubes = InBin(Cube("a", weight: 1) with { Quantity = 2 }) with
        {
            Objectives = [Objective.Cost, Objective.Deviation],
        };
        Assert.All(new FamilyExact().SolveSweep(cubes), result =>
            Assert.Equal((Status.Optimal, true), (result.Status, result.IsParetoOptimal)));
    }

    [Fact]
    public void A_weighting_that_borrows_a_plan_keeps_no_proof_or_message_about_its_invalid_one()
    {
        var order = Menu.Of([(1, 9, 1), (9, 1, 1)], Objective.Cost, Objective.Area);
        int solves = 0;
        var boastful = new Scripted(context =>
        {
            if (solves++ == 0) return Menu.Choices(order)[0].Plan;
            context.ProveOptimal();
            context.Explain("No plan was found.");
            return Plan.Empty;
        });
        var byArea = boastful.SolveSweep(order, divisions: 1, normalise: false)[1];
        Assert.Equal((Status.Feasible, 9, null), (byArea.Status, byArea.WeightedValue, byArea.Message));
    }

    [Fact]
    public void Families_without_any_family_are_pointed_out()
    {
        var order = InBin(Cube("a")) with { Objectives = [Objective.Cost, Objective.Families] };
        Assert.Equal(SearchContext.NoFamilies, new Auto().SolveSweep(order, Budget.Steps(1)).Front.Message);
        Assert.Equal(SearchContext.NoFamilies, new Auto().Solve(order, Budget.Steps(1)).Message);
        Assert.Null(new Auto().Solve(order.WithBoxes(box => box with { Family = "A" }), Budget.Steps(1)).Message);
    }

    [Fact]
    public void Without_a_valid_plan_each_weighting_says_so_and_nothing_is_normalised()
    {
        var order = InBin(new Box("beam", 11, 11, 11)) with { Objectives = [Objective.Cost, Objective.Area] };
        var sweep = new Auto().SolveSweep(order, Budget.Steps(1), normalise: false);
        Assert.Equal(Enumerable.Repeat(Status.Impossible, 5), sweep.Select(result => result.Status));
        Assert.Equal(new object?[5], sweep.WeightTable().Cells("plan"));
        Assert.Contains("found no valid plan", RefusalOf(() => new Auto().SolveSweep(order, Budget.Steps(1))));
    }

    [Fact]
    public void A_front_in_one_layer_keeps_the_fewest_cartons_under_a_time_limit()
    {
        // The search soon goes on to more cartons, and only a limit on time lets a plan wait to be taken in.
        var order = Instances.ShoeOrder("mo3");
        using var stop = new CancellationTokenSource();
        var budget = Budget.Seconds(3600) with
        {
            Threads = 2,
            Cancellation = stop.Token,
            Progress = new Watcher<TracePoint>(point =>
            {
                if (point.Best == 7) stop.Cancel();
            }),
        };
        var front = new Auto { RuinRecreate = false, BlockBeam = false, Exact = false }.SolveFront(order, budget);
        Assert.Equal(7, front.Results[0].Figures[Objective.Cost]);
    }

    private static void AssertShared(Sweep sweep, IEnumerable<Result> found) => Assert.All(sweep, own =>
    {
        var raw = sweep.Payoff?.RawWeights(own.Problem.Weights) ?? own.Problem.Weights;
        foreach (var other in found.Concat(sweep))
        {
            Assert.True(Weighting.Sum(raw, own.Costs) <= Weighting.Sum(raw, other.Costs) + 1e-9);
            Assert.True(
                !Pareto.Covers([.. other.Costs], [.. own.Costs]) || Pareto.Covers([.. own.Costs], [.. other.Costs]));
        }
    });
}
