using System.Diagnostics;

namespace PackLab.Benchmarks;

/// <summary>A solve in a fresh process of the command line, with its checked plan and all that it took.</summary>
internal sealed record CommandLineRun(Plan Plan, double Seconds, long PeakMegabytes)
{
    /// <summary>Where a release build puts the command line, seen from the root of the checkout.</summary>
    public const string Built = "lib/PackLab.Cli/bin/Release/net10.0/packlab.dll";

    public static CommandLineRun Of(string dll, Problem problem, Budget budget)
    {
        if (!File.Exists(dll))
        {
            throw new InputException($"{dll} is missing. Run 'dotnet build lib/PackLab.Cli -c Release'.");
        }

        var folder = Directory.CreateTempSubdirectory("packlab-");
        try
        {
            string input = Path.Combine(folder.FullName, "problem.json");
            string output = Path.Combine(folder.FullName, "plan.json");
            ProblemFile.Write(input, problem);
            string[] arguments =
            [
                dll, "solve", input, "--out", output,
                "--time-limit", $"{budget.Time?.TotalSeconds}", "--threads", $"{budget.Threads}",
            ];
            var (peak, seconds) = Bench.Time(() => PeakOf(arguments));
            var plan = PlanFile.Read(output);
            return Checker.Check(problem, plan) is [var first, ..]
                ? throw new InvalidOperationException($"{problem.Name}: {first}")
                : new(plan, seconds, peak >> 20);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The peak of memory is known only while a process lives, so it is read a few times a second.</summary>
    private static long PeakOf(string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(milliseconds: 200))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended in between.
            }
        }

        return process.ExitCode == 0 ? peak : throw new InvalidOperationException(output.Result);
    }
}
