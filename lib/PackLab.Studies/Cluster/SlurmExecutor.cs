namespace PackLab.Studies;

/// <summary>
/// Makes a study's runs on a cluster. It keeps no state of its own: a run that is neither in the store nor in a queued
/// task is submitted, whether it is new, was lost, or was left by a process that has gone.
/// </summary>
internal sealed class SlurmExecutor
{
    private const int MostSubmissions = 3, MostSilences = 20, MostIdleRefusals = 3, TasksWanted = 100;
    private const double LongestPause = 30, LongestTask = 600, ShortestTask = 30, Margin = 300;

    private readonly Ledger ledger;
    private readonly Slurm slurm;
    private readonly SlurmRequest request;
    private readonly SlurmQueue queue;
    private readonly string folder;
    private readonly int arrayLimit;
    private readonly Dictionary<string, (int Index, string Id, string Check)[][]> batches = [];
    private readonly Dictionary<int, (int Times, string Log)> submitted = [];
    private int arraySize, idleRefusals;
    private string[]? workerCommand;

    private SlurmExecutor(Ledger ledger, Slurm slurm)
    {
        (this.ledger, this.slurm) = (ledger, slurm);
        var store = ledger.Store
            ?? throw new InputException("A study on a cluster needs a store that the nodes share.");
        string study = StudyWriter.ToJson(ledger.Design);
        string name = $"packlab-{RunId.Digest(RunId.Build(typeof(Slurm).Assembly) + store.Folder + study)[..12]}";
        folder = Path.Combine(store.Folder, "slurm", name);
        if (slurm.RunsPerTask < 1) throw new InputException($"A task makes at least 1 run, not {slurm.RunsPerTask}.");
        request = new SlurmRequest(slurm, ledger.Design.Threads, ledger.Design.Arms.Max(arm => arm.Budget.Time));
        queue = new SlurmQueue(slurm, request, folder);
        arraySize = arrayLimit = queue.ArrayLimit();
        AtomicFile.Write(Path.Combine(folder, Batch.StudyName), study);
    }

    /// <summary>Returns when every run has ended. If it is cancelled, the queued tasks go on.</summary>
    public static void Run(Ledger ledger, Slurm slurm, CancellationToken cancellation)
    {
        if (ledger.Missing.Length == 0) ledger.Say(null);
        else new SlurmExecutor(ledger, slurm).Watch(cancellation);
    }

    private void Watch(CancellationToken cancellation)
    {
        var forecast = Forecast.After(ledger, cancellation);
        string? outlook = forecast.On(atOnce: 1);
        if (request.Overridden is { } overridden) outlook = $"{overridden} {outlook}".TrimEnd();
        ledger.Say(outlook);
        double pause = slurm.FirstPause.TotalSeconds;
        List<QueuedTask> queued = [];
        for (int silences = 0; ledger.Missing.Length > 0; pause = Math.Min(1.2 * pause, LongestPause))
        {
            // The queue is asked before the store, or a task that ends in between would seem lost.
            var tasks = queue.Tasks(out string complaint);
            SlurmRefusal? refusal = null;
            if (tasks is not null)
            {
                var lost = Lost(tasks);
                if (ledger.Missing.Length == 0) return;

                (int added, refusal) = Submit(lost, forecast, isQueueEmpty: tasks.Count == 0, cancellation);
                queued = added == 0 ? tasks : queue.Tasks(out _) ?? tasks;
                ledger.Say($"{outlook} {News(queued, refusal)}".TrimStart());
            }

            silences = tasks is null || refusal is { IsSilence: true, Limit: null } ? silences + 1 : 0;
            if (silences > MostSilences)
            {
                throw new InputException(refusal is null
                    ? $"{complaint} Queued tasks go on: start the study again later. If that cluster is gone for good, "
                        + $"first delete {folder}"
                    : $"sbatch gets no answer. Queued tasks go on: start the study again later. {refusal.Reply.Error}");
            }

            if (!cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause))) continue;
            if (queued.Count > 0) ledger.Say($"To end its queued tasks: {queue.CancelCommands(queued)}");
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private string News(List<QueuedTask> tasks, SlurmRefusal? refusal)
    {
        var waiting = tasks.FindAll(task => !task.IsRunning);
        string clusters = Listed(tasks.Select(task => task.Cluster), ""),
            reasons = Listed(waiting.Select(task => task.Reason), "None");
        return $"Slurm job {queue.Name}{(clusters == "" ? "" : $" on {clusters}")}: "
            + $"{tasks.Count - waiting.Count} running, {waiting.Count} waiting{(reasons == "" ? "" : $" ({reasons})")}."
            + (refusal is null ? "" : $" The rest waits for room: {refusal.Limit ?? refusal.Reply.Error}");

        static string Listed(IEnumerable<string> words, string blank) => string.Join(", ", words.Except([blank]));
    }

