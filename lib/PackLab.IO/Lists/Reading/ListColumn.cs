namespace PackLab.IO.Lists;

/// <summary>A column of a list. Its numbers are read here only to weigh it, so a bad cell is no refusal yet.</summary>
internal sealed class ListColumn(ListTable table, int index)
{
    public int Index => index;

    public Heading Heading => table.Header.Headings[index];

    public Subject Subject => Heading.Subject;

    public bool IsHidden => table.Source.Sheet?.HiddenColumns.Contains(index) == true;

    public string Quoted => Heading.Text == "" ? $"column {index + 1}" : Words.Quoted(Heading.Text);

    /// <summary>Its cells that are not blank, in the rows that are entries.</summary>
    public IEnumerable<Cell> Filled => table.Entries.Select(entry => entry[this]).Where(cell => !cell.IsBlank);

    /// <summary>Whether most of what it holds are numbers, or formulas that should be.</summary>
    public bool HasNumbers =>
        Figures.Count(figure => figure is not null) + Filled.Count(cell => cell.IsFailed) is var numbers
        && 2 * numbers > Filled.Count();

    /// <summary>One for each entry.</summary>
    public Figure?[] Figures => field ??= [.. table.Entries.Select(entry => FigureIn(entry.Row))];

    /// <summary>
    /// Whether it has 1, 2, 3 and so on, or 10, 20, 30. The number of a box may hold for several rows.
    /// </summary>
    public bool Runs => Counts is [0 or 1 or 10, _, ..] counts && counts[^1] > counts[0]
        && (index == 0 || Says(Term.Package | Term.Number | Term.Line) || counts is [0 or 1, _, _, ..])
        && Steps(counts).All(step => step == (counts[0] == 10 ? 10 : 1) || (step == 0 && Says(Term.Package)));

    /// <summary>
    /// Whether its numbers rise as those on boxes do: one by one, from the first, or as serial numbers.
    /// </summary>
    public bool Rises => Counts is [var first, .., var last] counts && last > first
        && Steps(counts).All(step => step is 0 or 1 || (step > 0 && first is 1 or > 999));

    private int?[] Counts => [.. table.Entries.Where(entry => !entry[this].IsBlank).Select(Count)];

    public bool Says(Term some) => Heading.Says(some);

    /// <summary>The flag that makes it a field's column.</summary>
    public string FlagFor(Field field) => table.Search.Named.Flag(field.Name, table.Header, index);

    public string IgnoreFlag => $"--ignore-column {IgnoredColumns.Spelt(Heading.Text)}";

    public Figure? FigureIn(Row row) => row[index] is { IsBlank: false, Merged: not Merge.FromLeft } cell
        ? Figure.Of(GrossPart(cell))
        : null;

    /// <summary>An entry's number as it is written. Null if there is none, or if the list leaves it open.</summary>
    public double? Number(Entry entry) => Figures[entry.Index] is { } figure ? table.Notation.ValueOf(figure) : null;

    /// <inheritdoc cref="Number(Entry)"/>
    public double? Number(Row row) => FigureIn(row) is { } figure ? table.Notation.ValueOf(figure) : null;

    /// <summary>The same for a column that counts.</summary>
    public int? Count(Entry entry) =>
        Figures[entry.Index] is { Unit: null } figure && table.Notation.ValueOf(figure.Whole()) is { } count
        && double.IsInteger(count) && count is >= 0 and <= int.MaxValue
            ? (int)count
            : null;

    /// <summary>Under <c>N.W./G.W.</c> a cell has two weights, and the gross one counts.</summary>
    public Cell GrossPart(Cell cell) =>
        Says(Term.Net) && Says(Term.Gross) && cell.Text.Split('/', StringSplitOptions.TrimEntries) is [_, _] both
            ? new(both[Heading.Words.First(word => word.Has(Term.Gross | Term.Net)).Has(Term.Gross) ? 0 : 1])
            : cell;

    private static IEnumerable<int?> Steps(int?[] counts) => counts.Zip(counts.Skip(1), (one, next) => next - one);
}
