namespace PackLab.IO.Lists;

/// <summary>A row of a list, read field by field. A field that is missing or blank is null.</summary>
/// <param name="table">The list.</param>
/// <param name="row">The row.</param>
/// <param name="ordinal">Which of the list's entries it is, from 1.</param>
internal sealed class Entry(ListTable table, Row row, int ordinal)
{
    public Row Row => row;

    public string Place => $"{table.Source.Place} {row.Number}";

    public string Id => CellOf(table.Layout.Id) is { Text: not "" and var id } ? id : $"{table.Layout.One} {ordinal}";

    public string? Name(Field field) => CellOf(field) is { Text: not ("" or "-") and var text } ? text : null;

    public Size Size()
    {
        double[] sides = [.. table.Header.SideFields.SelectMany(Required)];
        return new Size(sides[0], sides[1], sides[2]);

        double[] Required(Field field) =>
            Numbers(field) ?? throw Refusal(field, "has no number. Fill it in, or remove the row.");
    }

    public double? Number(Field field) => Numbers(field)?[0];

    public int? Count(Field field) => Number(field) is not { } number ? null
        : double.IsInteger(number) ? (int)number
        : throw Refusal(field, $"must be a whole number, not {Quoted(field)}.");

    public bool? Flag(Field field) => CellOf(field) is not { IsBlank: false } cell ? null
        : Words.Flag(cell.Text, field.Name) ?? throw Refusal(field, $"must be yes or no, not {Quoted(field)}.");

    public Sides? Sides(Field field) => CellOf(field) is not { IsBlank: false } cell ? null
        : Words.Sides(cell.Text)
        ?? throw Refusal(field, $"must name sides, as in 'width height', not {Quoted(field)}.");

    public InputException Refusal(string cause) => table.Source.Refusal(row, cause);

    private double[]? Numbers(Field field)
    {
        if (CellOf(field) is not { IsBlank: false } cell) return null;
        string example = field == Layout.Dimensions ? "a size such as 40x30x20" : "a number";
        var figures = Notation.Figures(field, cell) ?? throw Refusal(field, $"must be {example}, not {Quoted(field)}.");
        return [.. figures.Select(figure => Value(field, figure))];
    }

    private double Value(Field field, Figure figure)
    {
        var measure = field.Measure!;
        double written = table.Notation.ValueOf(figure) ?? throw Refusal(
            field,
            figure.IsAmbiguous
                ? $"has {Quoted(field)}, which could be {Text.Of(figure.WithPoint!.Value)} or "
                    + $"{Text.Of(figure.WithComma!.Value)}. Write it so, or give --decimal point or --decimal comma."
                : $"has {Quoted(field)}, which is no number with the decimal separator that was given.");
        string? unit = table.Notation.UnitOf(figure, measure, row, table.Header.Columns[field]);
        if (unit is not null && !measure.Has(unit)) throw Refusal(field, $"cannot be in {unit}. Correct the unit.");

        double value = measure.Convert(
            written, unit, measure == Measure.Length ? table.Units.Length : table.Units.Weight);
        return value >= measure.Least && value <= measure.Most ? value + 0.0 : throw Refusal(
            field, $"must be from {Text.Of(measure.Least)} to {Text.Of(measure.Most)}, not {Quoted(field)}.");
    }

    private Cell? CellOf(Field field) => table.Header.Columns.TryGetValue(field, out int column) ? row[column] : null;

    private string Quoted(Field field) => CellLine.Quoted(CellOf(field)!.Value.Text.ReplaceLineEndings(" "));

    private InputException Refusal(Field field, string cause) =>
        Refusal($"{table.Header.Quoted(table.Header.Columns[field]).ReplaceLineEndings(" ")} {cause}");
}
