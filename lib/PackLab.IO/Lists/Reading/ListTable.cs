namespace PackLab.IO.Lists;

/// <summary>A list with its headings, sides and entries found, and with what each column has been taken for.</summary>
internal sealed class ListTable
{
    private const int MostRemarks = 300;

    private readonly Dictionary<string, int?> named;
    private readonly OrderedDictionary<Field, ListColumn> fields = [];
    private readonly HashSet<ListColumn> taken = [], ruled;
    private readonly Dictionary<ListColumn, string?> passedOver = [];

    public ListTable(Source source, HeaderSearch search, ListOptions options)
    {
        (Source, Search, Notes, Ignored) = (source, search, [.. source.Notes], new(options.IgnoredColumns));
        Header = search.Best(source.Rows) ?? throw new InputException(
            $"it is empty. It should have a row of headings, and a row for each {Layout.One}.");
        if (source.Delimiter is not null && Header.Headings is [{ Words.Count: > 3 } only] && only.Text.Contains("  "))
        {
            throw new InputException("its lines are not cut into cells. Put commas, semicolons or tabs between them.");
        }

        if (Header.Score == 0)
        {
            throw new InputException(
                $"there are no headings. Put a row such as 'id, length, width, height' above the {Layout.Many}.");
        }

        if (!options.IsShared) Ignored.RequireAmong([Header]);
        Columns = [.. Header.Headings.Select((_, at) => new ListColumn(this, at))];
        ruled = [.. Columns.Where(column => Layout.Rules.Any(rule => rule.Rank(column.Heading) is not null))];
        named = search.Named.In(Header);
        taken.UnionWith(named.Values.OfType<int>().Select(at => Columns[at]));
        foreach (var field in Layout.Fields)
        {
            if (Named(field.Name) is { } column) fields[field] = column;
        }

        var below = source.Rows.SkipWhile(row => row.Number <= Header.Rows[^1].Number).ToList();
        Sizes = new SizeColumns(this, below).Choose();
        taken.UnionWith(Sizes);
        Body = below.Count > 0 && new Body(this, below) is { Entries.Count: > 0 } body ? body
            : throw new InputException($"it has headings, but no {Layout.Many} below them.");
        Body.Entries.ForEach(RequireWidth);
        Entries = [.. Body.Entries.Select((row, index) => new Entry(this, row, index))];
        Notation = new Notation(this, options);
        Units = Notation.Units;
    }

    public Source Source { get; }

    public HeaderSearch Search { get; }

    public Layout Layout => Search.Layout;

    public Header Header { get; }

    public ListColumn[] Columns { get; }

    /// <summary>The one column that holds a size, or those of the length, the width and the height.</summary>
    public ListColumn[] Sizes { get; }

    public Body Body { get; }

    public IReadOnlyList<Entry> Entries { get; }

    public Notation Notation { get; }

    /// <summary>Those of its notation, unless something else shows one.</summary>
    public Units Units { get; set; }

    public IgnoredColumns Ignored { get; }

    public List<string> Notes { get; }

    /// <summary>What each column gave, in words such as <c>the quantity from 'Cartons'</c>.</summary>
    public List<string> Readings { get; } = [];

    /// <summary>What else in the list bears the reading out.</summary>
    public List<string> Witnesses { get; } = [];

    /// <summary>Whether something speaks against the reading, though not enough to refuse it.</summary>
    public bool IsDoubted { get; private set; }

    /// <summary>The columns that nothing has taken, and that are not to be ignored.</summary>
    public IEnumerable<ListColumn> Free =>
        Columns.Where(column => !taken.Contains(column) && !Ignored.Has(column.Heading.Text));

    /// <summary>The free columns that are not headed as a rule's either.</summary>
    public IEnumerable<ListColumn> Unclaimed => Free.Where(column => !ruled.Contains(column));

    /// <summary>The columns with a heading that gave nothing.</summary>
    public IEnumerable<ListColumn> Unused =>
        Columns.Where(column => !taken.Contains(column) && column.Heading.Text != "");

    /// <summary>The rows above the headings, and those below that are only text.</summary>
    public IEnumerable<Row> Remarks => Letterhead.Where(row => !row.IsComment).Concat(Body.Remarks);

