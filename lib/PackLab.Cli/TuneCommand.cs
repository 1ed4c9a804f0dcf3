using System.CommandLine;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary><c>packlab tune</c>.</summary>
internal sealed class TuneCommand : Command
{
    private readonly Terminal terminal;
    // A tuning takes hours, so it is never begun for a method that nobody chose.
    private readonly MethodOptions method = new(isRequired: true);
    private readonly RunLimitOptions limits = new();

    private readonly InstanceOptions
        training = new("--train", "What to race on"),
        test = new("--test", "What to try the elites on afterwards");

    private readonly WordOption
        parameters = new("--parameters", "FILE", "irace's parameters.txt. Default: the space of --print-space."),
        store = new("--store", "DIR", "Keeps the runs, so that a stopped tuning goes on. Default: PACKLAB_STORE."),
        json = new(
            "--out", "TUNING.json",
            "Writes 'elites' and 'untuned', each with 'parameters', 'flags', 'trainingCost' and 'testCost'. A missing "
            + "or infinite cost is null."),
        csv = new("--csv", "TABLE.csv", "Writes a row for each configuration that raced.");

    private readonly NumberOption<int>
        experiments = new("--experiments", "N", "The budget, in runs on training instances. Default: 1000."),
        seed = new("--seed", "N", "The seed of every random choice. Default: 1."),
        threads = new("--threads", "N", "The most runs at once. Default: one for each core.");

    private readonly Option<bool>
        printSpace = new("--print-space")
        {
            Description = "Prints the default space as a parameters.txt, and ends. It has every choice, and each "
                + "number in its declared range. Where that is wider than 100, a number goes from a quarter of its "
                + "value to four times it, on a log scale. Time limits, back ends and unset parameters are left out.",
        },
        fromScratch = new("--from-scratch") { Description = "Keeps the method's own setting out of the first race." },
        recompute = new("--recompute") { Description = "Makes every run again, in place of the stored one." },
        deterministic = new("--deterministic") { Description = "The method ignores seeds: no instance counts twice." };

    public TuneCommand(Terminal terminal) : base("tune", "Finds good parameters for a method, by iterated racing.")
    {
        this.terminal = terminal;
        method.AddTo(this);
        training.AddTo(this);
        test.AddTo(this);
        foreach (var option in (Option[])[parameters, printSpace, experiments, fromScratch, deterministic]) Add(option);
        limits.AddTo(this);
        foreach (var option in (Option[])[seed, threads, store, recompute, json, csv]) Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var solver = method.Read(parsed);
        string[] held =
        [
            .. (parsed.GetValue<string[]>("--set") ?? [])
                .Select(setting => Parameter.Named(solver, setting.Split('=')[0]).Name).Distinct(),
        ];
        if (parsed.GetValue(printSpace))
        {
            terminal.Print(DefaultLines(solver, held));
            return App.Success;
        }

        var space = ReadSpace(parsed, solver, held);
        var scenario = ReadScenario(parsed, parsed.GetValue(fromScratch) ? [] : OwnSetting(space, solver));
        RequireOutputs(parsed);
        terminal.Tell($"Tuning {space} on {Text.Count(scenario.Training.Count, "instance", "instances")}.");

        var report = new TuningReport(solver, held, scenario, Race(solver, space, scenario));
        terminal.Print(report.Lines());
        if (parsed.GetValue(json) is { } jsonPath) AtomicFile.Write(jsonPath, report.ToJson());
        if (parsed.GetValue(csv) is { } csvPath) AtomicFile.Write(csvPath, report.ToCsv());

        if (report.HasValidPlan) return App.Success;
        terminal.Tell("packlab: the winner found no valid plan on any training instance. Give each run more.");
        return App.NoValidPlan;
    }

    private Tuning Race(Solver solver, ParameterSpace space, Scenario scenario)
    {
        try
        {
            return Tuner.Race(solver, space, scenario, terminal.Interrupted);
        }
        catch (OperationCanceledException)
        {
            throw new InputException(string.IsNullOrEmpty(scenario.Store)
                ? "Interrupted. With --store, a tuning keeps its runs and can go on."
                : "Interrupted. The same command goes on from the stored runs.");
        }
    }

