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
}
