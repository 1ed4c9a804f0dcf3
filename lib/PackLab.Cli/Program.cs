using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace PackLab.Cli;

/// <summary>Connects <see cref="App"/> to the console, the clock and the signals of this process.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        long entered = Stopwatch.GetTimestamp(), firstSignal = 0;
        var startUp = StartUp();
        if (args is ["solve", ..] && (!args.Contains("--method") || args.Contains("auto"))) WarmUp.Start();
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        using var stop = new CancellationTokenSource();
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        return App.Run(args, new Terminal(Console.Out, Console.Error)
        {
            Age = () => startUp + Stopwatch.GetElapsedTime(entered),
            Interrupted = stop.Token,
        });

        // A signal ends the search, so that its best plan is still written. Launchers may pass one on twice, so
        // only a signal that comes a second later ends the process.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = Interlocked.CompareExchange(ref firstSignal, Stopwatch.GetTimestamp(), 0) is var first
                && (first == 0 || Stopwatch.GetElapsedTime(first).TotalSeconds < 1);
            stop.Cancel();
        }
    }

    // The processor's time so far is about the time of the clock, and far quicker to ask for. It is capped, because a
    // process that a shell replaced itself with has that shell's too.
    private static TimeSpan StartUp() =>
        TimeSpan.FromSeconds(Math.Min(Environment.CpuUsage.TotalTime.TotalSeconds, 0.5));
}
