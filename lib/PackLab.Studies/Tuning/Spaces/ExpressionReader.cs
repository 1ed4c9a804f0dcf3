using System.Text.RegularExpressions;

namespace PackLab.Studies;

/// <summary>
/// Reads the part of R in which irace's conditions, forbidden configurations and ranges are written, by recursive
/// descent. The methods go from the operator that binds least to the one that binds most.
/// </summary>
internal sealed partial class ExpressionReader
{
    private const int MostTokens = 1000, MostParentheses = 100;

    private readonly ParameterSpace space;
    private readonly Queue<string> tokens;
    private readonly HashSet<string> needs = [];
    private int depth;

    private ExpressionReader(string text, ParameterSpace space)
    {
        (this.space, tokens) = (space, new(Token().Matches(text).Select(match => match.Value)));
        if (tokens.Count > MostTokens) throw new InputException($"The expression has over {MostTokens} parts.");
    }

    public static Condition ReadCondition(string text, ParameterSpace space)
    {
        var reader = new ExpressionReader(text, space);
        var term = reader.Truth(reader.Any());
        return reader.tokens.Count == 0
            ? new(reader.needs, values => (bool?)term.In(values))
            : throw reader.Expected("&, | or the end");
    }

    /// <summary>The value of arithmetic on numbers alone, such as <c>2^10</c>. Null for anything else.</summary>
    public static double? ReadNumber(string text)
    {
        try
        {
            var reader = new ExpressionReader(text, new ParameterSpace());
            return reader.Sum().Constant is { } value && reader.tokens.Count == 0 ? Dimension.AsNumber(value) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    // irace 4 refuses || and &&, but files for irace 3 and for earlier versions of this library have them.
    private Term Any() => Joined(All, ["|", "||"], (one, other) => one | other);

    private Term All() => Joined(Negation, ["&", "&&"], (one, other) => one & other);

    private Term Joined(Func<Term> read, string[] signs, Func<bool?, bool?, bool?> join)
    {
        var first = read();
        if (!signs.Contains(Next)) return first;
        Truth(first);
        tokens.Dequeue();
        var rest = Truth(Joined(read, signs, join));
        return new(TermKind.Truth, values => join((bool?)first.In(values), (bool?)rest.In(values)));
    }

    private Term Negation() => Take("!") ? Not(Truth(Negation())) : Comparison();

    private Term Comparison()
    {
        var left = Sum();
        return Next is not ("==" or "!=" or "<" or "<=" or ">" or ">=") ? left : tokens.Dequeue() switch
        {
            "==" => left.IsEqualTo(Sum()),
            "!=" => Not(left.IsEqualTo(Sum())),
            "<" => Term.Comparison("<", left, Sum(), (one, other) => one < other),
            "<=" => Term.Comparison("<=", left, Sum(), (one, other) => one <= other),
            ">" => Term.Comparison(">", left, Sum(), (one, other) => one > other),
            _ => Term.Comparison(">=", left, Sum(), (one, other) => one >= other),
        };
    }

    private Term Sum()
    {
        var term = Product();
        while (Next is "+" or "-")
        {
            term = tokens.Dequeue() == "+"
                ? Term.Arithmetic("+", term, Product(), (one, other) => one + other)
                : Term.Arithmetic("-", term, Product(), (one, other) => one - other);
        }

        return term;
    }

    private Term Product()
    {
        var term = Special();
        while (Next is "*" or "/")
        {
            term = tokens.Dequeue() == "*"
                ? Term.Arithmetic("*", term, Special(), (one, other) => one * other)
                : Term.Arithmetic("/", term, Special(), (one, other) => one / other);
        }

        return term;
    }

    private Term Special()
    {
        var term = Signed();
        while (Next is "%%" or "%in%")
        {
            term = tokens.Dequeue() == "%%"
                ? Term.Arithmetic("%%", term, Signed(), (one, other) => one - Math.Floor(one / other) * other)
                : Membership(term);
        }

        return term;
    }

    /// <summary>Unlike a comparison, this is false for an inactive parameter.</summary>
    private Term Membership(Term term)
    {
        List<Term> tests = [];
        if (tokens.Take(2).SequenceEqual(["c", "("]))
        {
            _ = (tokens.Dequeue(), tokens.Dequeue());
            do tests.Add(Member(term, Signed()));
            while (Take(","));
            if (!Take(")")) throw Expected("',' or ')'");
        }
        else
        {
            tests.Add(Member(term, Signed()));
        }

        return new(TermKind.Truth, values => tests.Exists(test => test.In(values) is true));
    }

    /// <summary>Whether a term is this value or, if a colon follows, a whole number from it to the next.</summary>
    private Term Member(Term term, Term first)
    {
        if (!Take(":")) return term.IsEqualTo(first);
        if (first.Constant is not double from || Signed().Constant is not double to
            || !double.IsInteger(from) || !double.IsInteger(to))
        {
            throw new InputException("':' needs a whole number on each side, as in 1:3.");
        }

        return Term.Comparison(":", term, first, (value, _) =>
            double.IsInteger(value) && value >= Math.Min(from, to) && value <= Math.Max(from, to));
    }

    private Term Signed() =>
        Take("-") ? Function("-", Signed(), number => -number)
        : Take("+") ? Function("+", Signed(), number => number)
        : Power();

    private Term Power() =>
        Operand() is var term && Take("^") ? Term.Arithmetic("^", term, Signed(), Math.Pow) : term;

    private Term Operand()
    {
        if (Take("(")) return Closed();
        if (Next is not [var first, ..] token || !(char.IsLetterOrDigit(first) || first is '.' or '_' or '"' or '\'')
            || token is "\"" or "'")
        {
            throw Expected("a parameter, a number or text in quotes");
        }

        tokens.Dequeue();
        if (token is ['"' or '\'', .. var quoted, _]) return Term.Of(quoted);
        if (Dimension.AsNumber(token.TrimEnd('L')) is { } number) return Term.Of(number);
        if (Take("(")) return Call(token);
        if (token is "TRUE" or "FALSE") return Term.Of(token == "TRUE");

        needs.Add(token);
        return Term.Of(space[token]);
    }

    private Term Call(string function) => function switch
    {
        "is.na" when Closed() is var term => new(TermKind.Truth, values => term.In(values) is null),
        "as.numeric" => Function(function, Closed(), number => number),
        "abs" => Function(function, Closed(), Math.Abs),
        _ => throw new InputException($"Of R's functions, only is.na, as.numeric and abs are read, not {function}."),
    };

    private Term Closed()
    {
        if (++depth > MostParentheses) throw new InputException($"Over {MostParentheses} parentheses are open.");
        var inner = Any();
        depth--;
        return Take(")") ? inner : throw Expected("')'");
    }

    private static Term Function(string name, Term term, Func<double, double> function) =>
        Term.Arithmetic(name, term, Term.Of(0.0), (number, _) => function(number));

    private static Term Not(Term term) => new(TermKind.Truth, values => !(bool?)term.In(values));

    private Term Truth(Term term) =>
        term.Kind == TermKind.Truth ? term : throw Expected("==, !=, <, <=, >, >= or %in%");

    private string? Next => tokens.TryPeek(out string? token) ? token : null;

    private bool Take(string token) => Next == token && tokens.TryDequeue(out _);

    private InputException Expected(string what) =>
        new($"The condition needs {what} {(Next is null ? "at its end" : $"at '{Next}'")}.");

    [GeneratedRegex("""
        "[^"]*"|'[^']*'|%[^%\s]*%|[=!<>]=|&&|\|\||(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?L?|[\w.]+|\S
        """)]
    private static partial Regex Token();
}
