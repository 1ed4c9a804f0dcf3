namespace PackLab.IO.Lists;

/// <summary>A column that may hold a rule. It is read whole, since one cell that does not fit rules it out.</summary>
/// <param name="table">The list.</param>
/// <param name="entries">Those of its rows that make a box or a container.</param>
/// <param name="column">The column.</param>
/// <param name="free">The columns that nothing else has taken, and that are not to be ignored.</param>
internal sealed class RuleColumn(
    ListTable table, IReadOnlyList<Entry> entries, ListColumn column, IReadOnlyList<ListColumn> free)
{
    public ListTable Table => table;

    public IReadOnlyList<Entry> Entries => entries;

    public ListColumn Column => column;

    /// <summary>Its own, unless the user has said what it holds.</summary>
    public Heading Heading { get; init; } = column.Heading;

    /// <summary>One for each entry of the list.</summary>
    public Cell[] Cells => field ??= [.. entries.Select(entry => entry[column])];

    /// <summary>The texts of the cells that are not blank.</summary>
    public IEnumerable<string> Texts => Cells.Where(cell => !cell.IsBlank).Select(cell => cell.Text);

    /// <summary>The other free columns.</summary>
    public IEnumerable<RuleColumn> Others =>
        free.Where(other => other != column).Select(other => new RuleColumn(table, entries, other, free));

    /// <summary>Other columns that are read with this one, or passed over with it.</summary>
    public List<RuleColumn> Companions { get; } = [];

    /// <summary>Null for a blank cell.</summary>
    public bool?[] Flags(string name) =>
    [
        .. Cells.Select((cell, row) =>
            cell.IsBlank ? (bool?)null : Words.Flag(cell.Text, name) ?? throw Unfit(row, "is not yes or no")),
    ];

    /// <summary>The numbers as written, each with the unit in its cell. Null for a blank cell.</summary>
    /// <param name="number">The part of a cell that is its number. By default, all of it.</param>
    public (double Value, string? Unit)?[] Numbers(Func<Cell, Cell>? number = null) =>
        Values(cell => Figure.Of(number?.Invoke(cell) ?? cell));

    /// <inheritdoc cref="Numbers"/>
    public int?[] WholeNumbers(int least, int most, Func<Cell, Cell>? number = null) =>
    [
        .. Values(cell => Figure.Of(number?.Invoke(cell) ?? cell)?.Whole()).Select((figure, row) => figure switch
        {
            null => (int?)null,
            (var value, null) when double.IsInteger(value) && value >= least && value <= most => (int)value,
            _ => throw Unfit(row, $"is not a whole number from {least} to {most}"),
        }),
    ];

    /// <summary>A sentence on the blank cells, if any.</summary>
    public string Blanks(string takenAs) =>
        table.PlacesOf(entries.Where(entry => entry[column].IsBlank)) is { } places
            ? $" It is empty in {places}, {takenAs}."
            : "";

    /// <summary>The cause that lies in one cell.</summary>
    public InputException Unfit(int row, string which) =>
        new($"{entries[row].Place} has {Cells[row].Quoted}, which {which}.");

    private (double Value, string? Unit)?[] Values(Func<Cell, Figure?> read)
    {
        Figure?[] figures =
        [
            .. Cells.Select((cell, row) =>
                cell.IsBlank ? (Figure?)null : read(cell) ?? throw Unfit(row, "is not a number")),
        ];
        char[] proved = [.. figures.Select(figure => figure?.Separator).OfType<char>().Distinct()];
        return [.. figures.Select(Value)];

        (double, string?)? Value(Figure? cell, int row) => cell is not { } figure ? null
            : table.Notation.ValueOf(figure, proved is [var only] ? only : null) is { } value
                ? (value + 0.0, figure.Unit)
            : throw Unfit(
                row,
                figure.IsAmbiguous
                    ? $"could be {Text.Of(figure.WithPoint!.Value)} or {Text.Of(figure.WithComma!.Value)}. Write it "
                        + "so, or give --decimal point or --decimal comma"
                    : "is no number with the decimal separator that was given");
    }
}
