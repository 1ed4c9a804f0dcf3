namespace PackLab.IO.Lists;

/// <summary>What a weight is the weight of.</summary>
internal enum Basis
{
    Box,
    Line,

    /// <summary>One of the goods, where a box holds several.</summary>
    Piece,
}

/// <summary>One way to read a column of weights, and what the lots then weigh.</summary>
/// <param name="table">The list.</param>
/// <param name="column">The column.</param>
/// <param name="basis">What its weights are those of.</param>
/// <param name="lots">Those that have boxes.</param>
/// <param name="pieces">The pieces in each row, if the list counts them apart from the boxes.</param>
internal sealed class WeightReading(
    ListTable table, ListColumn column, Basis basis, IReadOnlyList<Lot> lots, Func<Lot, Entry, double?>? pieces)
{
    /// <summary>The share by which two figures for one weight may differ, beyond their rounding.</summary>
    public const double Near = 0.005;

    private const double MostRounding = 0.05;

    public ListColumn Column => column;

    public Basis Basis => basis;

    public Field Field => basis == Basis.Line ? BoxColumns.TotalWeight : BoxColumns.Weight;

    public string Flag => column.FlagFor(Field);

    public string Name =>
        $"weight of {basis switch { Basis.Box => "one box", Basis.Line => "a whole line", _ => "one piece" }}";

    /// <summary>In kg.</summary>
    public double Total => lots.Sum(lot => Kilograms(lot) ?? 0);

    /// <summary>As the column writes it.</summary>
    public double WrittenTotal => lots.Sum(lot => Written(lot) ?? 0);

    /// <summary>Whether every lot has a weight.</summary>
    public bool IsComplete => lots.All(lot => Written(lot) is not null);

    /// <summary>Whether it makes every box as dense as usual goods are.</summary>
    public bool IsUsual => table.Units.Length is not null
        && !Makes((weight, volume) => weight / volume is < Density.LeastUsual or > Density.MostUsual);

    /// <summary>What all of a lot weighs, in kg. Null if the column does not say.</summary>
    public double? Kilograms(Lot lot) => Whole(lot, Kilograms);

    /// <summary>The same as the column writes it.</summary>
    public double? Written(Lot lot) => Whole(lot, column.Number);

    /// <summary>What one box weighs, in the list's unit.</summary>
    /// <exception cref="InputException">A cell is bad.</exception>
    public double? OfOneBox(Lot lot) =>
        basis == Basis.Box ? lot.Sum(column, Strictly) : Whole(lot, Strictly) / Math.Max(lot.Count, 1);

    /// <summary>Whether some box passes a test of its weight in kg and its volume in m³.</summary>
    /// <param name="test">The test.</param>
    /// <param name="all">Whether to test also the lots of one box, which tell nothing of a line's weight.</param>
    public bool Makes(Func<double, double, bool> test, bool all = false) => lots.Any(lot =>
        (all || lot.Count > 1 || pieces is not null) && Kilograms(lot) is > 0 and var weight
        && Density.Volume(table, lot) is { } volume && test(weight / lot.Count, volume));

    /// <summary>
    /// The lots that both readings weigh, with each weight in kg and the slack that rounding gives them.
    /// </summary>
    public IEnumerable<(Lot Lot, double Own, double Other, double Slack)> Beside(WeightReading other) =>
        from lot in lots
        let both = (Own: Kilograms(lot), Other: other.Kilograms(lot))
        where both is ( > 0, > 0)
        select (lot, both.Own!.Value, both.Other!.Value, (Near * both.Own.Value) + Slack(lot) + other.Slack(lot));

    public bool AgreesWith(WeightReading other) =>
        Beside(other).Select(pair => Math.Abs(pair.Own - pair.Other) <= pair.Slack).DefaultIfEmpty().All(near => near);

    /// <summary>The first total under the column that it does not add up to, or null.</summary>
    public Row? Misfit(Totals totals, ListColumn? counts) => totals.Misfit(
        lots, Written, Near, ofHidden: row => column.Number(row) * (basis == Basis.Box ? counts?.Number(row) ?? 1 : 1));

    /// <summary>Whether a statement gives its total, to within a share.</summary>
    public bool IsStatedBy(Statement statement, double share) =>
        statement.Is(Measure.Weight.Convert(Total, "kg", UnitOr(statement.Figure.Unit)), share);

    private double Slack(Lot lot) => Whole(lot, entry => column.Number(entry) is > 0 and var written
        ? Kilograms(entry) * Math.Min(Rounding.Of(written) / written, MostRounding)
        : null) ?? 0;

    private double? Strictly(Entry entry) => entry.Number(column, Measure.Weight);

    private double? Whole(Lot lot, Func<Entry, double?> value) => basis switch
    {
        Basis.Box => lot.Sum(column, value) * lot.Count,
        Basis.Line => lot.Sum(column, value),
        _ => lot.Entries.Select(entry => value(entry) * pieces!(lot, entry)).Aggregate((sum, more) => sum + more),
    };

    private double? Kilograms(Entry entry) => column.Figures[entry.Index] is { } figure
        ? column.Number(entry) / 1000 * (double)Units.Grams[
            UnitOr(table.Notation.UnitOf(figure, Measure.Weight, entry.Row, column.Index))]
        : null;

    private string UnitOr(string? own) => Measure.Weight.Has(own) ? own! : ContainerList.WeightUnitOf(table.Units);
}
