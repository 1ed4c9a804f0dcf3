using PackLab.Search;
using PackLab.Studies;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

public class AutoParameterTests
{
    private static readonly Auto Bare = new()
    {
        BlockBeam = false,
        RuinRecreate = false,
        ColumnGeneration = false,
        SingleLayer = false,
        Exact = false,
        EqualBoxes = false,
    };

    /// <summary>For each search, a problem on which it beats the construction.</summary>
    private static readonly Dictionary<string, (Auto Alone, Problem Problem)> Cases = new()
    {
        ["block-beam"] = (Bare with { BlockBeam = true }, Instances.BischoffRatcliff(5, 101)),
        ["ruin-recreate"] =
            (Bare with { RuinRecreate = true }, Order(30, seed: 1, Objective.Cost, Objective.Deviation)),
        ["exact"] = (Bare with { Exact = true }, Order(6, seed: 1, Objective.Cost, Objective.Deviation)),
        ["equal-boxes"] = (
            Bare with { EqualBoxes = true },
            new([new("pallet", 120, 80, 25)], [new("carton", 26, 19, 25) { Quantity = 180, Vertical = Sides.Height }])),
        ["single-layer"] = (Bare with { SingleLayer = true }, Instances.RandomShoeOrder(201)),
        ["column-generation"] = (
            Bare with { BlockBeam = true, ColumnGeneration = true },
            new([new("bin", 100, 1, 1)], [Rod(44, 12), Rod(35, 12), Rod(32, 24), Rod(28, 24)])),
    };

    public static TheoryData<string> Searches => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Searches))]
    public void A_search_runs_only_if_it_may_and_is_named_when_it_finds_the_plan(string search)
    {
        var (alone, problem) = Cases[search];
        var budget = Work(search == "single-layer" ? 4 : 2000);

        var (with, without) = (alone.Solve(problem, budget), Bare.Solve(problem, budget));

        Assert.Equal((search, "construction"), (with.FoundBy, without.FoundBy));
        Assert.True(with.IsValid && without.IsValid && Pareto.Compare([.. with.Costs], [.. without.Costs]) < 0);
        Assert.NotEqual(search, alone.With(search, "false").Solve(problem, budget).FoundBy);
    }

    [Fact]
    public void The_finder_is_named_on_fronts_in_files_and_in_studies()
    {
        using var store = new TempFolder();
        var (alone, problem) = Cases["exact"];
        var study = Study.Of(alone).On(problem).Steps(20_000).StoreIn(store.Path);
        var token = TestContext.Current.CancellationToken;

        Assert.Contains(alone.SolveFront(problem, Work(20_000)).Results, one => one.FoundBy == "exact");
        Assert.Equal("exact", alone.Solve(problem with { Weights = [1, 1], Normalise = true }, Work(20_000)).FoundBy);
        Assert.Equal(["exact"], study.Run(token).Cells("foundBy"));
        Assert.Equal(["exact"], study.Run(token).Cells("foundBy"));
        Assert.Equal("exact", study.Results(token)[0].FoundBy);
    }

    [Theory]
    [InlineData("maxBlocks", "20", "block-beam")]
    [InlineData("blockFill", "0.8", "block-beam")]
    [InlineData("contactPower", "8", "block-beam")]
    [InlineData("ruinSize", "0.1", "ruin-recreate")]
    [InlineData("temperature", "10", "ruin-recreate")]
    [InlineData("lanes", "5", "ruin-recreate")]
    public void Each_number_reaches_its_search(string parameter, string value, string search)
    {
        var (alone, problem) = Cases[search];

        Assert.NotEqual(
            alone.Solve(problem, Work(600)).Plan, alone.With(parameter, value).Solve(problem, Work(600)).Plan);
    }

    [Theory]
    [InlineData("ruin-recreate", 1600)]
    [InlineData("single-layer", 8)]
    public void Many_lanes_give_one_plan_on_any_number_of_threads(string search, int work)
    {
        var (alone, problem) = Cases[search];
        var auto = alone with { Lanes = 8 };

        Assert.Equal(auto.Solve(problem, Work(work)).Plan, auto.Solve(problem, Work(work) with { Threads = 5 }).Plan);
    }

    [Fact]
    public void Lanes_follow_the_threads_or_else_the_work()
    {
        Assert.Equal(16, new Auto().LanesFor(Budget.Seconds(1) with { Threads = 16 }, stepsOfLane: 100));
        Assert.Equal(12, new Auto().LanesFor(Work(1200), stepsOfLane: 100));
    }

    [Fact]
    public void A_time_limit_beside_a_work_limit_leaves_time_for_the_later_stages()
    {
        // The first stage cannot prove this order, and with all that work it would never end by its share of it.
        var problem = Order(6, seed: 1, Objective.Cost, Objective.Deviation);
        for (double seconds = 0.5; ; seconds *= 4)
        {
            var result = new Auto().Solve(
                problem, Budget.Seconds(seconds) with { Work = long.MaxValue / 2, Threads = 1 });
            if (result.Status == Status.Optimal) return;
            Assert.True(seconds < 30, "The exact search never got its turn.");
        }
    }

    [Fact]
    public void A_mip_solver_can_join_the_choice_of_loads()
    {
        var order = Instances.RandomShoeOrder(201);

        var result = new AutoMip().Solve(order, Work(2));

        Assert.Equal((true, "auto-mip", "scip"), (result.IsValid, result.Method, result.Parameters["backend"]));
        Assert.Equal(result.Bounds[Objective.Cost], result.Figures[Objective.Cost]);
    }

    [Fact]
    public void A_sub_budget_has_its_share_of_each_limit()
    {
        var context = new Auto().Start(Order(1, 1, Objective.Cost), Budget.Seconds(1000) with { Work = 90, Seed = 4 });

        var part = context.SubBudget(1.0 / 3);

        Assert.Equal((30, 4), (part.Work, part.Seed));
        Assert.InRange(part.Time!.Value.TotalSeconds, 1, 1000.0 / 3 + 1e-3);
        Assert.Throws<InputException>(() => context.SubBudget(0));
    }

    private static Box Rod(int length, int copies) => new($"{length}", length, 1, 1) { Quantity = copies };
}
