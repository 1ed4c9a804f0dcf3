using System.Diagnostics;
using System.Globalization;
using PackLab.Studies;
using PackLab.Tests.Cli;
using PackLab.Tests.Search;
using static PackLab.Tests.Studies.Commands;

namespace PackLab.Tests.Studies;

public sealed class CommandSolverTests : IDisposable
{
    private readonly Commands commands = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private TempFolder Folder => commands.Folder;

    public void Dispose() => commands.Dispose();

    [Fact]
    public void Its_plan_is_checked_and_its_claims_are_not_believed()
    {
        var (inside, outside) = (At("2"), At("9.5"));

        Assert.Equal((Status.Feasible, 3), (inside.Status, inside.Figures[Objective.Deviation]));
        Assert.Equal((Status.Invalid, Rule.Inside), (outside.Status, Assert.Single(outside.Violations).Rule));

        Result At(string x) => commands.Solver.With("x", x).Solve(Commands.Problem);
    }

    [Fact]
    public void It_gets_the_problem_the_budget_and_each_word_as_it_is()
    {
        const string Odd = "a b; $(touch made) {seed} 'c'";
        var solver = commands.Running(
            $"cp \"$1\" got.json; shift 2; printf '%s\\n' \"$@\" > words",
            "--seed={seed}", "{threads}", "{work}", "{note}", "{'k': {seed}}", "{seconds}").WithParameter("note", Odd);

        var result = solver.Solve(Commands.Problem, Budget.Seconds(500) with { Seed = 7, Threads = 3 });

        string[] words = File.ReadAllLines(Folder["words"]);
        Assert.Equal(["--seed=7", "3", "none", Odd, "{'k': 7}"], words[..^1]);
        Assert.InRange(double.Parse(words[^1], CultureInfo.InvariantCulture), 400, 500);
        Assert.Equal(Commands.Problem, ProblemFile.Read(Folder["got.json"]));
        Assert.False(File.Exists(Folder["made"]));
        Assert.Equal((Status.NoneFound, "other gave no answer."), (result.Status, result.Message));
    }

    [Fact]
    public void At_its_time_limit_it_is_ended_with_all_it_started_and_its_last_plan_counts()
    {
        var solver = commands.Running($"{WritesPlan}\nsleep 600 &\necho $! > child\nwait");
        for (double seconds = 0.1; ; seconds *= 4)
        {
            var result = solver.Solve(Commands.Problem, Budget.Seconds(seconds));
            if (!File.Exists(Folder["child"])) continue;

            Assert.Equal((true, "other was stopped at its time limit. This is the last plan that it wrote."),
                (result.IsValid, result.Message));
            int child = int.Parse(File.ReadAllText(Folder["child"]), CultureInfo.InvariantCulture);
            Assert.True(SpinWait.SpinUntil(() => HasEnded(child), TimeSpan.FromSeconds(60)));
            return;
        }
    }

    [Theory]
    [InlineData("echo 'Error: no licence' >&2; exit 3", "other failed with exit code 3: Error: no licence")]
    [InlineData("echo '{' > \"$2\"", "The file that other wrote is no plan")]
    [InlineData("kill -SEGV $$", "other was ended by signal 11")]
    public void A_failure_is_an_error_in_its_own_words(string script, string message) => Assert.StartsWith(
        message, Assert.Throws<InputException>(() => commands.Running(script).Solve(Commands.Problem)).Message);

    [Fact]
    public void A_plan_that_was_written_before_a_crash_is_kept_and_the_crash_is_told()
    {
        var result = commands.Running($"{WritesPlan}\nexit 4").Solve(Commands.Problem);

        Assert.Equal(
            (true, "It wrote this plan, but other failed with exit code 4."), (result.IsValid, result.Message));
    }

