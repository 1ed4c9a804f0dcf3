using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace PackLab.Studies;

/// <summary>Makes a study's runs on this machine's cores.</summary>
internal static class LocalExecutor
{
    public static void Run(Ledger ledger, CancellationToken cancellation)
    {
        ledger.Say(Forecast.After(ledger, cancellation).On(AtOnce(ledger.Design)), isForecast: true);
        ForEach(ledger.Missing, AtOnce(ledger.Design), job =>
        {
            if (!ledger.Collect(job)) ledger.Make(job, cancellation);
        }, cancellation);
    }

    public static int AtOnce(Design design) => Math.Max(1, design.Cores / design.Threads);

    /// <summary>Makes one run, and stores it. An error of the method is thrown.</summary>
    public static Result Make(Job job, RunStore? store, CancellationToken cancellation)
    {
        var (_, result, error) = Attempt(job, store, cancellation);
        if (error is not null) ExceptionDispatchInfo.Throw(error);
        return result!;
    }

    /// <summary>Makes one run, and stores it or its error. An error of the store is thrown.</summary>
    public static (RunRow Row, Result? Result, Exception? Error) Attempt(
        Job job, RunStore? store, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        (RunRow Row, Result? Result, Exception? Error) outcome;
        try
        {
            var result = job.Method.Solve(job.Instance.Problem, job.Budget with { Cancellation = cancellation });
            outcome = (RunRow.Of(job, result), result, null);
        }
        catch (Exception error)
        {
            string cause = error is InputException ? error.Message : $"{error.GetType().Name}: {error.Message}";
            outcome = (RunRow.Failed(job, cause, clock.Elapsed), null, error);
        }

        // A run that was cut short is not the run that its id describes.
        Audience.ThrowIfCutShort(cancellation);
        store?.Add(job, outcome.Row, outcome.Result, outcome.Error?.ToString());
        return outcome;
    }

    /// <summary>
    /// Hands out one item at a time, since runs differ much in length, and throws the first error as it was.
    /// </summary>
    public static void ForEach<T>(T[] items, int atOnce, Action<T> body, CancellationToken cancellation)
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
