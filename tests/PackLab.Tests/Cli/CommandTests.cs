using PackLab.Studies;
using PackLab.Tests.Formats;

namespace PackLab.Tests.Cli;

public class CommandTests
{
    [Theory]
    [InlineData("", "packlab --help")]
    [InlineData("slove BR1/1", "Did you mean 'solve'?")]
    [InlineData("solve", "packlab solve --help")]
    [InlineData("solve BR1/1 --timelimit 2", "Did you mean '--time-limit'?")]
    [InlineData("solve --sede 2 BR1/1", "Did you mean '--seed'?")]
    [InlineData("solve BR1/1 --time-limit", "--time-limit")]
    [InlineData("solve BR1/1 --time-limit 1,5", "--time-limit takes a number such as 2.5, not '1,5'")]
    [InlineData("solve BR1/1 --time-limit 0", "above 0 seconds")]
    [InlineData("solve BR1/1 --threads 0", "at least 1")]
    [InlineData("solve BR1/1 --work -3", "at least 1")]
    [InlineData("solve BR1/1 --seed 1.5", "--seed takes a whole number")]
    [InlineData("solve BR1/1 --seed 1 --seed 2", "--seed")]
    [InlineData("solve BR1/1 --method hgb", "Did you mean 'hga'?")]
    [InlineData("solve BR1/1 --method hga --set crossover", "KEY=VALUE")]
    [InlineData("solve BR1/1 --method hga --set crossover=2", "from 0 to 1")]
    [InlineData("solve BR1/1 --instance 2", "OR-Library files and class files only")]
    [InlineData("solve BR1/1 --objective cost", "Did you mean '--objectives cost'?")]
    [InlineData("solve BR1/1 --time 2", "Did you mean '--time-limit'?")]
    [InlineData("solve BR1/1 --set crossover=0.5", "auto has no parameter 'crossover'. Choose")]
    [InlineData("solve mo1 --method shoe-short --set backend=cplex", "scip, cp-sat, gurobi or highs")]
    [InlineData("solve mo1 --method shoe-short --set cartonSeconds=0", "a number above 0 and at most 86400")]
    [InlineData("solve BR16/1", "0 to 15")]
    [InlineData("solve missing.json", "missing.json: there is no such file")]
    [InlineData("check BR1/1", "packlab check --help")]
    [InlineData("check BR1/1 missing.json", "missing.json: there is no such file")]
    public void Bad_usage_ends_with_code_2_and_its_cause(string line, string message) =>
        Outcome.Of(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).IsRefusal(message);

    [Fact]
    public void Help_is_a_result()
    {
        var outcome = Outcome.Of("solve", "--help");
        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Contains("--time-limit", outcome.Out);
    }

    [Fact]
    public void Methods_lists_every_method_with_its_rules_and_parameters()
    {
        var outcome = Outcome.Of("methods");
        Assert.Equal(0, outcome.Code);
        Assert.All(Methods.All, method => Assert.Contains($"{method.Name}: {method.Summary}", outcome.Out));
        Assert.Contains("maxImbalance", outcome.Out);
        Assert.Contains("--set crossover=0.8  (a number from 0 to 1)", outcome.Out);
    }

    [Fact]
    public void Check_passes_a_valid_plan_with_its_figures()
    {
        var outcome = Outcome.Of("check", Fixture.Problem, Fixture.Plan);
        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Matches(@"status +valid\s+load +84 ", outcome.Out);
    }

    [Fact]
    public void Check_fails_a_plan_whatever_it_claims_and_names_the_boxes()
    {
        using var folder = new TempFolder();
        string text = Fixture.Edited(Fixture.Plan, "\"x\": 10", "\"x\": 9").Insert(1, "\"status\": \"optimal\",");
        var outcome = Outcome.Of("check", Fixture.Problem, folder.Write("plan.json", text));
        Assert.Equal(1, outcome.Code);
        Assert.Matches("status +invalid", outcome.Out);
        Assert.Contains("box 1 'crate' and box 2 'crate' share a volume of 12.5", outcome.Out);
    }

    [Fact]
    public void Check_tells_when_its_files_are_swapped() =>
        Outcome.Of("check", Fixture.Plan, Fixture.Problem).IsRefusal("expected \"packlab-problem/1\"");

    [Fact]
    public void An_id_cannot_steer_the_terminal()
    {
        using var folder = new TempFolder();
        string plan = folder.Write("plan.json", Fixture.Edited(Fixture.Plan, "crème", @"\u001b[2J\nstatus valid"));
        Assert.Contains("'\uFFFD[2J\uFFFDstatus valid'", Outcome.Of("check", Fixture.Problem, plan).Out);
    }
}
