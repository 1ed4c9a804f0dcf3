using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace PackLab.Studies;

/// <summary>Makes a study's runs on this machine's cores.</summary>
internal static class LocalExecutor
{
    public static Run[] Run(Design design, CancellationToken cancellation)
    {
        var jobs = design.Jobs();
        var store = string.IsNullOrEmpty(design.Store) ? null : new RunStore(design.Store);
        var results = jobs.AsParallel().AsOrdered().Select(job => store?.Find(job)).ToArray();
        int[] missing = [.. Enumerable.Range(0, jobs.Length).Where(index => results[index] is null)];

        var progress = design.Progress ?? Study.Watcher?.Invoke();
        var clock = Stopwatch.StartNew();
        var gate = new Lock();
        int reused = jobs.Length - missing.Length, done = reused;
        progress?.Report(new StudyProgress(done, reused, jobs.Length, clock.Elapsed));

        int atOnce = Math.Max(1, Environment.ProcessorCount / design.Budget.Threads);
        ForEach(missing, atOnce, index =>
        {
            results[index] = Make(jobs[index], store, cancellation);
            lock (gate) progress?.Report(new StudyProgress(++done, reused, jobs.Length, clock.Elapsed));
        }, cancellation);

        return [.. jobs.Zip(results, (job, result) => new Run(job, result ?? throw new UnreachableException()))];
    }

    /// <summary>Makes one run, and stores it.</summary>
    public static Result Make(Job job, RunStore? store, CancellationToken cancellation)
    {
        var result = job.Method.Solve(job.Instance.Problem, job.Budget with { Cancellation = cancellation });

        // A run that was cut short is not the run that its id describes.
        cancellation.ThrowIfCancellationRequested();
        store?.Add(job, result);
        return result;
    }

    /// <summary>
    /// Hands out one item at a time, since runs differ much in length, and throws the first error as it was.
    /// </summary>
    public static void ForEach(int[] items, int atOnce, Action<int> body, CancellationToken cancellation)
    {
        try
        {
            Parallel.ForEach(
                Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation },
                body);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}
