using CsCheck;
using MathNet.Numerics.Distributions;
using PackLab.Notebooks;
using PackLab.Papers;
using PackLab.Studies;
using PackLab.Tests.Notebooks;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

public class TuningTests
{
    private static readonly ParameterSpace Bowl = new ParameterSpace()
        .Real("x", -5, 5).Real("rate", 0.001, 1000, log: true).Whole("n", 0, 20)
        .Categorical("kind", "a", "b", "c").Real("y", 0, 4).When("kind", "b");

    private static readonly Scenario<int> Noisy = new() { Training = [.. Enumerable.Range(1, 50)], Experiments = 2000 };

    private static readonly Hga Brief = new() { Population = 4, Generations = 1 };

    private static readonly ParameterSpace Rates =
        new ParameterSpace().Real("crossover", 0, 1).Categorical("blockBuilding", true, false);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Racing_finds_the_optimum_and_beats_random_search_at_its_best()
    {
        int[] seeds = [.. Enumerable.Range(1, 20)], repeats = [1, 2, 5, 10, 20, 50];
        var winners = seeds.Select(seed => Tune(Noisy with { Seed = seed }).Best).ToList();
        double[] racing = [.. winners.Select(Regret)];
        double[] random = repeats.Select(runs => seeds.Select(seed => Regret(RandomSearch(seed, runs))).ToArray())
            .MinBy(regrets => regrets.Average())!;
        var test = SignedRank.Test([.. racing.Zip(random, (ours, theirs) => ours - theirs)]);
        TestContext.Current.TestOutputHelper?.WriteLine(
            $"racing {racing.Average()} (worst {racing.Max()}), random {random.Average()}, p {test.P}, "
            + $"wins {racing.Zip(random).Count(pair => pair.First < pair.Second)}");

        Assert.All(winners, winner => Assert.Equal("b", winner["kind"]));
        Assert.InRange(racing.Average(), 0, 0.25);
        Assert.True(racing.Average() < random.Average() && test.P < 0.01);
    }

    [Fact]
    public void No_forbidden_configuration_is_tried_though_it_would_win() =>
        Gen.Select(Gen.Int, Gen.Int[-4, 4]).ForAll((seed, least) =>
        {
            var space = new ParameterSpace().Real("x", -5, 5).Forbid($"x < {least}")
                .Categorical("kind", "a", "b").Whole("n", 0, 9).When("kind", "b").Forbid("n %% 2 == 0");
            var tuning = Tuner.Minimise((one, _, _) =>
            {
                Assert.True(one.Number("x") >= least && one["n"] is null or 1 or 3 or 5 or 7 or 9);
                return one.Number("x");
            }, space, Noisy with { Seed = seed, Experiments = 400 }, Token);
            Assert.InRange(tuning.Best.Number("x"), least, least + 1);
        }, cases: 20);

    [Fact]
    public void A_space_that_is_nearly_all_forbidden_is_tuned_and_one_that_is_all_forbidden_is_refused()
    {
        var space = new ParameterSpace().Whole("n", 1, 300);
        var scenario = Noisy with { Experiments = 60 };
        Assert.Equal(7, Tuner.Minimise((_, _, _) => 0, space.Forbid("n != 7"), scenario, Token).Best["n"]);
        Assert.Contains("draws were forbidden",
            RefusalOf(() => Tuner.Minimise((_, _, _) => 0, space.Forbid("n > 0"), scenario, Token)));
        Assert.Contains("n=7 is forbidden", RefusalOf(() => Tuner.Minimise(
            (_, _, _) => 0, space.Forbid("n == 7"), scenario with { Start = [space.At(("n", 7))] }, Token)));
    }

    [Fact]
    public void The_outcome_is_the_same_on_any_number_of_cores() =>
        Assert.Equal(Tune(Noisy with { Cores = 1 }).Steps.ToCsv(), Tune(Noisy with { Cores = 7 }).Steps.ToCsv());

