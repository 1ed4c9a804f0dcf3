namespace PackLab.IO.Lists;

/// <summary>Finds restrictions in a list's free text: beside a row, or above or below the table for all.</summary>
/// <param name="table">The list.</param>
/// <param name="cares">What each entry asks so far. It is added to.</param>
internal sealed class HandlingRemarks(ListTable table, Care[] cares)
{
    private const int MostRows = 1000;

    private const Term Topics = Term.Restriction | Term.Remark | Term.Every;

    private readonly ListColumn?[] names = [table[table.Layout.Id], table[BoxColumns.Family]];

    /// <param name="settled">What a column of its own or the user has settled, whatever a footer says.</param>
    public void Read(Care settled)
    {
        var tags = table.Free.Where(column => column.Heading.IsAbout("tags tag"));
        var texts = table.Unclaimed.Union(tags).Concat(names.OfType<ListColumn>()).Where(IsOfText).ToList();
        var byNaming = texts.GroupBy(IsNaming).OrderBy(group => group.Key).ToList();
        texts.ForEach(column => Read(column, settled));
        foreach (var row in table.Remarks)
        {
            // 'Fragile' in a letterhead is a plea for care, and no ban on stacking a whole load.
            var words = Handling.In(row.Text, counted: Term.Restriction & ~Term.Fragile);
            if (Handling.In(row.Text).Asked != Care.None && Legend.In(row.Text, byNaming) is { } legend)
            {
                Read(row, legend, settled);
            }
            else if ((words.Asked | words.Limited) != Care.None)
            {
                Read(row, words, settled);
            }
        }
    }

    /// <summary>Whether a column has the kind of each row's boxes, and not always the same.</summary>
    private bool HasSeveralKinds => table.Columns.Any(column => !column.HasNumbers
        && column.Filled.Take(MostRows).Select(cell => Kinds(cell.Text).FirstOrDefault()).OfType<string>().Distinct()
            .Count() > 1);

    private static IEnumerable<string> Kinds(string text) =>
        Vocabulary.WordsOf(text).Where(word => word.Has(Term.Package)).Select(word => word.Text);

    private static bool IsOfText(ListColumn column) => !column.HasNumbers
        && column.Subject is Subject.Unknown or Subject.Name or Subject.Other or Subject.Restriction or Subject.Count;

    /// <summary>
    /// Outside a column of remarks, words may describe the goods: non-stackable chairs may be in stackable boxes, and
    /// a box may be named 'fragile'. They count there if they stand apart, or are a plain demand outside a name.
    /// </summary>
    private void Read(ListColumn column, Care settled)
    {
        bool isOfRemarks = column.Says(Term.Remark | Term.Restriction);

        // A column such as 'Label' that is filled only here and there names nothing.
        bool isName = IsNaming(column)
            && (table.Entries.All(entry => !entry[column].IsBlank) || table[BoxColumns.Family] == column);
        var (found, unread) = (Care.None, new List<Entry>());
        foreach (var same in table.Entries.Where(entry => !entry[column].IsBlank).GroupBy(Pattern))
        {
            var words = Handling.In(same.Key, withCodes: isOfRemarks);
            bool standsApart = words.IsPlain && (!isName || same.Key.AsSpan().ContainsAny("(,-–/"));
            var demanded = words.IsPlain || !isName ? words.Demanded : Care.None;
            var asked = isOfRemarks ? words.Asked : standsApart ? demanded | (words.Asked & ~settled) : demanded;
            found |= asked;
            foreach (var entry in same) cares[entry.Index] |= asked;
            bool isUnknown = column.Says(Term.Remark)
                && (words.Mentioned == Care.None || Handling.UnknownIn(same.Key) is not null);
            if (isUnknown || words.Limited != Care.None || asked != words.Asked) unread.AddRange(same);
        }

        if (found != Care.None)
        {
            // A column of tags is still to be read as that.
            if (table.Unclaimed.Contains(column)) table.Take(column);
            table.Readings.Add($"{Handling.InWords(found)} from the words under {column.Quoted}");
        }

        if (table.PlacesOf(unread) is { } places)
        {
            string first = unread[0][column].Text;
            bool isPartlyRead = cares[unread[0].Index] != Care.None;
            string quoted = Words.Quoted(isPartlyRead ? Handling.UnknownIn(first) ?? first : first);
            table.PassOver(column);
            table.Notes.Add(
                $"Under {column.Quoted}, words such as {quoted} in {places} were not read as a "
                + "restriction. Columns 'stackable', 'max stack' and 'upright' can state one.");
        }

        // A long list has many texts that differ only in their figures, and each pattern is read once.
        string Pattern(Entry entry) => string.Concat(entry[column].Text.Select(one => char.IsDigit(one) ? '9' : one));
    }

    private void Read(Row row, Legend legend, Care settled)
    {
        var open = legend.Codes.Values.Aggregate((all, care) => all | care) & ~settled;
        if (open == Care.None || legend.Columns is [])
        {
            NoteUnread(row);
            return;
        }

        if (legend.Columns is not [var column]) throw Unclear(row, open);
        foreach (var entry in table.Entries) cares[entry.Index] |= legend.AskedBy(entry[column]) & open;
        if (table.Unclaimed.Contains(column)) table.Take(column);
        table.Readings.Add($"handling from the codes under {column.Quoted}, by {table.Source.PlaceOf(row)}");
    }

    private void Read(Row row, Handling words, Care settled)
    {
        var open = words.Asked & ~settled;
        if (open == Care.None)
        {
            NoteUnread(row);
            return;
        }

        if (!IsOfAll(row, words)) throw Unclear(row, open);
        for (int at = 0; at < cares.Length; at++) cares[at] |= open;
        table.Readings.Add($"{Handling.InWords(open)} for all boxes from {table.Source.PlaceOf(row)}");
    }

    private bool IsNaming(ListColumn column) => column.Subject == Subject.Name || names.Contains(column);

    private void NoteUnread(Row row) => table.Notes.Add(
        $"Only the columns decide what a box bears and how it stands, though {table.Source.Quoted(row)}.");

    private InputException Unclear(Row row, Care care)
    {
        string field = care.HasFlag(Care.NothingOnTop) ? BoxColumns.Stackable.Name : BoxColumns.Upright.Name;
        return new(
            $"{table.Source.Quoted(row)}, and it is unclear of which boxes. Mark them in a column '{field}', or give "
            + $"--column {field}={NamedColumns.None}.");
    }

    /// <summary>
    /// Between the rows it heads a section. With a figure, a sign, a kind of box or 'red =', it points to some.
    /// </summary>
    private bool IsOfAll(Row row, Handling words) =>
        (row.Number < table.Header.Rows[0].Number || row.Number > table.Entries[^1].Row.Number)
        && !row.Text.Any(one => char.IsDigit(one) || one is '*' or '†' or '#' or '^')
        && !(row.Text.Split('=') is [var key, _, ..] && !Vocabulary.WordsOf(key).All().HasAny(Topics))
        && !(Kinds(row.Text).Any() && HasSeveralKinds)
        && (words.IsPlain || (Vocabulary.WordsOf(row.Text).All() & (Term.Every | Term.Except)) == Term.Every);
}
