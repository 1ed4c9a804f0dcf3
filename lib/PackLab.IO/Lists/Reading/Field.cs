namespace PackLab.IO.Lists;

/// <summary>Something that a column can hold.</summary>
/// <param name="name">What messages call it.</param>
/// <param name="headings">
/// Its headings, as <see cref="Heading"/> reduces them. Of two in a list, the earlier wins.
/// </param>
/// <param name="measure">What its numbers measure, if it holds numbers.</param>
internal sealed class Field(string name, string headings, Measure? measure = null)
{
    public string Name => name;

    public string[] Headings { get; } = headings.Split(' ');

    public Measure? Measure => measure;

    /// <summary>Those of its headings that no earlier one wins over, so that a list with both is refused.</summary>
    public string[] Rivals { get; init; } = [];

    /// <summary>A field that makes this one needless.</summary>
    public Field? GivesWayTo { get; init; }
}