    [Fact]
    public void Races_keep_the_budget_repeat_no_run_and_shield_their_elites() =>
        Gen.Select(Gen.Int[120, 900], Gen.Int[1, 30], Gen.Bool).ForAll((budget, instances, deterministic) =>
        {
            List<string> runs = [];
            var scenario = new Scenario<int>
            {
                Training = [.. Enumerable.Range(1, instances)],
                Experiments = budget,
                Deterministic = deterministic,
                Cores = 1,
            };
            var tuning = Tuner.Minimise((one, instance, seed) =>
            {
                runs.Add($"{one} {instance} {seed}");
                return Cost(one, instance, seed);
            }, Bowl, scenario, Token);

            Assert.Equal(tuning.Experiments, runs.Distinct().Count());
            Assert.InRange(runs.Count, tuning.Experiments, budget);
            Assert.All(tuning.Races.Zip(tuning.Races.Skip(1)), pair =>
                Assert.Empty(pair.First.Elites.Except(pair.Second.Steps[pair.First.Steps.Count - 1].Runners)));
            Assert.True(!deterministic || tuning.Races.All(race => race.Steps.Count <= instances));
        }, cases: 30);

    [Fact]
    public void A_start_that_is_best_wins_and_test_instances_change_nothing()
    {
        var optimum = Bowl.At(("x", 2), ("rate", 0.1), ("n", 7), ("kind", "b"), ("y", 1));
        var scenario = Noisy with { Start = [optimum], Experiments = 300 };
        var tuning = Tuner.Minimise((one, _, _) => Regret(one), Bowl, scenario with { Test = [101, 102] }, Token);

        Assert.Equal("x=2 rate=0.1 n=7 kind=b y=1", tuning.Best.ToString());
        Assert.Equal(["101", "102"], tuning.Tests.Only("configuration", 1).Cells("instance"));
        Assert.Equal(
            tuning.Configurations.Only("place", 1).Cells("configuration"),
            tuning.Tests.Only("place", 1).Cells("configuration").Distinct());
        Assert.Equal([1], tuning.Configurations.Only("place", 1).Numbers("configuration"));
        Assert.Equal(Tune(scenario).Steps.ToCsv(), Tune(scenario with { Test = [101] }).Steps.ToCsv());
    }

    [Fact]
    public void A_space_that_runs_out_ends_early()
    {
        var space = new ParameterSpace().Whole("n", 1, 4);
        var tuning = Tuner.Minimise((one, _, _) => -one.Number("n"), space, Noisy, Token);
        Assert.Equal(4, tuning.Best["n"]);
        Assert.Equal(4 * Race.FirstTest, tuning.Experiments);
    }

    [Fact]
    public void Sampling_narrows_until_children_are_alike_and_then_restarts_softly()
    {
        var sampler = new Sampler(new ParameterSpace().Real("x", 0, 1).Real("y", 0, 1), seed: 1);
        var elites = sampler.First([], count: 1);
        double spread = 0.5;
        for (int iteration = 2; !sampler.Next(elites, count: 16, iteration, weight: 0.5).Restarted; iteration++)
        {
            Assert.Equal(spread /= 4, elites[0].Model.Spreads["x"], 1e-12);
        }

        Assert.InRange(spread, 1e-4, 0.05);
        Assert.Equal(spread / 4 * 16, elites[0].Model.Spreads["x"], 1e-12);
    }

