namespace PackLab;

/// <summary>Reads Tamke, Kuttner and Linß's routes: upright boxes that are known to fit one truck.</summary>
internal static class RouteFile
{
    private static readonly Container Truck = new("truck", 60, 25, 30);

    /// <summary>Null for the variant that no problem can state: it lets boxes float beside fragile ones.</summary>
    private static readonly Dictionary<string, Variant?> Variants = new()
    {
        ["loading-only"] = new(Support: false, Stops: false, Tiers: false),
        ["no-lifo"] = new(Support: true, Stops: false, Tiers: true),
        ["no-support"] = null,
        ["no-fragility"] = new(Support: true, Stops: true, Tiers: false),
        ["all-constraints"] = new(Support: true, Stops: true, Tiers: true),
    };

    /// <summary>The routes for the fewest trucks, named as in <c>no-lifo/E016-03m/2</c>.</summary>
    public static Problem[] Parse(string text) => [.. Routes(text).Select(route => route.Problem)];

    /// <summary>The same, each with its authors' plan.</summary>
    public static (Problem Problem, Plan Plan)[] ParseWithPlans(string text) =>
    [
        .. from route in Routes(text)
           let plan = new Plan([new Load(Truck, route.Rows.Zip(route.Problem.Boxes, PlacementOf))])
           select (route.Problem, Tidy.Plan(route.Problem, plan)),
    ];

    private static IEnumerable<(Problem Problem, NamedCells[] Rows)> Routes(string text)
    {
        CellLine[] lines = [.. CellLine.Of(text)];
        if (lines.Length < 2) throw new InputException("the file has no routes.");
        return
            from line in lines.Skip(1)
            let row = line.Named(lines[0].Cells)
            group row by (Variant: VariantOf(row), Name: $"{row["instance"]}/{row.Whole("route")}") into route
            let variant = Variants[route.Key.Variant]
            where variant is not null
            let problem = new Problem([Truck], [.. route.Select((row, place) => BoxOf(row, place, variant))])
            {
                Name = $"{route.Key.Variant}/{route.Key.Name}",
                Rules = new() { Support = variant.Support ? new() { Area = 0.75 } : null },
            }
            select (problem.Validated(), route.ToArray());
    }

    private static string VariantOf(NamedCells row) => Variants.ContainsKey(row["variant"])
        ? row["variant"]
        : throw row.Line.Refusal($"{CellLine.Quoted(row["variant"])} is none of {CellLine.Quoted(Variants.Keys)}.");

    private static Box BoxOf(NamedCells row, int place, Variant variant) =>
        new(Text.Of(place + 1), row.Whole("length"), row.Whole("width"), row.Whole("height"))
        {
            Vertical = Sides.Height,
            Stop = variant.Stops ? (int)Math.Min(row.Whole("stop"), int.MaxValue) : null,
            Tier = variant.Tiers && Flag(row, "fragile") ? 1 : 0,
        };

    private static Placement PlacementOf(NamedCells row, Box box) => new(
        box.Id, new Point(row.Whole("x"), row.Whole("y"), row.Whole("z")),
        Flag(row, "turned") ? new(box.Width, box.Length, box.Height) : new(box.Length, box.Width, box.Height));

    private static bool Flag(NamedCells row, string field) => row.Whole(field) is <= 1 and var flag
        ? flag == 1
        : throw row.Line.Refusal($"{field} must be 0 or 1, not {CellLine.Quoted(row[field])}.");

    /// <summary>The rules: 75% support, the order of unloading, and fragile boxes only under fragile.</summary>
    private sealed record Variant(bool Support, bool Stops, bool Tiers);
}
