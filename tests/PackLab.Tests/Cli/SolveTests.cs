using System.CommandLine;
using PackLab.Cli;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Cli;

public sealed class SolveTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_solved_plan_is_summarised_written_and_passes_check()
    {
        string plan = folder["new/plan.json"], page = folder["plan.html"];
        var outcome = Outcome.Of("solve", "BR1/1", "--work", "5", "--out", plan, "--html", page);
        Assert.Equal(0, outcome.Code);
        Assert.Matches(@"status +feasible\s+load +\d+ \(bound \d+\), gap [\d.]+%\s+boxes +\d+ of 112", outcome.Out);
        Assert.Contains("BR1/1", File.ReadAllText(page));
        Assert.Equal(0, Outcome.Of("check", "BR1/1", plan).Code);
    }

    [Fact]
    public void The_options_give_the_plan_that_the_library_gives()
    {
        var outcome = Outcome.Of(
            "solve --method hga --set population=10 --set crossover=0.5 BR2/3 --work 40 --seed 9 --threads 1 --json"
                .Split());
        var expected = Methods.Named("hga").With("population", "10").With("crossover", "0.5")
            .Solve(Instances.Named("BR2/3"), Budget.Steps(40) with { Seed = 9 });
        Assert.Equal(expected.Plan, PlanFile.Parse(outcome.Out));
        Assert.Contains("\"crossover\": 0.5", outcome.Out);
    }

    [Fact]
    public void Without_a_valid_plan_the_file_is_still_written_and_says_so()
    {
        ProblemFile.Write(folder["pole.json"], InBin(new Box("pole", 11, 1, 1)) with { Objectives = [Objective.Load] });
        var outcome = Outcome.Of("solve", folder["pole.json"], "--out", folder["plan.json"]);
        Assert.Equal(1, outcome.Code);
        Assert.Contains("No box fits", outcome.Error);
        Assert.Contains("\"status\": \"impossible\"", File.ReadAllText(folder["plan.json"]));
    }

    [Fact]
    public void Ctrl_C_ends_an_endless_search_with_a_plan()
    {
        var outcome = Outcome.Of(
            terminal => terminal with { Interrupted = new CancellationToken(canceled: true) },
            "solve", "BR7/1", "--method", "hga", "--set", "generations=2000000000", "--out", folder["plan.json"]);
        Assert.Contains("Interrupted", outcome.Error);
        Assert.Equal((0, 0), (outcome.Code, Outcome.Of("check", "BR7/1", folder["plan.json"]).Code));
    }

    [Theory]
    [InlineData("2", 1.5)]
    [InlineData("0.2", 0.1)]
    [InlineData("0.05", 0.05)]
    public void Start_up_counts_against_the_time_limit(string limit, double left)
    {
        var (command, options) = (new Command("solve"), new BudgetOptions());
        options.AddTo(command);
        var terminal = new Terminal(TextWriter.Null, TextWriter.Null) { Age = () => TimeSpan.FromSeconds(0.5) };
        Assert.Equal(left, options.Read(command.Parse(["--time-limit", limit]), terminal).Time?.TotalSeconds);
    }

    [Fact]
    public void An_instance_of_an_OR_Library_file_is_chosen_by_number()
    {
        string path = folder.Write("set.txt", "2\n1\n4 4 4\n1\n1 2 1 2 1 2 1 3\n2\n4 4 4\n1\n1 2 1 2 1 2 1 9\n");
        Assert.Matches(@"(?s)set/2.*8 of 9", Outcome.Of("solve", path, "--instance", "2", "--work", "10").Out);
        Outcome.Of("solve", path).IsRefusal("--instance, from 1 to 2");
        Outcome.Of("solve", path, "--instance", "3").IsRefusal("--instance, from 1 to 2");
        Outcome.Of("solve", path, "--instance", "1", "--objective", "cost", "--method", "hga")
            .IsRefusal("hga does not handle cost");
    }

    [Fact]
    public void Other_text_is_told_what_to_be_instead() =>
        Outcome.Of("solve", folder.Write("boxes.csv", "name,colour\na,red\n"))
            .IsRefusal("boxes.csv: this is in no format that packlab reads");

    [Fact]
    public void An_output_that_cannot_be_written_is_refused_before_the_search()
    {
        string problem = folder["order.json"], plan = folder["plan.json"];
        ProblemFile.Write(problem, Instances.Named("BR1/1"));
        Outcome.Of("solve", problem, "--out", folder.Path).IsRefusal("is a folder");
        Outcome.Of("solve", problem, "--out", "").IsRefusal("take a file name");
        Outcome.Of("solve", problem, "--html", Path.Combine(problem, "page.html")).IsRefusal("cannot be written");
        Outcome.Of("solve", problem, "--out", problem).IsRefusal("would overwrite");
        Outcome.Of("solve", problem, "--out", plan, "--html", plan).IsRefusal("would overwrite");
        Assert.Equal([problem], Directory.GetFiles(folder.Path));
        Assert.Equal(Instances.Named("BR1/1"), ProblemFile.Read(problem));
    }
}
