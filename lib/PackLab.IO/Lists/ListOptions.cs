namespace PackLab.Studies;

/// <summary>What a list of boxes or containers may leave unsaid. By default, the list settles each itself.</summary>
public sealed record ListOptions
{
    /// <summary>The units of numbers that state none. Those that state another are converted.</summary>
    public Units Units { get; init; } = new();

    /// <summary>The decimal separator, <c>'.'</c> or <c>','</c>.</summary>
    /// <remarks>
    /// By default, the list's other numbers decide whether <c>1,200</c> is a thousand and two hundred: <c>4,5</c> makes
    /// the comma decimal. Where commas separate the cells, <c>1.200</c> is 1.2. Otherwise the totals or the density
    /// must leave only one reading, or the list is refused.
    /// </remarks>
    public char? DecimalSeparator { get; init; }

    /// <summary>The encoding of a text file, such as <c>windows-1250</c>.</summary>
    /// <remarks>
    /// By default, UTF-8, UTF-16 and UTF-32 are recognised. For any other file, the code page under which most headings
    /// are understood is taken, with a note.
    /// </remarks>
    public string? Encoding { get; init; }

    /// <summary>The name of the sheet of a workbook.</summary>
    /// <remarks>
    /// By default, the visible sheet with the headings is read. Of two such sheets, one that is named <i>containers</i>
    /// or has a payload holds the containers.
    /// </remarks>
    public string? Sheet { get; init; }

    /// <summary>
    /// Columns to pass over, each by its heading or by its rule: <c>stop</c>, <c>must ship</c>, <c>shipment</c>,
    /// <c>floor only</c>, <c>tier</c>, <c>max pressure</c>, <c>tags</c>, <c>uses</c>, <c>capacities</c> or
    /// <c>axles</c>. Any other name is refused. Default: none.
    /// </summary>
    public IReadOnlyList<string> IgnoredColumns { get; init => field = ValueList.Of(value); } =
        ValueList.Empty<string>();

    /// <summary>The heading that the user has given for each field.</summary>
    internal IReadOnlyList<KeyValuePair<string, string>> Columns { get; private init; } =
        ValueList.Empty<KeyValuePair<string, string>>();

    /// <summary>If true, the command line reads several lists with them, and checks the ignored names itself.</summary>
    internal bool IsShared { get; init; }

    /// <summary>These options, with a column named for a field, whatever its heading seems to say.</summary>
    /// <remarks>
    /// <para>If a total then disagrees with the column, that gives a note and no refusal.</para>
    /// <para>
    /// The fields of a list of boxes are <c>id</c>, <c>length</c>, <c>width</c>, <c>height</c>, <c>dimensions</c>,
    /// <c>quantity</c>, <c>box numbers</c>, <c>pieces</c> with <c>pieces per box</c>, <c>weight</c>,
    /// <c>total weight</c>, <c>value</c>, <c>family</c>, <c>max load</c>, <c>fragile</c>, <c>stackable</c>,
    /// <c>upright</c>, <c>tiltable</c>, <c>rotatable</c>, <c>turn</c>, <c>vertical</c>, <c>stop</c>, <c>must ship</c>,
    /// <c>shipment</c>, <c>floor only</c>, <c>tier</c>, <c>max pressure</c> and <c>tags</c>. Those of a list of
    /// containers are <c>id</c>, the sides, <c>dimensions</c>, <c>count</c>, <c>cost</c>, <c>max weight</c>,
    /// <c>max girth</c> and <c>open</c>.
    /// </para>
    /// </remarks>
    /// <param name="field">
    /// Such as <c>quantity</c>, <c>weight</c> (of one box), <c>total weight</c> (of a line), <c>length</c>,
    /// <c>dimensions</c> or <c>stackable</c>.
    /// </param>
    /// <param name="heading">
    /// The column's heading, its number from 1, or <c>none</c> if the list has no such column.
    /// </param>
    /// <example>
    /// <code>BoxList.Read("list.xlsx", new ListOptions().WithColumn("quantity", "No. of Pkgs"))</code>
    /// </example>
    public ListOptions WithColumn(string field, string heading)
    {
        ArgumentNullException.ThrowIfNull(field);
        ArgumentNullException.ThrowIfNull(heading);
        return this with { Columns = ValueList.Of<KeyValuePair<string, string>>([.. Columns, new(field, heading)]) };
    }
}
