using System.Text.RegularExpressions;
using Test = System.Func<System.Collections.Generic.IReadOnlyDictionary<string, object?>, bool?>;

namespace PackLab.Studies;

/// <summary>When a parameter is active.</summary>
/// <param name="Needs">The parameters that it looks at.</param>
/// <param name="Holds">As in R, a comparison with an inactive parameter is neither true nor false.</param>
internal sealed record Condition(IReadOnlyCollection<string> Needs, Test Holds)
{
    public static bool Same(object? one, object? other) =>
        Equals(one, other) || (Dimension.AsNumber(one) is { } number && number == Dimension.AsNumber(other));
}

/// <summary>Reads the part of R in which irace's conditions are written, by recursive descent.</summary>
internal sealed partial class ConditionReader(string text, ParameterSpace space)
{
    private const int MostTokens = 1000;

    private readonly Queue<string> tokens = new(Token().Matches(text).Select(match => match.Value));
    private readonly HashSet<string> needs = [];

    public Condition Read()
    {
        if (tokens.Count > MostTokens) throw new InputException($"The condition has over {MostTokens} parts.");
        var test = Any();
        return tokens.Count == 0 ? new(needs, test) : throw Expected("&&, || or the end");
    }

    private Test Any()
    {
        var first = All();
        if (!Take("||") && !Take("|")) return first;
        var rest = Any();
        return values => first(values) | rest(values);
    }

    private Test All()
    {
        var first = Factor();
        if (!Take("&&") && !Take("&")) return first;
        var rest = All();
        return values => first(values) & rest(values);
    }

    private Test Factor()
    {
        if (Take("!"))
        {
            var negated = Factor();
            return values => !negated(values);
        }

        if (!Take("(")) return Comparison();
        var inner = Any();
        return Take(")") ? inner : throw Expected("')'");
    }

    private Test Comparison()
    {
        var left = ReadOperand();
        if (Take("%in%"))
        {
            Operand[] members = [.. ReadList().Select(member => member.Against(left))];
            return values => left.In(values) is { } value && members.Any(one => Condition.Same(value, one.In(values)));
        }

        if (!tokens.TryPeek(out string? sign) || sign is not ("==" or "!=" or "<" or "<=" or ">" or ">="))
        {
            throw Expected("==, !=, <, <=, >, >= or %in%");
        }

        tokens.Dequeue();
        var right = ReadOperand();
        if (sign is "==" or "!=") (left, right) = (left.Against(right), right.Against(left));
        else if (!left.IsNumber || !right.IsNumber) throw new InputException($"{sign} needs numbers. Use %in% c(…).");

        return values => left.In(values) is { } one && right.In(values) is { } other ? Compare(one, sign, other) : null;
    }

    private static bool Compare(object one, string sign, object other) => sign switch
    {
        "==" => Condition.Same(one, other),
        "!=" => !Condition.Same(one, other),
        "<" => Dimension.AsNumber(one) < Dimension.AsNumber(other),
        "<=" => Dimension.AsNumber(one) <= Dimension.AsNumber(other),
        _ => Compare(other, sign.Replace('>', '<'), one),
    };

    private List<Operand> ReadList()
    {
        if (!tokens.Take(2).SequenceEqual(["c", "("])) return [ReadOperand()];
        _ = (tokens.Dequeue(), tokens.Dequeue());
        List<Operand> members = [ReadOperand()];
        while (Take(",")) members.Add(ReadOperand());
        return Take(")") ? members : throw Expected("',' or ')'");
    }

    private Operand ReadOperand()
    {
        tokens.TryPeek(out string? token);
        Operand operand = token switch
        {
            ['"' or '\'', .. var quoted, _] => new(null, quoted),
            not null when Dimension.AsNumber(token) is not null => new(null, token),
            [var first, ..] when char.IsLetter(first) || first is '.' or '_' => new(space[token], null),
            _ => throw Expected("a parameter, a number or text in quotes"),
        };
        if (operand.Parameter is { } parameter) needs.Add(parameter.Name);
        tokens.Dequeue();
        return operand;
    }

    private bool Take(string token) => tokens.TryPeek(out string? next) && next == token && tokens.TryDequeue(out _);

    private InputException Expected(string what) =>
        new($"The condition needs {what} {(tokens.TryPeek(out string? next) ? $"at '{next}'" : "at its end")}.");

    [GeneratedRegex("""
        "[^"]*"|'[^']*'|%in%|[=!<>]=|&&|\|\||[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|[\w.]+|\S
        """)]
    private static partial Regex Token();

    private sealed record Operand(Dimension? Parameter, string? Literal)
    {
        public bool IsNumber => (Parameter?.Extremes ?? [Literal!]).All(value => Dimension.AsNumber(value) is not null);

        public object? In(IReadOnlyDictionary<string, object?> values) =>
            Parameter is null ? Literal : values[Parameter.Name];

        /// <summary>Refuses a misspelt value, which would leave a parameter inactive for good.</summary>
        public Operand Against(Operand other) =>
            Literal is not null && other.Parameter is Choice choice ? new(null, (string)choice.Accept(Literal)) : this;
    }
}
