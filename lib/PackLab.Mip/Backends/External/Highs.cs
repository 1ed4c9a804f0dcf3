using System.Diagnostics;
using System.Text.RegularExpressions;

namespace PackLab.Mip;

/// <summary>
/// The program <c>highs</c>. It heeds no interrupt, so it notes each better solution in a file and its bound in the
/// log, and is killed when it must stop.
/// </summary>
internal sealed partial class Highs(string program) : FileBackend(Backend.Highs.Title(), program)
{
    private const string OptionsFile = "options.txt", StartFile = "start.sol", IncumbentsFile = "incumbents.sol";

    public static Highs? Find() => Programs.Find("highs") is { } program ? new Highs(program) : null;

    protected override MipAnswer Solve(MipJob job, string folder)
    {
        var start = new ProcessStartInfo(Location, ["--options_file", OptionsFile, ModelFile])
        {
            WorkingDirectory = folder,
        };
        if (job.Start is { } values)
        {
            // HiGHS reads a start only in the layout of its own solutions.
            File.WriteAllLines(Path.Combine(folder, StartFile),
            [
                "Model status", "Unknown", "", "# Primal solution values", "Feasible", "Objective 0",
                $"# Columns {values.Count + 1}", .. LinesOf(values),
            ]);
            start.ArgumentList.Add($"--read_solution_file={StartFile}");
        }

        File.WriteAllLines(Path.Combine(folder, OptionsFile), Options(job).Select(FormattableString.Invariant));
        var run = ProgramRun.Of(start, LimitsOf(job));
        return run.WasCutShort ? Salvage(run, job, folder) : Read(run, job, folder);
    }

    private static FormattableString[] Options(MipJob job) =>
    [
        $"time_limit = {job.Remaining?.TotalSeconds ?? 1e30}",
        $"mip_max_nodes = {Math.Min(job.Budget.Work ?? int.MaxValue, int.MaxValue)}",
        $"threads = {job.Budget.Threads}",
        $"random_seed = {job.Budget.Seed}",
        $"mip_rel_gap = {Math.Min(job.Gap, 1e30)}",
        $"mip_feasibility_tolerance = {MipSolve.Tolerance}",
        $"log_file = highs.log",
        $"write_solution_to_file = true",
        $"solution_file = {SolutionFile}",
        $"mip_improving_solution_file = {IncumbentsFile}",
        $"mip_min_logging_interval = 0.1",
    ];

    internal MipAnswer Read(ProgramRun run, MipJob job, string folder)
    {
        // The exit code is 1 after a warning, such as a limit. The file's second line is the status.
        string[] parts = TextOf(folder, SolutionFile).Split('\n', 6);
        string? status = run.ExitCode is 0 or 1 ? parts.ElementAtOrDefault(1)?.Trim() : null;
        bool hasSolution = parts.ElementAtOrDefault(4)?.Trim() == "Feasible";
        double[]? values = hasSolution ? ValuesIn(parts[^1].Split("# Rows")[0], job) ?? throw Failure(run) : null;
        var found = MipAnswer.Unfinished(values, Reported("Dual bound"), (long)(Reported("Nodes") ?? 0));
        return status switch
        {
            "Optimal" => found with { Status = MipStatus.Optimal },
            "Infeasible" or "Unbounded" or "Primal infeasible or unbounded" =>
                new MipAnswer(MipStatus.Infeasible, Nodes: found.Nodes),
            "Time limit reached" or "Solution limit reached" or "Iteration limit reached" => found,
            null when run.Log.Any(line => line.Contains("reached time_limit")) => MipAnswer.Nothing,

            // Its search can end on a solution right at the tolerance, which its last check then refuses for rounding.
            // Such a solution is checked and cleaned like any other.
            _ when run.Log.Any(line => line.Contains("MIP solver claims optimality"))
                && LastIncumbent(job, folder) is { } last => found with { Status = MipStatus.Optimal, Values = last },
            _ => throw Failure(run),
        };

        double? Reported(string name) => run.Log.Where(line => line.StartsWith(name, StringComparison.Ordinal))
            .Select(line => Number(line[name.Length..])).LastOrDefault();
    }

    private static double[]? LastIncumbent(MipJob job, string folder) =>
        TextOf(folder, IncumbentsFile).Split("Objective ").Reverse()
            .Select(solution => ValuesIn(solution, job)).FirstOrDefault(whole => whole is not null);

    private static MipAnswer Salvage(ProgramRun run, MipJob job, string folder)
    {
        var line = run.Last(Progress());
        double scale = line?["unit"].Value switch { "k" => 1e3, "m" => 1e6, _ => 1 };
        return MipAnswer.Unfinished(
            LastIncumbent(job, folder),
            Number(line?["bound"].Value),
            (long)(scale * Number(line?["nodes"].Value) ?? 0));
    }

    /// <summary>A line of the search's table: a letter, three counts, the share explored, and the bound.</summary>
    [GeneratedRegex(@"^(\w +)?(?<nodes>\d+)(?<unit>[km]?) +\d+[km]? +\d+[km]? +[\d.]+% +(?<bound>\S+) +\S+ ")]
    private static partial Regex Progress();
}
