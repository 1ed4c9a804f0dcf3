using System.Collections.Concurrent;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;

namespace PackLab;

/// <summary>
/// A setting of a method: as a rule, a public property that can be set. Its <see cref="DescriptionAttribute"/> and
/// <see cref="RangeAttribute"/> feed the help and the validation.
/// </summary>
/// <param name="name">As the command line spells it.</param>
/// <param name="type">Of its values.</param>
/// <param name="get">Gives a method's value.</param>
/// <param name="with">Gives a copy of a method with another value.</param>
internal sealed class Parameter(string name, Type type, Func<Solver, object?> get, Func<Solver, object?, Solver> with)
{
    private static readonly ConcurrentDictionary<Type, Parameter[]> ByMethod = new();

    public string Name => name;

    public string Description => Property?.GetCustomAttribute<DescriptionAttribute>()?.Description ?? "";

    public RangeAttribute? Range { get; private init; }

    public bool IsOnlyInCode { get; private init; }

    /// <summary>The type of its values, null aside.</summary>
    public Type Type => Nullable.GetUnderlyingType(type) ?? type;

    private PropertyInfo? Property { get; init; }

    /// <summary>The values it takes, in words.</summary>
    public string Domain =>
        IsOnlyInCode ? "an object that is set in code"
        : Type.IsEnum ? OneOf([.. Enum.GetValues(Type).Cast<Enum>().Select(Text.Of)])
        : Type == typeof(bool) ? "true or false"
        : Type == typeof(string) ? "text"
        : (Type == typeof(int) || Type == typeof(long) ? "a whole number" : "a number") + Limits;

    private string Limits => Range switch
    {
        null => "",
        { Maximum: int.MaxValue or >= (double)long.MaxValue } =>
            $" {(Range.MinimumIsExclusive ? "above" : "of at least")} {Format(Range.Minimum)}",
        { MinimumIsExclusive: false, MaximumIsExclusive: false } =>
            $" from {Format(Range.Minimum)} to {Format(Range.Maximum)}",
        _ => $" {(Range.MinimumIsExclusive ? "above" : "of at least")} {Format(Range.Minimum)}"
            + $" and {(Range.MaximumIsExclusive ? "below" : "at most")} {Format(Range.Maximum)}",
    };

    /// <summary>A method's parameters. One that only code can set counts once it is set.</summary>
    public static IReadOnlyList<Parameter> Of(Solver solver) =>
        Array.FindAll(solver.DeclaredParameters(), one => !one.IsOnlyInCode || one.Get(solver) is not null);

    public static Parameter[] PropertiesOf(Type method) => ByMethod.GetOrAdd(method, _ =>
    [
        .. from property in method.GetProperties()
           where property is { CanRead: true, SetMethod: { IsPublic: true, IsStatic: false } }
           where property.GetIndexParameters() is []
           select new Parameter(Text.Key(property.Name), property.PropertyType, property.GetValue, (solver, value) =>
           {
               var copy = solver with { };
               property.SetValue(copy, value);
               return copy;
           })
           {
               Property = property,
               Range = property.GetCustomAttribute<RangeAttribute>(),
               IsOnlyInCode = property.IsDefined(typeof(OnlyInCodeAttribute)),
           },
    ]);

    /// <summary>Finds a parameter in any letter case, with or without hyphens.</summary>
    public static Parameter Named(Solver solver, string name) =>
        solver.DeclaredParameters().FirstOrDefault(one => Alike(one.Name, name)) ?? throw new InputException(
            $"{solver.Name} has no parameter '{name}'. {Suggestion.For(name, Of(solver).Select(one => one.Name))}");

    /// <summary>Every parameter by name: a number, a truth value, text or null.</summary>
    public static IReadOnlyDictionary<string, object?> Values(Solver solver) =>
        new OrderedDictionary<string, object?>(
            Of(solver).Select(parameter => KeyValuePair.Create(parameter.Name, Plain(parameter.Get(solver)))));

    /// <summary>A value as <see cref="Parse"/> reads it.</summary>
    public static string Format(object? value) => value switch
    {
        null => "none",
        bool truth => truth ? "true" : "false",
        Enum member => Text.Of(member),
        not string and System.Collections.IEnumerable items =>
            $"[{string.Join(", ", items.Cast<object?>().Select(Format))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public static void Validate(Solver solver)
    {
        foreach (var parameter in Of(solver)) parameter.Validate(solver, parameter.Get(solver));
    }

    public object? Get(Solver solver) => get(solver);

    /// <summary>A copy of the method with this parameter changed.</summary>
    public Solver Set(Solver solver, object? value)
    {
        Validate(solver, value);
        return with(solver, value);
    }

    /// <summary>A copy of the method with this parameter read from text.</summary>
    public Solver Parse(Solver solver, string text)
    {
        if (Type != type && Alike(Format(null), text)) return Set(solver, null);
        if (Type.IsEnum)
        {
            var member = Enum.GetValues(Type).Cast<Enum>().FirstOrDefault(member => Alike(member.ToString(), text));
            return Set(solver, member ?? throw Refusal(solver, text));
        }

        try
        {
            // The converter of an interface reads any text as null.
            object? value = TypeDescriptor.GetConverter(Type).ConvertFromInvariantString(text);
            return Set(solver, value ?? throw Refusal(solver, text));
        }
        catch (Exception error) when (error is ArgumentException or FormatException or NotSupportedException)
        {
            throw Refusal(solver, text);
        }
    }

    private void Validate(Solver solver, object? value)
    {
        bool suits = value switch
        {
            Enum member => Enum.IsDefined(Type, member) || Type.IsDefined(typeof(FlagsAttribute)),
            int or long or float or double or decimal => InRange(AsNumber(value)),
            _ => Range?.IsValid(value) != false,
        };
        if (!suits) throw Refusal(solver, Format(value));
    }

    // RangeAttribute.IsValid would round 1.4 to the type of its limits, and pass it under [Range(0, 1)].
    private bool InRange(double number)
    {
        if (Range is null) return !double.IsNaN(number);
        double low = AsNumber(Range.Minimum), high = AsNumber(Range.Maximum);
        return (Range.MinimumIsExclusive ? number > low : number >= low)
            && (Range.MaximumIsExclusive ? number < high : number <= high);
    }

    private static string OneOf(string[] names) =>
        names.Length > 1 ? $"{string.Join(", ", names[..^1])} or {names[^1]}" : string.Concat(names);

    private static double AsNumber(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    // Only what a plan file gives back as it was, so that a stored run equals a fresh one.
    private static object? Plain(object? value) => value switch
    {
        long whole and >= int.MinValue and <= int.MaxValue => (int)whole,
        null or bool or int or long => value,
        double number when double.IsFinite(number) => value,
        _ => Format(value),
    };

    private InputException Refusal(Solver solver, string value) =>
        new($"{solver.Name}: {Name} must be {Domain}, not '{value}'.");

    private static bool Alike(string name, string typed) =>
        name.Equals(typed.Trim().Replace("-", "", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase);
}

/// <summary>Marks a parameter that holds a user's own object, which no text or file can name.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OnlyInCodeAttribute : Attribute;
