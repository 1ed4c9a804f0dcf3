using System.Text.Json.Nodes;
using PackLab.Papers;
using PackLab.Studies;

namespace PackLab.Tests.Cli;

public sealed class TuneCommandTests : IDisposable
{
    private const string Space = """
        beta     "--beta "     r (0.5, 1)
        uldOrder "--uldOrder " c (emptiest-first, fullest-first)
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    private string[] Words(string flags) =>
    [
        "tune", "--method", "two-phase", "--parameters", folder.Write("space.txt", Space),
        .. flags.Split(' ').Select(word => word.StartsWith('@') ? folder[word[1..]] : word),
    ];

    private Outcome Tune(string flags) => Outcome.Of(Words(flags));

    [Fact]
    public void The_winner_is_the_librarys_and_its_flags_give_its_test_cost()
    {
        var outcome = Tune("--train air/10/1..6 air/15/1 --test air/20/9 --experiments 100 --seed 4 --from-scratch "
            + "--set balancing=none --out @t.json --csv @t.csv");
        var tuning = Tuner.Race(new TwoPhase().With("balancing", "none"), ParameterSpace.Parse(Space), new Scenario
        {
            Training = [.. InstanceSource.Find("air/10/1..6"), Instances.Named("air/15/1")],
            Experiments = 100,
            Seed = 4,
        }, TestContext.Current.CancellationToken);

        string flags = outcome.Out.TrimEnd().Split('\n')[^1];
        Assert.Equal(0, outcome.Code);
        Assert.Equal(
            $"--method two-phase --set balancing=none --set {tuning.Best}".Replace(" uld", " --set uld"), flags);
        Assert.Equal(tuning.Configurations.ToCsv(), File.ReadAllText(folder["t.csv"]));

        var winner = JsonNode.Parse(File.ReadAllText(folder["t.json"]))!["elites"]![0]!;
        var again = Outcome.Of(["target-runner", .. flags.Split(' '), "--", "1", "1", "1", "air/20/9"]);
        Assert.Equal(again.Out.Trim(), winner["testCost"]!.ToJsonString());
        Assert.Equal(tuning.Best.Number("beta"), (double)winner["parameters"]!["beta"]!);
    }

    [Fact]
    public void A_folder_a_list_and_names_give_the_same_tuning_on_any_threads()
    {
        foreach (int n in (int[])[3, 1, 2]) ProblemFile.Write(folder[$"set/{n}.json"], Instances.AirCargo(10, n));
        folder.Write("list.txt", "# three\r\nair/10/1\r\n\r\nair/10/2..3\r\n");

        var named = Tune("--experiments 80 --train air/10/1..3 --threads 1");

        Assert.Contains("untuned", named.Out);
        Assert.Equal(named.Out, Tune("--experiments 80 --train @set --threads 2 --store @runs").Out);
        Assert.Equal(named.Out, Tune("--experiments 80 --train-list @list.txt").Out);
        Assert.NotEmpty(Directory.GetFiles(folder["runs"], "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void Each_default_space_holds_only_values_that_its_method_takes()
    {
        foreach (var method in Methods.All.Where(method => DefaultSpace.Lines(method, []).Length > 0))
        {
            var space = ParameterSpace.Parse(Outcome.Of("tune", "--method", method.Name, "--print-space").Out);
            Assert.Equal(method, space.At(method).ApplyTo(method));
            foreach (var dimension in space.Dimensions)
            {
                foreach (object value in dimension.Extremes) method.With(dimension.Name, Parameter.Format(value));
            }
        }
    }

    [Fact]
    public void The_default_space_narrows_wide_ranges_and_leaves_out_what_is_set_or_a_resource()
    {
        string hga = Outcome.Of("tune", "--method", "hga", "--set", "swap-mutation=0.1", "--print-space").Out;

        Assert.Matches(@"population .* i,log \(25, 400\)", hga);
        Assert.Matches(@"crossover .* r \(0, 1\)", hga);
        Assert.DoesNotMatch("swapMutation|generations", hga);
        Assert.DoesNotMatch("backend|Seconds", string.Concat(DefaultSpace.Lines(new Layers(), [])));
    }

    [Fact]
    public void A_default_range_has_ends_that_irace_can_write() => Assert.EndsWith(
        "r,log (0.0003, 0.0044)", DefaultSpace.Lines(new Layers { HeightTolerance = 0.00111 }, [])
            .Single(line => line.StartsWith("heightTolerance", StringComparison.Ordinal)));

    [Fact]
    public void A_winner_without_a_valid_plan_is_no_success()
    {
        var problem = Instances.Named("air/10/1");
        ProblemFile.Write(folder["huge.json"], problem with { Boxes = [problem.Boxes[0] with { Weight = 1e9 }] });

        var outcome = Tune("--train @huge.json --experiments 80 --out @t.json");

        Assert.Equal(1, outcome.Code);
        Assert.Contains("Inf", outcome.Out);
        Assert.Null(JsonNode.Parse(File.ReadAllText(folder["t.json"]))!["elites"]![0]!["trainingCost"]);
    }

    [Fact]
    public void An_interrupted_tuning_names_no_winner() =>
        Outcome.Of(terminal => terminal with { Interrupted = new CancellationToken(true) }, Words("--train air/10/1"))
            .IsRefusal("Interrupted.");

    [Theory]
    [InlineData("--seed 1", "Name the training instances")]
    [InlineData("--train air/10/1 --experiment 90", "'--experiment' is unknown")]
    [InlineData("--train nothing", "no such file")]
    [InlineData("--train BR1/1", "two-phase does not handle")]
    [InlineData("--train air/10/1 --experiments 5", "at least 72 experiments")]
    [InlineData("--train air/10/1 --work 0", "at least 1")]
    [InlineData("--train air/10/1 --set Beta=0.7", "beta is both fixed")]
    [InlineData("--train air/10/1 --out @space.txt", "would overwrite")]
    [InlineData("--train air/10/1 --out @a --csv @a", "would overwrite")]
    public void Bad_input_is_refused(string flags, string message) => Tune(flags).IsRefusal(message);

    [Fact]
    public void A_method_must_be_named() => Outcome.Of("tune", "--train", "BR1/1").IsRefusal("with --method");
}
