using System.Text.RegularExpressions;

namespace PackLab.Studies;

/// <summary>
/// Reads irace's <c>parameters.txt</c>: lines of <c>name "switch" type (domain) | condition</c>, and then the sections
/// <c>[forbidden]</c> and <c>[global]</c> in either order.
/// </summary>
internal static partial class ParameterFile
{
    private const string Forbidden = "[forbidden]", Global = "[global]";
    private const string Quoted = "\"[^\"]*\"|'[^']*'";
    private const string Value = $"""(?<value>{Quoted}|[^\s,"'“”‘’]+)""";

    public static ParameterSpace Parse(string text)
    {
        var lines = TextFile.Unmarked(text).ReplaceLineEndings("\n").Split('\n')
            .Select((line, index) => new Line(index + 1, QuotedOrComment().Replace(line, "$1").Trim()))
            .Where(line => line.Text.Length > 0).ToList();
        var sections = Sections(lines);
        var entries = sections[""];
        if (entries.Count == 0) throw new InputException("it lists no parameters.");

        int? digits = null;
        foreach (var line in sections[Global]) digits = line.Read(ReadDigits);

        var space = new ParameterSpace();
        foreach (var line in entries) space = line.Read(entry => space.Add(ReadDimension(entry, digits)));

        // A condition may name a parameter of a later line.
        space = InOrder([.. entries.Zip(space.Dimensions, (line, dimension) =>
            (line, dimension with { Condition = line.Read(entry => ReadCondition(entry, space)) }))]);
        foreach (var line in sections[Forbidden]) space = line.Read(space.Forbid);
        return space;
    }

    /// <summary>The lines under each heading. The parameters have none.</summary>
    private static Dictionary<string, List<Line>> Sections(List<Line> lines)
    {
        var sections = new Dictionary<string, List<Line>> { [""] = [], [Forbidden] = [], [Global] = [] };
        var current = sections[""];
        foreach (var line in lines)
        {
            if (!line.Text.StartsWith('[')) current.Add(line);
            else current = line.Read(heading => sections.GetValueOrDefault(heading) ?? throw new InputException(
                $"A heading is {Forbidden} or {Global}, on a line of its own, not {heading}."));
        }

        return sections;
    }

    private static int ReadDigits(string line) =>
        line.Split('=', StringSplitOptions.TrimEntries) is ["digits", var value]
        && Dimension.AsNumber(value) is { } digits and >= 0 and <= 15 && double.IsInteger(digits)
            ? (int)digits
            : throw new InputException(
                "[global] follows the parameters, and holds only 'digits = N', with N from 0 to 15.");

    private static Dimension ReadDimension(string line, int? digits)
    {
        if (Entry().Match(line) is not { Success: true } entry)
        {
            throw new InputException("""Write a parameter as: name "switch" type (values) | condition.""");
        }

        string name = entry.Groups["name"].Value, type = string.Concat(entry.Groups["type"].Value.Split());
        string domain = entry.Groups["domain"].Value;
        if (type is "c" or "o") return new Choice(name, ReadValues(domain, name), Ordered: type == "o").Validated();
        if (type is not ("i" or "r" or "i,log" or "r,log"))
        {
            throw new InputException($"The type of {name} must be c, o, i, r, i,log or r,log, not '{type}'.");
        }

        return domain.Split(',').Select(end => ExpressionReader.ReadNumber(Unquoted(end.Trim()))).ToArray()
            is [{ } low, { } high]
            ? new Numeric(name, low, high, Whole: type[0] == 'i', Log: type.Length > 1, digits).Validated()
            : throw new InputException($"{name} needs two numbers, as in (0.5, 10), not ({domain})."
                + (domain.Any(char.IsLetter)
                    ? $" A range cannot depend on a parameter: give the widest, and rule the rest out in {Forbidden}."
                    : ""));
    }

    private static string[] ReadValues(string domain, string name) => Values().Match(domain) is { Success: true } list
        ? [.. list.Groups["value"].Captures.Select(one => Unquoted(one.Value))]
        : throw new InputException($"{name} needs values with commas between. Put one with spaces in straight quotes.");

    private static string Unquoted(string value) => value is ['"' or '\'', .. var text, _] ? text : value;

    private static Condition? ReadCondition(string line, ParameterSpace space) =>
        Entry().Match(line).Groups["condition"] is { Success: true } condition
            ? ExpressionReader.ReadCondition(condition.Value, space)
            : null;

    private static ParameterSpace InOrder(List<(Line Line, Dimension Dimension)> waiting)
    {
        var placed = new OrderedDictionary<string, Dimension>();
        while (waiting.Count > 0)
        {
            int next = waiting.FindIndex(one => one.Dimension.Condition?.Needs.All(placed.ContainsKey) != false);
            if (next < 0)
            {
                string names = string.Join(", ", waiting.Select(one => one.Dimension.Name));
                throw new InputException($"line {waiting[0].Line.Number}: The conditions of {names} form a circle.");
            }

            placed.Add(waiting[next].Dimension.Name, waiting[next].Dimension);
            waiting.RemoveAt(next);
        }

        return new([.. placed.Values], []);
    }

    [GeneratedRegex($"({Quoted})|#.*")]
    private static partial Regex QuotedOrComment();

    [GeneratedRegex($"""
        ^(?<name>[\w.]+)\s+({Quoted})\s*(?<type>\w+(\s*,\s*\w+)?)\s*
        \((?<domain>({Quoted}|[^"'])*?)\)\s*(\|(?<condition>.*))?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Entry();

    [GeneratedRegex($@"^\s*{Value}\s*(,\s*{Value}\s*)*$")]
    private static partial Regex Values();

    private sealed record Line(int Number, string Text)
    {
        public T Read<T>(Func<string, T> read)
        {
            try
            {
                return read(Text);
            }
            catch (InputException error)
            {
                throw new InputException($"line {Number}: {error.Message}", error);
            }
        }
    }
}
