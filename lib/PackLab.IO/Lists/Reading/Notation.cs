namespace PackLab.IO.Lists;

/// <summary>
/// How a list writes its numbers, as far as all of it together shows: its decimal separator and units.
/// </summary>
internal sealed class Notation
{
    private readonly Header header;
    private readonly Dictionary<Measure, int> unitColumns = [];

    public Notation(Source source, Header header, Row? unitRow, List<Row> body, ListOptions options)
    {
        (this.header, UnitRow) = (header, unitRow);
        FindUnitColumns(body);

        var separators = new HashSet<char>();
        var stated = new Dictionary<Measure, string>();
        foreach (var (field, column) in header.Columns)
        {
            if (field.Measure is not { } measure) continue;
            foreach (var row in body)
            {
                foreach (var figure in Figures(field, row[column]) ?? [])
                {
                    if (figure.Separator is { } proved) separators.Add(proved);
                    if (UnitOf(figure, measure, row, column) is { } unit && measure.Has(unit))
                    {
                        stated.TryAdd(measure, unit);
                    }
                }
            }
        }

        Units = new Units(
            Measure.Length.Unit(options.Units.Length) ?? stated.GetValueOrDefault(Measure.Length),
            Measure.Weight.Unit(options.Units.Weight) ?? stated.GetValueOrDefault(Measure.Weight));
        IsSeparatorChosen = options.DecimalSeparator is not null;
        Separator = options.DecimalSeparator is null or '.' or ','
            ? options.DecimalSeparator ?? (separators.Count == 1 ? separators.First() : null)
            : throw new InputException($"the decimal separator is '.' or ',', not '{options.DecimalSeparator}'.");

        // Those who part cells with commas write 1.250 for one and a quarter.
        IsPointDecimal = separators.Count == 0 && source.Delimiter == ',';
    }

    /// <summary>The list's units: those chosen, or else the first that it states.</summary>
    public Units Units { get; }

    /// <summary>The row of units under the headings, if there is one.</summary>
    public Row? UnitRow { get; }

    private char? Separator { get; }

    private bool IsSeparatorChosen { get; }

    private bool IsPointDecimal { get; }

    /// <summary>Whether a row holds only units, as some lists have under their headings.</summary>
    public static bool IsUnitRow(Row row) =>
        row.Cells.Any(cell => Measure.UnitNamed(cell.Text) is not null)
        && row.Cells.Count(cell => Measure.Length.Has(Measure.UnitNamed(cell.Text))) >= 3
        && !row.Cells.Any(cell => cell.Text.Any(char.IsDigit) && PressureUnit.Named(cell.Text) is null);

    /// <summary>The one figure in a cell, or the three of a size. Null if it holds something else.</summary>
    public static Figure[]? Figures(Field field, Cell cell) => field == Layout.Dimensions ? Figure.Sides(cell.Text)
        : Figure.Of(cell) is { } figure ? [field.Measure == Measure.Count ? figure.Whole() : figure]
        : null;

    /// <summary>A figure's value as written, or null if the list does not settle it.</summary>
    public double? ValueOf(Figure figure) => (figure.IsAmbiguous || IsSeparatorChosen, Separator) switch
    {
        (false, _) => figure.WithPoint ?? figure.WithComma,
        (_, '.') => figure.WithPoint,
        (_, ',') => figure.WithComma,
        _ => IsPointDecimal && figure.WithPoint < figure.WithComma ? figure.WithPoint : null,
    };

    /// <summary>The same in a rule's column, whose own figures may prove a separator that holds only there.</summary>
    public double? ValueOf(Figure figure, char? proved) =>
        proved is null || IsSeparatorChosen || !figure.IsAmbiguous ? ValueOf(figure)
        : (Separator ?? proved) != proved ? null
        : proved == '.' ? figure.WithPoint : figure.WithComma;

    /// <summary>The unit stated nearest to a figure: in its cell, its row, or its column.</summary>
    public string? UnitOf(Figure figure, Measure measure, Row row, int column) =>
        figure.Unit
        ?? (unitColumns.TryGetValue(measure, out int at) ? Measure.UnitNamed(row[at].Text) : null)
        ?? (UnitRow is null ? null : Measure.UnitNamed(UnitRow[column].Text))
        ?? header.Headings[column].Unit;

    // A column headed 'Unit' may as well say 'pcs', or count the boxes. Its cells decide.
    private void FindUnitColumns(List<Row> body)
    {
        foreach (var (column, _) in header.Headings.Index().Where(heading => heading.Item.IsAboutUnits))
        {
            var cells = body.Select(row => row[column]).Where(cell => !cell.IsBlank);
            string?[] units = [.. cells.Select(cell => Measure.UnitNamed(cell.Text))];
            var measure = Array.Find([Measure.Length, Measure.Weight], one => units.Length > 0 && units.All(one.Has));
            if (measure is not null && unitColumns.TryAdd(measure, column)) header.TakeAsUnits(column);
        }
    }
}
