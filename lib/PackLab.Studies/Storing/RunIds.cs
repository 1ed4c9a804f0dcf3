using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using PackLab.Mip;

namespace PackLab.Studies;

/// <summary>
/// Names the runs of one execution of a study or a tuning. An id is a digest of all that decides the run's result.
/// Where that cannot be known, it is one that no other execution has, so that the run is stored and never reused.
/// </summary>
internal sealed class RunIds
{
    private readonly Guid execution = Guid.NewGuid();
    private readonly ConditionalWeakTable<Solver, Identity> identities = [];
    private readonly FileDigests files = new();

    /// <summary>What every machine must agree on: the code, its inputs, the problem and the budget.</summary>
    public string CheckOf(Job job)
    {
        var (method, instance, budget, _) = job;
        return RunId.Digest(JsonSerializer.Serialize<object?[]>(
            [IdentityOf(method).Shared, instance.Digest, budget.Seed, budget.Work, budget.Time, budget.Threads]));
    }

    /// <summary>The check, with what only the machine that starts the study need know.</summary>
    public string IdOf(Job job) =>
        !IsReusable(job.Method) || !job.CanBeStored ? RunId.Digest($"{execution} {job.Index} {CheckOf(job)}")
        : IdentityOf(job.Method).Local is { Length: > 0 } local ? RunId.Digest(CheckOf(job) + local)
        : CheckOf(job);

    /// <summary>A file that the method's ids cover and that was changed after it was read, if there is one.</summary>
    public string? ChangedFile(Solver method) => IsReusable(method)
        ? InputsOf(method).Concat(NamedFiles(method)).Concat(ProgramsOf(method)).FirstOrDefault(files.HasChanged)
        : null;

    /// <summary>Whether an id can cover all that decides this method's results.</summary>
    public static bool IsReusable(Solver method) => method is CommandSolver command
        ? command.Inputs.Count > 0
        : (RunId.IsOurs(method) || method is IDeclaresInputs) && HasOnlyPlainParameters(method);

    /// <summary>A function, a list or a private field would not show in the id.</summary>
    private static bool HasOnlyPlainParameters(Solver method)
    {
        const BindingFlags Own =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        var fields = new List<FieldInfo>();
        for (var type = method.GetType(); type is not null; type = type.BaseType) fields.AddRange(type.GetFields(Own));
        const string Inputs = nameof(IDeclaresInputs.InputFiles);
        var parameters = method.DeclaredParameters().Where(parameter => parameter.Name != Text.Key(Inputs)).ToList();
        return fields.Count(field => field.Name != $"<{Inputs}>k__BackingField") <= parameters.Count
            && parameters.Intersect(Parameter.Of(method)).All(parameter =>
                parameter.Type is { IsPrimitive: true } or { IsEnum: true } || parameter.Type == typeof(string));
    }

    private static IEnumerable<string> InputsOf(Solver method) => method switch
    {
        CommandSolver command => command.Inputs.Select(path => Path.GetFullPath(path, command.Folder)),
        IDeclaresInputs declared => declared.InputFiles.Select(Path.GetFullPath),
        _ => [],
    };

    /// <summary>The paths that a command's words could be, also after an equals sign, as in --script=a.py.</summary>
    private static IEnumerable<string> NamedFiles(Solver method) =>
        method is CommandSolver command && IsReusable(method)
            ? from word in command.Words(Parameter.Values(command))
              from path in ((string[])[word, word.Split('=', 2)[^1]]).Distinct()
              select Path.Combine(command.Folder, path)
            : [];

    /// <summary>The programs that it runs, of which each machine may have its own.</summary>
    private static IEnumerable<string> ProgramsOf(Solver method) => method is CommandSolver command
        ? [CommandRun.ProgramOf(command) ?? ""]
        : Parameter.Of(method).Select(parameter => parameter.Get(method)).OfType<Backend>()
            .SelectMany(Backends.FilesOf);

    private Identity IdentityOf(Solver method) => identities.GetValue(method, _ => new Identity(
        JsonSerializer.Serialize<object?[]>(
        [
            RunId.Build(method.GetType().Assembly),
            method.GetType().FullName,
            method is CommandSolver command ? command.Command.Prepend(command.Name) : null,
            Parameter.Of(method).Select(one => $"{one.Name}={Parameter.Format(one.Get(method))}"),
            NamedFiles(method).Where(File.Exists).Select(files.Of),
            InputsOf(method).Select(path => files.Of(path) ?? throw new InputException(
                $"{method.Name} names '{path}' among its inputs, and there is no such file or folder.")),
        ]),
        string.Concat(ProgramsOf(method).Where(File.Exists).Select(files.Of))));

    private sealed record Identity(string Shared, string Local);
}
