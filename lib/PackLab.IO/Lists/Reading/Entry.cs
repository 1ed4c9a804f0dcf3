namespace PackLab.IO.Lists;

/// <summary>A row of a list, read field by field. A field that is missing or blank is null.</summary>
/// <param name="table">The list.</param>
/// <param name="row">The row.</param>
/// <param name="index">Which of the list's entries it is, from 0.</param>
internal sealed class Entry(ListTable table, Row row, int index)
{
    private Size? size;

    public Row Row => row;

    public int Index => index;

    public string Place => table.Source.PlaceOf(row);

    public string Id => table[table.Layout.Id] is { } column && this[column] is { Text: not "", IsFailed: false } cell
        ? cell.Text
        : $"{table.Layout.One} {index + 1}";

    /// <summary>Whether it leaves all its sides to the row above.</summary>
    public bool LacksSize =>
        table.Sizes.All(column => this[column] is { IsBlank: true } or { Merged: Merge.FromAbove });

    public Size Size => size ??= ReadSize();

    /// <summary>A cell that is merged with the one on its left belongs to that column.</summary>
    public Cell this[ListColumn column] => row[column.Index] is { Merged: not Merge.FromLeft } cell ? cell : new("");

    public string? Name(Field field) => table[field] is { } column && Sound(column) is { Text: not ("" or "-") } cell
        ? cell.Text
        : null;

    public double? Number(Field field) => table[field] is { } column ? Number(column, field.Measure!) : null;

    /// <summary>In the list's unit.</summary>
    public double? Number(ListColumn column, Measure measure)
    {
        if (Sound(column) is not { IsBlank: false } cell) return null;
        var figure = measure == Measure.Length ? Lengths.Of(cell) : Figure.Of(column.GrossPart(cell));
        var nouns = measure == Measure.Count ? Term.Package | Term.Piece : measure == Measure.Money ? Term.Money : 0;
        return figure is { } read && (read.Noun == Term.None || read.Noun.HasAny(nouns))
            ? Value(column, measure, measure == Measure.Count ? read.Whole() : read)
            : throw Refusal(column, $"must be a number, not {cell.Quoted}.");
    }

    public int? Count(Field field) => table[field] is { } column ? Count(column) : null;

    public int? Count(ListColumn column) => Number(column, Measure.Count) is not { } number ? null
        : double.IsInteger(number) ? (int)number
        : throw Refusal(column, $"must be a whole number, not {this[column].Quoted}.");

    public bool? Flag(Field field) => table[field] is not { } column || Sound(column) is not { IsBlank: false } cell
        ? null
        : Words.Flag(cell.Text, field.Name) ?? throw Refusal(column, $"must be yes or no, not {cell.Quoted}.");

    public Sides? Sides(Field field) => table[field] is not { } column || Sound(column) is not { IsBlank: false } cell
        ? null
        : Words.Sides(cell.Text) ?? throw Refusal(column, $"must name sides, as in 'width height', not {cell.Quoted}.");

    /// <summary>The cell, unless its formula has failed: that must not pass for a blank.</summary>
    public Cell Sound(ListColumn column)
    {
        if (this[column] is not { IsFailed: true } cell) return this[column];
        string address = table.Source.Sheet is null ? "" : $"in cell {Tab.Address(column.Index, row.Number)} ";
        throw Refusal(column, $"{address}{cell.Failure}.");
    }

    public InputException Refusal(string cause) => table.Source.Refusal(row, cause);

    public InputException Refusal(ListColumn column, string cause) => Refusal($"{column.Quoted} {cause}");

    private Size ReadSize()
    {
        double[] sides = table.Sizes is [var one]
            ? [.. Triple(one).Select(figure => Value(one, Measure.Length, figure))]
            : [.. table.Sizes.Select(column => Number(column, Measure.Length) ?? throw Missing(column))];
        return new Size(sides[0], sides[1], sides[2]);

        Figure[] Triple(ListColumn column) => Sound(column) is not { IsBlank: false } cell ? throw Missing(column)
            : SideSet.SidesIn(cell, column.Heading)
            ?? throw Refusal(column, $"must be a size such as 40x30x20, not {cell.Quoted}.");

        InputException Missing(ListColumn column) => Refusal(column, "has no number. Fill it in, or remove the row.");
    }

    private double Value(ListColumn column, Measure measure, Figure figure)
    {
        double written = table.Notation.ValueOf(figure) ?? throw Refusal(
            column,
            figure.IsAmbiguous
                ? $"has {this[column].Quoted}, which could be {Text.Of(figure.WithPoint!.Value)} or "
                    + $"{Text.Of(figure.WithComma!.Value)}. Write it so, or give --decimal point or --decimal comma."
                : $"has {this[column].Quoted}, which is no number with the decimal separator that was given.");
        string? unit = table.Notation.UnitOf(figure, measure, row, column.Index);
        if (unit is not null && !measure.Has(unit)) throw Refusal(column, $"cannot be in {unit}. Correct the unit.");
        if (unit is null && column.Says(Term.OddUnit) && measure.Symbols != "")
        {
            throw Refusal(column, $"is in a unit that is unclear. Head it with one of {measure.Symbols}.");
        }

        double value = measure.Convert(
            written, unit, measure == Measure.Length ? table.Units.Length : table.Units.Weight);
        return value >= measure.Least && value <= measure.Most ? value + 0.0 : throw Refusal(
            column, $"must be from {Text.Of(measure.Least)} to {Text.Of(measure.Most)}, not {this[column].Quoted}.");
    }
}
