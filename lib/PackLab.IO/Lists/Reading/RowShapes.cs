using System.Text.RegularExpressions;

namespace PackLab.IO.Lists;

/// <summary>What a single row below the headings looks like.</summary>
internal sealed partial class RowShapes(ListTable table)
{
    /// <summary>The columns of counts, weights and volumes.</summary>
    public ListColumn[] Amounts { get; } =
    [
        .. table.Columns.Except(table.Sizes).Where(column =>
            column.Subject is Subject.Count or Subject.Pack or Subject.Weight or Subject.Volume
                || table.IsNamedAmount(column)),
    ];

    /// <summary>Whether a cell starts as a number does, or should have been one.</summary>
    public static bool HasFigure(Row row, ListColumn column) =>
        row[column.Index] is { Merged: not Merge.FromLeft } cell && (cell.IsFailed || NumberStart().IsMatch(cell.Text));

    /// <summary>The cells that hold words.</summary>
    public static IEnumerable<Cell> Labels(Row row) => row.Written.Where(cell =>
        !cell.IsBlank && !cell.IsFailed && Figure.Of(cell) is null && Measure.UnitNamed(cell.Text) is null);

    public static bool SaysTotal(Row row) => Labels(row).Any(cell => new Heading(cell.Text).Says(Term.Total));

    /// <summary>Whether each figure has its own label, and so is not tied to the column that it stands in.</summary>
    public static bool IsStatement(Row row)
    {
        int figures = row.Written.Count(cell => cell.IsFailed || Figure.Of(cell) is not null);
        return figures == 0
            ? SaysTotal(row)
            : Labels(row).Select(cell => new Heading(cell.Text)).Count(IsLabel) >= figures;

        static bool IsLabel(Heading label) => label.Subject switch
        {
            Subject.Weight or Subject.Volume or Subject.Money when !label.IsLoose => true,
            Subject.Count when !label.IsLoose && label.Says(Term.Total | Term.Quantity) => true,
            _ => label.Text.EndsWith(':') && !label.Says(Term.Total),
        };
    }

    public bool HasSize(Row row) => table.Sizes is [var one]
        ? Lengths.Sides(row[one.Index].Text) is not null
        : table.Sizes.All(side =>
            row[side.Index] is { Merged: not Merge.FromLeft } cell && Lengths.Of(cell) is not null);

    /// <summary>
    /// A comment, a rule of dashes, an empty row of a form, or the headings again, as on a second page.
    /// </summary>
    public bool IsAside(Row row) =>
        (row[0] is { Text: ['#', ..], IsFailed: false }
            && !table.Sizes.Concat(Amounts).Any(one => one.Index > 0 && HasFigure(row, one)))
        || row.Cells.All(cell => cell.Text.All("-=_:`+ ".Contains))
        || IsUnfilled(row)
        || table.Header.Rows.Any(header => header.Cells.Index().All(one => one.Item.Text == row[one.Index].Text));

    /// <summary>Whether a row without a size is meant as goods all the same, and must not be passed over.</summary>
    /// <param name="row">The row.</param>
    /// <param name="above">The entry above it, if there is one.</param>
    /// <param name="isLast">Whether no row with a size follows.</param>
    public bool IsGoods(Row row, Row? above, bool isLast)
    {
        // A lone text that starts with a digit is a numbered footnote.
        bool isLone = row.Written.Count() == 1 && Labels(row).Any();
        if (!isLone && table.Sizes.Concat(Amounts).Any(column => HasFigure(row, column))) return true;

        // Words such as 'to follow' stand where the sides and the count should be.
        if (!isLast && table.Sizes.All(IsWritten) && Amounts.Any(IsWritten)) return true;
        var (at, name) = row.Cells.Index().First(one => one.Item.Text != "");
        return above is not null && Pattern(above[at]) == Pattern(name)
            && (name.Text.Any(char.IsDigit) || (isLast && Amounts is [] && !name.Text.Contains(' ')));

        bool IsWritten(ListColumn column) => row[column.Index] is { IsBlank: false, Merged: Merge.None }
            && new Heading(row[column.Index].Text).Subject is not (Subject.Side or Subject.Size);

        static string Pattern(Cell cell) => Run().Replace(cell.Text, run => char.IsDigit(run.Value[0]) ? "9" : "a");
    }

    /// <summary>It has at most its number, and formulas with nothing to work on.</summary>
    private bool IsUnfilled(Row row) =>
        table.Sizes.All(column => row[column.Index] is { IsBlank: true } or { Text: "0" }) && !Labels(row).Any()
        && row.Cells.Index().All(one => Figure.Of(one.Item) is not { WithPoint: not 0 }
            || (one.Index == 0 && !Array.Exists(Amounts, column => column.Index == 0)));

    [GeneratedRegex(@"^\P{L}{0,3}[0-9]|^[ØøDL]\s?[0-9]")]
    private static partial Regex NumberStart();

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Run();
}