    /// <summary>Collects the runs that have ended, and gives those that nobody is making.</summary>
    private List<Job> Lost(List<QueuedTask> tasks)
    {
        HashSet<int> waiting = RunsOf(running: false), underWay = RunsOf(running: true);
        var lost = ledger.Missing
            .Where(job => !waiting.Contains(job.Index) && !ledger.Collect(job) && !underWay.Contains(job.Index))
            .ToList();
        var changed = lost.DistinctBy(job => job.Method).Select(job => job.Ids.ChangedFile(job.Method));
        if (changed.FirstOrDefault(file => file is not null) is { } file)
        {
            throw new InputException(
                $"'{file}' has changed since the study began, so the nodes refuse its runs. Start the study again.");
        }

        foreach (var job in lost.Where(IsHopeless))
        {
            string error = $"Its task ended without it {MostSubmissions} times. It may need more time or memory: "
                + $"see {submitted[job.Index].Log}{(request.ErrorFile is { } errors ? $" and {errors}" : "")}";
            ledger.Store!.Add(job, RunRow.Failed(job, error, TimeSpan.Zero), null);
            ledger.Collect(job);
        }

        return [.. lost.Where(job => !IsHopeless(job))];

        bool IsHopeless(Job job) => submitted.GetValueOrDefault(job.Index).Times >= MostSubmissions;

        HashSet<int> RunsOf(bool running) =>
        [
            .. from task in tasks
               where task.IsRunning == running && CanRun(task.Script)
               from run in Tasks(task.Script)[task.Index]
               select run.Index,
        ];
    }

    /// <summary>A task whose files were deleted while it waited will make nothing.</summary>
    private bool CanRun(string script) =>
        batches.ContainsKey(script) || File.Exists(Batch.ListOf(Path.Combine(folder, script)));

    private (int Index, string Id, string Check)[][] Tasks(string script) =>
        batches.TryGetValue(script, out var known)
            ? known
            : batches[script] = Batch.Read(Batch.ListOf(Path.Combine(folder, script)));

    /// <summary>Submits as much as Slurm has room for.</summary>
    /// <returns>The number of tasks submitted, and why the rest must wait.</returns>
    private (int Count, SlurmRefusal? Refusal) Submit(
        List<Job> jobs, Forecast forecast, bool isQueueEmpty, CancellationToken cancellation)
    {
        Job[][] tasks = [.. Divide(jobs, forecast)];
        int count = 0;
        while (count < tasks.Length && !cancellation.IsCancellationRequested)
        {
            var array = tasks[count..Math.Min(count + arraySize, tasks.Length)];
            if (Submit(array) is not { } refusal)
            {
                (count, idleRefusals) = (count + array.Length, 0);
                arraySize = Math.Min(2 * arraySize, arrayLimit);
            }
            else if (refusal is { Limit: not null } && array.Length > 1)
            {
                // Slurm does not say how much room is left, nor whether this size could ever fit. Only trying shows.
                arraySize = array.Length / 2;
                if (refusal.WasSlow) return (count, refusal);
            }
            else
            {
                if (isQueueEmpty && count == 0) RequireHope(refusal);
                if (refusal.Limit is not null) arraySize = 1;
                return (count, refusal);
            }
        }

        return (count, null);
    }

