using Deedle;

namespace PackLab.IO.Lists;

/// <summary>A list with its headings found, and with what is not data set aside: titles, totals and comments.</summary>
internal sealed class ListTable
{
    private static readonly string[] TotalWords =
        ["total", "totals", "subtotal", "grand total", "sum", "summe", "gesamt", "totale", "totaal"];

    private ListTable(Source source, Layout layout, ListOptions options, List<string> notes)
    {
        (Source, Layout, Notes) = (source, layout, notes);
        var rows = source.Rows.Take(Source.MaxRows + 1).ToList();
        if (rows.Count > Source.MaxRows)
        {
            throw new InputException($"it has more than the limit of {Validation.MaxBoxes} rows. Split it.");
        }

        Header = Header.Best(rows, layout) ?? throw new InputException(
            $"it is empty. It should have a row of headings, and a row for each {layout.One}.");
        if (Header.Sides == 0) throw new InputException(Header.Fault()!);
        var body = rows.SkipWhile(row => row.Number <= Header.Row.Number).Where(row => !IsAside(row)).ToList();
        var unitRow = body is [var first, ..] && Notation.IsUnitRow(first) ? first : null;
        body.RemoveAll(row => ReferenceEquals(row, unitRow));
        if (Header.Sides == 3) RemoveTotals(body);

        Notation = new Notation(source, Header, unitRow, body, options);
        if (Header.Fault() is { } fault) throw source.Refusal(Header.Row, fault);
        if (body.Count == 0) throw new InputException($"it has headings, but no {layout.Many} below them.");
        body.ForEach(RequireWidth);
        Entries = [.. body.Select((row, index) => new Entry(this, row, index + 1))];
        (Units, Ignored) = (Notation.Units, new IgnoredColumns(options.IgnoredColumns));
        if (!options.IsShared) Ignored.RequireAmong([Header]);
    }

    public Source Source { get; }

    public Layout Layout { get; }

    public Header Header { get; }

    public Notation Notation { get; }

    public IReadOnlyList<Entry> Entries { get; }

    public List<string> Notes { get; }

    public IgnoredColumns Ignored { get; }

    /// <summary>Those of its notation, unless only a rule's column states one.</summary>
    public Units Units { get; set; }

    public static ListTable Of(byte[] bytes, Layout layout, ListOptions options)
    {
        var notes = new List<string>();
        var source = ExcelFile.Recognises(bytes)
            ? ExcelFile.Read(bytes, layout, options.Sheet)
            : DelimitedText.Read(bytes, layout, options.Encoding, notes);
        return new ListTable(source, layout, options, notes);
    }

    public static ListTable Of<TRow>(Frame<TRow, string> frame, Layout layout, ListOptions options) =>
        new(Source.Of(frame), layout, options, []);

    /// <summary>Says so if a column has gaps, since a forgotten weight should not pass for none.</summary>
    public void NoteBlanks(Field field, string takenAs)
    {
        if (!Header.Columns.TryGetValue(field, out int column)) return;
        if (Places(entry => entry.Row[column].IsBlank) is not { } blank) return;
        Notes.Add($"The {field.Name} is empty in {blank}, and was taken as {takenAs}.");
    }

    /// <summary>Lists the columns that are left once the rules have taken theirs.</summary>
    public void NoteUnused()
    {
        if (Header.Unused.Count > 0) Notes.Add($"Unused columns: {CellLine.Quoted(Header.Unused)}.");
    }

    /// <summary>Where some entries are, as in <c>line 2 and 3 more</c>. Null if there are none.</summary>
    public string? Places(Func<Entry, bool> which) => Entries.Where(which).ToList() switch
    {
        [] => null,
        [var only] => only.Place,
        var all => $"{all[0].Place} and {all.Count - 1} more",
    };

    /// <summary>A comment, a rule of dashes, or the headings again, as on a second page.</summary>
    private bool IsAside(Row row) =>
        (row[0].Text.StartsWith('#') && !Header.Columns.Values.Any(at => at > 0 && HasFigures(row[at])))
        || row.Cells.All(cell => !cell.Text.AsSpan().ContainsAnyExcept("-=:` "))
        || Header.Columns.Values.All(at => row[at].Text == Header.Row[at].Text);

    private static bool HasFigures(Cell cell) => Figure.Of(cell) is not null || Figure.Sides(cell.Text) is not null;

    // A box may be called 'Total', but then it has a size.
    private void RemoveTotals(List<Row> body)
    {
        int[] sides = [.. Header.SideFields.Select(side => Header.Columns[side])];
        var totals = body.Where(row => SaysTotal(row) && (LacksSide(row) || IsSum(row))).ToHashSet();
        body.RemoveAll(totals.Contains);
        Notes.AddRange(totals.Take(5).Select(row => $"The total in {Source.Place} {row.Number} was passed over."));

        static bool SaysTotal(Row row) => TotalWords.Contains(
            row.Cells.First(cell => cell.Text != "").Text.TrimEnd(':', ' '), StringComparer.OrdinalIgnoreCase);

        bool LacksSide(Row row) => sides.Any(at => !row[at].Text.Any(char.IsDigit));

        bool IsSum(Row row) => ReferenceEquals(row, body[^1])
            && sides.All(at => IsSumOf(row, at, one => one.WithPoint) || IsSumOf(row, at, one => one.WithComma));

        bool IsSumOf(Row row, int at, Func<Figure, double?> reading)
        {
            double Value(Row one) => (Figure.Of(one[at]) is { } figure ? reading(figure) : null) ?? double.NaN;
            return Precision.Same(Value(row), body.SkipLast(1).Sum(Value));
        }
    }

    // A delimiter inside a cell shifts every cell after it into the wrong column.
    private void RequireWidth(Row row)
    {
        int width = Header.Row.Cells.Length;
        if (row.Cells.Skip(width).All(cell => cell.Text == "")) return;
        throw Source.Refusal(
            row,
            $"there are {row.Cells.Length} cells under {width} headings. "
            + $"Put quotation marks around a cell that has '{Source.Delimiter}' in it.");
    }
}
