using CsCheck;
using PackLab.Notebooks;
using PackLab.Search;
using PackLab.Studies;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

public class OwnRuleTests
{
    private static readonly Box Cube = new("cube", 2, 2, 2);
    private static readonly Container Bin = new("bin", 10, 4, 4);

    /// <summary>One to three rules that are asked, on top of any built-in ones.</summary>
    internal static Problem WithAskedRules(Problem problem, int seed)
    {
        var rng = new Rng(seed, 7);
        PackingRule[] rules =
        [
            new UnloadingRule(), new NearTheOrigin("b0", problem.Containers[0].Length / 4),
            new AtMost(2 + rng.Below(8)),
            new AtLeast(2), new LightOnTop(),
        ];
        rng.Shuffle<PackingRule>(rules);
        return problem.WithRules(rules.Take(1 + rng.Below(3)))
            .WithBoxes(box => box with { FloorOnly = rng.Chance(0.1) });
    }

    [Fact]
    public void Auto_keeps_any_mix_of_own_and_built_in_rules()
    {
        int valid = 0, heedless = 0;
        Gen.Int.ForAll(cases: 150, assert: seed =>
        {
            var plain = Draw(seed, mostBoxes: 25);
            var problem = WithAskedRules(plain, seed);

            var result = Solve(problem, steps: 100);

            Assert.DoesNotContain(result.Violations, broken => broken.Rule is not (Rule.Complete or Rule.Limits));
            if (result.IsValid) valid++;
            if (Checker.Check(problem, Solve(plain, steps: 1).Plan).Any(one => one.Rule == Rule.Other)) heedless++;
        });
        Assert.InRange(valid, 75, 150);
        Assert.InRange(heedless, 75, 150);
    }

    [Fact]
    public void No_box_floats_where_rules_are_asked() => Gen.Int.ForAll(cases: 30, assert: seed =>
    {
        var problem = Order(40, seed, Objective.Cost, Objective.Deviation).WithRules(new UnloadingRule());

        var plan = Pack(problem, steps: 100).Plan;

        Assert.DoesNotContain(
            Figures.Of(problem, plan).Loads.SelectMany(load => load.SupportedArea), area => area == 0);
    });

    [Fact]
    public void An_unloading_order_on_100_boxes_costs_at_most_one_container()
    {
        var order = Order(100, seed: 1, Objective.Cost) with { Rules = MostSupport };

        var (free, ordered) = (Pack(order, 2000), Pack(order.WithRules(new UnloadingRule()), 2000));

        Assert.Contains(Checker.Check(ordered.Problem, free.Plan), broken => broken.RuleName == "unloading");
        Assert.InRange(ordered.Plan.Loads.Count, 1, free.Plan.Loads.Count + 1);
    }

    [Theory]
    [InlineData(Objective.Cost, 4)]
    [InlineData(Objective.Load, 3 * 8)]
    public void A_cap_is_met_exactly(Objective objective, double best)
    {
        var problem = new Problem([Bin], [Cube with { Quantity = 12 }]) { Objectives = [objective] };

        Assert.Equal(best, Pack(problem.WithRules(new AtMost(3))).Figures[objective]);
    }

    [Fact]
    public void A_rule_that_only_more_boxes_can_mend_is_kept()
    {
        // Filling one after another would leave 2 boxes for the second bin.
        var result = Pack(new Problem([Bin], [Cube with { Quantity = 22 }]).WithRules(new AtLeast(9)), steps: 20_000);

        Assert.Equal(2, result.Plan.Loads.Count);
    }

    [Fact]
    public void Boxes_that_differ_only_in_their_ids_are_told_apart()
    {
        Box[] boxes = [Cube with { Quantity = 16 }, Cube with { Id = "near", Quantity = 4 }];

        var result = Pack(new Problem([Bin], boxes).WithRules(new NearTheOrigin("near", 0)), steps: 3000);

        Assert.Equal(Status.Optimal, result.Status);
    }

    [Fact]
    public void A_load_is_not_slid_to_where_a_rule_forbids()
    {
        var problem = new Problem([Bin], [Cube with { Weight = 1 }]) { Objectives = [Objective.Deviation] };

        Assert.InRange(Pack(problem.WithRules(new NearTheOrigin("cube", 1))).Plan.Loads[0].Boxes[0].Position.X, 0, 1);
    }

    [Fact]
    public void A_rule_that_never_binds_leaves_the_block_search_its_plan()
    {
        var problem = Instances.BischoffRatcliff(3, 1).WithRules(new AtMost(1000));

        var result = Pack(problem);

        Assert.Equal("block-beam", result.FoundBy);
        Assert.InRange(result.Figures.Fill, 90, 100);
    }

    [Fact]
    public void A_zone_that_has_no_corner_and_not_the_middle_is_found()
    {
        var problem = new Problem([new Container("floor", 30, 30, 2)], [Cube with { Quantity = 3 }]);

        Assert.Single(Pack(problem.WithRules(new Between(3, 10)), steps: 3000).Plan.Loads);
    }

