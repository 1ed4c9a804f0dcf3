namespace PackLab.Studies;

/// <summary>When a parameter is active, or a configuration is forbidden.</summary>
/// <param name="Needs">The parameters that it looks at.</param>
/// <param name="Holds">As in R, a comparison with an inactive parameter is neither true nor false.</param>
internal sealed record Condition(
    IReadOnlyCollection<string> Needs, Func<IReadOnlyDictionary<string, object?>, bool?> Holds)
{
    public static bool Same(object? one, object? other) =>
        Equals(one, other) || (Dimension.AsNumber(one) is { } number && number == Dimension.AsNumber(other));
}
