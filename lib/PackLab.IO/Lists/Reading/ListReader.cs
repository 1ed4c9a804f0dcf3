using Deedle;

namespace PackLab.IO.Lists;

/// <summary>What a list holds, with the table that it was read from.</summary>
/// <typeparam name="T">What a row makes.</typeparam>
internal sealed record ListReading<T>(ListTable Table, T[] Rows);

/// <summary>Reads a kind of list from a file or a frame.</summary>
/// <typeparam name="T">What a row makes.</typeparam>
internal sealed class ListReader<T>(Layout layout, Func<ListTable, T[]> read)
{
    public ListReading<T> Read(byte[] bytes, ListOptions? options) =>
        Read(search => Source.Of(bytes, search, options ?? new()), options ?? new());

    public ListReading<T> Read<TRow>(Frame<TRow, string> frame, ListOptions? options) =>
        Read(_ => Source.Of(frame), options ?? new());

    private ListReading<T> Read(Func<HeaderSearch, Source> open, ListOptions options)
    {
        try
        {
            var search = new HeaderSearch(layout, new NamedColumns(layout, options.Columns));
            var table = new ListTable(open(search), search, options);
            return (table.Notation.IsOpen ? UnderOneSeparator(table, options) : null) ?? new(table, read(table));
        }
        catch (InputException refusal) when (!options.IsShared && refusal.Message.Contains(layout.Flag))
        {
            throw new InputException($"{refusal.Message} In code, {layout.Flag} is ListOptions.WithColumn.", refusal);
        }
    }

    /// <summary>Where <c>1,200</c> has two readings, the totals or the density may leave only one.</summary>
    private ListReading<T>? UnderOneSeparator(ListTable table, ListOptions options)
    {
        var readings = ".,".Select(Attempt).OfType<(char Mark, ListReading<T> Reading)>().ToList();
        if (readings is not [var (mark, only)]) return null;
        only.Table.Notes.Add(
            $"The decimal separator was taken to be the {(mark == '.' ? "point" : "comma")}, since only so do the "
            + "figures make sense together.");
        return only;

        (char, ListReading<T>)? Attempt(char separator)
        {
            try
            {
                var again = new ListTable(table.Source, table.Search, options with { DecimalSeparator = separator });
                var reading = new ListReading<T>(again, read(again));
                return again.IsDoubted ? null : (separator, reading);
            }
            catch (InputException)
            {
                return null;
            }
        }
    }
}
