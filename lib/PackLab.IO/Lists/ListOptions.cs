namespace PackLab.Studies;

/// <summary>What a list of boxes or containers may leave unsaid. By default, the list settles each itself.</summary>
public sealed record ListOptions
{
    /// <summary>The units of numbers that state none. Those that state another are converted.</summary>
    public Units Units { get; init; } = new();

    /// <summary>The decimal separator, <c>'.'</c> or <c>','</c>.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>The encoding of a text file, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>The name of the sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// Columns of rules to pass over, each by its heading or by its rule: <c>stop</c>, <c>must ship</c>,
    /// <c>shipment</c>, <c>floor only</c>, <c>tier</c>, <c>max pressure</c>, <c>tags</c>, <c>uses</c>,
    /// <c>capacities</c> or <c>axles</c>. Any other name is refused. Default: none.
    /// </summary>
    public IReadOnlyList<string> IgnoredColumns { get; init => field = ValueList.Of(value); } =
        ValueList.Empty<string>();

    /// <summary>If true, an ignored heading may be another list's, so the caller checks the names.</summary>
    internal bool IsShared { get; init; }
}
