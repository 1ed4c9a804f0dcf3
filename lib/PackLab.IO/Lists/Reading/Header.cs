namespace PackLab.IO.Lists;

/// <summary>A row read as headings: which column holds which field.</summary>
internal sealed class Header
{
    private const int RowsSearched = 100, ColumnsSearched = 1000;

    private readonly Layout layout;
    private readonly Dictionary<Field, int> columns = [];
    private readonly List<(Field Field, int Other)> ties = [];
    private readonly HashSet<int> unitColumns = [], ruleColumns = [];

    private Header(Row row, Layout layout)
    {
        (Row, this.layout) = (row, layout);
        Headings = [.. row.Cells.Take(ColumnsSearched).Select(cell => new Heading(cell.Text))];
        Assign();
    }

    public Row Row { get; }

    public Heading[] Headings { get; }

    public IReadOnlyDictionary<Field, int> Columns => columns;

    /// <summary>The one field that holds a size, or the three.</summary>
    public Field[] SideFields => columns.ContainsKey(Layout.Dimensions) ? [Layout.Dimensions] : Layout.Sides;

    /// <summary>How many of the three sides have a column.</summary>
    public int Sides => columns.ContainsKey(Layout.Dimensions) ? 3 : Layout.Sides.Count(columns.ContainsKey);

    /// <summary>Grows with the likeness to a list's headings. A title may well say 'size', but not much more.</summary>
    public int Score => columns.Count + (2 * Layout.Sides.Count(columns.ContainsKey)) + (Sides == 3 ? 2 : 0);

    public IReadOnlyList<string> Unused =>
        [.. Row.Cells.Where((cell, column) => cell.Text != "" && IsFree(column)).Select(cell => cell.Text)];

    /// <summary>The columns that nothing has taken.</summary>
    public IEnumerable<int> Free => Enumerable.Range(0, Headings.Length).Where(IsFree);

    /// <summary>Of the first rows, the one most like headings. Null if there is no row.</summary>
    public static Header? Best(IEnumerable<Row> rows, Layout layout) =>
        rows.Take(RowsSearched).Select(row => new Header(row, layout)).MaxBy(header => header.Score);

    /// <summary>Sets aside a column of units, which may have looked like a column of quantities.</summary>
    public void TakeAsUnits(int column)
    {
        unitColumns.Add(column);
        Assign();
    }

    public void TakeAsRule(int column) => ruleColumns.Add(column);

    /// <summary>Whether a column holds a plain field, or the units of one.</summary>
    public bool IsPlain(int column) => columns.ContainsValue(column) || unitColumns.Contains(column);

    /// <summary>Why it cannot be used, or null.</summary>
    public string? Fault()
    {
        if (Sides == 0)
        {
            return $"there are no headings. Put a row such as 'id, length, width, height' above the {layout.Many}.";
        }

        if (Sides < 3)
        {
            string missing = Layout.Sides.First(side => !columns.ContainsKey(side)).Name;
            string others = CellLine.Quoted(Unused.Take(12));
            return others == ""
                ? $"no column holds the {missing}. Add one headed '{missing}'."
                : $"no column holds the {missing}. Add one, or rename one of {others} to '{missing}'.";
        }

        return ties.Where(tie => tie.Field != layout.Id && columns.ContainsKey(tie.Field))
            .Select(tie => $"both {Quoted(columns[tie.Field])} and {Quoted(tie.Other)} could be the {tie.Field.Name}. "
                + "Rename or remove one.")
            .FirstOrDefault();
    }

    public string Quoted(int column) => CellLine.Quoted(Headings[column].Text);

    private void Assign()
    {
        columns.Clear();
        ties.Clear();
        foreach (var field in layout.Fields)
        {
            if (field.GivesWayTo is { } better && columns.ContainsKey(better)) continue;
            var ranked = Headings.Select((heading, column) => (Column: column, Rank: heading.Rank(field)))
                .Where(one => one.Rank is not null && IsFree(one.Column))
                .OrderBy(one => one.Rank).ToList();
            if (ranked.Count > 0) columns[field] = ranked[0].Column;
            foreach (var (column, rank) in ranked.Skip(1))
            {
                if (rank == ranked[0].Rank || Headings[column].IsAmong(field.Rivals)) ties.Add((field, column));
            }
        }

        // 'Depth' is whichever side the other two leave.
        if (columns.Remove(Layout.Depth, out int depth)
            && Layout.Sides.Where(side => !columns.ContainsKey(side)).ToList() is [var lacking])
        {
            columns[lacking] = depth;
        }

        if (Layout.Sides.Count(columns.ContainsKey) > 1) columns.Remove(Layout.Dimensions);
    }

    private bool IsFree(int column) => !IsPlain(column) && !ruleColumns.Contains(column);
}
