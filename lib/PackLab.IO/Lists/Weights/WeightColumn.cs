namespace PackLab.IO.Lists;

/// <summary>A column of weights, with the ways in which it can be read.</summary>
internal sealed class WeightColumn
{
    /// <param name="table">The list.</param>
    /// <param name="column">The column.</param>
    /// <param name="lots">Those that have boxes.</param>
    /// <param name="pieces">The pieces in each row, if the list counts them apart from the boxes.</param>
    public WeightColumn(ListTable table, ListColumn column, IReadOnlyList<Lot> lots, Func<Lot, Entry, double?>? pieces)
    {
        Column = column;
        Basis[] bases = table[BoxColumns.Weight] == column ? [Basis.Box]
            : table[BoxColumns.TotalWeight] == column ? [Basis.Line]
            : BasesBy(column.Heading, hasPieces: pieces is not null);
        Readings = Array.ConvertAll(bases, Reading);
        Conceivable = pieces is not null && bases is [_, Basis.Line] ? [.. Readings, Reading(Basis.Piece)] : Readings;

        WeightReading Reading(Basis basis) => new(table, column, basis, lots, pieces);
    }

    public ListColumn Column { get; }

    /// <summary>Those that its heading allows, the weight of a box first.</summary>
    public WeightReading[] Readings { get; }

    /// <summary>Those, and one that nobody would assume of a bare heading, but that the list may prove.</summary>
    public WeightReading[] Conceivable { get; }

    public bool IsNet => Column.Says(Term.Net) && !Column.Says(Term.Gross);

    public bool MayBeOfPieces => Readings[^1].Basis == Basis.Piece;

    /// <summary>What a user gives to choose it.</summary>
    public string Flags => Readings is [{ Basis: Basis.Box } only]
        ? only.Flag
        : $"{Column.FlagFor(BoxColumns.Weight)} for one box, or {Column.FlagFor(BoxColumns.TotalWeight)} for a "
            + "whole line";

    public static bool IsOne(ListColumn column) => column.Subject == Subject.Weight;

    /// <summary>Gross before plain before net, and that of a box before that of what is in it.</summary>
    public static int RankOf(ListColumn column)
    {
        int kind = column.Says(Term.Gross) ? 0
            : column.Says(Term.Net | Term.Quantity | Term.Amount) ? 4
            : column.Says(Term.Outer) ? 1
            : 2;
        return column.Says(Term.Product | Term.Inner) && !column.Says(Term.Package | Term.Total) ? kind + 3 : kind;
    }

    /// <summary>Whether some column of weights is another one times the counts of some lots.</summary>
    public static bool Multiply(ListTable table, IReadOnlyList<Lot> lots, Func<ListColumn, bool> isOfOne)
    {
        var all = table.Unclaimed.Where(IsOne).Select(column => new WeightColumn(table, column, lots, null)).ToList();
        return (
            from each in all
            where isOfOne(each.Column) && each.Readings[0].Basis == Basis.Box
            from line in all
            where line != each && line.Readings[^1].Basis == Basis.Line
            where line.Readings is [_] || lots.Any(lot => lot.Count > 1)
            select each.Readings[0].AgreesWith(line.Readings[^1])).Contains(true);
    }

    private static Basis[] BasesBy(Heading heading, bool hasPieces)
    {
        var per = heading.Meaning.Per;
        bool isTotal = heading.Says(Term.Total) && per == Term.None && !heading.Says(Term.Each);

        // 'Weight of the cartons' is that of all, but 'Вес 1 места' and 'HU weight' only look like plurals.
        bool isOfOne = !heading.Says(Term.Many) || heading.Says(Term.Doubtful | Term.Figure | Term.Outer);
        return per.HasAny(Term.Package) ? [Basis.Box]
            : isTotal && heading.Says(Term.Pallet) && !heading.Says(Term.Many) ? [Basis.Box, Basis.Line]
            : heading.Says(Term.Line) || isTotal ? [Basis.Line]
            : heading.Says(Term.Package) && isOfOne ? [Basis.Box]
            : !heading.Says(Term.Piece | Term.Each | Term.Product) ? [Basis.Box, Basis.Line]
            : !hasPieces ? [Basis.Box]
            : heading.Says(Term.Product) ? [Basis.Piece]
            : [Basis.Box, Basis.Piece];
    }
}
