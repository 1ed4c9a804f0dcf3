using System.CommandLine;
using PackLab.Studies;

namespace PackLab.Cli;

/// <summary>The options that name a set of instances: directly, or in a list as irace reads it.</summary>
internal sealed class InstanceOptions(string name, string description)
{
    private readonly Option<string[]> names = new(name)
    {
        HelpName = "INSTANCES",
        Description = $"{description}: names, ranges such as BR5/1..10, files or folders.",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly WordOption list = new($"{name}-list", "FILE", "The same from a file, one on each line.");

    // Kept, since a pipe can be read only once.
    private string[]? listed;

    public void AddTo(Command command)
    {
        command.Add(names);
        command.Add(list);
    }

    public Problem[] Read(ParseResult parsed)
    {
        // A misspelt option that follows the instances is taken for one more.
        if (parsed.GetValue(names)?.FirstOrDefault(word => word is ['-', '-', ..]) is { } unknown)
        {
            var known = parsed.CommandResult.Command.Options.Select(option => option.Name);
            throw new InputException($"'{unknown}' is unknown. {Suggestion.For(unknown, known)}");
        }

        return [.. Sources(parsed).SelectMany(one => InstanceSource.Find(one))];
    }

    /// <summary>The words that may be paths of files that are read.</summary>
    public IEnumerable<string?> Paths(ParseResult parsed) =>
        Sources(parsed).Select(one => File.Exists(one) ? one : one.Split('#')[0]).Append(parsed.GetValue(list));

    private IEnumerable<string> Sources(ParseResult parsed) => (parsed.GetValue(names) ?? [])
        .Concat(parsed.GetValue(list) is { } path ? listed ??= TextFile.Read(path, Lines) : []).SelectMany(Opened);

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.TrimEntries).Where(line => line is [not '#', ..]).ToArray() is [_, ..] lines
            ? lines
            : throw new InputException("it lists no instances.");

    private static string[] Opened(string name)
    {
        if (!Directory.Exists(name)) return [name];

        // These options pass over hidden files.
        string[] files = Directory.GetFiles(name, "*", new EnumerationOptions());
        return files.Length > 0
            ? [.. files.Order(StringComparer.Ordinal)]
            : throw new InputException($"{name}: the folder holds no files. Its subfolders are not searched.");
    }
}
