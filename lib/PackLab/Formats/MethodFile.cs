using System.Text.Json;
using System.Text.Json.Nodes;
using static PackLab.JsonOutput;

namespace PackLab;

/// <summary>
/// A <see cref="CommandSolver"/> as JSON: in a file of its own, or among the methods of a study file.
/// </summary>
internal static class MethodFile
{
    public const string Format = "packlab-method/1";

    public static readonly string[] Fields = ["name", "command", "handles", "folder", "inputs", "parameters"];

    public static CommandSolver Read(string path) => TextFile.Read(path, text =>
    {
        var json = JsonField.Parse(text).Fields().InFormat(Format).Only(["format", .. Fields]);
        var lists = json.Optional("parameters")?.Fields().Map(value => value).Values.AsEnumerable() ?? [];
        foreach (var list in lists.Where(value => value.Value.ValueKind == JsonValueKind.Array))
        {
            throw list.Expected("one value, which a study can then vary");
        }

        return Read(json, Path.GetDirectoryName(path) ?? "") with { File = path };
    });

    /// <summary>Of a parameter that lists several values, the method has the first.</summary>
    /// <param name="json">The fields.</param>
    /// <param name="folder">That of the file.</param>
    public static CommandSolver Read(JsonFields json, string folder)
    {
        var flags = Enum.GetValues<Features>().Except([Features.None]).ToDictionary(flag => Text.Key($"{flag}"));
        var rules = RuleBook.Unflagged.ToDictionary(RuleBook.FieldOf, rule => rule.Name);
        string[] known = [.. flags.Keys, .. rules.Keys];
        string[] handled = json["handles"].List(one => one.String() is var name && known.Contains(name)
            ? name
            : throw one.Refusal($"there is no '{name}'. {Suggestion.For(name, known)}"));
        var handles = handled.Aggregate(Features.None, (all, name) => all | flags.GetValueOrDefault(name));
        var solver = new CommandSolver(json["name"].String(), handles, json["command"].List(Plain))
        {
            Folder = Path.Combine(folder, json.Optional("folder") is { } own ? Plain(own) : ""),
            Inputs = json.Optional("inputs")?.List(Plain) ?? [],
            OtherRules = [.. handled.Where(rules.ContainsKey).Select(name => rules[name])],
        };
        var parameters = json.Optional("parameters")?.Fields().Map(FirstValue) ?? [];
        return parameters.Aggregate(solver, (method, one) => method.WithParameter(one.Key, one.Value));
    }

    /// <summary>The fields but for the parameters, with the folder from that of the file, if that is known.</summary>
    public static IEnumerable<(string, JsonNode?)> Write(CommandSolver solver, string? folder)
    {
        var flags = Enum.GetValues<Features>().Where(flag => flag != Features.None && solver.Handles.HasFlag(flag));
        var rules = RuleBook.BuiltIn.Cast<PackingRule>().Where(solver.HandlesRule).Select(RuleBook.FieldOf);
        string own = folder is null ? solver.Folder : Path.GetRelativePath(Path.GetFullPath(folder), solver.Folder);
        return
        [
            ("name", solver.Name),
            ("command", List(solver.Command, word => word)),
            ("handles", List(flags.Select(flag => Text.Key($"{flag}")).Concat(rules), name => name)),
            ("folder", own == "." ? null : own),
            ("inputs", solver.Inputs.Count == 0 ? null : List(solver.Inputs, path => path)),
        ];
    }

    private static string Plain(JsonField word) =>
        word.String() is var text && text.Contains('\0') ? throw word.Expected("text without a null character") : text;

    /// <summary>One number with a fraction makes them all real numbers.</summary>
    private static object FirstValue(JsonField field)
    {
        object?[] values = field.Value.ValueKind == JsonValueKind.Array
            ? field.List(PlanReader.ReadParameter)
            : [PlanReader.ReadParameter(field)];
        return values switch
        {
            [int or long, ..] when values.Any(value => value is double) => Convert.ToDouble(values[0], null),
            [int first, ..] when values.Any(value => value is long) => (long)first,
            [{ } first, ..] => first,
            _ => throw field.Expected("a number, a truth value or text"),
        };
    }
}
