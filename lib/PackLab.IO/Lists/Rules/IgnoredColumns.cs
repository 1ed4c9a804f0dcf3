namespace PackLab.IO.Lists;

/// <summary>The rules and headings that a user has turned off. Letter case and punctuation play no part.</summary>
internal sealed class IgnoredColumns(IReadOnlyList<string> names)
{
    private readonly HashSet<string> keys = [.. names.Select(Heading.Key)];

    /// <summary>The names of the rules that columns can hold, in either kind of list.</summary>
    public static IEnumerable<string> Rules => BoxColumns.Rules.Select(rule => rule.Name)
        .Concat(ContainerColumns.Rules.Select(rule => rule.Name)).Select(Spelt);

    /// <summary>A name that needs no quotation marks on a command line.</summary>
    public static string Spelt(string name) => string.Join('-',
        string.Concat(name.Select(one => one == '²' ? '2' : char.IsLetterOrDigit(one) ? one : ' ')).ToLowerInvariant()
            .Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public bool Has(string name) => keys.Contains(Heading.Key(name));

    /// <summary>Refuses a name that turns nothing off, which would leave on the rule that was meant.</summary>
    public void RequireAmong(IReadOnlyList<Header> headers)
    {
        if (names.Count == 0) return;
        var headings = headers.SelectMany(header => header.Headings.Index(), (header, one) =>
            (one.Item.Text, IsPlain: header.IsPlain(one.Index))).Where(one => Heading.Key(one.Text) != "").ToList();
        string[] known = [.. Rules.Union(headings.Where(one => !one.IsPlain).Select(one => Spelt(one.Text)))];
        foreach (string name in names.Where(name => !known.Any(one => Heading.Key(one) == Heading.Key(name))))
        {
            throw new InputException(headings.Exists(one => Heading.Key(one.Text) == Heading.Key(name))
                ? $"--ignore-column cannot turn off {CellLine.Quoted(name)}. Remove that column, or rename it. It "
                    + $"turns off only these: {string.Join(", ", Rules)}."
                : $"--ignore-column: {CellLine.Quoted(name)} is neither a rule nor a heading. "
                    + Suggestion.For(Spelt(name), known));
        }
    }
}
