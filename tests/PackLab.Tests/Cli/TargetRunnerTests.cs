using System.Globalization;
using PackLab.Cli;
using PackLab.Papers;

namespace PackLab.Tests.Cli;

public class TargetRunnerTests
{
    private static Outcome Call(string words) => Outcome.Of(["target-runner", .. words.Split(' ')]);

    private static double Cost(Outcome outcome)
    {
        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        return double.Parse(outcome.Out, CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("--uldOrder fullest-first --boxOrder clustered-area-height")]
    [InlineData("--uld-order=fullest-first boxOrder=clustered-area-height")]
    [InlineData("600 --set uldOrder=fullest-first --set boxOrder=clustered-area-height")]
    public void The_cost_is_that_of_the_switched_method(string switches)
    {
        var problem = Instances.Named("air/30/1");
        var method = new TwoPhase { UldOrder = UldOrder.FullestFirst, BoxOrder = BoxOrder.ClusteredAreaHeight };
        double expected = method.Solve(problem).Figures[Objective.Cost];

        Assert.NotEqual(expected, new TwoPhase().Solve(problem).Figures[Objective.Cost], 6);
        Assert.Equal(expected, Cost(Call($"--method two-phase -- 1 2 3 air/30/1 {switches}")), 6);
    }

    [Fact]
    public void A_load_is_negated_and_the_seed_and_work_count()
    {
        var (method, problem) = (new Hga { Population = 4 }, Instances.Named("BR1/1"));
        double[] loads =
        [
            .. Enumerable.Range(1, 2).Select(seed =>
                method.Solve(problem, new Budget { Seed = seed, Work = 2 }).Figures[Objective.Load]),
        ];

        Assert.NotEqual(loads[0], loads[1]);
        Assert.Equal(-loads[0], Cost(Call("--method hga --work 2 -- 7 7 1 BR1/1 --population 4")), 6);
        Assert.Equal(-loads[1], Cost(Call("--method hga --work 2 --set population=4 -- 7 7 2 BR1/1")), 6);
    }

    [Fact]
    public void A_plan_that_breaks_a_rule_costs_Inf()
    {
        using var folder = new TempFolder();
        var problem = Instances.Named("air/10/1");
        ProblemFile.Write(folder["huge.json"], problem with { Boxes = [problem.Boxes[0] with { Weight = 1e9 }] });

        var outcome = Outcome.Of("target-runner", "--method", "two-phase", "--", "1", "1", "1", folder["huge.json"]);

        Assert.Equal((0, "Inf", ""), (outcome.Code, outcome.Out.Trim(), outcome.Error));
    }

    [Fact]
    public void A_batch_line_with_tabs_keeps_its_spaces() => Assert.Equal(
        [["1", "2", "3", "a.json"], ["1", "2", "3", "my van.json"]],
        TargetRunnerCommand.Calls(new StringReader("1 2  3 a.json \n\n1\t2\t3\tmy van.json\r\n")));

    [Theory]
    [InlineData("1 1 1", "CONFIG_ID INSTANCE_ID SEED INSTANCE")]
    [InlineData("1 1 x air/10/1", "seed must be a whole number")]
    [InlineData("1 1 1 air/10/1..2", "names 2 instances")]
    [InlineData("1 1 1 air/10/1 0", "must be above 0 seconds")]
    [InlineData("1 1 1 air/10/1 --beta", "'--beta' is not a switch with a value")]
    [InlineData("1 1 1 air/10/1 --beta 2", "beta must be")]
    [InlineData("1 1 1 air/10/1 --bta 1", "no parameter 'bta'")]
    public void A_bad_call_is_refused(string call, string message) =>
        Call($"--method two-phase -- {call}").IsRefusal(message);
}
