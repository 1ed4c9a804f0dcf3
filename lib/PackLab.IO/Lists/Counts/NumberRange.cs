using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>The numbers of some boxes, as in <c>7</c>, <c>1-50</c> or <c>C01 to C12</c>.</summary>
internal sealed partial record NumberRange(string Prefix, long First, long Last)
{
    private const int LongestRead = 80;

    // '3/12' and '3 of 12' are the third of twelve.
    private const string OutOf = "(?:(?: */| of) *[0-9]+)?";

    public long Count => Last - First + 1;

    /// <summary>Null if it is some other code.</summary>
    public static NumberRange? Of(string text)
    {
        if (text.Length > LongestRead || Range().Match(text) is not { Success: true } match) return null;
        var (first, last) = (Whole(match.Groups["first"])!.Value, Whole(match.Groups["last"]));
        return last < first ? null : new(match.Groups["prefix"].Value, first, last ?? first);

        static long? Whole(Group digits) =>
            digits.Success ? long.Parse(digits.Value, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>
    /// The boxes in a cell, which may list several ranges, as in <c>1-3, 7</c>. Any other code is one.
    /// </summary>
    public static int CountIn(string text) => (int)Math.Min(
        text.Split([',', ';', '&', '+'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Sum(part => Of(part)?.Count ?? 1),
        Validation.MaxBoxes + 1);

    /// <summary>Whether it is a date, which a spreadsheet makes of <c>1-10</c>.</summary>
    public static bool IsDate(string text) => Date().IsMatch(text);

    /// <summary>Whether it can stand in the row below another: as more of its contents, or as later boxes.</summary>
    public bool MayFollow(NumberRange above) => this == above || Prefix != above.Prefix || First > above.Last;

    [GeneratedRegex(
        "^(?<prefix>(?:.{0,30}?[^0-9])??)(?<first>[0-9]{1,9})" + OutOf
        + @"(?: *(?:[-–—~～]+|\.\.+|to|bis|thru|à|al?|t/m) *\k<prefix>?(?<last>[0-9]{1,9}))?" + OutOf + "$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Range();

    [GeneratedRegex(
        @"^(?:\d{4}-\d\d-\d\d|\d\d?月"
        + @"|(?=.*\d)[\d. -]*(?:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[\d. -]*$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Date();
}
