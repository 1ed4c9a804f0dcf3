using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PackLab;

/// <summary>
/// A temporary folder for one solve, which neither outlives this process nor lets its solver do so. A signal that may
/// end the process is held back until every solver has stopped and every folder is gone. Only then does it turn out
/// whether the host ends, or cancels the solve and wants its answer.
/// </summary>
internal static class Workspace
{
    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan LongestHold = TimeSpan.FromSeconds(10), HostsTurn = TimeSpan.FromSeconds(1);

    private static readonly Lock Gate = new();
    private static readonly HashSet<CancellationTokenSource> Running = [];
    private static PosixSignalRegistration[]? registrations;
    private static int holding;
    private static long released;

    /// <summary>Whether a signal is held back, or the host has yet to act on one.</summary>
    private static bool IsUndecided =>
        holding > 0 || (released != 0 && Stopwatch.GetElapsedTime(released) < HostsTurn);

    /// <summary>
    /// The answer of a solve in a folder, which must heed the token it gets; null if cancelled first.
    /// </summary>
    public static T? Run<T>(
        string solver, Func<string, CancellationToken, T> solve, Func<string, InputException> failure,
        CancellationToken cancellation)
        where T : class
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (!OnceDecided(() => Running.Add(stop), cancellation)) return null;

        T answer;
        try
        {
            answer = InFolder(folder => solve(folder, stop.Token));
        }
        finally
        {
            lock (Gate) Running.Remove(stop);
        }

        // A solve that was cut short must not pass for a whole one.
        return stop.IsCancellationRequested && OnceDecided(() => { }, cancellation)
            ? throw failure($"{solver} was stopped by a signal that did not cancel the budget.")
            : answer;
    }

    private static T InFolder<T>(Func<string, T> solve)
    {
        var folder = Directory.CreateTempSubdirectory("packlab-");
        try
        {
            return solve(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Acts as soon as no signal is pending. False if the solve is cancelled first.</summary>
    private static bool OnceDecided(Action act, CancellationToken cancellation)
    {
        for (; !cancellation.IsCancellationRequested; Thread.Sleep(Pulse))
        {
            lock (Gate)
            {
                registrations ??= Register();
                if (IsUndecided) continue;
                act();
                return true;
            }
        }

        return false;
    }

    private static PosixSignalRegistration[] Register()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => StopAll();
        AppDomain.CurrentDomain.UnhandledException += (_, _) => StopAll();
        return Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT],
            signal => PosixSignalRegistration.Create(signal, _ => StopAll()));
    }

    private static void StopAll()
    {
        lock (Gate)
        {
            holding++;
            foreach (var solve in Running) solve.Cancel();
        }

        SpinWait.SpinUntil(() => { lock (Gate) return Running.Count == 0; }, LongestHold);
        lock (Gate) (holding, released) = (holding - 1, Stopwatch.GetTimestamp());
    }
}
