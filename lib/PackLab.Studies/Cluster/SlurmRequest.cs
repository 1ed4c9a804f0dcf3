using System.Globalization;

namespace PackLab.Studies;

/// <summary>
/// What the user asks of <c>sbatch</c>, by settings, arguments and the environment. Each wish wins over the
/// study's own choice, is refused, or is said to be overridden.
/// </summary>
internal sealed class SlurmRequest
{
    private readonly List<SbatchOption> options;
    private readonly TimeSpan? leastTime;

    /// <param name="slurm">The user's settings.</param>
    /// <param name="threads">The most threads of a run.</param>
    /// <param name="longestRun">The highest time limit of a run, if any has one.</param>
    public SlurmRequest(Slurm slurm, int threads, TimeSpan? longestRun)
    {
        options = SbatchOption.Read(slurm.Arguments);
        if (options.Find(option => Objection(option.Name) is not null) is { } refused)
        {
            throw new InputException(
                $"Leave out sbatch's {string.Join(' ', refused.Words)}: {Objection(refused.Name)}.");
        }

        Merge("partition", slurm.Partition);
        Merge("account", slurm.Account);
        Merge("mem", slurm.Memory);
        Merge("time", slurm.Time);

        // In sbatch's own order: an option comes before a variable, and SLURM_CLUSTERS before SBATCH_CLUSTERS.
        bool isTimeInherited = this["time"] is null;
        Default("time", slurm.Variables("SBATCH_TIMELIMIT"));
        Default("clusters", slurm.Variables("SLURM_CLUSTERS"));
        Default("clusters", slurm.Variables("SBATCH_CLUSTERS"));
        Default("error", slurm.Variables("SBATCH_ERROR"));
        Default("cpus-per-task", Text.Of(threads));
        if (!int.TryParse(this["cpus-per-task"], CultureInfo.InvariantCulture, out int cpus) || cpus < threads)
        {
            throw new InputException(
                $"A run has {Text.Count(threads, "thread", "threads")}, so --cpus-per-task must be at least that, not "
                + $"'{this["cpus-per-task"]}'.");
        }

        // Slurm may cut a task's time down to --time-min.
        leastTime = TimeOf("time-min");
        TaskLimit = new[] { TimeOf("time"), leastTime }.Min();
        if (longestRun >= TaskLimit)
        {
            string source = TaskLimit == leastTime ? $"--time-min={this["time-min"]}"
                : isTimeInherited ? $"SBATCH_TIMELIMIT={this["time"]}"
                : this["time"]!;
            throw new InputException($"A run may take longer than a task's time of {source}. Give tasks more.");
        }
    }

    /// <summary>The time that a task is sure to get, if the user set a limit.</summary>
    public TimeSpan? TaskLimit { get; }

    /// <summary>A name, several with commas, or <c>all</c>. Empty for the cluster of this machine.</summary>
    public string Clusters => this["clusters"] ?? "";

    /// <summary>Where the tasks' errors go, if not into their logs.</summary>
    public string? ErrorFile => this["error"];

    /// <summary>A sentence on the options that the study's own come after, or null if none was given.</summary>
    public string? Overridden =>
        Array.FindAll(["job-name", "output", "chdir"], name => this[name] is not null) is [_, ..] names
            ? $"A study names its jobs and keeps their logs itself, so it overrides --{string.Join(" and --", names)}."
            : null;

    /// <summary>As in <c>sbatch</c>, the last one counts.</summary>
    private string? this[string name] => options.FindLast(option => option.Name == name)?.Value;

    /// <summary>The arguments for an array whose tasks need this time, if that is known.</summary>
    public IEnumerable<string> Arguments(TimeSpan? needed)
    {
        var words = options.SelectMany(option => option.Words);
        return this["time"] is null && needed is { } time
            ? words.Append($"--time={Text.Of(Math.Ceiling(Math.Max(time.TotalMinutes, leastTime?.TotalMinutes ?? 0)))}")
            : words;
    }

    private static string? Objection(string option) => option switch
    {
        "array" => "a study makes its own arrays. Set the runs per task, or take a shard",
        "uid" => "a study looks for its tasks among your own jobs",
        "wait" => "a study does its own waiting",
        "wrap" or "external" => "a study submits its own script",
        "test-only" or "help" or "usage" or "version" or "autocomplete" => "with it, nothing would be submitted",
        _ => null,
    };

    private void Merge(string name, string? setting)
    {
        if (setting is not null && this[name] is { } argument && argument != setting)
        {
            throw new InputException(
                $"--{name} is given twice: as '{setting}', and as '{argument}' among sbatch's arguments. Keep one.");
        }

        Default(name, setting);
    }

    private void Default(string name, string? value)
    {
        if (this[name] is null && !string.IsNullOrEmpty(value)) options.Add(new(name, value, $"--{name}={value}"));
    }

    private TimeSpan? TimeOf(string option) => this[option] is { } text ? SlurmTime.Parse(text) : null;
}
