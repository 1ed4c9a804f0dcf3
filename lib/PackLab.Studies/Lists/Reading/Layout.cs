namespace PackLab.Studies.Lists;

/// <summary>The columns that a kind of list may have. Every kind has three sides.</summary>
/// <param name="One">What a row is.</param>
/// <param name="Many">The plural.</param>
/// <param name="Id">The column that names a row.</param>
/// <param name="Others">The optional columns.</param>
internal sealed record Layout(string One, string Many, Field Id, Field[] Others)
{
    public static readonly Field
        Length = new(
            "length", "length len l lg long lange laenge longueur largo longitud lunghezza lengte", Measure.Length),
        Width = new("width", "width w wide breadth b breite largeur ancho larghezza breedte", Measure.Length),
        Height = new("height", "height h ht hgt high hohe hoehe hauteur alto altura altezza hoogte", Measure.Length),
        Depth = new("depth", "depth d deep tiefe profondeur profundidad fondo", Measure.Length),
        Dimensions = new(
            "dimensions",
            "dimensions dimension dims lxwxh lwh lxbxh dimensionslxwxh dimensionslwh abmessungen size",
            Measure.Length);

    public static readonly Field[] Sides = [Length, Width, Height];

    public IEnumerable<Field> Fields => [.. Sides, Depth, Dimensions, Id, .. Others];
}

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

    /// <summary>A field that makes this one needless.</summary>
    public Field? GivesWayTo { get; init; }
}
