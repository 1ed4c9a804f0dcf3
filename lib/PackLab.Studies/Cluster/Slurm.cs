using System.Text.Json;

namespace PackLab.Studies;

/// <summary>
/// How to run studies on a Slurm cluster, as job arrays. What is not set is left to the cluster. Its nodes must see the
/// store and .NET at the same paths as this machine.
/// </summary>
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
    /// A study refuses those that it cannot work with, such as <c>--array</c>, and those that contradict another
    /// setting. It overrides <c>--job-name</c>, <c>--output</c> and <c>--chdir</c>, and says so.
    /// </remarks>
    public IReadOnlyList<string> Arguments { get; init => field = ValueList.Of(value); } = ValueList.Of<string>([]);

    /// <summary>How many runs a task makes. By default, about ten minutes' worth, or less in a small study.</summary>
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
