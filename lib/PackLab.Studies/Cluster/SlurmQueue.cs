using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab.Studies;

/// <summary>Slurm's commands, for the job arrays of one name.</summary>
internal sealed partial class SlurmQueue(Slurm slurm, string name)
{
    /// <summary>The time limit of a task, if the user set one.</summary>
    public TimeSpan? TaskLimit { get; } = slurm.Time is { } time ? ParseTime(time) : null;

    /// <summary>The most tasks that one array may have.</summary>
    public int ArrayLimit()
    {
        var reply = slurm.Shell("scontrol", ["show", "config"]);
        int[] limits = [.. ArraySetting().Matches(reply.Output).Select(match => Number(match.Groups[1].Value))];
        return limits.Length == 0 ? throw new InputException($"Slurm does not answer. {reply.Error}")
            : limits.Min() > 0 ? limits.Min()
            : throw new InputException("This cluster allows no job arrays. Submit shards of the study instead.");
    }

    /// <summary>
    /// The tasks that wait or run, each by its script's name and its index. Null if Slurm does not answer.
    /// </summary>
    public List<(string Script, int Task, bool IsRunning)>? Tasks()
    {
        var reply = slurm.Shell(
            "squeue", ["--me", "--all", $"--name={name}", "--noheader", "--array", "--format=%K %T %o"]);
        return reply.Code != 0 ? null :
        [
            .. TaskLine().Matches(reply.Output).Select(line => (
                Path.GetFileName(line.Groups[3].Value.Trim()), Number(line.Groups[1].Value),
                line.Groups[2].Value != "PENDING")),
        ];
    }

    /// <returns>Why Slurm refused, or null.</returns>
    public string? Submit(string script, int tasks, int threads, TimeSpan? time)
    {
        (string Option, string? Value)[] options =
        [
            ("job-name", name), ("array", $"0-{Text.Of(tasks - 1)}"), ("cpus-per-task", Text.Of(threads)),
            ("chdir", Path.GetDirectoryName(script)), ("output", $"{Path.GetFileNameWithoutExtension(script)}.%a.log"),
            ("partition", slurm.Partition), ("account", slurm.Account), ("mem", slurm.Memory),
            ("time", slurm.Time ?? (time is { } limit ? Text.Of(Math.Ceiling(limit.TotalMinutes)) : null)),
        ];
        var flags = options.Where(one => one.Value is not null).Select(one => $"--{one.Option}={one.Value}");
        var reply = slurm.Shell("sbatch", [.. slurm.Arguments, .. flags, script]);
        return reply.Code == 0 ? null : reply.Error;
    }

    /// <summary>Reads minutes[:seconds], hours:minutes:seconds, or days-hours[:minutes[:seconds]].</summary>
    public static TimeSpan ParseTime(string text)
    {
        var match = TimeLimit().Match(text);
        var parts = match.Groups["part"].Captures;
        int first = match.Groups["days"].Success || parts.Count == 3 ? 2 : 1;
        double seconds = parts.Select((part, index) => Number(part.Value) * Math.Pow(60, first - index)).Sum()
            + (match.Groups["days"].Success ? 86_400.0 * Number(match.Groups["days"].Value) : 0);
        return seconds > 0
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException($"A task's time is minutes, or as in 4:00:00 or 2-12:00, not '{text}'.");
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?:MaxArraySize\s*=\s*|max_array_tasks=)([0-9]{1,9})")]
    private static partial Regex ArraySetting();

    [GeneratedRegex(@"^\s*([0-9]{1,9}) (\S+) (.+)$", RegexOptions.Multiline)]
    private static partial Regex TaskLine();

    [GeneratedRegex("^(?:(?<days>[0-9]{1,4})-)?(?<part>[0-9]{1,6})(?::(?<part>[0-9]{1,6})){0,2}$")]
    private static partial Regex TimeLimit();
}
