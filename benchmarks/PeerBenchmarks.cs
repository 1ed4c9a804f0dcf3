using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using PackLab.Studies;

namespace PackLab.Benchmarks;

/// <summary>
/// <c>auto-classes</c>: fill against time on BR1 to BR15, with BSG-VCS beside it if its binary is given. Runs go one
/// after another, so that none slows another.
/// </summary>
internal sealed class PeerBenchmarks : Command
{
    private const string CommandName = "auto-classes";

    private readonly Option<double[]> seconds = new("--seconds")
    {
        HelpName = "S,S,…",
        Description = "The time limits, each a run of its own.",
        Arity = ArgumentArity.ExactlyOne,
        DefaultValueFactory = _ => [1],
        CustomParser = given =>
        {
            double[] limits = [.. given.Tokens[0].Value.Split(',').Select(Number).Distinct()];
            if (!limits.All(limit => double.IsFinite(limit) && limit > 0))
            {
                given.AddError("--seconds takes positive numbers between commas, such as 0.5,1,5.");
            }

            return limits;
        },
    };

    private readonly Option<int> perClass = Count("--per-class", "N", 10, "How many instances of each class.");
    private readonly Option<int> threads = Count("--threads", "N", 1, "The threads of auto. The peer has one.");
    private readonly Option<bool> support = new("--support") { Description = "Asks for full support." };

    private readonly Option<string[]> stacking = new Option<string[]>("--stacking")
    {
        Description = "Rules on stacking, each a run of its own.",
        AllowMultipleArgumentsPerToken = true,
    }.AcceptOnlyFromAmong([.. Cargoes.Stackings.Keys]);

    private readonly Option<bool> balanced =
        new("--balanced") { Description = "Moment limits of 5% both ways, with densities that vary tenfold." };

    private readonly Option<int> from = new("--from")
    {
        Description = "The number of the first instance. Those past 100 are not in the public set.",
        DefaultValueFactory = _ => 1,
    };

    private readonly Option<FileInfo> packlab =
        Executable("--packlab", "packlab.dll: runs auto through the command line, in a fresh process each time.");

    private readonly Option<FileInfo> peer = Executable("--peer", "BSG_CLP, the binary of BSG-VCS: runs it too.");
    private readonly Option<int> peerSeconds = Count("--peer-seconds", "S", 10, "The peer's limit, in whole seconds.");

