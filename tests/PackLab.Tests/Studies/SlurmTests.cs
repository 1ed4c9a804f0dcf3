using PackLab.Papers;
using PackLab.Studies;
using PackLab.Tests.Cli;

namespace PackLab.Tests.Studies;

/// <summary>The executor against a queue in memory. <c>.ci/checks/slurm.sh</c> runs it against a real one.</summary>
public sealed class SlurmTests : IDisposable
{
    private const string Policy = "sbatch: error: Batch job submission failed: Job violates accounting/QOS policy "
        + "(job submit limit, user's size and/or time limits)";

    private readonly TempFolder store = new();
    private readonly List<IReadOnlyList<string>> submissions = [];
    private readonly Queue<(string Script, int Index, string Cluster)> queue = new();
    private int mostQueued = int.MaxValue, othersJobs, served, taskCode;
    private string limit = "QOSMaxSubmitJobPerUserLimit";
    private Func<(int Index, string Id, string Check)[], bool> isLost = _ => false;
    private Action afterPoll = () => { };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private Study<Hga> Local => Study.Of(new Hga { Population = 6, Generations = 1 })
        .On(Instances.BischoffRatcliff(1, 1)).Seeds(8).StoreIn(store.Path);

    private Slurm Cluster => new()
    {
        Shell = Answer,
        FirstPause = TimeSpan.Zero,
        Variables = _ => null,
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

    [Theory]
    [InlineData("QOSMaxSubmitJobPerUserLimit")]
    [InlineData("QOSGrpSubmitJobsLimit")]
    [InlineData("MaxSubmitJobsPerAccount")]
    [InlineData("AssocMaxSubmitJobLimit")]
    [InlineData("AssocGrpSubmitJobsLimit")]
    [InlineData("MaxJobCount limit reached")]
    [InlineData("Slurm temporarily unable to accept job, sleeping and retrying")]
    public void A_limit_that_other_jobs_fill_is_waited_for_and_arrays_shrink_to_it(string message)
    {
        (limit, mostQueued, othersJobs) = (message, 2, 2);
        int refusals = 0;
        var cluster = OnSbatch(reply =>
        {
            if (reply.Code != 0 && ++refusals == 30) othersJobs = 0;
            return reply;
        });

        Assert.Equal(8, Local.RunOn(cluster).Results(Token).Count);
        Assert.Equal((0, 4), (othersJobs, served));
        Assert.Equal(submissions.Count, Directory.GetFiles(store.Path, "*.sh", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void A_limit_on_a_jobs_size_is_not_waited_for()
    {
        (limit, mostQueued) = ("QOSMaxWallDurationPerJobLimit", 0);
        Assert.Contains(limit, Assert.Throws<InputException>(() => Local.RunOn(Cluster).Run(Token)).Message);
    }

    [Fact]
    public void An_array_that_was_taken_without_an_answer_is_not_submitted_again()
    {
        var cluster = OnSbatch(_ => new Reply(1, "", "Socket timed out on send/recv operation"));
        Assert.Equal(8, Local.RunOn(cluster with { Arguments = ["-Mall"] }).Results(Token).Count);
        Assert.Equal((2, 4), (submissions.Count, served));
    }

    [Theory]
    [InlineData("-Mb", 1)]
    [InlineData("--clusters=a,b", 2)]
    [InlineData("--cluster=all", 2)]
    public void Tasks_are_found_on_the_clusters_that_took_them(string argument, int clusters)
    {
        var seen = new HashSet<string>();
        afterPoll = () => seen.UnionWith(queue.Select(task => task.Cluster));
        var rows = Local.RunOn(Cluster with { Arguments = [argument], RunsPerTask = 1 }).Run(Token);

        Assert.DoesNotContain("failed", rows.Cells("status"));
        Assert.Equal((8, clusters), (served, seen.Count));
        Assert.Equal(Enumerable.Repeat("--array=0-1", 4), submissions.Select(Array));
    }

    [Fact]
    public void A_study_started_again_finds_its_tasks_on_another_cluster()
    {
        using var closed = new CancellationTokenSource();
        afterPoll = () => { if (served == 1) closed.Cancel(); };
        var news = new News();
        Assert.ThrowsAny<OperationCanceledException>(
            () => Local.ReportTo(news).RunOn(Cluster with { Arguments = ["-M", "b"] }).Run(closed.Token));

        Assert.Contains("scancel --clusters=b --name=packlab-", news.Last);
        Assert.Equal(8, Local.RunOn(Cluster).Results(Token).Count);
        Assert.Equal((2, 4), (submissions.Count, served));
    }

    [Fact]
    public void A_cluster_that_stops_answering_fails_no_run()
    {
        var cluster = Cluster with
        {
            Arguments = ["-Mb"],
            Shell = (program, arguments) => program == "squeue" ? new(1, "", "down") : Answer(program, arguments),
        };

        var refusal = Assert.Throws<InputException>(() => Local.RunOn(cluster).Run(Token));

        Assert.StartsWith("squeue does not answer for b. down", refusal.Message);
        Assert.Equal((2, 0), (submissions.Count, StoredRuns.Load(store.Path).RowCount));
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

    private static string Array(IReadOnlyList<string> arguments) =>
        arguments.Single(one => one.StartsWith("--array=", StringComparison.Ordinal));

    private Slurm OnSbatch(Func<Reply, Reply> change) => Cluster with
    {
        Shell = (program, arguments) =>
            program == "sbatch" ? change(Answer(program, arguments)) : Answer(program, arguments),
    };

    // This machine's cluster has no name here. Beside it are a, and b with smaller arrays.
    private Reply Answer(string program, IReadOnlyList<string> arguments)
    {
        if (program == "packlab") return new(Outcome.Of([.. arguments]).Code, "");

        var options = program == "sbatch"
            ? arguments.SkipLast(1)
            : arguments.Where(word => word.StartsWith("--clusters=", StringComparison.Ordinal));
        string named = SbatchOption.Read(options).Find(option => option.Name == "clusters")?.Value ?? "";
        string[] clusters = named == "all" ? ["a", "b"] : named.Split(',');
        return (program, clusters) switch
        {
            ("sacctmgr", _) => new(0, "a\nb\n"),
            ("scontrol", ["b"]) => new(0, "MaxArraySize = 2"),
            ("scontrol", [_]) => new(0, "MaxArraySize = 1001\nSchedulerParameters = defer,max_array_tasks=3"),
            ("sbatch", _) => Take(arguments, clusters[submissions.Count % clusters.Length]),
            ("squeue", _) when arguments.Contains("--array") => List(clusters),
            ("squeue", _) => new(0, othersJobs > 0 ? "job 1" : ""),
            _ => new(1, "", "Only one cluster can be used at a time"),
        };
    }

    private Reply Take(IReadOnlyList<string> arguments, string cluster)
    {
        int count = Batch.Read(Batch.ListOf(arguments[^1])).Length;
        if (othersJobs + queue.Count + count > mostQueued) return new(1, "", $"{limit} {Policy}");
        submissions.Add(arguments);
        for (int index = 0; index < count; index++) queue.Enqueue((arguments[^1], index, cluster));
        return new(0, $"{submissions.Count};{cluster}".TrimEnd(';'));
    }

    // Each look at the queue lets one task end.
    private Reply List(string[] clusters)
    {
        if (queue.TryDequeue(out var task) && !isLost(Batch.Read(Batch.ListOf(task.Script))[task.Index]))
        {
            Assert.Equal(taskCode, Outcome.Of("study", "task", Batch.ListOf(task.Script), $"{task.Index}").Code);
            served++;
        }

        afterPoll();
        return new(0, string.Concat(queue.Where(one => clusters.Contains(one.Cluster))
            .Select(one => $"{one.Index}|PENDING|Priority|{one.Script}\n")));
    }

    private sealed class News : IProgress<StudyProgress>
    {
        public string? Last { get; private set; }

        public void Report(StudyProgress value) => Last = value.Message;
    }
}
