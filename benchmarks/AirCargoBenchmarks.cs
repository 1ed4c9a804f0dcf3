using PackLab.Papers;
using PackLab.Studies;

namespace PackLab.Benchmarks;

internal static class AirCargoBenchmarks
{
    private static readonly Budget OneThread = new() { Threads = 1 };

    /// <summary>The paper's 300 instances at its setting, with each merit function. Times include the check.</summary>
    public static void TwoPhase()
    {
        var problems = Instances.AirCargoSet();
        if (problems.IsLookAlike) Console.WriteLine("PACKLAB_DATA has no air-cargo folder: these are look-alikes.");

        var rows = Enum.GetValues<Merit>().Select(merit =>
        {
            var method = new TwoPhase { Merit = merit };
            List<Result> results = [.. problems.Select(problem => method.Solve(problem, OneThread))];
            double[] seconds =
            [
                .. from problem in problems
                   where problem.BoxCount == 100
                   select Bench.Time(() => method.Solve(problem, OneThread)).Seconds,
            ];
            return new
            {
                merit = merit.ToString(),
                ulds = results.Sum(result => result.Plan.Loads.Count),
                cubicMeters = results.Sum(result => result.Figures[Objective.Cost]),
                unbalancedBefore = results.Sum(result => result.Statistics["unbalancedBefore"]),
                unbalanced = results.Sum(result => result.Statistics["unbalanced"]),
                otherViolations = results.Sum(OtherViolations),
                meanSeconds = seconds.Average(),
                greatestSeconds = seconds.Max(),
            };
        });
        Bench.Print($"{problems.Count} instances; warm times on those of 100 boxes", rows.ToTable());
    }

    /// <summary>What the checker finds once the zones limit only the height.</summary>
    private static int OtherViolations(Result result)
    {
        var containers = result.Problem.Containers
            .Select(uld => uld with { CenterOfGravity = new Zone(Z: uld.CenterOfGravity?.Z) });
        return Checker.Check(result.Problem with { Containers = [.. containers] }, result.Plan).Count;
    }
}