    public PeerBenchmarks() : base(CommandName, "Prints auto's mean fill against time for each of BR1 to BR15.")
    {
        Option[] all = [seconds, perClass, from, threads, support, stacking, balanced, packlab, peer, peerSeconds];
        foreach (var option in all)
        {
            Add(option);
        }

        Validators.Add(given =>
        {
            bool hasRules =
                given.GetValue(support) || given.GetValue(balanced) || given.GetResult(stacking) is not null;
            if (hasRules && given.GetResult(peer) is not null) given.AddError("The peer runs without rules.");
        });
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var folder = Directory.CreateTempSubdirectory("packlab-");
        try
        {
            var columns = Columns(parsed, Path.Combine(folder.FullName, "instance")).ToList();
            var runs = Cargoes.Br(1, 15, parsed.GetValue(perClass), parsed.GetValue(from))
                .Select(problem => UnderRules(problem, parsed))
                .Select(problem => (Class: problem.Name.Split('/')[0], Fills: columns.ConvertAll(c => c.Fill(problem))))
                .ToList();
            var rows = runs.GroupBy(run => run.Class).Concat(runs.GroupBy(_ => "All")).ToList();
            var table = rows.Select(row => new { @class = row.Key }).ToTable();
            foreach (var (at, column) in columns.Index())
            {
                table.AddColumn(column.Title, rows.Select(row => row.Average(run => run.Fills[at])));
            }

            Bench.Print(Title(parsed), table);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private Problem UnderRules(Problem problem, ParseResult parsed)
    {
        if (parsed.GetValue(balanced)) problem = Cargoes.Limited(Cargoes.UnevenlyDense(problem), 0.05);
        return parsed.GetValue(support) ? Cargoes.Stackings["full"](problem) : problem;
    }

    private IEnumerable<(string Title, Func<Problem, double> Fill)> Columns(ParseResult parsed, string scratch)
    {
        int cores = parsed.GetValue(threads), peerLimit = parsed.GetValue(peerSeconds);
        foreach (double limit in parsed.GetRequiredValue(seconds))
        {
            var budget = Budget.Seconds(limit) with { Threads = cores };
            string[] rules = parsed.GetValue(stacking) ?? [];
            if (rules is []) yield return ($"auto, {limit} s", problem => Fill(problem, budget));
            foreach (string rule in rules)
            {
                yield return ($"{rule}, {limit} s", problem => Fill(Cargoes.Stackings[rule](problem), budget));
            }
        }

        double Fill(Problem problem, Budget budget) => parsed.GetValue(packlab) is { } dll
            ? Figures.Of(problem, CommandLineRun.Of(dll.FullName, problem, budget).Plan).Fill
            : ManyContainers.Trial.Valid(Methods.Auto.Solve(problem, budget)).Figures.Fill;

        if (parsed.GetValue(peer) is { } binary)
        {
            yield return ($"BSG-VCS, {peerLimit} s", problem => PeerFill(binary, problem, peerLimit, scratch));
        }
    }

    private string Title(ParseResult parsed) =>
        $"Mean fill (%) on {parsed.GetValue(perClass)} of each class from number {parsed.GetValue(from)}, "
        + $"with auto on {parsed.GetValue(threads)} thread(s)"
        + (parsed.GetValue(packlab) is null ? "" : ", through the command line")
        + (parsed.GetValue(support) ? ", under full support" : "")
        + (parsed.GetValue(balanced) ? ", under moment limits of 5%" : "");

    /// <summary>The fill that the peer reports. It prints no plan that we could check.</summary>
    private static double PeerFill(FileInfo binary, Problem problem, int limit, string path)
    {
        File.WriteAllLines(path, OrLibraryLines(problem));

        // Its authors' settings: blocks without gaps up to BR7, and 98% full from the 30 box types of BR8 on.
        string blockFill = problem.Boxes.Count < 30 ? "1.0" : "0.98";
        string[] lines = Output(problem, binary.FullName, path, "-i", "0", "-t", $"{limit}", $"--min_fr={blockFill}")
            .Split('\n', StringSplitOptions.TrimEntries);
        return lines.SkipWhile(line => line != "% volume utilization").Skip(1).Select(Number).FirstOrDefault()
            is > 0 and var fill
            ? fill
            : throw new InvalidOperationException($"{problem.Name}: {binary.Name} printed no fill.");
    }

    private static IEnumerable<string> OrLibraryLines(Problem problem)
    {
        var size = problem.Containers[0].Size;
        return
        [
            "1", "1 0", $"{size.Length} {size.Width} {size.Height}", $"{problem.Boxes.Count}",
            .. problem.Boxes.Select((box, at) => $"{at + 1} {box.Length} {Flag(box, Sides.Length)} "
                + $"{box.Width} {Flag(box, Sides.Width)} {box.Height} {Flag(box, Sides.Height)} {box.Quantity}"),
        ];

        static int Flag(Box box, Sides side) => box.Vertical.HasFlag(side) ? 1 : 0;
    }

    private static string Output(Problem problem, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException(
            $"{problem.Name}: {program} ended with code {process.ExitCode}. {errors.Result}");
    }

    private static double Number(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;

    private static Option<int> Count(string name, string value, int usual, string description) => new(name)
    {
        HelpName = value,
        Description = description,
        DefaultValueFactory = _ => usual,
        CustomParser = given =>
        {
            if (int.TryParse(given.Tokens[0].Value, out int count) && count > 0) return count;
            given.AddError($"{name} takes a whole number from 1.");
            return usual;
        },
    };

    private static Option<FileInfo> Executable(string name, string description) =>
        new Option<FileInfo>(name) { HelpName = "PATH", Description = description }.AcceptExistingOnly();
}
