namespace PackLab.IO.Lists;

/// <summary>The rows that head a list, and how much they look the part.</summary>
internal sealed class Header
{
    private const int MostShown = 30;

    public Header(Row[] rows, Heading[] headings, Layout layout, NamedColumns named)
    {
        (Rows, Headings) = (rows, headings);
        Heading[] distinct = [.. headings.Where(heading => heading.Text != "").DistinctBy(heading => heading.Text)];
        var (plain, fields) = (Array.FindAll(distinct, heading => !heading.IsLoose), named.FieldsIn(headings).ToList());
        int sides = distinct.Where(one => one.Subject == Subject.Side).DistinctBy(one => one.Meaning.Sides[0]).Count();
        Sides = plain.Any(heading => heading.Subject == Subject.Size) || fields.Contains(Layout.Dimensions.Name)
            ? 3
            : Math.Min(3, sides + Layout.Sides.Count(side => fields.Contains(side.Name)));
        Known = fields.Count + plain.Count(heading => heading.Subject != Subject.Unknown
            || layout.Fields.Any(field => heading.Rank(field) is not null));

        // A title may well say 'size', but not much more. Where nothing is known, the widest row of words wins.
        int words = distinct.Count(heading => heading.Text.Any(char.IsLetter));
        int points = Math.Min(sides, 3) + (Sides == 3 ? Known + 2 : words > 2 ? Known : 0);
        Score = (100 * points) + Math.Min(words, 99);
    }

    public Row[] Rows { get; }

    public Heading[] Headings { get; }

    /// <summary>How many of the three sides seem to have a column.</summary>
    public int Sides { get; }

    /// <summary>How many headings are understood.</summary>
    public int Known { get; }

    /// <summary>Grows with the likeness to a list's headings.</summary>
    public int Score { get; }

    public bool IsComment => Rows[0].IsComment;

    /// <summary>
    /// Whether it is headed as a program or our manual would head it, and not as a packing list is: with plain sides,
    /// and with an id or in lower case. Its other columns are then likely to be anything but counts.
    /// </summary>
    public bool IsPlain =>
        Headings.Count(one => one.Is("length", "width", "height", "l", "w", "h")) >= 3
        && (Headings.Any(one => one.Is("id"))
            || !Headings.Any(one => one.Text is [>= 'A' and <= 'Z', ..]));

    /// <summary>A sentence with the headings, for a refusal.</summary>
    public string Shown => Headings.Select(heading => heading.Text).Where(text => text != "").ToList() is var texts
        && texts.Count > MostShown
            ? $"The headings are {Words.Quoted(texts.Take(MostShown))} and {texts.Count - MostShown} more."
            : $"The headings are {Words.Quoted(texts)}.";
}