    private SlurmRefusal? Submit(Job[][] array)
    {
        string script = Script(array);
        if (queue.Submit(script, array.Length, TimeFor(array)) is { } refusal)
        {
            if (!refusal.IsSilence) Batch.Delete(script);
            return refusal;
        }

        foreach (var (task, runs) in array.Index())
        {
            string log = Path.ChangeExtension(script, $".{Text.Of(task)}.log");
            foreach (var job in runs) submitted[job.Index] = (submitted.GetValueOrDefault(job.Index).Times + 1, log);
        }

        return null;
    }

    /// <summary>
    /// Throws if waiting cannot help a study that has no task queued. While it has, any refusal may be a site's own
    /// limit.
    /// </summary>
    private void RequireHope(SlurmRefusal refusal)
    {
        if (refusal is { Limit: null, IsSilence: false })
        {
            throw new InputException($"Slurm refused the study. {refusal.Reply.Error}");
        }

        // Once is not enough: the user's last job may have ended just after the refusal.
        idleRefusals = refusal.IsLimitPersonal && queue.IsUserIdle() ? idleRefusals + 1 : 0;
        if (idleRefusals >= MostIdleRefusals)
        {
            throw new InputException(
                $"Slurm refused the study. {refusal.Limit} allows you no job, though you have none queued. Choose "
                + "another account, partition or QOS.");
        }
    }

    /// <summary>Writes an array's files. The first is tried here, rather than fail on every node.</summary>
    private string Script(Job[][] array)
    {
        bool isTried = workerCommand is not null;
        workerCommand ??= slurm.Worker ?? Worker.Command(Path.GetDirectoryName(folder)!);
        string script = Batch.Write(folder, array, workerCommand, request.Clusters);
        string[] command = Batch.Command(workerCommand, script);
        return isTried || slurm.Shell(command[0], command[1..]) is not { Code: not 0 } reply
            ? script
            : throw new InputException($"The cluster's tasks could not run. {reply.Error}");
    }

    /// <summary>A run that was lost before goes alone, so that it cannot take others with it again.</summary>
    private IEnumerable<Job[]> Divide(List<Job> jobs, Forecast forecast)
    {
        double total = jobs.Sum(job => forecast.Seconds(job) ?? 0);
        double most = request.TaskLimit?.TotalSeconds / 2 ?? LongestTask;
        double room = Math.Min(Math.Clamp(total / TasksWanted, ShortestTask, LongestTask), most);
        var (task, taken) = (new List<Job>(), 0.0);
        foreach (var job in jobs)
        {
            double share = submitted.ContainsKey(job.Index) ? 2
                : 1.0 / slurm.RunsPerTask ?? forecast.Seconds(job) / room ?? 2;
            if (task.Count > 0 && taken + share > 1 + Precision.Slack)
            {
                yield return [.. task];
                (task, taken) = ([], 0);
            }

            task.Add(job);
            taken += share;
        }

        if (task.Count > 0) yield return [.. task];
    }

    private TimeSpan? TimeFor(Job[][] array)
    {
        if (array.Any(task => task.Any(job => job.Budget.Time is null))) return null;

        // A task that the forecast filled is short, however high its runs' limits. One filled by count may not be.
        double most = slurm.RunsPerTask is null ? 3 * LongestTask : double.PositiveInfinity;
        return TimeSpan.FromSeconds(Margin + array.Max(task => task.Max(Limit) + Math.Min(task.Sum(Limit), most)));
    }

    private static double Limit(Job job) => job.Budget.Time!.Value.TotalSeconds;
}