    [Fact]
    public void A_box_that_no_place_suits_is_left_out_with_the_rule_named()
    {
        var result = Solve(new Problem([Bin], [Cube]).WithRules(new NearTheOrigin("cube", -1)));

        Assert.Equal(Status.NoneFound, result.Status);
        Assert.EndsWith("among them near-the-origin", Assert.Single(result.Plan.Unpacked).Reason);
    }

    [Fact]
    public void The_checker_and_the_views_name_the_rule_and_mark_its_boxes()
    {
        var problem = new Problem([Bin], [Cube with { Family = "a" }, Cube with { Id = "late", Family = "b" }])
            .WithRules(new UnloadingRule(), new AtMost(2));
        var size = new Size(2, 2, 2);
        var plan = new Plan([new Load(Bin, [new("cube", default, size), new("late", new(2, 0, 0), size)])]);

        var result = new Result(problem, plan, new RunRecord { Method = "given" });

        var broken = Assert.Single(result.Violations);
        Assert.Equal((Rule.Other, "unloading", 0), (broken.Rule, broken.RuleName, broken.Load));
        Assert.Equal([0, 1], broken.Boxes);
        Assert.Contains("\"rule\": \"unloading\"", PlanFile.ToJson(result));
        Assert.Contains("breaks a rule: unloading", result.LoadingList().ToCsv());
        Assert.Contains("rule unloading</span><b>broken 1 time<", ResultHtml.Summary(result));
        Assert.Contains("rule at-most</span><b>kept<", ResultHtml.Summary(result));
        Assert.Contains("unloading, at-most", ProblemHtml.Of(problem));
        Assert.Equal(2, ViewerData.Of(problem, plan).Split("\"atFault\":true").Length - 1);
    }

    [Fact]
    public void A_rule_is_not_shown_a_load_that_is_empty_or_holds_a_stranger()
    {
        var problem = new Problem([Bin], [Cube]).WithRules(new AtLeast(5));
        var plan = new Plan([new Load(Bin, []), new Load(Bin, [new("stranger", default, new(1, 1, 1))])]);

        Assert.Equal([Rule.KnownIds, Rule.Complete], Checker.Check(problem, plan).Select(one => one.Rule));
    }

    [Fact]
    public void Every_other_method_refuses_it_even_one_that_claims_every_flag()
    {
        Problem[] plain =
        [
            new([Bin], [Cube]),
            new([Bin], [Cube]) { Objectives = [Objective.Load] },
            new([Bin with { Open = Sides.Height, Count = 1 }], [Cube]) { Objectives = [Objective.Size] },
        ];
        var others = Methods.All.Where(method => method is not Auto).Append(new Scripted(_ => Plan.Empty));

        Assert.All(others, method =>
        {
            var ruled = plain.First(problem => method.Refusal(problem) is null).WithRules(new AtMost(3));
            Assert.Contains("the rule 'at-most'", Assert.Throws<InputException>(() => method.Solve(ruled)).Message);
        });
    }

    [Fact]
    public void No_problem_file_is_written_and_the_reason_is_given()
    {
        using var folder = new TempFolder();
        var problem = new Problem([Bin], [Cube]).WithRules(new AtMost(3));

        var refusal = Assert.Throws<InputException>(() => ProblemFile.Write(folder["problem.json"], problem));

        Assert.StartsWith("The rule 'at-most' is code in this program", refusal.Message);
        Assert.Throws<InputException>(() => Study.Of(new Auto()).On(problem).Write(folder["study.json"]));
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void An_error_in_a_rule_reaches_the_user_as_it_was()
    {
        var order = Order(60, seed: 1, Objective.Deviation, Objective.Cost);
        bool hasBegun = false;
        var budget = Work(2000) with { Threads = 2, Progress = new Watcher<TracePoint>(_ => hasBegun = true) };

        Assert.Throws<TimeoutException>(() =>
            new Auto().Solve(order.WithRules(new Measured(_ => hasBegun ? throw new TimeoutException() : 0)), budget));
        Assert.Contains(
            "not a number",
            Assert.Throws<InputException>(() => Solve(order.WithRules(new Measured(_ => double.NaN)))).Message);
    }

    [Fact]
    public void Floor_only_is_read_written_checked_and_kept()
    {
        var problem = new Problem([new Container("tower", 4, 2, 4)], [Cube with { Quantity = 4, FloorOnly = true }]);
        var stacked = Pack(problem.WithBoxes(box => box with { FloorOnly = false })).Plan;

        Assert.Equal(problem, ProblemFile.Parse(ProblemFile.ToJson(problem)));
        Assert.Equal(["floor-only", "floor-only"], Checker.Check(problem, stacked).Select(one => one.RuleName));
        Assert.Equal(2, Pack(problem).Plan.Loads.Count);
        Assert.Throws<InputException>(() => new FamilyExact().Solve(problem));
    }

    private sealed record Between(double Low, double High) : BoxRule
    {
        public override bool Forbids(PackedBox box, Container container) => box.Position.X < Low || box.End.X > High;
    }

    private sealed record Measured(Func<LoadView, double> Measure) : LoadRule
    {
        public override double Excess(LoadView load) => Measure(load);
    }
}
