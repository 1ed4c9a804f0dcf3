using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace PackLab;

/// <summary>One run of a solver's program, through no shell.</summary>
/// <param name="ExitCode">On Unix, 128 and more stands for a signal.</param>
/// <param name="Log">The end of what it printed.</param>
/// <param name="WasCutShort">Whether it was told to stop, and died of that before it could report.</param>
internal sealed partial record ProgramRun(int ExitCode, string[] Log, bool WasCutShort)
{
    private const int LinesKept = 200, Interrupt = 2;

    /// <summary>
    /// The exit codes of a death by hang-up, interrupt, quit, kill and terminate, and by Windows' Ctrl-C.
    /// </summary>
    private static readonly int[] StopCodes = [129, 130, 131, 137, 143, unchecked((int)0xC000013A)];

    private static readonly TimeSpan LongestStart = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(10), Lag = TimeSpan.FromSeconds(1);

    /// <summary>Whether it was stopped, well past the time limit, before it had begun to search.</summary>
    private bool NeverBegan { get; init; }

    /// <summary>Runs a program until it ends or must stop.</summary>
    /// <param name="start">The program, its arguments and its folder.</param>
    /// <param name="limits">When it must stop.</param>
    /// <param name="patience">The time between an interrupt and the kill; null for a program that heeds none.</param>
    /// <param name="opening">
    /// The words that open its search, for a program that may first wait for a licence. Until it prints them, the time
    /// limit must not hide that it cannot start.
    /// </param>
    public static ProgramRun Of(
        ProcessStartInfo start, ProgramLimits limits, TimeSpan? patience = null, string? opening = null)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        var (overrun, grace, cancellation) = limits;
        var log = new ConcurrentQueue<string>();
        bool hasBegun = opening is null;
        using var process = Process.Start(start)!;
        var reading = Task.WhenAll(Keep(process.StandardOutput), Keep(process.StandardError));
        process.StandardInput.Close();

        bool wasKilled = !Await(process, patience, () => cancellation.IsCancellationRequested
            || overrun() > (Volatile.Read(ref hasBegun) ? grace : LongestStart));
        if (wasKilled) process.Kill(entireProcessTree: true);
        process.WaitForExit();
        // A process that the program started may still hold its output open.
        reading.Wait(Lag);

        // Ctrl-C reaches the program too, which may die before this process has heard of it.
        bool wasStopped = wasKilled || (StopCodes.Contains(process.ExitCode)
            && (overrun() >= TimeSpan.Zero || cancellation.WaitHandle.WaitOne(Lag)));
        bool neverBegan = wasStopped && !hasBegun && !cancellation.IsCancellationRequested;
        return new ProgramRun(process.ExitCode, [.. log], wasStopped && !neverBegan) { NeverBegan = neverBegan };

        // On threads of their own, since the solves of a study may keep the pool's busy.
        Task Keep(StreamReader stream) => Task.Factory.StartNew(() =>
        {
            while (stream.ReadLine() is { } line)
            {
                if (line.Trim() is { Length: > 0 } text) log.Enqueue(text);
                if (opening is not null && line.StartsWith(opening, StringComparison.Ordinal)) hasBegun = true;
                if (log.Count > LinesKept) log.TryDequeue(out _);
            }
        }, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>The parts of the log's last line of a kind; null if it has none.</summary>
    public GroupCollection? Last(Regex line) =>
        Log.Select(text => line.Match(text)).LastOrDefault(match => match.Success)?.Groups;

    /// <summary>How it failed, with its lines that tell of an error, or else its last.</summary>
    public string Complaint(string solver)
    {
        string[] complaints = Array.FindAll(Log, ErrorWord().IsMatch);
        string words = string.Join(" | ", complaints.Length > 0 ? complaints.Take(5) : Log.TakeLast(3));
        string ending = NeverBegan ? $"had not begun to solve {LongestStart.Seconds} s after its time limit"
            : ExitCode is > 128 and < 160 ? $"was ended by signal {ExitCode - 128}"
            : ExitCode == 0 ? "gave no answer"
            : $"failed with exit code {ExitCode}";
        return words == "" ? $"{solver} {ending}." : $"{solver} {ending}: {words}";
    }

    /// <summary>
    /// Whether the program ended by itself, or on an interrupt. Windows has none for a single process.
    /// </summary>
    private static bool Await(Process process, TimeSpan? patience, Func<bool> mustStop)
    {
        while (!process.WaitForExit(Pulse))
        {
            if (!mustStop()) continue;
            return patience is { } time && !OperatingSystem.IsWindows() && Signal(process.Id, Interrupt) == 0
                ? process.WaitForExit(time)
                : process.HasExited;
        }

        return true;
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);

    [GeneratedRegex(@"\b(error|failed)\b", RegexOptions.IgnoreCase)]
    private static partial Regex ErrorWord();
}

/// <summary>When a program must stop.</summary>
/// <param name="Cancellation">Stops it at once.</param>
/// <param name="Overrun">The time since its limit, which is negative before that; null without a limit.</param>
/// <param name="Grace">How long it may overrun the limit, which it is to keep by itself.</param>
internal sealed record ProgramLimits(Func<TimeSpan?> Overrun, TimeSpan Grace, CancellationToken Cancellation);
