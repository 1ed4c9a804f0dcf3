namespace PackLab.IO.Lists;

/// <summary>Finds a list's headings among its first rows. They may take up several, as with a row of units.</summary>
/// <param name="layout">The kind of list.</param>
/// <param name="named">The columns that the user has named, whose headings may be in any language.</param>
internal sealed class HeaderSearch(Layout layout, NamedColumns named)
{
    public const int ColumnsSearched = 1000;
    private const int RowsSearched = 100, MostRows = 4;

    public Layout Layout => layout;

    public NamedColumns Named => named;

    /// <summary>Null if there is no row.</summary>
    public Header? Best(IEnumerable<Row> all)
    {
        Row[] rows = [.. all.Where(row => !row.IsHidden).Take(RowsSearched)];
        if (rows.Length == 0) return null;

        // Rows of figures are most of a list, and are not worth reading as words. Below the last are only footers.
        int footers = Array.FindLastIndex(rows, row => row.Text.Any(char.IsDigit)) is > 0 and int last
            ? last
            : rows.Length;
        Header?[] headers = [.. rows.Select((row, at) => at == 0 || (at < footers && IsWordy(row)) ? Of([row]) : null)];
        var likeliest = headers.MaxBy(header => (header is { Sides: 3, IsComment: false }, header?.Score));
        int best = Array.IndexOf(headers, likeliest), first = best, end = best + 1;
        while (end < rows.Length && end - first < MostRows && IsLower(headers[end], rows[end - 1])) end++;
        while (first > 0 && end - first < MostRows && IsUpper(headers[first - 1], headers[first]!)) first--;
        return end - first == 1 ? headers[best] : Of(rows[first..end]);
    }

    /// <summary>These rows, read as headings.</summary>
    public Header Of(Row[] rows) => new(rows, HeaderRows.Headings(rows, ColumnsSearched), layout, named);

    private static bool IsWordy(Row row) => 2 * Figures(row) < row.Written.Count();

    private static int Figures(Row row) =>
        row.Written.Count(cell => Lengths.Of(cell) is not null || Lengths.Sides(cell.Text) is not null);

    /// <summary>
    /// Under the headings there may as well be the title of a section, or a row that lacks its figures.
    /// </summary>
    private bool IsLower(Header? header, Row above)
    {
        if (header is not { Rows: [var row] } || Figures(row) > 0) return false;
        var measuring = Measuring(header).FindAll(column => column > 0);
        return measuring.Count > 1 || row.Written.All(cell => Measure.UnitNamed(cell.Text) is not null)
            || measuring.Exists(column => header.Headings[column].Subject is Subject.Unknown or Subject.Other
                || above[column] is not { Text: not "", Merged: Merge.None }
                || above[column + 1].Merged == Merge.FromLeft);
    }

    /// <summary>Above them there may as well be a letterhead or a comment.</summary>
    private bool IsUpper(Header? header, Header below)
    {
        var next = below.Rows[0];
        if (header is not { Rows: [var row] } || row.Number + 1 != next.Number) return false;
        if (Figures(row) > 0 || header.IsComment || row.Written.Any(cell => cell.Text.EndsWith(':'))) return false;
        if (!Measuring(header).Exists(column => column > 0 || row.Written.Count() > 1)) return false;

        // The first column has one heading, unless all have two: in two languages, or one word to a row.
        var doubled = Enumerable.Range(0, Math.Min(header.Headings.Length, below.Headings.Length))
            .Where(at => row[at].Text != "" && next[at].Text != "" && row[at].Text != next[at].Text).ToList();
        return doubled.TrueForAll(at => MayGoTogether(header.Headings[at], below.Headings[at]))
            && (doubled is not [0, ..] || below.Headings[0].Subject is not (Subject.Name or Subject.Unknown)
                || 3 * doubled.Count >= 2 * next.Written.Count());
    }

    /// <summary>A weight may be over 'per carton', but not over a quantity or a side.</summary>
    private static bool MayGoTogether(Heading upper, Heading lower) =>
        upper.Subject is not (Subject.Weight or Subject.Volume or Subject.Side) || upper.Subject == lower.Subject
        || upper.Words.Exists(word => word.Text == "masse")
        || !(lower.Says(Term.Quantity) || lower.Subject is Subject.Side or Subject.Size or Subject.Weight);

    /// <summary>The columns in which one row plainly speaks of a measure or a count.</summary>
    private List<int> Measuring(Header header) =>
    [
        .. from one in header.Headings.Index()
           let heading = one.Item
           where header.Rows[0][one.Index].Merged == Merge.None
           where named.Has(heading) || PressureUnit.Named(heading.Text) is not null || (!heading.IsLoose && (
               heading.Unit is not null || heading.Says(Term.Total | Term.Each)
               || heading.Subject is not (Subject.Unknown or Subject.Name or Subject.Other)))
           select one.Index,
    ];
}
