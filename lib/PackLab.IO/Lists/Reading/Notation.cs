namespace PackLab.IO.Lists;

/// <summary>
/// How a list writes its numbers, as far as all of it together shows: its decimal separator and units.
/// </summary>
internal sealed class Notation
{
    private readonly ListTable table;
    private readonly Dictionary<Measure, int> unitColumns = [];
    private readonly char? separator;
    private readonly bool isSeparatorChosen, isPointDecimal;

    public Notation(ListTable table, ListOptions options)
    {
        this.table = table;
        FindUnitColumns();
        var (lengths, weights) =
            (Measured(Measure.Length).Union(table.Sizes).ToList(), Measured(Measure.Weight).ToList());
        Units = new Units(
            Measure.Length.Unit(options.Units.Length) ?? StatedUnit(table.Sizes.Union(lengths), Measure.Length)
                ?? UnitInWords(Term.Size | Term.Side, Measure.Length),
            Measure.Weight.Unit(options.Units.Weight) ?? StatedUnit(weights, Measure.Weight)
                ?? UnitInWords(Term.Weight | Term.Gross, Measure.Weight));

        // Volumes and prices have a say only if the columns that are read prove nothing.
        Figure[] own =
        [
            .. lengths.Union(weights).Union(Measured(Measure.Money)).SelectMany(FiguresOf),
            .. Measured(Measure.Count).SelectMany(FiguresOf).Select(figure => figure.Whole()),
        ];
        char[] proved = Proved(own) is [_, ..] some ? some
            : Proved(table.Free.Where(one => one.Subject is Subject.Volume or Subject.Money).SelectMany(FiguresOf));
        isSeparatorChosen = options.DecimalSeparator is not null;
        separator = options.DecimalSeparator is null or '.' or ','
            ? options.DecimalSeparator ?? (proved is [var only] ? only : null)
            : throw new InputException($"the decimal separator is '.' or ',', not '{options.DecimalSeparator}'.");

        // Those who part cells with commas write 1.250 for one and a quarter.
        isPointDecimal = proved is [] && table.Source.Delimiter == ',';
        IsOpen = proved is [] && own.Any(figure => figure.IsAmbiguous && ValueOf(figure) is null);

        static char[] Proved(IEnumerable<Figure> figures) =>
            [.. figures.Select(figure => figure.Separator).OfType<char>().Distinct()];
    }

    /// <summary>The list's units: those chosen, or else the first that it states.</summary>
    public Units Units { get; }

    /// <summary>Whether a number depends on a decimal separator that no other number shows.</summary>
    public bool IsOpen { get; }

    /// <summary>A cell that was read as 1.2 though it may be 1200, by its text and place. Null if none was.</summary>
    public string? ReadWithDecimals(IEnumerable<ListColumn> columns) => (
        from entry in table.Entries
        from column in columns
        where !isSeparatorChosen && Figure.Of(entry[column]) is { IsAmbiguous: true } figure
            && ValueOf(figure) == Math.Min(figure.WithPoint!.Value, figure.WithComma!.Value)
        select $"{entry[column].Quoted} in {entry.Place}").FirstOrDefault();

    /// <summary>A figure's value as written, or null if the list does not settle it.</summary>
    public double? ValueOf(Figure figure) => (figure.IsAmbiguous || isSeparatorChosen, separator) switch
    {
        (false, _) => figure.WithPoint ?? figure.WithComma,
        (_, '.') => figure.WithPoint,
        (_, ',') => figure.WithComma,
        _ => isPointDecimal && figure.WithPoint < figure.WithComma ? figure.WithPoint : null,
    };

    /// <summary>The same in a rule's column, whose own figures may prove a separator that holds only there.</summary>
    public double? ValueOf(Figure figure, char? proved) =>
        proved is null || isSeparatorChosen || !figure.IsAmbiguous ? ValueOf(figure)
        : (separator ?? proved) != proved ? null
        : proved == '.' ? figure.WithPoint : figure.WithComma;