    [Fact]
    public void A_resumed_tuning_equals_an_unbroken_one()
    {
        using var store = new TempFolder();
        using var stop = new CancellationTokenSource();
        var training = Instances.BischoffRatcliffClass(1, 4);
        var scenario = new Scenario { Training = training, Experiments = 120, Store = null };
        var (stored, resumed) = (scenario with { Store = store.Path }, new Watch());

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Tuner.Race(Brief, Rates, stored with { Progress = new Watch(stop) }, stop.Token));
        Assert.Equal(
            Tuner.Race(Brief, Rates, scenario, Token).Steps.ToCsv(),
            Tuner.Race(Brief, Rates, stored with { Progress = resumed }, Token).Steps.ToCsv());
        Assert.InRange(resumed.Last!.Reused, Watch.StopAt, resumed.Last.Done - 1);
        Assert.Equal(resumed.Last.Total, resumed.Last.Done);
    }

    [Fact]
    public void A_broken_rule_costs_infinity_unless_it_is_left_to_luck()
    {
        var (box, bin) = (Cube("a", weight: 5), Bin with { MaxWeight = 1 });
        var problem = new Problem([bin], [box]) { Objectives = [Objective.Load] };
        var heavy = Scripted.Returning(bin.Holding(box.At(0, 0, 0)), problem);

        Assert.Equal(double.PositiveInfinity, Tuner.CostOf(heavy, Features.Support));
        Assert.Equal(-8, Tuner.CostOf(heavy, Features.MaxWeight));
    }

    [Fact]
    public void What_cannot_be_tuned_is_refused()
    {
        var scenario = new Scenario { Training = [Instances.BischoffRatcliff(1, 1)], Store = null };
        Assert.Contains("'crossover'", Refusal(new ParameterSpace().Real("crosover", 0, 1), scenario));
        Assert.Contains("not '2'", Refusal(new ParameterSpace().Real("crossover", 0, 2), scenario));
        Assert.Contains("at least 72", Refusal(Rates, scenario with { Experiments = 71 }));
        Assert.Contains("no training", Refusal(Rates, scenario with { Training = [] }));
        Assert.Contains("not a number", Refusal(Rates, scenario with { Cost = _ => double.NaN }));

        static string Refusal(ParameterSpace space, Scenario scenario) =>
            RefusalOf(() => Tuner.Race(Brief, space, scenario, Token));
    }

    [Fact]
    public void The_charts_show_every_run_and_every_draw()
    {
        var tuning = Tune(Noisy with { Experiments = 400 });
        var cells = ChartTests.Json(tuning.RacePlot())["data"]!.AsArray()
            .SelectMany(race => race!["z"]!.AsArray()).SelectMany(row => row!.AsArray());
        var points = ChartTests.Json(tuning.SamplingPlot("x"))["data"]![0]!["y"];
        var bars = ChartTests.Json(tuning.SamplingPlot("kind"))["data"]!.AsArray();

        Assert.Equal(tuning.Steps.RowCount, cells.Count(cell => cell is not null));
        Assert.Equal(tuning.Configurations.GetColumn<double>("x").Values, ChartTests.Numbers(points));
        Assert.Equal(100, bars.Sum(bar => ChartTests.Numbers(bar!["y"]).First()), 1e-9);
        Assert.Contains("not 99", RefusalOf(() => tuning.RacePlot(99)));
    }

    private static Tuning Tune(Scenario<int> scenario) => Tuner.Minimise(Cost, Bowl, scenario, Token);

    /// <summary>The cost without noise. It is 0 at x = 2, rate = 0.1, n = 7, kind = b and y = 1.</summary>
    private static double Regret(Configuration at) =>
        Math.Pow(at.Number("x") - 2, 2) + Math.Pow(Math.Log10(at.Number("rate")) + 1, 2)
        + Math.Pow((at.Number("n") - 7) / 3, 2) + (at["kind"] is "b" ? Math.Pow(at.Number("y") - 1, 2) : 2);

    /// <summary>Each configuration has noise of its own, so pairing cannot cancel it.</summary>
    private static double Cost(Configuration at, int instance, int seed) =>
        10 * instance + Regret(at)
        + Normal.InvCDF(0, 1, new Rng(seed, BitConverter.DoubleToInt64Bits(Regret(at))).Unit());

    /// <summary>Uniform configurations, all run on the same instances and seeds, within the same budget.</summary>
    private static Configuration RandomSearch(int seed, int runs)
    {
        var (model, rng) = (Model.Initial(Bowl), new Rng(seed));
        return Enumerable.Range(0, Noisy.Experiments / runs).Select(_ => model.Draw(null, rng))
            .MinBy(one => Enumerable.Range(1, runs).Sum(instance => Cost(one, instance, 100 * seed + instance)))!;
    }

    private sealed class Watch(CancellationTokenSource? stop = null) : IProgress<StudyProgress>
    {
        public const int StopAt = 50;

        public StudyProgress? Last { get; private set; }

        public void Report(StudyProgress value)
        {
            Last = value;
            if (value.Done == StopAt) stop?.Cancel();
        }
    }
}
