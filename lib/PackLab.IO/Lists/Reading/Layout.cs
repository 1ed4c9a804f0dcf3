namespace PackLab.IO.Lists;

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
