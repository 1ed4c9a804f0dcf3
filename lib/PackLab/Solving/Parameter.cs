using System.Collections.Concurrent;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;

namespace PackLab;

/// <summary>
/// A setting of a method: a public property that can be set. Its <see cref="DescriptionAttribute"/> and
/// <see cref="RangeAttribute"/> feed the help and the validation.
/// </summary>
internal sealed class Parameter(PropertyInfo property)
{
    private static readonly ConcurrentDictionary<Type, Parameter[]> ByMethod = new();

    private readonly RangeAttribute? range = property.GetCustomAttribute<RangeAttribute>();

    public string Name { get; } = Text.Key(property.Name);

    public string Description => property.GetCustomAttribute<DescriptionAttribute>()?.Description ?? "";

    /// <summary>The type of its values, null aside.</summary>
    public Type Type { get; } = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;

    /// <summary>The values it takes, in words.</summary>
    public string Domain =>
        Type.IsEnum ? string.Join(" or ", Enum.GetValues(Type).Cast<Enum>().Select(Text.Of))
        : Type == typeof(bool) ? "true or false"
        : Type == typeof(string) ? "text"
        : (Type == typeof(int) || Type == typeof(long) ? "a whole number" : "a number") + Limits;

    private string Limits => range switch
    {
        null => "",
        { Maximum: int.MaxValue or double.MaxValue } => $" of at least {Format(range.Minimum)}",
        _ => $" from {Format(range.Minimum)} to {Format(range.Maximum)}",
    };

    public static IReadOnlyList<Parameter> Of(Solver solver) => ByMethod.GetOrAdd(solver.GetType(), type =>
        [.. type.GetProperties().Where(property => property.SetMethod is { IsPublic: true, IsStatic: false }).Select(property => new Parameter(property))]);

    /// <summary>Finds a parameter in any letter case, with or without hyphens.</summary>
    public static Parameter Named(Solver solver, string name) =>
        Of(solver).FirstOrDefault(parameter => Alike(parameter.Name, name)) ?? throw new InputException(
            $"{solver.Name} has no parameter '{name}'. {Suggestion.For(name, Of(solver).Select(parameter => parameter.Name))}");

    /// <summary>Every parameter by name: a number, a truth value, text or null.</summary>
    public static IReadOnlyDictionary<string, object?> Values(Solver solver) =>
        new OrderedDictionary<string, object?>(Of(solver).Select(parameter => KeyValuePair.Create(parameter.Name, parameter.Get(solver) switch
        {
            null => null,
            (bool or int or long or double) and var plain => plain,
            var other => (object)Format(other),
        })));

    /// <summary>A value as <see cref="Parse"/> reads it.</summary>
    public static string Format(object? value) => value switch
    {
        null => "none",
        bool truth => truth ? "true" : "false",
        Enum member => Text.Of(member),
        not string and System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Format))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public static void Validate(Solver solver)
    {
        foreach (var parameter in Of(solver)) parameter.Validate(solver, parameter.Get(solver));
    }

    public object? Get(Solver solver) => property.GetValue(solver);

    /// <summary>A copy of the method with this parameter changed.</summary>
    public Solver Set(Solver solver, object? value)
    {
        Validate(solver, value);
        var copy = solver with { };
        property.SetValue(copy, value);
        return copy;
    }

    /// <summary>A copy of the method with this parameter read from text.</summary>
    public Solver Parse(Solver solver, string text)
    {
        if (Type != property.PropertyType && Alike(text, Format(null))) return Set(solver, null);
        if (Type.IsEnum)
        {
            return Set(solver, Enum.GetValues(Type).Cast<Enum>().FirstOrDefault(member => Alike(member.ToString(), text)) ?? throw Refusal(solver, text));
        }

        try
        {
            return Set(solver, TypeDescriptor.GetConverter(Type).ConvertFromInvariantString(text));
        }
        catch (Exception error) when (error is ArgumentException or FormatException or NotSupportedException)
        {
            throw Refusal(solver, text);
        }
    }

    private void Validate(Solver solver, object? value)
    {
        if (value is double.NaN || range?.IsValid(value) == false) throw Refusal(solver, Format(value));
    }

    private InputException Refusal(Solver solver, string value) => new($"{solver.Name}: {Name} must be {Domain}, not '{value}'.");

    private static bool Alike(string name, string typed) =>
        name.Equals(typed.Trim().Replace("-", "", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase);
}
