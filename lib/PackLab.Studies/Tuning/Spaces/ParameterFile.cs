using System.Text.RegularExpressions;

namespace PackLab.Studies;

/// <summary>Reads irace's <c>parameters.txt</c>: lines of <c>name "switch" type (domain) | condition</c>.</summary>
internal static partial class ParameterFile
{
    private const string Quoted = "\"[^\"]*\"|'[^']*'";
    private const string Value = $"""(?<value>{Quoted}|[^\s,"'“”‘’]+)""";

    public static ParameterSpace Parse(string text)
    {
        var lines = TextFile.Unmarked(text).ReplaceLineEndings("\n").Split('\n')
            .Select((line, index) => new Line(index + 1, QuotedOrComment().Replace(line, "$1").Trim()))
            .Where(line => line.Text.Length > 0).ToList();
        var entries = lines.TakeWhile(line => line.Text != "[global]").ToList();
        if (entries.Count == 0) throw new InputException("it lists no parameters.");

        int? digits = null;
        foreach (var line in lines.Skip(entries.Count + 1)) digits = line.Read(ReadDigits);

        var space = new ParameterSpace();
        foreach (var line in entries) space = line.Read(entry => space.Add(ReadDimension(entry, digits)));

        // A condition may name a parameter of a later line.
        return InOrder([.. entries.Zip(space.Dimensions, (line, dimension) =>
            (line, dimension with { Condition = line.Read(entry => ReadCondition(entry, space)) }))]);
    }

    private static int ReadDigits(string line) =>
        line.Split('=', StringSplitOptions.TrimEntries) is ["digits", var value]
        && Dimension.AsNumber(value) is { } digits and >= 0 and <= 15 && double.IsInteger(digits)
            ? (int)digits
            : throw new InputException("[global] comes last, and holds only 'digits = N', with N from 0 to 15.");

    private static Dimension ReadDimension(string line, int? digits)
    {
        if (line == "[forbidden]") throw new InputException("[forbidden] is not supported. Use conditions instead.");
        if (Entry().Match(line) is not { Success: true } entry)
        {
            throw new InputException("""Write a parameter as: name "switch" type (values) | condition.""");
        }

        string name = entry.Groups["name"].Value, type = string.Concat(entry.Groups["type"].Value.Split());
        string[] values = ReadValues(entry.Groups["domain"].Value, name);
        if (type is "c" or "o") return new Choice(name, values, Ordered: type == "o").Validated();
        if (type is not ("i" or "r" or "i,log" or "r,log"))
        {
            throw new InputException($"The type of {name} must be c, o, i, r, i,log or r,log, not '{type}'.");
        }

        return values.Select(Dimension.AsNumber).ToArray() is [{ } low, { } high]
            ? new Numeric(name, low, high, Whole: type[0] == 'i', Log: type.Length > 1, digits).Validated()
            : throw new InputException($"{name} needs two numbers, as in (0.5, 10), not ({entry.Groups["domain"]}).");
    }

    private static string[] ReadValues(string domain, string name) => Values().Match(domain) is { Success: true } list
        ? [.. list.Groups["value"].Captures.Select(one => Unquoted(one.Value))]
        : throw new InputException($"{name} needs values with commas between. Put one with spaces in straight quotes.");

    private static string Unquoted(string value) => value is ['"' or '\'', .. var text, _] ? text : value;

    private static Condition? ReadCondition(string line, ParameterSpace space) =>
        Entry().Match(line).Groups["condition"] is { Success: true } condition
            ? new ConditionReader(condition.Value, space).Read()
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

        return new([.. placed.Values]);
    }

    [GeneratedRegex($"({Quoted})|#.*")]
    private static partial Regex QuotedOrComment();

    [GeneratedRegex($"""
        ^(?<name>[\w.]+)\s+({Quoted})\s*(?<type>\w+(\s*,\s*\w+)?)\s*
        \((?<domain>({Quoted}|[^"')])*)\)\s*(\|(?<condition>.*))?$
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
