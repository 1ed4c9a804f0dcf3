using System.Globalization;

namespace PackLab.IO.Lists;

/// <summary>The columns that a user has named, which no reading of the headings overrules.</summary>
internal sealed class NamedColumns
{
    public const string None = "none";

    private readonly Layout layout;
    private readonly Dictionary<string, string> headings = [];

    public NamedColumns(Layout layout, IEnumerable<KeyValuePair<string, string>> columns)
    {
        this.layout = layout;
        string[] fields = [.. layout.Names];
        foreach (var (name, heading) in columns)
        {
            string field = Array.Find(fields, one => Heading.Key(one) == Heading.Key(name))
                ?? layout.Fields.FirstOrDefault(one => one.Headings.Contains(Heading.Key(name)))?.Name
                ?? throw new InputException(
                    $"{layout.Flag}: a list of {layout.Many} has no {Words.Quoted(name)}. "
                    + Suggestion.For(name, fields.Select(IgnoredColumns.Spelt)));
            if (!headings.TryAdd(field, heading.Trim()))
            {
                throw new InputException($"{layout.Flag} names the {field} twice. Give it once.");
            }
        }
    }

    public bool Has(Heading heading) => headings.Values.Any(name => Fit(heading, name) is not null);

    /// <summary>The fields whose named headings are among these.</summary>
    public IEnumerable<string> FieldsIn(Heading[] row) =>
        headings.Where(pair => row.Any(heading => Fit(heading, pair.Value) is not null)).Select(pair => pair.Key);

    /// <summary>The column of each field that is named, or null where the user says that there is none.</summary>
    public Dictionary<string, int?> In(Header header)
    {
        var columns = headings.ToDictionary(pair => pair.Key, pair => Find(header, pair.Key, pair.Value));
        var shared = columns.Where(pair => pair.Value is not null).GroupBy(pair => pair.Value, pair => pair.Key)
            .FirstOrDefault(fields => fields.Count(field => field != layout.Id.Name) > 1);
        return shared is null ? columns : throw new InputException(
            $"{layout.Flag} gives one column for both the {string.Join(" and the ", shared)}. Give each its own.");
    }

    /// <summary>The flag that names a column, in a form that no shell takes for more than text.</summary>
    public string Flag(string field, Header header, int column)
    {
        string plain = string.Join(' ', string.Concat(header.Headings[column].Text
                .Select(one => char.IsLetterOrDigit(one) || "./-()#".Contains(one) ? one : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries));
        bool isClear = plain.Length <= 60 && Matches(header, plain) is [var only] && only == column;
        return $"{layout.Flag} {IgnoredColumns.Spelt(field)}={(isClear ? $"\"{plain}\"" : Text.Of(column + 1))}";
    }

    private int? Find(Header header, string field, string name) => Matches(header, name) switch
    {
        [var only] => only,
        [] when name is "" || name.Equals(None, StringComparison.OrdinalIgnoreCase) => null,
        [] when int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && number >= 1 && number <= header.Headings.Length => number - 1,
        [] => throw new InputException(
            $"{layout.Flag} names {Words.Quoted(name)} as the {field}, but no column has that heading. {header.Shown}"),
        var several => throw new InputException(
            $"several columns are headed {Words.Quoted(name)}. Give the number of one, as in "
            + $"{string.Join(" or ", several.Select(column => Flag(field, header, column)))}."),
    };

    private static int[] Matches(Header header, string name)
    {
        int?[] fits = Array.ConvertAll(header.Headings, heading => Fit(heading, name));
        int? best = fits.Min();
        return best is null ? [] : [.. Enumerable.Range(0, fits.Length).Where(at => fits[at] == best)];
    }

    /// <summary>
    /// 0 for the very text, and more where punctuation, a row of the heading or its unit is left out.
    /// </summary>
    private static int? Fit(Heading heading, string name) => name == "" ? null
        : heading.Text.Equals(name, StringComparison.OrdinalIgnoreCase) ? 0
        : Heading.Key(name) is not (not "" and var key) ? null
        : Heading.Key(heading.Text) == key ? 1
        : heading.Layers.Any(layer => Heading.Key(layer) == key) ? 2
        : heading.Unit is not null && Heading.Key(string.Concat(heading.Parts.SkipLast(1))) == key ? 3
        : null;
}
