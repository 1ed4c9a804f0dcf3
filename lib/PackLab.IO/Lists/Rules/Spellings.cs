using System.Globalization;

namespace PackLab.IO.Lists;

/// <summary>Makes one name of <c>Food</c> and <c>food</c>, which the rules would take for two.</summary>
internal sealed class Spellings
{
    private readonly Dictionary<string, string> seen = [];

    /// <summary>Without letter case, accents, blanks or a last full stop. Other marks count: 5.1 is not 51.</summary>
    public static string Key(string name) => string.Concat(Heading.Fold(name).TrimEnd('.').Where(one =>
        !char.IsWhiteSpace(one) && char.GetUnicodeCategory(one) is not UnicodeCategory.Format
        && one is not (>= '\u0300' and <= '\u036F')));

    /// <summary>The name as it was first spelt.</summary>
    public string First(string name) => Key(name) is var key && seen.TryAdd(key, name) ? name : seen[key];
}
