using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>The numbers of some boxes, as in <c>7</c>, <c>1-50</c> or <c>C01 to C12</c>.</summary>
internal sealed partial record NumberRange(string Prefix, long First, long Last)
{
    private const int LongestRead = 80;

    // '3/12' and '3 of 12' are the third of twelve.
    private const string OfAll = "(?:(?: */| of) *(?<all>[0-9]+))?";

    public long Count => Last - First + 1;

    /// <summary>Null if it is some other code.</summary>
    public static NumberRange? Of(string text)
    {
        if (text.Length > LongestRead || Range().Match(text) is not { Success: true } match) return null;
        var (first, last) = (Whole(match.Groups["first"])!.Value, Whole(match.Groups["last"]));
        return last < first ? null : new(match.Groups["prefix"].Value, first, last ?? first);
    }

    /// <summary>The last number in a code, or null.</summary>
    public static long? Ending(string text) => Number().Matches(text) is [.., var last] ? Whole(last) : null;

    /// <summary>The 12 of <c>3/12</c>, or null.</summary>
    public static long? OutOf(string text) => Of(text)?.Count == 1 ? Whole(Range().Match(text).Groups["all"]) : null;

    /// <summary>
    /// The boxes in a cell, which may list several ranges, as in <c>1-3, 7</c>. A code is one box, unless it has two
    /// numbers that may be a range. Then this is null.
    /// </summary>
    public static int? CountIn(string text)
    {
        long? count = text.Split([',', ';', '&', '+'], StringSplitOptions.TrimEntries).Where(part => part != "")
            .Aggregate((long?)0, (sum, part) => sum + Boxes(part));
        return count > Validation.MaxBoxes ? Validation.MaxBoxes + 1 : (int?)count;

        static long? Boxes(string part) => Number().Count(part) < 2 ? 1
            : Of(part) is { } range && Range().Match(part).Groups["last"].Success ? range.Count
            : null;
    }

    /// <summary>Whether it is a date, which a spreadsheet makes of <c>1-10</c>.</summary>
    public static bool IsDate(string text) => Date().IsMatch(text);

    /// <summary>Whether it can stand in the row below another: as more of its contents, or as later boxes.</summary>
    public bool MayFollow(NumberRange above) => this == above || Prefix != above.Prefix || First > above.Last;

    private static long? Whole(Group digits) =>
        long.TryParse(digits.Value, CultureInfo.InvariantCulture, out long number) ? number : null;

    [GeneratedRegex(
        @"^(?<prefix>(?:.{0,30}?[^0-9])??)(?<first>[0-9]{1,9})(?<suffix>[#A-Z号]?)" + OfAll
        + @"(?: *(?:[-–—~～至到]+|\.\.+|to|bis|thru|through|à|al?|t/m) *\k<prefix>?(?<last>[0-9]{1,9})\k<suffix>)?"
        + OfAll + "$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Range();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    [GeneratedRegex(
        @"^(?:\d{4}-\d\d-\d\d|\d\d?月"
        + @"|(?=.*\d)[\d. -]*(?:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[\d. -]*$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Date();
}
