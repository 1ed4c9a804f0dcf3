namespace PackLab.IO.Lists;

/// <summary>Something that a column can hold.</summary>
/// <param name="name">What messages and <c>--column</c> call it.</param>
/// <param name="measure">What its numbers measure, if it holds numbers.</param>
/// <param name="headings">
/// Its headings, as <see cref="Heading"/> reduces them. Of two in a list, the earlier wins. A field has none if its
/// column is chosen by weighing the whole list.
/// </param>
internal sealed class Field(string name, Measure? measure = null, string headings = "")
{
    public string Name => name;

    public string[] Headings { get; } = headings.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public Measure? Measure => measure;
}
