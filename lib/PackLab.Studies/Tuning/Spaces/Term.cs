namespace PackLab.Studies;

/// <summary>A part of an expression in R.</summary>
/// <param name="Kind">What it gives.</param>
/// <param name="In">Its value in a configuration. Null is R's NA, which an inactive parameter has.</param>
internal sealed record Term(TermKind Kind, Func<IReadOnlyDictionary<string, object?>, object?> In)
{
    private static readonly Dictionary<string, object?> NoValues = [];

    /// <summary>The parameter that it is, if it is no more than one.</summary>
    public Dimension? Parameter { get; private init; }

    /// <summary>Its value, if it looks at no parameter.</summary>
    public object? Constant { get; private init; }

    public static Term Of(Dimension parameter) =>
        new(KindOf(parameter.Extremes), values => values[parameter.Name]) { Parameter = parameter };

    public static Term Of(object value) =>
        new(value is bool ? TermKind.Truth : KindOf([value]), _ => value) { Constant = value };

    /// <summary>A number from two others. NA goes through as NaN, so that 1 ^ NA is 1, as it is in R.</summary>
    public static Term Arithmetic(string sign, Term left, Term right, Func<double, double, double> operation) =>
        OfNumbers(TermKind.Number, sign, left, right, (one, other) =>
            operation(one, other) is var result and not double.NaN ? result : null);

    public static Term Comparison(string sign, Term left, Term right, Func<double, double, bool> holds) =>
        OfNumbers(TermKind.Truth, sign, left, right, (one, other) =>
            double.IsNaN(one) || double.IsNaN(other) ? null : holds(one, other));

    public Term IsEqualTo(Term other)
    {
        var (left, right) = (Against(other), other.Against(this));
        return left.Kind != TermKind.Text && right.Kind != TermKind.Text
            ? Comparison("==", left, right, (one, two) => one == two)
            : new(TermKind.Truth, values =>
                left.In(values) is { } one && right.In(values) is { } two ? Condition.Same(one, two) : null);
    }

    private static Term OfNumbers(TermKind kind, string sign, Term left, Term right, Func<double, double, object?> join)
    {
        if (left.Kind == TermKind.Text || right.Kind == TermKind.Text)
        {
            throw new InputException($"{sign} needs numbers. For other values, use == or %in% c(…).");
        }

        var term = new Term(kind, values => join(left.NumberIn(values), right.NumberIn(values)));
        return left.Constant is null || right.Constant is null ? term : term with { Constant = term.In(NoValues) };
    }

    private double NumberIn(IReadOnlyDictionary<string, object?> values) => In(values) switch
    {
        null => double.NaN,
        double number => number,
        int whole => whole,
        bool truth => truth ? 1 : 0,
        var text => Dimension.AsNumber(text) ?? double.NaN,
    };

    /// <summary>Refuses a misspelt value, which would leave a parameter inactive for good.</summary>
    private Term Against(Term other) => Constant is not null && other.Parameter is Choice choice
        ? Of(choice.Accept(Constant is bool truth ? $"{truth}".ToUpperInvariant() : Constant))
        : this;

    private static TermKind KindOf(IEnumerable<object> values) =>
        values.All(value => Dimension.AsNumber(value) is not null) ? TermKind.Number : TermKind.Text;
}

internal enum TermKind { Truth, Number, Text }
