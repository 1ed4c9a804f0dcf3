namespace PackLab.Studies;

/// <summary>
/// Makes a study's runs on a cluster. It keeps no state of its own: a run that is neither in the store nor in a queued
/// task is submitted, whether it is new, was lost, or was left by a process that has gone.
/// </summary>
internal sealed class SlurmExecutor
{
    private const int MostSubmissions = 3, MostSilences = 20, TasksWanted = 100;
    private const double LongestPause = 30, LongestTask = 600, ShortestTask = 30, Margin = 300;

    private readonly Ledger ledger;
    private readonly Slurm slurm;
    private readonly SlurmQueue queue;
    private readonly string name, folder;
    private readonly Dictionary<string, (int Index, string Id, string Check)[][]> batches = [];
    private readonly Dictionary<int, (int Times, string Log)> submitted = [];

    private SlurmExecutor(Ledger ledger, Slurm slurm)
    {
        (this.ledger, this.slurm) = (ledger, slurm);
        var store = ledger.Store
            ?? throw new InputException("A study on a cluster needs a store that the nodes share.");
        string study = StudyWriter.ToJson(ledger.Design);
        name = $"packlab-{RunId.Digest(RunId.Build(typeof(Slurm).Assembly) + store.Folder + study)[..12]}";
        folder = Path.Combine(store.Folder, "slurm", name);
        queue = new SlurmQueue(slurm, name);
        if (slurm.RunsPerTask < 1) throw new InputException($"A task makes at least 1 run, not {slurm.RunsPerTask}.");
        if (ledger.Design.Arms.Max(arm => arm.Budget.Time) >= queue.TaskLimit)
        {
            throw new InputException($"A run may take longer than a task's time of {slurm.Time}. Give tasks more.");
        }

        ArrayLimit = queue.ArrayLimit();
        AtomicFile.Write(Path.Combine(folder, Batch.StudyName), study);
    }

    private int ArrayLimit { get; set; }

    private string[]? WorkerCommand { get; set; }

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
        ledger.Say(outlook);
        double pause = slurm.FirstPause.TotalSeconds;
        for (int silences = 0; ledger.Missing.Length > 0; pause = Math.Min(1.2 * pause, LongestPause))
        {
            // The queue is asked before the store, or a task that ends in between would seem lost.
            if (queue.Tasks() is { } tasks)
            {
                silences = 0;
                int added = Submit(Lost(tasks), forecast, isQueueEmpty: tasks.Count == 0);
                int running = tasks.Count(task => task.IsRunning);
                if (tasks.Count + added == 0 || ledger.Missing.Length == 0) continue;
                ledger.Say($"{outlook} Slurm job {name}: {running} running, {tasks.Count - running + added} waiting.");
            }
            else if (++silences > MostSilences)
            {
                throw new InputException("squeue does not answer. Queued tasks go on: start the study again later.");
            }

            cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause));
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Collects the runs that have ended, and gives those that nobody is making.</summary>
    private List<Job> Lost(List<(string Script, int Task, bool IsRunning)> tasks)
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
                + $"see {submitted[job.Index].Log}";
            ledger.Store!.Add(job, RunRow.Failed(job, error, TimeSpan.Zero), null);
            ledger.Collect(job);
        }

        return [.. lost.Where(job => !IsHopeless(job))];

        bool IsHopeless(Job job) => submitted.GetValueOrDefault(job.Index).Times >= MostSubmissions;

        HashSet<int> RunsOf(bool running) =>
        [
            .. from task in tasks
               where task.IsRunning == running
               from run in Tasks(task.Script)[task.Task]
               select run.Index,
        ];
    }

    private (int Index, string Id, string Check)[][] Tasks(string script) =>
        batches.TryGetValue(script, out var known)
            ? known
            : batches[script] = Batch.Read(Batch.ListOf(Path.Combine(folder, script)));

    /// <returns>The number of tasks submitted.</returns>
    private int Submit(List<Job> jobs, Forecast forecast, bool isQueueEmpty)
    {
        int count = 0;
        foreach (var array in Divide(jobs, forecast).Chunk(ArrayLimit))
        {
            string script = Script(array);
            if (queue.Submit(script, array.Length, ledger.Design.Threads, TimeFor(array)) is { } refusal)
            {
                // With tasks queued, this is the limit on a user's jobs, and there will be room later. The files
                // stay, since a submission that timed out may yet have been taken.
                if (!isQueueEmpty || count > 0) return count;
                if (array.Length == 1 || !refusal.Contains("MaxSubmit", StringComparison.Ordinal))
                {
                    throw new InputException($"Slurm refused the study. {refusal}");
                }

                // That limit is below the array's size, and only trying shows where.
                ArrayLimit = array.Length / 2;
                return Submit(jobs, forecast, isQueueEmpty);
            }

            foreach (var (task, runs) in array.Index())
            {
                string log = Path.ChangeExtension(script, $".{Text.Of(task)}.log");
                foreach (var job in runs)
                {
                    submitted[job.Index] = (submitted.GetValueOrDefault(job.Index).Times + 1, log);
                }
            }

            count += array.Length;
        }

        return count;
    }

    /// <summary>Writes an array's files. The first is tried here, rather than fail on every node.</summary>
    private string Script(Job[][] array)
    {
        bool isTried = WorkerCommand is not null;
        WorkerCommand ??= slurm.Worker ?? Worker.Command(Path.GetDirectoryName(folder)!);
        string script = Batch.Write(folder, array, WorkerCommand);
        string[] command = Batch.Command(WorkerCommand, script);
        return isTried || slurm.Shell(command[0], command[1..]) is not { Code: not 0 } reply
            ? script
            : throw new InputException($"The cluster's tasks could not run. {reply.Error}");
    }

    /// <summary>A run that was lost before goes alone, so that it cannot take others with it again.</summary>
    private IEnumerable<Job[]> Divide(List<Job> jobs, Forecast forecast)
    {
        double total = jobs.Sum(job => forecast.Seconds(job) ?? 0);
        double most = queue.TaskLimit?.TotalSeconds / 2 ?? LongestTask;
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
