using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab.Studies;

/// <summary>A task that waits or runs.</summary>
/// <param name="Script">The file name of its array's script.</param>
/// <param name="Index">Its place in that array.</param>
/// <param name="IsRunning">Whether it has started.</param>
/// <param name="Reason">Slurm's word for why it waits.</param>
/// <param name="Cluster">Where it is. Empty for the cluster of this machine.</param>
internal sealed record QueuedTask(string Script, int Index, bool IsRunning, string Reason, string Cluster);

/// <summary>Slurm's commands, for the job arrays of one study's folder, whose name they bear.</summary>
internal sealed partial class SlurmQueue(Slurm slurm, SlurmRequest request, string folder)
{
    public string Name { get; } = Path.GetFileName(folder);

    /// <summary>The most tasks that one array may have, on whichever cluster it lands.</summary>
    public int ArrayLimit()
    {
        // scontrol takes one cluster at a time. sbatch passes over those that do not answer, and so does this.
        Reply[] replies = [.. ClusterNames().Select(cluster => Ask("scontrol", cluster, "show", "config"))];
        int[] limits =
        [
            .. from reply in replies
               from setting in ArraySetting().Matches(reply.Output)
               let value = Number(setting.Groups["value"].Value)

               // sbatch takes two minutes to give up on this limit, and jobs that have just ended count towards it.
               select setting.Groups["name"].Value == "MaxJobCount" ? Math.Max(1, value / 2) : value,
        ];
        return limits.Length == 0 ? throw new InputException($"Slurm does not answer. {replies[0].Error}")
            : limits.Min() > 0 ? limits.Min()
            : throw new InputException("This cluster allows no job arrays. Submit shards of the study instead.");
    }

    /// <summary>The tasks on every cluster that the study was ever sent to, or null if one does not answer.</summary>
    public List<QueuedTask>? Tasks(out string complaint)
    {
        (var tasks, complaint) = (new List<QueuedTask>(), "");
        foreach (string cluster in Batch.ClustersIn(folder))
        {
            var reply = OwnJobs(cluster, $"--name={Name}", "--array", "--format=%K|%T|%r|%o");
            if (reply.Code != 0)
            {
                complaint = $"squeue does not answer{(cluster == "" ? "" : $" for {cluster}")}. {reply.Error}";
                return null;
            }

            tasks.AddRange(TaskLine().Matches(reply.Output).Select(line => new QueuedTask(
                Path.GetFileName(line.Groups[4].Value.Trim()), Number(line.Groups[1].Value),
                line.Groups[2].Value != "PENDING", line.Groups[3].Value, cluster)));
        }

        // Two of those may overlap, as a name and "all" do.
        return [.. tasks.DistinctBy(task => (task.Script, task.Index))];
    }

    /// <summary>Whether the user is known to have no job at all, of any study or none.</summary>
    public bool IsUserIdle() =>
        OwnJobs(request.Clusters, "--format=job %i") is { Code: 0 } reply
        && !reply.Output.Contains("job ", StringComparison.Ordinal);

    /// <returns>Why Slurm refused, or null.</returns>
    public SlurmRefusal? Submit(string script, int tasks, TimeSpan? time)
    {
        var reply = slurm.Shell("sbatch",
        [
            .. request.Arguments(time), "--parsable", $"--job-name={Name}", $"--array=0-{Text.Of(tasks - 1)}",
            $"--chdir={folder}", $"--output={Path.GetFileNameWithoutExtension(script)}.%a.log", script,
        ]);
        if (reply.Code != 0) return new SlurmRefusal(reply);

        Batch.NoteClusters(script, JobOnCluster().Match(reply.Output).Groups[1].Value);
        return null;
    }

    /// <summary>The commands that end these tasks.</summary>
    public string CancelCommands(IEnumerable<QueuedTask> tasks) => string.Join("; ", tasks
        .Select(task => task.Cluster).Distinct()
        .Select(cluster => string.Join(' ', ["scancel", .. On(cluster), $"--name={Name}"])));

    private string[] ClusterNames()
    {
        if (!request.Clusters.Equals("all", StringComparison.OrdinalIgnoreCase)) return request.Clusters.Split(',');

        var reply = slurm.Shell("sacctmgr", ["--noheader", "--parsable2", "show", "clusters", "format=cluster"]);
        return reply.Code == 0 && reply.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries) is [_, ..] names
            ? names
            : throw new InputException($"Slurm does not list its clusters. Name them in place of 'all'. {reply.Error}");
    }

    private Reply OwnJobs(string clusters, params string[] arguments) =>
        Ask("squeue", clusters, ["--me", "--all", "--noheader", .. arguments]);

    private Reply Ask(string program, string clusters, params string[] arguments) =>
        slurm.Shell(program, [.. On(clusters), .. arguments]);

    private static string[] On(string clusters) => clusters == "" ? [] : [$"--clusters={clusters}"];

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<name>MaxArraySize|MaxJobCount|max_array_tasks)\s*=\s*(?<value>[0-9]{1,9})")]
    private static partial Regex ArraySetting();

    [GeneratedRegex(@"^\s*([0-9]{1,9})\|(\w+)\|(.*?)\|(.+)$", RegexOptions.Multiline)]
    private static partial Regex TaskLine();

    [GeneratedRegex(@"^[0-9]+;(\S+)", RegexOptions.Multiline)]
    private static partial Regex JobOnCluster();
}
