using CsCheck;
using PackLab.Search;
using PackLab.Search.BlockBeam;
using PackLab.Search.ColumnGeneration;
using PackLab.Tests.Solving;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

/// <summary>What holds for any mix of the rules of real loads with the others.</summary>
public class RealLoadMixTests
{
    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void A_plan_breaks_no_rule_but_by_leaving_boxes_out(bool withBlocks, bool withRuins)
    {
        var auto = new Auto { BlockBeam = withBlocks, RuinRecreate = withRuins, Exact = withBlocks && withRuins };
        int valid = 0;
        Gen.Int.ForAll(cases: 250, assert: seed =>
        {
            var result = auto.Solve(Draw(seed, mostBoxes: seed % 2 == 0 ? 10 : 60, realLoads: true), Work(120));

            Assert.DoesNotContain(result.Violations, broken => !IsForWantOfBoxes(broken, result));
            if (result.IsValid) valid++;
        });
        Assert.InRange(valid, 130, 250);
    }

    /// <summary>In <c>auto</c>, a plan of theirs that broke a rule would be mended, and the fault go unseen.</summary>
    [Fact]
    public void The_block_search_and_column_generation_keep_the_rules_by_themselves()
    {
        var (beams, columns) = (0, 0);
        Gen.Int.ForAll(cases: 500, assert: seed =>
        {
            var drawn = Draw(seed, mostBoxes: 50, realLoads: true);
            var containers = drawn.Containers.Select(one =>
                one with { Open = Sides.None, MaxGirth = null, LengthIsLongest = false, Count = 1 + (seed & 1) });
            var problem = new Problem([.. containers.Take(1 + (seed & 1))], drawn.Boxes)
            {
                Objectives = [Objective.Load],
                Rules = drawn.Rules,
            };
            Solver search = new BlockBeamSearch { Blocks = 200, Overhangs = seed % 3 != 0 };
            if (search.Refusal(problem) is not null) search = new ColumnGenerationSearch(new Auto());
            if (search.Refusal(problem) is not null || Infeasibility.ToAnyPlan(problem) is not null) return;

            var result = search.Solve(problem, Work(40));

            Assert.DoesNotContain(result.Violations, broken => !IsForWantOfBoxes(broken, result));
            if (result.IsValid) _ = search is BlockBeamSearch ? beams++ : columns++;
        });
        Assert.All([beams, columns], found => Assert.InRange(found, 100, 500));
    }

    [Fact]
    public void No_proof_is_refuted_by_a_plan_that_only_just_keeps_the_rules()
    {
        int found = 0;
        Gen.Int.ForAll(cases: 150, assert: seed =>
        {
            var known = new TightRules(seed);
            var (first, result) = (known.Problem.Objectives[0], new Auto().Solve(known.Problem, Work(300)));

            Assert.NotEqual(Status.Impossible, result.Status);
            Assert.True(new Limit(first, Figures.Of(known.Problem, known.Plan)[first]).Allows(result.Bounds[first]));
            if (result.IsValid) found++;
        });
        Assert.InRange(found, 120, 150);
    }

    [Fact]
    public void The_work_decides_the_plan_and_the_threads_do_not() => Gen.Int.ForAll(cases: 15, assert: seed =>
    {
        var problem = Draw(seed, mostBoxes: 40, realLoads: true);
        Assert.Equal(Solve(problem).Plan, Solve(problem, threads: 3).Plan);
    });

    [Fact]
    public void Rules_that_no_plan_could_break_do_not_change_the_plan()
    {
        var plain = Instances.BischoffRatcliff(3, 101).WithBoxes(box => box with { Weight = 1 });
        var plug = new Dictionary<string, double> { ["plugs"] = 1 };
        var roomy = plain.Containers[0] with
        {
            Axles = [new(0, 1000), new(587, 1000)],
            Capacities = new Dictionary<string, double> { ["plugs"] = 1000 },
        };
        var idle = plain.WithBoxes(box =>
            box with { Stop = 2, Tier = 1, MaxPressure = 1, Tags = ["food"], Uses = plug });
        var rules = FullSupport with { Separate = [new("food", "acid")] };

        var result = Pack(idle with { Containers = [roomy], Rules = rules });

        Assert.Equal(Pack(plain with { Rules = FullSupport }).Plan.Loads, result.Plan.Loads);
    }

    /// <summary>A required shipment is in part only where no plan was found at all.</summary>
    private static bool IsForWantOfBoxes(Violation broken, Result result) =>
        broken is { Rule: Rule.Complete or Rule.Limits } or { RuleName: "min-quantity" }
        || (broken is { RuleName: "shipment", Load: { } load, Boxes: [var box, ..] } && result.Problem.MayLeaveBoxes
            && result.Problem.Boxes.Single(one => one.Id == result.Plan.Loads[load].Boxes[box].BoxId) is var type
            && result.Problem.RequiredCopies()(type) > 0);
}
