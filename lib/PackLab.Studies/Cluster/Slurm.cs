using System.Text.Json;

namespace PackLab.Studies;

/// <summary>
/// How to run studies on a Slurm cluster, as job arrays. What is not set is left to the cluster. Its nodes must see the
/// store and .NET at the same paths as this machine.
/// </summary>
/// <remarks>
/// <para>Arrays keep to the cluster's <c>MaxArraySize</c>, and shrink to fit any limit on queued jobs: that of a user,
/// an account, a QOS or the whole cluster. While a limit is reached, the study names it and waits. It gives up only on
/// a limit of your own that refuses a single task while you have no job queued. The progress line gives Slurm's reasons
/// why tasks wait, such as <c>PartitionTimeLimit</c>.</para>
/// <para>A study that is started again finds its tasks, on whichever cluster they are. A lost run is submitted again in
/// a task of its own, and counts as failed after its third loss. The code is copied into the store, so a later build
/// changes no waiting task, and a task refuses to work for another build.</para>
/// <para>The tests run a study on two nodes of Slurm 22.05 on one machine, with a local disk. Two clusters under one
/// <c>slurmdbd</c> and each kind of limit were tried once on that version, and the tests cover them with a mock. The
/// options and messages of 26.05 were read in its source. Separate machines, a network file system and a federation
/// have not been tried.</para>
/// </remarks>
public sealed record Slurm
{
    internal const string Variable = "PACKLAB_SLURM";

    /// <summary>
    /// Where every study of the library's own methods runs. Null, the default, is this machine, unless
    /// <c>experiments.fsx</c> was given <c>--slurm</c>.
    /// </summary>
    public static Slurm? Default { get; set; } = FromEnvironment();

    /// <summary>The partition to submit to.</summary>
    public string? Partition { get; init; }

    /// <summary>The account to charge.</summary>
    public string? Account { get; init; }

    /// <summary>
    /// The time limit of each task, as <c>sbatch</c> takes it: <c>90</c>, <c>4:00:00</c>, <c>2-12</c> or
    /// <c>UNLIMITED</c>. By default, it follows from the runs' own time limits, if they all have one.
    /// </summary>
    public string? Time { get; init; }

    /// <summary>The memory of each task, such as <c>4G</c>.</summary>
    public string? Memory { get; init; }

    /// <summary>More arguments for <c>sbatch</c>, such as <c>--constraint=epyc</c>. Default: none.</summary>
    /// <remarks>
    /// <para>They may have any spelling that <c>sbatch</c> accepts. A study heeds these:</para>
    /// <list type="bullet">
    /// <item>With <c>--clusters</c>, or else <c>SLURM_CLUSTERS</c> or <c>SBATCH_CLUSTERS</c>, it follows each array to
    /// the cluster that took it. With several names or <c>all</c>, every one of them must see the store.</item>
    /// <item>It uses your <c>--time</c>, or else <c>SBATCH_TIMELIMIT</c>, and your <c>--time-min</c>. It sizes its
    /// tasks by the lower of the two limits.</item>
    /// <item>It uses your <c>--cpus-per-task</c>, if that covers a run's threads.</item>
    /// <item>It refuses a <c>--partition</c>, <c>--account</c>, <c>--mem</c> or <c>--time</c> that contradicts the
    /// setting of the same meaning.</item>
    /// <item>It overrides <c>--job-name</c>, <c>--output</c> and <c>--chdir</c>, and says so. <c>--comment</c> can
    /// label the jobs.</item>
    /// <item>It refuses <c>--array</c>, <c>--wrap</c>, <c>--wait</c>, <c>--uid</c> and <c>--test-only</c>, and ignores
    /// their <c>SBATCH_</c> variables. It also ignores the variables of <c>squeue</c> and <c>scontrol</c>.</item>
    /// </list>
    /// </remarks>
    public IReadOnlyList<string> Arguments { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>How many runs a task makes. By default, about ten minutes' worth, or less in a small study.</summary>
    /// <remarks>
    /// By default a task also plans for no more than half of its time limit, and a run whose length is unknown gets a
    /// task to itself.
    /// </remarks>
    public int? RunsPerTask { get; init; }

    /// <summary>Stands in for the cluster's commands in tests.</summary>
    internal Func<string, IReadOnlyList<string>, Reply> Shell { get; init; } = Reply.To;

    internal Func<string, string?> Variables { get; init; } = Environment.GetEnvironmentVariable;

    internal string[]? Worker { get; init; }

    internal TimeSpan FirstPause { get; init; } = TimeSpan.FromSeconds(1);

    internal string ToJson() => JsonSerializer.Serialize(this);

    private static Slurm? FromEnvironment()
    {
        try
        {
            return Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } json
                ? JsonSerializer.Deserialize<Slurm>(json)
                : null;
        }
        catch (JsonException error)
        {
            throw new InputException($"{Variable} is for experiments.fsx to set. Unset it.", error);
        }
    }
}
