namespace PackLab.IO.Lists;

/// <summary>How well a heading says that its column counts the boxes. The first is the best.</summary>
internal enum CountRank
{
    /// <summary>It counts boxes in so many words, as <c>Cartons</c> does.</summary>
    Boxes,

    /// <summary>The boxes follow from their numbers, or from the pieces in each.</summary>
    Implied,

    /// <summary>It counts, but does not say what.</summary>
    Quantity,

    /// <summary>It has words that are not understood.</summary>
    Loose,

    /// <summary>It may well be something else, as <c>Amount</c> may.</summary>
    Vague,

    /// <summary>Only its cells look like counts.</summary>
    Unknown,
}

/// <summary>One way to tell how many boxes each row of a list stands for.</summary>
/// <param name="Column">The column that it rests on. Null if each row is one box.</param>
/// <param name="Field">What that column then holds.</param>
/// <param name="Rank">How likely it is, by the headings alone.</param>
internal sealed record CountReading(ListColumn? Column, Field Field, CountRank Rank)
{
    /// <summary>Empty if it has a <see cref="Fault"/>.</summary>
    public IReadOnlyList<Lot> Lots { get; private init; } = [];

    /// <summary>Why the list cannot be read so.</summary>
    public InputException? Fault { get; private init; }

    /// <summary>The pieces in a box, or the last of a range of numbers.</summary>
    public ListColumn? Second { get; init; }

    /// <summary>What it counts: cartons, pallets, any boxes, or pieces.</summary>
    public Term Kind { get; init; }

    /// <summary>Its column, if that has the counts as they are.</summary>
    public ListColumn? Counts => Field == BoxColumns.Quantity ? Column : null;

    public long Boxes => Lots.Sum(lot => (long)lot.Count);

    public string Name => Column is null ? "one box to a row"
        : Field == BoxColumns.Pieces ? $"{Column.Quoted} ÷ {Second!.Quoted}"
        : Field == BoxColumns.BoxNumbers ? $"counting the numbers in {Column.Quoted}"
        : Column.Quoted;

    /// <summary>What a user gives to choose it.</summary>
    public string Flag => Column is null ? $"--column quantity={NamedColumns.None}"
        : Field == BoxColumns.Pieces ? $"{Column.FlagFor(Field)} {Second!.FlagFor(BoxColumns.PiecesPerBox)}"
        : Column.FlagFor(Field);

    public static CountReading OnePerRow(ListTable table) => new(null, BoxColumns.Quantity, CountRank.Unknown)
    {
        Lots = [.. table.Entries.Select(entry => new Lot(entry, 1))],
    };

    public bool Is(Term kind) => Kind.HasAny(kind);

    /// <summary>With its lots, or with the cause for which there are none.</summary>
    /// <param name="table">The list.</param>
    /// <param name="isContents">Whether an entry only lists more of what is in the boxes of the lot above.</param>
    /// <param name="count">The boxes of any other entry.</param>
    public CountReading With(ListTable table, Func<Entry, Lot, bool> isContents, Func<Entry, int> count)
    {
        try
        {
            var lots = new List<Lot>();
            foreach (var entry in table.Entries)
            {
                if (lots is [.., var above] && isContents(entry, above)) above.Entries.Add(entry);
                else lots.Add(new Lot(entry, count(entry)));
            }

            return this with { Lots = lots };
        }
        catch (InputException fault)
        {
            return this with { Fault = fault };
        }
    }

    public bool CountsAs(CountReading other) => Fault is null && other.Fault is null
        && Lots.Select(lot => (lot.Head, lot.Count)).SequenceEqual(other.Lots.Select(lot => (lot.Head, lot.Count)));
}