    /// <summary>The words of each clause in the <see cref="Remarks"/> that has no figure.</summary>
    public IEnumerable<List<Word>> Clauses =>
        Letterhead.Concat(Body.Remarks).Take(MostRemarks).SelectMany(row => row.Text.Split([';', ',', '.']))
        .Where(clause => !clause.Any(char.IsDigit)).Select(Vocabulary.WordsOf);

    private IEnumerable<Row> Letterhead =>
        Source.Rows.TakeWhile(row => row.Number < Header.Rows[0].Number).Where(row => !row.IsHidden);

    public ListColumn? this[Field field] => fields.GetValueOrDefault(field);

    /// <summary>Whether the user has named a field's column, or said that it has none.</summary>
    public bool IsNamed(Field field) => IsNamed(field.Name);

    public bool IsNamed(string field) => named.ContainsKey(field);

    public ListColumn? Named(string field) => named.GetValueOrDefault(field) is { } at ? Columns[at] : null;

    public bool IsNamedAmount(ListColumn column) =>
        fields.Any(pair =>
            pair.Value == column && (pair.Key.Measure == Measure.Count || pair.Key.Measure == Measure.Weight));

    public void Take(ListColumn column, Field? field = null)
    {
        taken.Add(column);
        if (field is not null) fields[field] = column;
    }

    /// <summary>Gives each of some fields the free column whose heading names it best.</summary>
    public void Assign(params Field[] some)
    {
        foreach (var field in some.Where(field => !IsNamed(field)))
        {
            // 'Top load' may have a weight, or yes and no.
            var fit = Free.Where(one => one.Subject != Subject.Restriction || field.Measure is null || one.HasNumbers);
            var best = fit.GroupBy(column => column.Heading.Rank(field)).Where(same => same.Key is not null)
                .MinBy(same => same.Key);
            if ((field == Layout.Id ? best?.First() : Only(field, best)) is { } column) Take(column, field);
        }
    }

    /// <summary>The one of some columns with an equal claim to a field. Null if there is none.</summary>
    public ListColumn? Only(Field field, IEnumerable<ListColumn>? rivals) => rivals?.ToList() switch
    {
        [var first, var second, ..] all => throw Ambiguity(
            $"both {first.Quoted} and {second.Quoted} could be the {field.Name}",
            all.Select(one => one.FlagFor(field))),
        var all => all?.FirstOrDefault(),
    };

    /// <summary>Records what an unused column was taken to hold. Without words, a note of its own tells that.</summary>
    public void PassOver(ListColumn column, string? holding = null) => passedOver[column] = holding;

    public bool IsPassedOver(ListColumn column, out string? holding) => passedOver.TryGetValue(column, out holding);

    public void Doubt(string note)
    {
        IsDoubted = true;
        Notes.Add(note);
    }

    /// <summary>Refuses a reading that the list contradicts, unless the user has chosen it.</summary>
    public void Object(string objection, bool isOverruled, string flags)
    {
        if (!isOverruled) throw new InputException($"{objection} Correct the list, or give {flags}.");
        Doubt(Words.Capitalised(objection));
    }

    /// <inheritdoc cref="Source.PlacesOf"/>
    public string? PlacesOf(IEnumerable<Entry> entries) => Source.PlacesOf(entries.Select(entry => entry.Row));

    /// <summary>A refusal of the columns, which shows the headings.</summary>
    public InputException Refusal(string cause) => Source.Refusal(Header.Rows[0], $"{cause} {Header.Shown}");

    public InputException Ambiguity(string cause, IEnumerable<string> flags) =>
        Refusal($"{cause}. Give {string.Join(", or ", flags.Distinct())}.");

    // A delimiter inside a cell shifts every cell after it into the wrong column.
    private void RequireWidth(Row row)
    {
        int width = Header.Rows.Max(one => one.Cells.Length);
        if (row.Cells.Skip(width).All(cell => cell.Text == "")) return;
        throw Source.Refusal(
            row,
            $"there are {row.Cells.Length} cells under {width} headings. "
            + $"Put quotation marks around a cell that has '{Source.Delimiter}' in it.");
    }
}
