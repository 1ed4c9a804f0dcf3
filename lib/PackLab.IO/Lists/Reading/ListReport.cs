namespace PackLab.IO.Lists;

/// <summary>Says how a list was understood, and what was left out of it.</summary>
internal static class ListReport
{
    private const int MostQuoted = 3;

    /// <param name="table">The list, once it is read.</param>
    /// <param name="whole">A sentence on what it holds.</param>
    public static string[] Summary(ListTable table, string whole)
    {
        var plain = table.Layout.Others.Where(field => field.Headings.Length > 0).Select(field => From(table, field));
        string?[] readings =
        [
            From(table, table.Layout.Id),
            $"sides from {string.Join(" × ", table.Sizes.Select(column => column.Quoted))}",
            .. table.Readings, .. plain,
        ];
        string[] lines = [whole, $"Columns: {string.Join("; ", readings.OfType<string>())}."];
        return table.Witnesses.Count == 0 ? lines : [.. lines, $"This agrees with {Words.Joined(table.Witnesses)}."];
    }

    /// <summary>Says so if a column has gaps, since a forgotten weight should not pass for none.</summary>
    public static void NoteBlanks(ListTable table, IEnumerable<Entry> entries, Field field, string takenAs)
    {
        if (table[field] is not { } column) return;
        if (table.PlacesOf(entries.Where(entry => entry[column].IsBlank)) is { } blank)
        {
            table.Notes.Add($"The {field.Name} is empty in {blank}, and was taken as {takenAs}.");
        }
    }

    /// <summary>Tells of the rows and columns that are left once the fields and the rules have taken theirs.</summary>
    public static void NoteLeftovers(ListTable table)
    {
        var (source, body) = (table.Source, table.Body);
        if (source.PlacesOf(body.Hidden) is { } hidden)
        {
            table.Notes.Add(
                $"Left out, since it is hidden: {hidden}.{(body.Totals.Count > 0 ? " A total may include it." : "")}");
        }

        if (source.PlacesOf(body.Remarks) is { } remarks)
        {
            var texts = body.Remarks.Take(MostQuoted).Select(row => row.Text);
            table.Notes.Add($"Passed over as text: {remarks} ({Words.Quoted(texts)}).");
        }

        table.Notes.AddRange(table.Columns.Except(table.Unused)
            .Where(column => column.Heading.Text != "" && column.IsHidden)
            .Select(column => $"The column {column.Quoted} was read, though it is hidden."));

        var unused = table.Unused.Select(column => (Column: column, Holding: Holding(table, column))).ToList();
        var explained = unused.Where(one => one.Holding is not (null or ""))
            .GroupBy(one => one.Holding, one => one.Column.Quoted)
            .Select(same => $"{Words.Joined(same)} as {same.Key}").ToList();
        if (explained.Count > 0) table.Notes.Add($"Passed over: {string.Join("; ", explained)}.");
        var rest = unused.Where(one => one.Holding is null).Select(one => one.Column.Quoted).ToList();
        if (rest.Count > 0) table.Notes.Add($"Unused columns: {string.Join(", ", rest)}.");
    }

    /// <summary>What a column seems to hold, if that might matter. Empty if another note has told of it.</summary>
    private static string? Holding(ListTable table, ListColumn column) =>
        table.IsPassedOver(column, out string? holding) ? holding ?? ""
        : table.Ignored.Has(column.Heading.Text) || !column.Filled.Any() ? null
        : column.Says(Term.Hazard) ? "a restriction that needs a column 'tags' and --separate"
        : column.Says(Term.Chargeable) || (column.Says(Term.Weight) && column.Says(Term.Volume | Term.Size))
            ? "a weight for billing"
        : column.Says(Term.Tare) ? "an empty weight"
        : column.Subject == Subject.Restriction || (column.Says(Term.Limit) && Measure.Weight.Has(column.Heading.Unit))
            ? $"a limit that is not understood ({table.Layout.Flag} can say which it is)"
        : column.HasNumbers && (column.Subject == Subject.Weight || column.Says(Term.Weight))
            ? "a weight of something else"
        : column.HasNumbers && !column.Says(Term.Amount)
            && (column.Subject is Subject.Count or Subject.Pack || column.Says(Term.Quantity))
            ? "a count of something else"
        : column.Subject == Subject.Unknown
            && column.Filled.All(cell =>
                !cell.Text.Any(char.IsDigit) && Words.Flag(cell.Text.Split(' ')[0], "") is not null)
            ? $"yes or no to an unknown question (if it is a restriction, name it with {table.Layout.Flag})"
        : null;

    private static string? From(ListTable table, Field field) =>
        table[field] is { } column ? $"{field.Name} from {column.Quoted}" : null;
}
