namespace PackLab;

/// <summary>Reads Tamke, Kuttner and Linß's routes: upright boxes that are known to fit one truck.</summary>
internal static class RouteFile
{
    private static readonly Container Truck = new("truck", 60, 25, 30);

    /// <summary>The variants that a problem can state. Fragility is left out of no-lifo.</summary>
    private static readonly Dictionary<string, Rules> Variants = new()
    {
        ["loading-only"] = new(),
        ["no-lifo"] = new() { Support = new() { Area = 0.75 } },
    };

    /// <summary>The routes for the fewest trucks, named as in <c>no-lifo/E016-03m/2</c>.</summary>
    public static Problem[] Parse(string text)
    {
        CellLine[] lines = [.. CellLine.Of(text)];
        if (lines is []) throw new InputException("the file is empty.");
        return
        [
            .. from line in lines.Skip(1)
               let row = line.Named(lines[0].Cells)
               where Variants.ContainsKey(row["variant"])
               group row by (Variant: row["variant"], Name: $"{row["instance"]}/{row["route"]}") into route
               select new Problem([Truck], [.. route.Select(BoxOf)])
               {
                   Name = $"{route.Key.Variant}/{route.Key.Name}",
                   Rules = Variants[route.Key.Variant],
               }.Validated(),
        ];
    }

    private static Box BoxOf(NamedCells row, int place) =>
        new(Text.Of(place + 1), row.Whole("length"), row.Whole("width"), row.Whole("height"))
        {
            Vertical = Sides.Height,
        };
}