    private ParameterSpace ReadSpace(ParseResult parsed, Solver solver, string[] held)
    {
        var space = parsed.GetValue(parameters) is { } path
            ? ParameterSpace.Read(path)
            : ParameterSpace.Parse(string.Join('\n', DefaultLines(solver, held)));
        return space.Dimensions.Select(one => Parameter.Named(solver, one.Name).Name).Intersect(held).ToArray()
            is [var both, ..]
            ? throw new InputException($"{both} is both fixed by --set and tuned by --parameters. Drop one of the two.")
            : space;
    }

    private static string[] DefaultLines(Solver solver, string[] held) =>
        DefaultSpace.Lines(solver, held) is [_, ..] lines ? lines : throw new InputException(
            Parameter.Of(solver).Count == 0
                ? $"{solver.Name} has no parameters. Name a method that has, with --method."
                : $"{solver.Name} has nothing left to tune by default. List what to tune with --parameters.");

    private Configuration[] OwnSetting(ParameterSpace space, Solver solver)
    {
        try
        {
            return [space.At(solver)];
        }
        catch (InputException outside)
        {
            terminal.Tell($"note: the method's own setting does not race. {outside.Message}");
            return [];
        }
    }

    private Scenario ReadScenario(ParseResult parsed, Configuration[] start)
    {
        var usual = new Scenario { Training = training.Read(parsed), Test = test.Read(parsed) };
        if (usual.Training.Count == 0)
        {
            throw new InputException("Name the training instances, as in --train BR5/1..10, or with --train-list.");
        }

        if (usual.Test.Select(one => one.Name).Intersect(usual.Training.Select(one => one.Name)).Any())
        {
            terminal.Tell("note: a test instance has a training instance's name. If they are one, the test flatters.");
        }

        return usual with
        {
            Start = start,
            Experiments = parsed.GetValue(experiments) ?? usual.Experiments,
            Seed = parsed.GetValue(seed) ?? usual.Seed,
            Cores = parsed.GetValue(threads) ?? usual.Cores,
            Store = parsed.GetValue(store) ?? usual.Store,
            Recompute = parsed.GetValue(recompute),
            Deterministic = parsed.GetValue(deterministic),
            EachRun = limits.Read(parsed),
            Progress = new RunCount(terminal),
        };
    }

    /// <summary>Refuses before the races what would otherwise waste them, or overwrite an input.</summary>
    private void RequireOutputs(ParseResult parsed)
    {
        var taken = training.Paths(parsed).Concat(test.Paths(parsed)).Append(parsed.GetValue(parameters))
            .OfType<string>().Where(File.Exists).Select(AtomicFile.Resolve)
            .ToHashSet(OperatingSystem.IsLinux() ? null : StringComparer.OrdinalIgnoreCase);
        foreach (string path in ((WordOption[])[json, csv]).Select(parsed.GetValue).OfType<string>())
        {
            if (string.IsNullOrWhiteSpace(path)) throw new InputException("--out and --csv take a file name.");
            AtomicFile.RequireWritable(path);
            if (taken.Add(AtomicFile.Resolve(path))) continue;
            throw new InputException($"{path}: this would overwrite an input or another output. Name another file.");
        }
    }

    private sealed class RunCount(Terminal terminal) : IProgress<StudyProgress>
    {
        private static readonly TimeSpan Pause = TimeSpan.FromSeconds(5);
        private TimeSpan nextAt = Pause;

        public void Report(StudyProgress value)
        {
            if (value is { Reused: > 0 } && value.Done == value.Total)
            {
                terminal.Tell($"{value.Reused} of {value.Total} runs were reused. --recompute makes them again.");
            }

            if (value.Elapsed < nextAt) return;
            nextAt = value.Elapsed + Pause;
            terminal.Tell($"{(int)value.Elapsed.TotalSeconds} s: {value.Done} of at most {value.Total} runs");
        }
    }
}
