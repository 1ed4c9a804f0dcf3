namespace PackLab.IO.Lists;

/// <summary>
/// Adds the rules in the columns that a list's plain fields have left. A list may have had such a column for another
/// purpose, so a note tells of each one that is read, and of each one that is passed over.
/// </summary>
internal static class RuleReader
{
    /// <param name="table">The list.</param>
    /// <param name="entries">The entry that each of the rows was made from.</param>
    /// <param name="fields">The rules.</param>
    /// <param name="rows">What the plain fields have made.</param>
    public static T[] Read<T>(ListTable table, IReadOnlyList<Entry> entries, RuleField<T>[] fields, T[] rows)
    {
        foreach (var field in fields.Where(field => !table.Ignored.Has(field.Name)))
        {
            if (!table.IsNamed(field.Name)) rows = Read(table, entries, field, rows);
            if (table.Named(field.Name) is not { } column) continue;
            rows = ReadNamed(new(table, entries, column, []) { Heading = field.Plainest(column.Heading) }, field, rows);
        }

        return rows;
    }

    private static T[] ReadNamed<T>(RuleColumn column, RuleField<T> field, T[] rows)
    {
        RequireSound(column);
        try
        {
            var (changed, meaning) = field.Read(column, rows);
            column.Table.Notes.Add($"{Subject(column)} read as '{field.Name}': {meaning}");
            return [.. changed];
        }
        catch (InputException unfit)
        {
            throw new InputException(
                $"{column.Column.Quoted} cannot be read as '{field.Name}': {unfit.Message}", unfit);
        }
    }

    private static T[] Read<T>(ListTable table, IReadOnlyList<Entry> entries, RuleField<T> field, T[] rows)
    {
        ListColumn[] free = [.. table.Free];
        var candidates =
            from one in free
            let rank = field.Rank(one.Heading)
            where rank is not null
            orderby rank
            select new RuleColumn(table, entries, one, free);
        var settled = new HashSet<ListColumn>();
        RuleColumn? taken = null;
        foreach (var column in candidates.Where(one => !settled.Contains(one.Column) && one.Texts.Any()))
        {
            if (taken is null) RequireSound(column);
            try
            {
                var (changed, meaning) = field.Read(column, rows);
                if (taken is not null)
                {
                    throw new InputException($"{taken.Column.Quoted} is read as '{field.Name}' already.");
                }

                rows = [.. changed];
                taken = field.MayRepeat ? null : column;
                foreach (var one in column.Companions.Prepend(column)) table.Take(one.Column);
                string name = IgnoredColumns.Spelt(field.MayRepeat ? column.Heading.Text : field.Name);
                table.Notes.Add(
                    $"{Subject(column)} read as '{field.Name}': {meaning} To turn this off, give --ignore-column "
                    + $"{name}.");
            }
            catch (InputException unfit)
            {
                table.Notes.Add($"{Subject(column)} passed over: {unfit.Message}");
                foreach (var one in column.Companions.Prepend(column)) table.PassOver(one.Column);
            }

            settled.UnionWith(column.Companions.Select(one => one.Column));
        }

        return rows;
    }

    // A failed formula does not show that the column is meant for something else.
    private static void RequireSound(RuleColumn column)
    {
        foreach (var entry in column.Entries) entry.Sound(column.Column);
    }

    private static string Subject(RuleColumn column)
    {
        var names = column.Companions.Append(column).Select(one => one.Column).OrderBy(one => one.Index);
        return column.Companions.Count == 0
            ? $"The column {column.Column.Quoted} was"
            : $"The columns {string.Join(", ", names.Select(one => one.Quoted))} were";
    }
}
