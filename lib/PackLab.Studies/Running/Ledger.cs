using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace PackLab.Studies;

/// <summary>Which of a study's runs have ended, and how. Executors fill it in, and it reports their progress.</summary>
internal sealed class Ledger
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private readonly ConcurrentDictionary<int, RunRow> rows = new();
    private readonly ConcurrentDictionary<int, Result>? results;
    private readonly IProgress<StudyProgress>? watcher;
    private readonly int reused;
    private int done, failed;
    private string? message;
    private bool fades;
    private Exception? firstError;

    /// <summary>Starts with what the store has. Whole results take much memory, and are kept only on request.</summary>
    public Ledger(Design design, IProgress<StudyProgress>? watcher, bool keepsResults = false)
    {
        (Design, Jobs, this.watcher) = (design, design.Jobs(), watcher);
        Store = string.IsNullOrEmpty(design.Store) ? null : new RunStore(design.Store);
        results = keepsResults ? new() : null;
        LocalExecutor.ForEach(Jobs, Environment.ProcessorCount, job =>
        {
            if (design.Recomputes) Store?.Forget(job);
            if (Store?.Row(job) is not { } row) return;
            if (row.Error is not null && design.RetriesFailed) Store.ForgetFailure(job);
            else rows[job.Index] = row;
        }, CancellationToken.None);
        (done, reused, failed) = (rows.Count, rows.Count, rows.Values.Count(row => row.Error is not null));
    }

    public Design Design { get; }

    public Job[] Jobs { get; }

    public RunStore? Store { get; }

    public Job[] Missing => [.. Jobs.Where(job => !rows.ContainsKey(job.Index))];

    /// <summary>The runs that have ended, in the study's order.</summary>
    public IEnumerable<(Job Job, RunRow Row)> Ended =>
        Jobs.Where(job => rows.ContainsKey(job.Index)).Select(job => (job, rows[job.Index]));

    public StudyProgress Progress =>
        new(done, reused, Jobs.Length, clock.Elapsed) { Failed = failed, Message = message };

    /// <summary>What the store has of a study. It changes nothing, and makes no store.</summary>
    public static Ledger Stored(Design design) => new(design with
    {
        RetriesFailed = false,
        Recomputes = false,
        Store = Directory.Exists(design.Store) ? design.Store : null,
    }, null);

    /// <summary>Makes a run, and stores it. One that throws has ended too: it has failed.</summary>
    public void Make(Job job, CancellationToken cancellation)
    {
        var (row, result, error) = LocalExecutor.Attempt(job, Store, cancellation);
        if (result is not null) results?.TryAdd(job.Index, result);
        Interlocked.CompareExchange(ref firstError, error, null);
        Enter(job, row);
    }

    /// <summary>
    /// Makes a run for a forecast. If it fails it stays missing, since a cluster's node may do better.
    /// </summary>
    public void Try(Job job, CancellationToken cancellation)
    {
        if (LocalExecutor.Attempt(job, null, cancellation) is not (var row, { } result, _)) return;
        Store?.Add(job, row, result);
        results?.TryAdd(job.Index, result);
        Enter(job, row);
    }

    /// <summary>Takes a run from the store, if another process has made it.</summary>
    public bool Collect(Job job)
    {
        if (Store?.Row(job) is not { } row) return false;
        Enter(job, row);
        return true;
    }

    /// <summary>Reports the progress, with a sentence that holds until the next.</summary>
    /// <remarks>A forecast holds only until the pace of the runs themselves can tell the time left.</remarks>
    public void Say(string? sentence, bool isForecast = false)
    {
        lock (gate)
        {
            (message, fades) = (sentence, isForecast);
            watcher?.Report(Progress);
        }
    }

    /// <summary>Reports that no more runs will end here. A cluster's last message tells how to end its tasks.</summary>
    public void Stop(bool keepsMessage)
    {
        lock (gate) watcher?.Report(Progress with { WasStopped = true, Message = keepsMessage ? message : null });
    }

    /// <summary>The result of every run that has ended. If one failed, this throws its error.</summary>
    public Result[] Results()
    {
        if (firstError is not null) ExceptionDispatchInfo.Throw(firstError);
        return
        [
            .. Ended.Select(run => run.Job).AsParallel().AsOrdered()
                .Select(job => (Job: job, Result: results?.GetValueOrDefault(job.Index) ?? Store?.Find(job))).ToList()
                .Select(run => run.Result ?? throw Lack(rows[run.Job.Index])),
        ];

        static InputException Lack(RunRow row) => new($"{row}: {row.Error ?? "its record is gone. Run it again."}");
    }

    private void Enter(Job job, RunRow row)
    {
        lock (gate)
        {
            rows[job.Index] = row;
            done++;
            if (row.Error is not null) failed++;
            if (fades && Progress.PaceIsKnown) message = null;
            watcher?.Report(Progress);
        }
    }
}
