using System.Globalization;
using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>Lengths as people write them: <c>12 1/2</c>, <c>4' 6"</c>, or three in one cell.</summary>
internal static partial class Lengths
{
    private const int LongestRead = 100;
    private const string Glyphs = "½¼¾⅛⅜⅝⅞⅓⅔";

    private static readonly string[] Fractions = ["1/2", "1/4", "3/4", "1/8", "3/8", "5/8", "7/8", "1/3", "2/3"];

    /// <summary>Null if the cell holds no length.</summary>
    public static Figure? Of(Cell cell) => Figure.Of(cell) is { } figure ? figure
        : cell.Text.Length > LongestRead || !cell.Text.Any(char.IsNumber) ? null
        : FeetAndInches().Match(cell.Text) is { Success: true } match
            ? Of(new(match.Groups[2].Value)) is { Unit: null or "in", WithPoint: < 12 and var inches }
                ? Figure.Exact((12 * Whole(match.Groups[1])) + inches, "in")
                : null
        : Fraction(cell.Text);

    /// <summary>
    /// The three sides in <c>120 x 80 x 100 cm</c>, where a unit at the end holds for all. Letters beside them, as in
    /// <c>H30 x W40 x D60</c>, or else the heading, may give another order than length, width and height.
    /// </summary>
    public static Figure[]? Sides(string text, Term[]? order = null)
    {
        if (text.Length > LongestRead) return null;
        text = Figure.Reordered(text) ?? text;
        string[] parts = Times().Split(text) is [_, _, _] three ? three : text.Split('/');
        if (parts.Length != 3) return null;
        var matches = Array.ConvertAll(parts, part => Lettered().Match(part.Trim()));
        if (Array.ConvertAll(matches, match => Of(new($"{match.Groups["side"]} {match.Groups["unit"]}".Trim())))
            is not [{ Noun: Term.None } first, { Noun: Term.None } second, { Noun: Term.None } third])
        {
            return null;
        }

        Figure[] sides =
            [first with { Unit = first.Unit ?? third.Unit }, second with { Unit = second.Unit ?? third.Unit }, third];
        Term[] letters =
            [.. matches.Select(match => Vocabulary.WordsOf(match.Groups["letter"].Value).All() & Term.Side)];
        if (letters is [Term.None, Term.None, Term.Height]) letters = [Term.Length, Term.Width, Term.Height];
        if (Array.Exists(letters, letter => letter != Term.None)) order = letters;
        return order is null ? sides : Places(order) is { } places ? [.. places.Select(at => sides[at])] : null;
    }

    /// <summary>Where the length, width and height stand. The depth is whichever side the other two leave.</summary>
    public static int[]? Places(Term[] order)
    {
        int[] places =
        [
            .. ((Term[])[Term.Length, Term.Width, Term.Height])
                .Select(side => Array.IndexOf(order, order.Contains(side) ? side : Term.Depth)),
        ];
        return order.Length == 3 && places.Distinct().Count(at => at >= 0) == 3 ? places : null;
    }

    private static Figure? Fraction(string text)
    {
        text = string.Concat(
            text.Select(one => Glyphs.IndexOf(one) is >= 0 and int at ? $" {Fractions[at]}" : $"{one}"));
        if (Mixed().Match(text.Trim()) is not { Success: true } match) return null;
        var (above, below) = (Whole(match.Groups["above"]), Whole(match.Groups["below"]));
        string? unit = Measure.UnitNamed(match.Groups["unit"].Value);
        return above < below && (unit is not null || match.Groups["unit"].Length == 0)
            ? Figure.Exact(Whole(match.Groups["whole"]) + (above / below), unit)
            : null;
    }

    private static double Whole(Group digits) =>
        digits.Success ? double.Parse(digits.Value, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^(?:(?<whole>[0-9]+)[ -]+)?(?<above>[0-9]+)[/⁄](?<below>2|3|4|8|16|32|64) *(?<unit>\D*)$")]
    private static partial Regex Mixed();

    [GeneratedRegex(@"^([0-9]+) *(?:['′’]|ft\.?|feet)[ -]*([0-9].*)$", RegexOptions.IgnoreCase)]
    private static partial Regex FeetAndInches();

    [GeneratedRegex(@"[xX×*хХ＊]| by ")]
    private static partial Regex Times();

    [GeneratedRegex(
        @"^(?:\(?(?<letter>[LWBHDTP长宽高])[):=]? *(?<side>[0-9].*)"
        + @"|(?<side>.*?[0-9""″ m])\(?(?<letter>[LWBHD])\)? *(?<unit>[cm]?m|in)?|(?<side>.*))$",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Lettered();
}