    [Fact]
    public void What_could_not_work_is_refused()
    {
        var problem = Commands.Problem;

        Assert.Contains("Did you mean 'seed'?", Refusal(commands.Running("", "--seed={sed}"), problem));
        Assert.Contains("lacks {alpha}", Refusal(commands.Solver.WithParameter("alpha", 1), problem));
        Assert.Contains(
            "lacks {plan}", Refusal(new CommandSolver("mine", Features.Deviation, "sh", "{problem}"), problem));
        Assert.Contains(
            "not on the PATH", Refusal(new("mine", Features.Deviation, "no-such", "{problem}", "{plan}"), problem));
        Assert.Contains(
            "does not handle load", Refusal(commands.Solver, problem with { Objectives = [Objective.Load] }));
        Assert.Contains("gets its problem as a file", Refusal(commands.Solver, problem.WithRules(new AtMost(1))));

        static string Refusal(CommandSolver solver, Problem problem) =>
            Assert.Throws<InputException>(() => solver.Solve(problem)).Message;
    }

    [Fact]
    public void A_study_file_runs_it_over_a_grid_and_can_be_written_elsewhere()
    {
        string file = Folder.Write("study.json", $$"""
            { "format": "packlab-study/1", "instances": ["cube.json"],
              "methods": [{ {{Fields}}, "parameters": { "x": [1, 4.5] } }] }
            """);
        using var elsewhere = new TempFolder();
        Study.Read(file).Write(elsewhere["copy.json"]);

        Assert.All([file, elsewhere["copy.json"]], path =>
            Assert.Equal([4, 0.5], Study.Read(path).StoreIn(null).Run(Token).Numbers("deviation")));
        Assert.True(
            ((CommandSolver)StudyReader.Read(elsewhere["copy.json"]).Arms[0].Method).HandlesRule(new FloorOnlyRule()));
    }

    [Fact]
    public void A_method_file_serves_solve_and_tune()
    {
        string method = Folder.Write(
            "mine.json", $$"""{ "format": "packlab-method/1", {{Fields}}, "parameters": { "x": 1.0 } }""");
        string space = Folder.Write("parameters.txt", "x \"--x \" c (0, 2, 4.5, 7)");

        var solved = Outcome.Of("solve", Folder["cube.json"], "--method", method, "--set", "x=4");
        var tuned = Outcome.Of(
            "tune", "--method", method, "--parameters", space, "--train", Folder["cube.json"], "--experiments", "60",
            "--store", Folder["store"]);

        Assert.Contains("deviation   1 (bound 0.5)", solved.Out);
        Assert.EndsWith($"--method {method} --set x=4.5", tuned.Out.TrimEnd());
    }

    [Fact]
    public void A_crash_ends_a_tuning_and_names_its_run()
    {
        var solver = commands.Running("[ $3 != 2 ] || exit 3\n" + WritesPlan, "{k}").WithParameter("k", 1);
        var scenario = new Scenario { Training = [Commands.Problem], Experiments = 60 };

        var error = Assert.Throws<InputException>(() =>
            Tuner.Race(solver, new ParameterSpace().Categorical("k", 1, 2), scenario, Token));

        Assert.Matches("^The run of k=2 on 'cube' with seed .* exit code 3", error.Message);
    }

    [Theory]
    [InlineData("\"handles\": [\"lode\"]", "handles[0]: there is no 'lode'. Did you mean 'load'?")]
    [InlineData("\"handles\": [], \"parameters\": { \"seed\": 1 }", "'seed' will not do")]
    [InlineData("\"handles\": [], \"parameters\": { \"a\": [1, 2] }", "expected one value")]
    [InlineData("\"handles\": [], \"parameters\": { \"a\": null }", "expected a number, a truth value or text")]
    [InlineData("\"handles\": [], \"input\": []", "Did you mean 'inputs'?")]
    [InlineData("\"inputs\": []", "handles")]
    public void A_bad_method_file_is_refused_with_the_cause(string fields, string cause) => Outcome
        .Of("solve", "mo1", "--method", Folder.Write(
            "bad.json", $$"""{ "format": "packlab-method/1", "name": "n", "command": ["sh"], {{fields}} }"""))
        .IsRefusal(cause);

    private static bool HasEnded(int id)
    {
        try
        {
            // One that nobody has waited for stays in the list of processes.
            using var process = Process.GetProcessById(id);
            return File.Exists($"/proc/{id}/stat")
                && File.ReadAllText($"/proc/{id}/stat").Contains(") Z", StringComparison.Ordinal);
        }
        catch (Exception error) when (error is ArgumentException or IOException)
        {
            return true;
        }
    }
}
