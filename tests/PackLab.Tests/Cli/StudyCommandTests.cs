using System.Diagnostics;
using PackLab.Studies;

namespace PackLab.Tests.Cli;

public sealed class StudyCommandTests : IDisposable
{
    private const int Runs = 60;
    private readonly TempFolder folder = new();
    private readonly string study;

    public StudyCommandTests() => study = folder.Write("study.json", """
        {
          "format": "packlab-study/1",
          "methods": [{ "name": "hga", "parameters": { "population": 10, "generations": 10, "crossover": [0.5, 1] } }],
          "instances": ["BR5/1..3"],
          "seeds": 10
        }
        """);

    private int Stored => Directory.Exists(folder["store"])
        ? Directory.GetFiles(folder["store"], "*.json", SearchOption.AllDirectories).Length
        : 0;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_study_killed_at_random_points_gives_the_rows_of_one_left_alone()
    {
        var random = new Random(1);
        for (int kill = 0; kill < 4; kill++)
        {
            int point = Math.Min(Stored + random.Next(1, 10), Runs);
            using var process = Start("--cores", "1");
            while (Stored < point && !process.WaitForExit(1)) continue;
            process.Kill();
            process.WaitForExit();
        }

        Assert.InRange(Stored, 4, Runs);
        Assert.Equal(Rows("alone"), Rows("store"));
    }

    [Fact]
    public void Two_shards_at_once_give_the_rows_of_one_process()
    {
        using Process first = Start("--shard", "1/2", "--csv", folder["1.csv"]), second = Start("--shard", "2/2");
        first.WaitForExit();
        second.WaitForExit();

        Assert.Equal((0, 0, Runs, 1 + (Runs / 2)),
            (first.ExitCode, second.ExitCode, Stored, File.ReadLines(folder["1.csv"]).Count()));
        Assert.Equal(Rows("alone"), Rows("store"));
    }

    [Fact]
    public void Status_counts_without_running()
    {
        Assert.StartsWith("60 runs: 0 done, 0 failed, 60 missing", Status(study));
        Assert.False(Directory.Exists(folder["store"]));

        Outcome.Of("study", "run", study, "--store", folder["store"], "--shard", "3/20");
        Assert.Matches("^60 runs: 3 done, 0 failed, 57 missing\\s+57 runs to make: about", Status(study));
        Assert.Contains("3 of hga, version", Status());

        string Status(params string[] file) => Outcome.Of(["study", "status", .. file, "--store", folder["store"]]).Out;
    }

    [Theory]
    [InlineData("--shard 0/2", "I from 1 to N")]
    [InlineData("--partition main", "Add --slurm")]
    [InlineData("--slurm --time soon", "as in 4:00:00")]
    [InlineData("--retyr", "Did you mean '--retry'?")]
    public void Bad_flags_are_refused(string flags, string message)
    {
        Outcome.Of(["study", "run", study, "--store", folder["store"], .. flags.Split(' ')]).IsRefusal(message);
        Assert.Equal(0, Stored);
    }

    /// <summary>The study's CSV once it is finished in a store, without the times.</summary>
    private string[] Rows(string store)
    {
        Assert.Equal(0, Outcome.Of("study", "run", study, "--store", folder[store], "--csv", folder["rows.csv"]).Code);
        using var text = File.OpenText(folder["rows.csv"]);
        var table = CsvTable.Read(text);
        Assert.Equal(
            Runs, table.Keys(["method", "instance", "seed", "crossover", "load", "status"]).Distinct().Count());
        return table.Keys(table.ColumnKeys.Except(["time"]));
    }

    private Process Start(params string[] flags)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "packlab.dll");
        string[] arguments = [program, "study", "run", study, "--store", folder["store"], .. flags];
        return Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
    }
}
