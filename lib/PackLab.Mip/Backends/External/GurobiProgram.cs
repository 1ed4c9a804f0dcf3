using System.Diagnostics;
using System.Text.RegularExpressions;

namespace PackLab.Mip;

/// <summary>
/// Gurobi through <c>gurobi_cl</c>. The status and the bound come from the end of its log, since a result file needs a
/// solution. It runs in the user's folder, where it finds their <c>gurobi.env</c>.
/// </summary>
internal sealed partial class GurobiProgram(string program) : GurobiBackend(program)
{
    private const string Incumbents = "incumbent";

    private static readonly Dictionary<string, Ending> Endings = new()
    {
        ["Optimal solution found"] = Ending.Optimal,
        ["Model is infeasible"] = Ending.Infeasible,
        ["Model is infeasible or unbounded"] = Ending.InfeasibleOrUnbounded,
        ["Model is unbounded"] = Ending.Unbounded,
        ["Iteration limit reached"] = Ending.IterationLimit,
        ["Node limit reached"] = Ending.NodeLimit,
        ["Time limit reached"] = Ending.TimeLimit,
        ["Solution limit reached"] = Ending.SolutionLimit,
        ["Solve interrupted"] = Ending.Interrupted,
        ["Optimization achieved user objective limit"] = Ending.ObjectiveLimit,
        ["Work limit reached"] = Ending.WorkLimit,
        ["Memory limit reached"] = Ending.MemoryLimit,
    };

    /// <summary>The time that it gets to report after an interrupt, before it is killed.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(0.5);

    public static GurobiProgram? Find()
    {
        string? bin = Environment.GetEnvironmentVariable("GUROBI_HOME") is { Length: > 0 } home
            ? Path.Combine(home, "bin")
            : null;
        return Programs.Find("gurobi_cl", bin) is { } program ? new GurobiProgram(program) : null;
    }

    protected override MipAnswer Solve(MipJob job, string folder)
    {
        string[] arguments =
        [
            .. WriteStart(job, folder) is { } start ? (string[])[$"InputFile={start}"] : [],
            .. Parameters(job).Select(parameter => $"{parameter.Name}={parameter.Value}"),
            "OutputFlag=1", "LogToConsole=1", $"LogFile={Path.Combine(folder, "gurobi.log")}",
            $"SolFiles={Path.Combine(folder, Incumbents)}", $"ResultFile={Path.Combine(folder, SolutionFile)}",
            Path.Combine(folder, ModelFile),
        ];
        var run = ProgramRun.Of(new ProcessStartInfo(Location, arguments), LimitsOf(job), Patience, "Optimize a model");
        if (run.Log.Any(Error().IsMatch)) throw Failure(run);
        if (run.WasCutShort) return MipAnswer.Unfinished(LastIncumbent(job, folder), BoundOnTheWay(run));

        // A solve that has logged its end is whole, whatever the exit code.
        var ending = run.Log.Select(line => Endings.GetValueOrDefault(line.Split(" (tolerance")[0]))
            .LastOrDefault(Enum.IsDefined);
        if (!Enum.IsDefined(ending)) throw Failure(run);
        return Answer(ending, () => MipAnswer.Unfinished(
            Logged(run, Value()) is null ? null : ReadSolution(job, folder),
            Logged(run, Bound()),
            (long)(Logged(run, Nodes()) ?? 0)));
    }

    private static double? Logged(ProgramRun run, Regex figure) => Number(run.Last(figure)?[1].Value);

    /// <summary>The table of the search rounds its bound, so a unit of the last digit is taken off.</summary>
    private static double? BoundOnTheWay(ProgramRun run) => run.Last(Progress()) is { } line
        ? Number(line["bound"].Value) - Math.Pow(10, (Number(line["power"].Value) ?? 0) - line["decimals"].Length)
        : null;

    private static double[]? LastIncumbent(MipJob job, string folder) =>
        Enumerable.Range(0, Directory.GetFiles(folder, $"{Incumbents}_*.sol").Length).Reverse()
            .Select(number => ValuesIn(TextOf(folder, $"{Incumbents}_{number}.sol"), job))
            .FirstOrDefault(values => values is not null);

    [GeneratedRegex(@"^Best objective (\S+),")]
    private static partial Regex Value();

    [GeneratedRegex(@"^Best objective \S+, best bound (\S+),")]
    private static partial Regex Bound();

    [GeneratedRegex(@"^Explored (\d+) nodes")]
    private static partial Regex Nodes();

    /// <summary>
    /// A line of that table, which ends with the bound, the gap, the work for each node, and the time.
    /// </summary>
    [GeneratedRegex(
        @"^[H*]? *\d+ +\d+ .* (?<bound>-?\d+(\.(?<decimals>\d*))?(e(?<power>[+-]\d+))?) +(\S+%|-) +\S+ +\d+s$")]
    private static partial Regex Progress();

    /// <summary>Any error but 10005, "data not available", which a result file without a solution may cause.</summary>
    [GeneratedRegex(@"^Error (?!10005)\d+:", RegexOptions.IgnoreCase)]
    private static partial Regex Error();
}
