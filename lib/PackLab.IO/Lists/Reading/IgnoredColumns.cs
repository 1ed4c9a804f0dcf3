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
        string.Concat(name.Replace('²', '2').Replace('³', '3').Select(one => char.IsLetterOrDigit(one) ? one : ' '))
            .ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public bool Has(string name) => keys.Count > 0 && name != "" && keys.Contains(Heading.Key(name));

    /// <summary>Refuses a name that turns nothing off, which would leave on what was meant.</summary>
    public void RequireAmong(IEnumerable<Header> headers)
    {
        if (names.Count == 0) return;
        string[] known =
            [.. Rules.Union(headers.SelectMany(header => header.Headings, (_, one) => Spelt(one.Text))).Except([""])];
        foreach (string name in names.Where(name => !known.Any(one => Heading.Key(one) == Heading.Key(name))))
        {
            throw new InputException(
                $"--ignore-column: {Words.Quoted(name)} is neither a rule nor a heading. "
                + Suggestion.For(Spelt(name), known));
        }
    }
}
