using System.Globalization;
using System.Text.Json;

namespace PackLab;

/// <summary>Numbers and names as files and messages spell them, whatever the machine's culture.</summary>
internal static class Text
{
    /// <summary>Up to six decimals, which is what comparisons can tell apart.</summary>
    public static string Of(double value) =>
        Precision.Rounded(value).ToString(Math.Abs(value) < 1e15 ? "0.######" : "G6", CultureInfo.InvariantCulture);

    /// <summary>An enum member in lower case with hyphens: <c>bottom-left</c>.</summary>
    public static string Of(Enum value) =>
        value is Objective objective ? OwnObjective.NameOf(objective) : Hyphenated(value.ToString());

    /// <summary>The name of a type or member in lower case with hyphens.</summary>
    public static string Hyphenated(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    /// <summary>A member's name as a field, parameter or column: <c>maxWeight</c>.</summary>
    public static string Key(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);

    /// <summary>A count with its noun: <c>1 box</c>, <c>2 boxes</c>.</summary>
    public static string Count(long count, string one, string many) => $"{Of(count)} {(count == 1 ? one : many)}";
}
