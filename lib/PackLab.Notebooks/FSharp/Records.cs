using System.Globalization;
using System.Reflection;

namespace PackLab.Notebooks.FSharp;

/// <summary>What F# lacks for C# records. The set-up opens this namespace in F# cells only.</summary>
public static class Records
{
    private const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance;

    /// <summary>
    /// A changed copy, as C#'s <c>with</c> makes it: <c>order.With {| Objectives = [ Objective.Load ] |}</c>.
    /// </summary>
    /// <param name="record">A problem, box, container, budget, method or any other C# record.</param>
    /// <param name="changes">An anonymous record of the new values, by the names of their properties.</param>
    /// <exception cref="InputException">It is no record, it lacks a property, or a value has another type.</exception>
    public static T With<T>(this T record, object changes) where T : class
    {
        var type = record.GetType();
        var clone = type.GetMethod("<Clone>$", Own | BindingFlags.DeclaredOnly) ?? type.GetMethod("<Clone>$", Own)
            ?? throw new InputException($"With copies C# records, and {type.Name} is none.");
        object copy = clone.Invoke(record, null)!;
        var settable = type.GetProperties(Own).Where(property => property.SetMethod?.IsPublic ?? false)
            .DistinctBy(property => property.Name).ToDictionary(property => property.Name);
        foreach (var change in changes.GetType().GetProperties(Own))
        {
            var property = settable.GetValueOrDefault(change.Name) ?? throw new InputException(
                $"{type.Name} has no '{change.Name}' to set. {Suggestion.For(change.Name, settable.Keys)}");
            object? value = Fitted(change.GetValue(changes), property);
            property.SetValue(copy, value, BindingFlags.DoNotWrapExceptions, null, null, CultureInfo.InvariantCulture);
        }

        return (T)copy;
    }

    // An anonymous record gives F# no type to convert a literal to, so whole numbers are widened here.
    private static object? Fitted(object? value, PropertyInfo property)
    {
        var wanted = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        return value switch
        {
            null when wanted != property.PropertyType || !wanted.IsValueType => null,
            _ when wanted.IsInstanceOfType(value) => value,
            int whole when wanted == typeof(double) => (double)whole,
            int whole when wanted == typeof(long) => (long)whole,
            IEnumerable<int> wholes when wanted.IsAssignableFrom(typeof(double[])) =>
                wholes.Select(whole => (double)whole).ToArray(),
            IEnumerable<object> none when !none.Any() && wanted.GenericTypeArguments is [var item] =>
                Array.CreateInstance(item, 0),
            _ => throw new InputException($"'{property.Name}' takes {NameOf(wanted)}, not {NameOf(value?.GetType())}."),
        };
    }

    private static string NameOf(Type? type) => type switch
    {
        null => "null",
        { GenericTypeArguments: [] } => type.Name,
        _ => $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>",
    };
}