    /// <summary>The unit stated nearest to a figure: in its cell, its row, or its column.</summary>
    public string? UnitOf(Figure figure, Measure measure, Row row, int column) =>
        figure.Unit
        ?? (unitColumns.TryGetValue(measure, out int at) ? Measure.UnitNamed(row[at].Text) : null)
        ?? measure.InHeading(table.Header.Headings[column].Unit);

    /// <summary>The columns that may be read as a measure, the likeliest first.</summary>
    private IEnumerable<ListColumn> Measured(Measure measure)
    {
        var fields = table.Layout.Fields.Where(field => field.Measure == measure).ToList();
        var weighed = measure == Measure.Weight ? table.Free.Where(WeightColumn.IsOne).OrderBy(WeightColumn.RankOf)
            : table.Free.Where(column => measure == Measure.Count && column.Subject is Subject.Count);
        return fields.Select(field => table[field]).OfType<ListColumn>()
            .Union(table.Layout == BoxColumns.Layout ? weighed : [])
            .Union(table.Free.Where(column => fields.Any(field => column.Heading.Rank(field) is not null)));
    }

    private IEnumerable<Figure> FiguresOf(ListColumn column) => table.Sizes is [var one] && one == column
        ? table.Entries.SelectMany(entry => Lengths.Sides(entry[column].Text) ?? [])
        : table.Sizes.Contains(column) ? table.Entries.Select(entry => Lengths.Of(entry[column])).OfType<Figure>()
        : column.Figures.OfType<Figure>();

    private string? StatedUnit(IEnumerable<ListColumn> columns, Measure measure)
    {
        var units = columns.Select(column => table.Entries.Where(entry => entry[column].Text.Any(char.IsNumber))
            .Select(entry => UnitOf(FigureOf(entry[column]), measure, entry.Row, column.Index))
            .FirstOrDefault(measure.Has));

        // Beside a bare gross weight, the grams of a product say nothing.
        return units.Where((unit, at) => at == 0 || unit is not ("g" or "oz")).FirstOrDefault(unit => unit is not null);

        static Figure FigureOf(Cell cell) => Lengths.Of(cell) ?? Lengths.Sides(cell.Text)?[0] ?? default;
    }

    /// <summary>The unit in a remark such as 'All dimensions in cm', if the remarks give just one.</summary>
    private string? UnitInWords(Term about, Measure measure) =>
        table.Clauses.Where(words => words.All().HasAny(about))
            .Select(words => words.FindLast(word => measure.Has(word.Unit) && word.Text != "in").Unit)
            .OfType<string>().Distinct().ToList() is [var only] ? only : null;

    // A column headed 'Unit' may as well say 'pcs', or count the boxes. Its cells decide.
    private void FindUnitColumns()
    {
        foreach (var column in table.Free.Where(one => one.Subject != Subject.Name).ToList())
        {
            // A lone letter may be a size of clothes.
            bool isHeaded = column.Says(Term.Unit) || column.Heading.Words.Exists(word => word.Text is "units");
            if (column.Filled.Any(cell => Measure.UnitNamed(cell.Text) is null)
                || (!isHeaded && column.Filled.All(cell => cell.Text.Length == 1)))
            {
                continue;
            }

            string?[] units = [.. column.Filled.Select(cell => Measure.UnitNamed(cell.Text))];
            var measure = Array.Find([Measure.Length, Measure.Weight], one => units.Length > 0 && units.All(one.Has));

            // Cable is sold by the metre, whatever its drum is measured in.
            bool isOfGoods = column.Index > 0 && table.Columns[column.Index - 1].Subject == Subject.Count
                && !column.Says(Term.Size | Term.Weight | Term.Side)
                && table.Columns.Any(other => measure?.Has(other.Heading.Unit) == true);
            if (measure is not null && !isOfGoods && unitColumns.TryAdd(measure, column.Index)) table.Take(column);
        }
    }
}
