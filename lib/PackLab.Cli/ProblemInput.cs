using System.CommandLine;
using PackLab.IO.Lists;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>The argument and options by which a command is told its problem.</summary>
internal sealed class ProblemInput
{
    private readonly Argument<string> source;
    private readonly ListInput lists = new();
    private readonly RuleOptions rules = new();

    private readonly NumberOption<int> instance =
        new("--instance", "N", "Which instance of an OR-Library or bin-packing class file, from 1.");

    private readonly Option<string> objective = new Option<string>("--objective")
    {
        Description = "For an OR-Library file: fill one container (load, the default), or use the fewest (cost).",
    }.AcceptOnlyFromAmong("load", "cost");

    public ProblemInput(string name) => source = new(name)
    {
        Description = "A list of boxes (CSV, TSV or a workbook), a problem file, a benchmark's file, "
            + $"or a built-in name: {Instances.Names}. A file wins over a built-in instance of the same name.",
    };

    public void AddTo(Command command)
    {
        command.Add(source);
        lists.AddTo(command);
        rules.AddTo(command);
        command.Add(instance);
        command.Add(objective);
    }

    /// <summary>
    /// The problem under the rules asked for. How a list was understood goes to standard error.
    /// </summary>
    public Problem Read(ParseResult parsed, Terminal terminal)
    {
        string path = Source(parsed);
        var notes = new List<string>();
        var (own, boxes) = Open(parsed, path);
        var problem = boxes is null
            ? rules.Apply(parsed, lists.Refurnish(parsed, own!, terminal, notes), notes)
            : BoxList.WithUsualObjectives(
                rules.Apply(parsed, Alone(lists.Pack(parsed, boxes, path, terminal, notes), parsed), notes));
        problem = problem.Validated();
        if (boxes is not null) notes.AddRange(ListNotes.OnScale(problem));
        foreach (string note in notes.Concat(LikelySlips.In(problem))) terminal.Tell($"note: {note}");
        return problem;
    }

    /// <summary>Refuses before the search what would otherwise waste it, or overwrite the problem.</summary>
    public void RequireOutputs(ParseResult parsed, params string?[] outputs)
    {
        var taken = new HashSet<string>(OperatingSystem.IsLinux() ? null : StringComparer.OrdinalIgnoreCase);
        taken.UnionWith(((string?[])[Source(parsed), lists.ContainersPath(parsed)]).OfType<string>()
            .Where(File.Exists).Select(AtomicFile.Resolve));
        foreach (string path in outputs.OfType<string>())
        {
            if (string.IsNullOrWhiteSpace(path))
            {
                throw new InputException("--out and the other outputs take a file name.");
            }

            AtomicFile.RequireWritable(path);
            if (taken.Add(AtomicFile.Resolve(path))) continue;
            throw new InputException($"{path}: this would overwrite the problem or another output. Name another file.");
        }
    }

    private (Problem? Problem, BoxList? Boxes) Open(ParseResult parsed, string path)
    {
        if (KnapsackFile.HasExtension(path)) return (Alone(KnapsackFile.Read(path), parsed), null);
        if (File.Exists(path) || Directory.Exists(path))
        {
            return TextFile.ReadBytes<(Problem?, BoxList?)>(path, bytes => IsList(parsed, path, bytes)
                ? (null, lists.ReadBoxes(parsed, path, bytes))
                : (Parse(parsed, path, TextFile.Decode(bytes)), null));
        }

        var builtIn = Instances.Find(path) ?? throw new InputException(
            $"{path}: there is no such file, and it is not a built-in name ({Instances.Names}).");
        return (Alone(builtIn, parsed), null);
    }

    private bool IsList(ParseResult parsed, string path, byte[] bytes)
    {
        bool isJson = path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
            || bytes.FirstOrDefault(one => one is > 32 and < 127) == '{';
        return !isJson && (lists.NamesContainers(parsed) || lists.NamesColumns(parsed) || BoxList.Recognises(bytes));
    }

    private Problem Parse(ParseResult parsed, string path, string text) =>
        InstanceSource.Parse(path, text, Goal(parsed)) switch
        {
            ([var only], InstanceFormat.Single) => Alone(only, parsed),
            (_, InstanceFormat.Class) when parsed.GetValue(objective) is not null =>
                throw new InputException("--objective is for OR-Library files only. Leave it out."),
            var (problems, _) => Pick(problems, parsed.GetValue(instance)),
        };

    private string Source(ParseResult parsed) => parsed.GetRequiredValue(source);

    private Objective Goal(ParseResult parsed) =>
        parsed.GetValue(objective) == "cost" ? Objective.Cost : Objective.Load;

    private Problem Alone(Problem problem, ParseResult parsed) =>
        (parsed.GetValue(instance), parsed.GetValue(objective)) switch
        {
            (null, null) => problem,
            (null, var goal) => throw new InputException(
                $"--objective is for OR-Library files only. Did you mean '--objectives {goal}'?"),
            _ => throw new InputException("--instance is for OR-Library files and class files only. Leave it out."),
        };

    private static Problem Pick(IReadOnlyList<Problem> problems, int? number) => (number, problems.Count) switch
    {
        (_, 0) => throw new InputException("the file holds no instance."),
        (null, 1) => problems[0],
        ( >= 1 and int chosen, int count) when chosen <= count => problems[chosen - 1],
        (_, int count) => throw new InputException($"choose one of its instances with --instance, from 1 to {count}."),
    };
}
