using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>A remark that explains codes in a column, as <c>Z = do not stack</c> or <c>* Keep upright</c>.</summary>
/// <param name="Codes">What each code asks.</param>
/// <param name="Columns">Those that have any of the codes.</param>
internal sealed partial record Legend(Dictionary<string, Care> Codes, ListColumn[] Columns)
{
    /// <summary>Null if the text explains no code. 'NB: do not stack' is a legend only if a cell says NB.</summary>
    /// <param name="text">A remark.</param>
    /// <param name="columns">Where codes may stand. Those of the first group that has any are taken.</param>
    public static Legend? In(string text, IEnumerable<IEnumerable<ListColumn>> columns)
    {
        var (keys, codes) = (Key().Matches(text), new Dictionary<string, Care>());
        for (int at = 0; at < keys.Count; at++)
        {
            int start = keys[at].Index + keys[at].Length, end = at + 1 < keys.Count ? keys[at + 1].Index : text.Length;
            codes[keys[at].Groups[1].Value] = Handling.In(text[start..end]).Asked;
        }

        if (codes.Count == 0) return null;
        var coded = columns.Select(group => group.Where(HasCode).ToArray()).FirstOrDefault(some => some is not []);
        return coded is not null || keys.Any(IsDefinition) ? new(codes, coded ?? []) : null;

        // A star that is found nowhere may be in a column of figures.
        static bool IsDefinition(Match key) => char.IsLetter(key.Value[0]) && key.Value.Contains('=');

        bool HasCode(ListColumn column) => column.Filled.Any(cell => CodesIn(cell).Any(codes.ContainsKey));
    }

    public Care AskedBy(Cell cell) =>
        CodesIn(cell).Aggregate(Care.None, (all, code) => all | Codes.GetValueOrDefault(code));

    private static IEnumerable<string> CodesIn(Cell cell) => Code().Matches(cell.Text).Select(code => code.Value);

    // A star inside a text may multiply.
    [GeneratedRegex(@"^[*†‡]+|[*†‡]+(?=\)?$)|[^ ,;/+|()*†‡]+")]
    private static partial Regex Code();

    // After 'Codes:' or after the meaning of another code, but not at the end of a sentence in capitals.
    [GeneratedRegex(
        @"(?<=^|[:;,./|(]\s*|\p{Ll}\s+)(?:(?<1>[*†‡]+)(?:\s*=)?|(?<1>\p{Lu}[\p{Lu}0-9]{0,3})(?:\s*[=:]|\s+[-–]\s))")]
    private static partial Regex Key();
}
