namespace PackLab;

/// <summary>
/// What a problem's numbers are in. No method reads them: they label outputs, and convert what is added later.
/// </summary>
/// <param name="Length"><c>mm</c>, <c>cm</c>, <c>dm</c>, <c>m</c>, <c>in</c>, <c>ft</c>, or null if unknown.</param>
/// <param name="Weight"><c>g</c>, <c>kg</c>, <c>t</c>, <c>oz</c>, <c>lb</c>, or null if unknown.</param>
public sealed record Units(string? Length = null, string? Weight = null)
{
    internal static readonly OrderedDictionary<string, decimal> Millimetres =
        new() { ["mm"] = 1, ["cm"] = 10, ["dm"] = 100, ["m"] = 1000, ["in"] = 25.4m, ["ft"] = 304.8m };

    internal static readonly OrderedDictionary<string, decimal> Grams =
        new() { ["g"] = 1, ["kg"] = 1000, ["t"] = 1_000_000, ["oz"] = 28.349523125m, ["lb"] = 453.59237m };

    /// <summary>A name with its unit, if there is one: <c>length (cm)</c>.</summary>
    internal static string Label(string name, string? unit) => unit is null ? name : $"{name} ({unit})";
}
