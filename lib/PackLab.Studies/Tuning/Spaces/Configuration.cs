namespace PackLab.Studies;

/// <summary>A value for each active parameter of a <see cref="ParameterSpace"/>.</summary>
public sealed class Configuration
{
    internal Configuration(IReadOnlyDictionary<string, object?> values) => Values = values;

    /// <summary>Each parameter by name: a double, an int, a listed value as text, or null if it is inactive.</summary>
    public IReadOnlyDictionary<string, object?> Values { get; }

    /// <summary>The value of one parameter, as in <see cref="Values"/>.</summary>
    /// <exception cref="InputException">There is no such parameter.</exception>
    public object? this[string name] => Values.TryGetValue(name, out object? value) ? value
        : throw new InputException($"There is no parameter '{name}'. {Suggestion.For(name, Values.Keys)}");

    private IEnumerable<(string Name, string Text)> Active =>
        Values.Where(pair => pair.Value is not null).Select(pair => (pair.Key, Parameter.Format(pair.Value)));

    /// <summary>The value of a parameter as a number.</summary>
    /// <exception cref="InputException">There is no such parameter, it is inactive, or it is no number.</exception>
    public double Number(string name) => Dimension.AsNumber(this[name]) ?? throw new InputException(
        this[name] is { } value ? $"{name} is '{value}', which is not a number." : $"{name} is inactive in: {this}");

    /// <summary>The method with these values. It keeps its own for parameters that are inactive or not tuned.</summary>
    /// <exception cref="InputException">The method has no such parameter, or a value does not suit it.</exception>
    public TSolver ApplyTo<TSolver>(TSolver method) where TSolver : Solver =>
        Active.Aggregate(method, (solver, value) => (TSolver)solver.With(value.Name, value.Text));

    /// <summary>The active parameters, as in <c>beta=0.68 delta=12</c>.</summary>
    public override string ToString() => string.Join(' ', Active.Select(value => $"{value.Name}={value.Text}"));
}
