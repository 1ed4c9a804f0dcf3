using System.Diagnostics;
using Deedle;
using PackLab.Search.BlockBeam;
using PackLab.Studies;

namespace PackLab.Benchmarks;

/// <summary><c>auto</c> on one container. Runs go one after another, so that none slows another.</summary>
internal static class LoadingBenchmarks
{
    /// <summary>Against the better of the two profits in Moon and Nguyen's Table 12, for a second each.</summary>
    public static void Ep3d()
    {
        var published = Published.Table("balanced-container/table-12").Rows.Values.ToDictionary(
            row => row.GetAs<string>("instance"),
            row => Math.Max(row.GetAs<double>("baldi"), row.GetAs<double>("load")));
        var rows = Solve(Instances.Ep3dAll().Select(problem => Cargoes.Limited(problem, 0.05)), seconds: 1)
            .Select(run => (run.Problem.Name, Load: run.Figures[Objective.Load]))
            .Select(run => new { run.Name, ours = run.Load, best = published[run.Name] }).ToList();
        var worse = rows.FindAll(row => row.ours < row.best);
        Console.WriteLine($"\nMatched or beaten: {rows.Count - worse.Count} of {rows.Count}");
        if (worse.Count > 0) Bench.Print("The others", worse.ToTable());
    }

    /// <summary>The same work on one thread and on two.</summary>
    public static void Threads()
    {
        var problems = Cargoes.Br(1, 15, perClass: 1).ToList();
        SolveAll(threads: 2, steps: 1000);
        var (one, two) = (Bench.Time(() => SolveAll(1, 20_000)), Bench.Time(() => SolveAll(2, 20_000)));
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(
            $"\nOne thread {one.Seconds:F1} s, two {two.Seconds:F1} s: {one.Seconds / two.Seconds:F2} times as fast. "
            + $"Same plans: {one.Value.SequenceEqual(two.Value)}. Peak memory: {process.PeakWorkingSet64 >> 20} MB.");

        List<Plan> SolveAll(int threads, long steps) =>
            problems.ConvertAll(problem => Methods.Auto.Solve(problem, new() { Work = steps, Threads = threads }).Plan);
    }

    /// <summary>Races the score's parameters on instances drawn like the benchmark's, but not among them.</summary>
    public static void Tune()
    {
        var space = new ParameterSpace()
            .Real("contact", 2, 8).Real("reach", 0.01, 0.1).Real("wasteWeight", 0, 1)
            .Real("fewBoxes", 0, 0.8).Real("thrift", 0, 8).Real("blockFill", 0.95, 0.995);
        var scenario = new Scenario
        {
            Training = [.. from number in Enumerable.Range(201, 20)
                           from kind in Enumerable.Range(3, 13)
                           select Instances.BischoffRatcliff(kind, number)],
            Experiments = 1500,
            EachRun = new Budget { Work = 1500, Threads = 1 },
        };
        foreach (var elite in Tuner.Race(new BlockBeamSearch(), space, scenario).Elites) Console.WriteLine(elite);
    }

    private static List<Result> Solve(IEnumerable<Problem> problems, double seconds) =>
    [
        .. problems.Select(problem => Methods.Auto.Solve(problem, Budget.Seconds(seconds) with { Threads = 1 }))
            .Select(result => result.IsValid ? result : throw new InvalidOperationException($"{result.Violations[0]}")),
    ];
}
