using System.Diagnostics;
using PackLab.Studies;

namespace PackLab.Benchmarks.ManyContainers;

/// <summary>Time and memory on very large orders.</summary>
internal static class ScaleTrials
{
    private const int Boxes = 10_000;

    /// <summary>The peak is the process's so far. To measure one order alone, make it the subset.</summary>
    public static void TenThousand(Trial trial) => trial.Print(
        "10,000 boxes; times in s, with the check included in the solve; fill in %",
        trial.Measure(Orders(), problem =>
        {
            GC.Collect();
            var (result, seconds) = Bench.Time(() => Trial.Valid(Methods.Auto.Solve(problem, trial.Budget)));
            double check = Bench.Time(() => Checker.Check(problem, result.Plan)).Seconds;
            using var process = Process.GetCurrentProcess();
            return new Row(
                problem.Name, result.Figures.Boxes, result.Plan.Loads.Count, result.Figures.Fill,
                100 * result.Gaps[problem.Objectives[0]], seconds, check, process.PeakWorkingSet64 >> 20);
        }));

    /// <summary>Through the command line, under 70% support, with the reading and the writing timed too.</summary>
    public static void Huge(Trial trial)
    {
        Container[] containers =
            [new("container", 1200, 235, 239), new("pallet", 120, 80, 180), new("hall", 2700, 2000, 1400)];
        var orders = containers.Select(container => Cargoes.Drawn(10 * Boxes, 10 * Boxes, container, 2000, 6000)
            .WithBoxes(box => new(box.Id, box.Length / 100, box.Width / 100, box.Height / 100) { Weight = 1 }) with
        {
            Name = container.Id,
            Objectives = [container.Id == "hall" ? Objective.Load : Objective.Cost],
            Rules = new() { Support = new() { Area = 0.7 } },
        });
        trial.Print("100,000 different boxes; fill in %", trial.Subset(orders).Select(problem =>
        {
            var run = CommandLineRun.Of(CommandLineRun.Built, problem, trial.Budget);
            var figures = Figures.Of(problem, run.Plan);
            var (plan, seconds, megabytes) = run;
            return new { problem.Name, figures.Boxes, plan.Loads.Count, figures.Fill, seconds, megabytes };
        }));
    }

    private static IEnumerable<Problem> Orders()
    {
        // The boxes have about as much volume as the one large container.
        var drawn =
            from types in (int[])[10, Boxes]
            from one in (bool[])[true, false]
            from support in (Support?[])[null, new() { Area = 0.7 }]
            let container = one ? new Container("hold", 1400, 700, 650) : new Container("bin", 240, 120, 150)
            select Cargoes.Drawn(Boxes, types, container, 20, 60) with
            {
                Name = $"{types} types, {(one ? "one container" : "many")}{(support is null ? "" : ", support")}",
                Objectives = [one ? Objective.Load : Objective.Cost],
                Rules = new() { Support = support },
            };
        return drawn.Append(Instances.PalletOrder(Boxes, 1)).Append(Instances.AirCargo(Boxes, 1));
    }

    private sealed record Row(
        string Order, int Packed, int Containers, double Fill, double GapPercent, double Solve, double Check,
        long PeakMegabytes);
}
