namespace PackLab;

/// <summary>Reads Tamke, Kuttner and Linß's routes: upright boxes that are known to fit one truck.</summary>
internal static class RouteFile
{
    private static readonly Container Truck = new("truck", 60, 25, 30);

    /// <summary>Null for a variant that no problem can state. Fragility is left out of no-lifo.</summary>
    private static readonly Dictionary<string, Rules?> Variants = new()
    {
        ["loading-only"] = new(),
        ["no-lifo"] = new() { Support = new() { Area = 0.75 } },
        ["no-support"] = null,
        ["no-fragility"] = null,
        ["all-constraints"] = null,
    };

    /// <summary>The routes for the fewest trucks, named as in <c>no-lifo/E016-03m/2</c>.</summary>
    public static Problem[] Parse(string text)
    {
        CellLine[] lines = [.. CellLine.Of(text)];
        if (lines.Length < 2) throw new InputException("the file has no routes.");
        return
        [
            .. from line in lines.Skip(1)
               let row = line.Named(lines[0].Cells)
               group row by (Variant: VariantOf(row), Name: $"{row["instance"]}/{row.Whole("route")}") into route
               let rules = Variants[route.Key.Variant]
               where rules is not null
               select new Problem([Truck], [.. route.Select(BoxOf)])
               {
                   Name = $"{route.Key.Variant}/{route.Key.Name}",
                   Rules = rules,
               }.Validated(),
        ];
    }

    private static string VariantOf(NamedCells row) => Variants.ContainsKey(row["variant"])
        ? row["variant"]
        : throw row.Line.Refusal($"{CellLine.Quoted(row["variant"])} is none of {CellLine.Quoted(Variants.Keys)}.");

    private static Box BoxOf(NamedCells row, int place) =>
        new(Text.Of(place + 1), row.Whole("length"), row.Whole("width"), row.Whole("height"))
        {
            Vertical = Sides.Height,
        };
}
