namespace PackLab.IO.Lists;

/// <summary>
/// Adds the rules in the columns that a list's plain fields have left. A list may have had such a column for another
/// purpose, so a note tells of each one that is read, and of each one that is passed over.
/// </summary>
internal static class RuleReader
{
    public static T[] Read<T>(ListTable table, RuleField<T>[] fields, T[] rows)
    {
        foreach (var field in fields.Where(field => !table.Ignored.Has(field.Name))) rows = Read(table, field, rows);
        return rows;
    }

    private static T[] Read<T>(ListTable table, RuleField<T> field, T[] rows)
    {
        var header = table.Header;
        int[] free = [.. header.Free.Where(at => !table.Ignored.Has(header.Headings[at].Text))];
        var candidates =
            from at in free
            let rank = field.Rank(header.Headings[at])
            where rank is not null
            orderby rank
            select new RuleColumn(table, at, free);
        var settled = new HashSet<int>();
        RuleColumn? taken = null;
        foreach (var column in candidates.Where(one => !settled.Contains(one.Index) && one.Texts.Any()))
        {
            try
            {
                var (changed, meaning) = field.Read(column, rows);
                if (taken is not null) throw new InputException($"{taken.Quoted} is read as '{field.Name}' already.");
                rows = [.. changed];
                taken = field.MayRepeat ? null : column;
                foreach (var one in column.Companions.Prepend(column)) header.TakeAsRule(one.Index);
                string name = IgnoredColumns.Spelt(field.MayRepeat ? column.Heading.Text : field.Name);
                table.Notes.Add(
                    $"{Subject(column)} read as '{field.Name}': {meaning} To turn this off, give --ignore-column "
                    + $"{name}.");
            }
            catch (InputException unfit)
            {
                table.Notes.Add($"{Subject(column)} passed over: {unfit.Message}");
            }

            settled.UnionWith(column.Companions.Select(one => one.Index));
        }

        return rows;
    }

    private static string Subject(RuleColumn column)
    {
        var names = column.Companions.Append(column).OrderBy(one => one.Index).Select(one => one.Quoted);
        return column.Companions.Count == 0
            ? $"The column {column.Quoted} was"
            : $"The columns {string.Join(", ", names)} were";
    }
}
