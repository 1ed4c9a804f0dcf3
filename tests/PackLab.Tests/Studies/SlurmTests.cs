using PackLab.Papers;
using PackLab.Studies;
using PackLab.Tests.Cli;

namespace PackLab.Tests.Studies;

/// <summary>The executor against a queue in memory. <c>.ci/checks/slurm.sh</c> runs it against a real one.</summary>
public sealed class SlurmTests : IDisposable
{
    private readonly TempFolder store = new();
    private readonly List<IReadOnlyList<string>> submissions = [];
    private readonly Queue<(string Script, int Index)> queue = new();
    private int mostQueued = int.MaxValue, served, taskCode;
    private Func<(int Index, string Id, string Check)[], bool> isLost = _ => false;
    private Action afterPoll = () => { };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private Study<Hga> Local => Study.Of(new Hga { Population = 6, Generations = 1 })
        .On(Instances.BischoffRatcliff(1, 1)).Seeds(8).StoreIn(store.Path);

    private Slurm Cluster => new()
    {
        Shell = Answer,
        FirstPause = TimeSpan.Zero,
        Worker = ["packlab"],
        RunsPerTask = 2,
    };

    public void Dispose() => store.Dispose();

    [Fact]
    public void Arrays_keep_to_the_limit_and_carry_the_settings()
    {
        var rows = Local.RunOn(Cluster with { Partition = "a b; c", Account = "lab", Time = "1:00:00", Memory = "2G" })
            .Run(Token);

        Assert.Equal(Local.StoreIn(null).Run(Token).Numbers("load"), rows.Numbers("load"));
        Assert.Equal(["--array=0-2", "--array=0-0"], submissions.Select(Array));
        Assert.Empty(
            ((string[])["--partition=a b; c", "--account=lab", "--time=1:00:00", "--mem=2G"]).Except(submissions[0]));
    }

    [Fact]
    public void A_command_runs_on_the_nodes_and_is_reused_only_with_its_inputs()
    {
        using var commands = new Commands();
        Assert.Equal([2, 2, 2, 0], [Tasks([]), Tasks([]), Tasks(["lib"]), Tasks(["lib"])]);

        int Tasks(string[] inputs)
        {
            served = 0;
            var runs = Study.Of(commands.Solver with { Inputs = inputs }).VaryNamed("x", 1, 2, 3).On(Commands.Problem)
                .StoreIn(store.Path).RunOn(Cluster).Run(Token);
            Assert.Equal([4, 3, 2], runs.Numbers("deviation"));
            return served;
        }
    }

    [Theory]
    [InlineData("lib/offset.sh")]
    [InlineData("solver.sh")]
    public void An_edit_while_tasks_wait_stops_the_study_and_stores_nothing(string file)
    {
        using var commands = new Commands();
        var study = Study.Of(commands.Solver with { Inputs = ["lib"] }).On(Commands.Problem).StoreIn(store.Path);
        taskCode = 2;
        var cluster = Cluster with
        {
            Shell = (program, arguments) =>
            {
                if (program == "sbatch") File.AppendAllText(commands.Folder[file], "\n# edited");
                return Answer(program, arguments);
            },
        };

        var refusal = Assert.Throws<InputException>(() => study.RunOn(cluster).Run(Token));

        Assert.Contains($"{file.Split('/')[0]}' has changed since", refusal.Message);
        Assert.Equal(0, StoredRuns.Load(store.Path).RowCount);
    }

    [Fact]
    public void A_study_started_again_waits_for_its_queued_tasks()
    {
        using var closed = new CancellationTokenSource();
        afterPoll = () => { if (served == 1) closed.Cancel(); };
        Assert.ThrowsAny<OperationCanceledException>(() => Local.RunOn(Cluster).Run(closed.Token));

        Assert.Equal(8, Local.RunOn(Cluster).Results(Token).Count);
        Assert.Equal((2, 4), (submissions.Count, served));
    }

    [Fact]
    public void A_run_that_always_ends_its_task_fails_alone()
    {
        isLost = runs => runs.Any(run => run.Index == 4);
        var rows = Local.RunOn(Cluster).Run(Token);

        Assert.Equal([5], rows.Only("status", "failed").Numbers("seed"));
        Assert.Contains("more time or memory", $"{rows.Cells("error")[4]}");
    }

    [Fact]
    public void What_a_full_queue_refuses_is_submitted_later()
    {
        mostQueued = 3;
        Assert.DoesNotContain("failed", Local.RunOn(Cluster).Run(Token).Cells("status"));

        mostQueued = 0;
        Assert.Contains("refused the study. QOSMaxSubmit",
            Assert.Throws<InputException>(() => Local.Seeds(9).RunOn(Cluster).Run(Token)).Message);
    }

    [Fact]
    public void Arrays_shrink_to_what_a_user_may_queue()
    {
        mostQueued = 2;
        Assert.Equal(8, Local.RunOn(Cluster).Results(Token).Count);
    }

    [Fact]
    public void A_task_has_the_time_for_as_many_runs_as_it_is_told_to_make()
    {
        Local.Seconds(600).RunOn(Cluster with { RunsPerTask = 8 }).Run(Token);
        Assert.Contains("--time=95", submissions.Single());
    }

    [Fact]
    public void A_task_refuses_the_runs_of_another_build()
    {
        Local.RunOn(Cluster).Run(Token);
        string list = Batch.ListOf(submissions[0][^1]);
        File.WriteAllText(list, "0:00000000000000000000000000000000\n");
        Outcome.Of("study", "task", list, "0").IsRefusal("another build");
    }

    [Theory]
    [InlineData("90", 5400)]
    [InlineData("2:30", 150)]
    [InlineData("4:00:01", 14_401)]
    [InlineData("1-12", 129_600)]
    [InlineData("1-0:30", 88_200)]
    public void Times_are_read_as_sbatch_reads_them(string text, double seconds) =>
        Assert.Equal(seconds, SlurmQueue.ParseTime(text).TotalSeconds);

    private static string Array(IReadOnlyList<string> arguments) =>
        arguments.Single(one => one.StartsWith("--array=", StringComparison.Ordinal));

    // Each look at the queue lets one task end.
    private Reply Answer(string program, IReadOnlyList<string> arguments)
    {
        if (program == "scontrol") return new(0, "MaxArraySize = 1001\nSchedulerParameters = defer,max_array_tasks=3");
        if (program == "packlab") return new(Outcome.Of([.. arguments]).Code, "");
        if (program == "sbatch")
        {
            int count = Batch.Read(Batch.ListOf(arguments[^1])).Length;
            if (queue.Count + count > mostQueued) return new(1, "", "QOSMaxSubmitJobPerUserLimit");
            submissions.Add(arguments);
            for (int index = 0; index < count; index++) queue.Enqueue((arguments[^1], index));
            return new(0, "");
        }

        if (queue.TryDequeue(out var task) && !isLost(Batch.Read(Batch.ListOf(task.Script))[task.Index]))
        {
            Assert.Equal(taskCode, Outcome.Of("study", "task", Batch.ListOf(task.Script), $"{task.Index}").Code);
            served++;
        }

        afterPoll();
        return new(0, string.Concat(queue.Select(one => $"{one.Index} PENDING {one.Script}\n")));
    }
}
