using System.CommandLine;

namespace PackLab.Cli;

/// <summary>The argument and options by which a command is told its problem.</summary>
internal sealed class ProblemInput
{
    private readonly Argument<string> source;

    private readonly NumberOption<int> instance =
        new("--instance", "N", "Which instance of an OR-Library or bin-packing class file, from 1.");

    private readonly Option<string> objective = new Option<string>("--objective")
    {
        Description = "For an OR-Library file: fill one container (load, the default), or use the fewest (cost).",
    }.AcceptOnlyFromAmong("load", "cost");

    public ProblemInput(string name) => source = new(name)
    {
        Description = "A problem file, an OR-Library, .3kp, bin-packing class, air-cargo or pallet file, "
            + $"or a built-in name: {Instances.Names}.",
    };

    public void AddTo(Command command)
    {
        command.Add(source);
        command.Add(instance);
        command.Add(objective);
    }

    public Problem Read(ParseResult parsed)
    {
        string path = Source(parsed);
        int? number = parsed.GetValue(instance);
        if (KnapsackFile.HasExtension(path)) return Alone(KnapsackFile.Read(path), parsed);
        if (File.Exists(path) || Directory.Exists(path))
        {
            return TextFile.Read(path, text => text.AsSpan().TrimStart() switch
            {
                _ when LibeFile.Recognises(text) => Named(LibeFile.Parse(text)),
                _ when MartelloPisingerVigoFile.Recognises(text) => parsed.GetValue(objective) is null
                    ? Pick(OrLibraryFile.NamedAfter(path, MartelloPisingerVigoFile.Parse(text)), number)
                    : throw new InputException("--objective is for OR-Library files only. Leave it out."),
                _ when ElhedhliFile.Recognises(text) => Named(ElhedhliFile.Parse(text)),
                _ when AirCargoFile.Recognises(text) => Named(AirCargoFile.Parse(text)),
                [>= '0' and <= '9', ..] =>
                    Pick(OrLibraryFile.NamedAfter(path, OrLibraryFile.Parse(text, Goal(parsed))), number),
                [var first, ..] when char.IsLetter(first) => throw new InputException(
                    "this is in no format that packlab reads. Write the problem as JSON: see docs/formats.md."),
                _ => Named(ProblemFile.Parse(text)),
            });
        }

        return Alone(
            Instances.Find(path) ?? throw new InputException(
                $"{path}: there is no such file, and it is not a built-in name ({Instances.Names})."),
            parsed);

        Problem Named(Problem problem) => Alone(ProblemFile.NamedAfter(path, problem), parsed);
    }

    /// <summary>Refuses before the search what would otherwise waste it, or overwrite the problem.</summary>
    public void RequireOutputs(ParseResult parsed, params string?[] outputs)
    {
        var taken = new HashSet<string>(OperatingSystem.IsLinux() ? null : StringComparer.OrdinalIgnoreCase);
        if (File.Exists(Source(parsed))) taken.Add(AtomicFile.Resolve(Source(parsed)));
        foreach (string path in outputs.OfType<string>())
        {
            if (string.IsNullOrWhiteSpace(path)) throw new InputException("--out and --html take a file name.");
            AtomicFile.RequireWritable(path);
            if (taken.Add(AtomicFile.Resolve(path))) continue;
            throw new InputException($"{path}: this would overwrite the problem or another output. Name another file.");
        }
    }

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
