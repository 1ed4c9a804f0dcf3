namespace PackLab;

/// <summary>
/// Reads the real orders and the cartons of BoxPacker's test data, in mm and g. They have no headings.
/// </summary>
internal static class ShopOrderFile
{
    private static readonly string[] CartonFields =
    [
        "name", "outer width", "outer length", "outer depth", "tare", "inner width", "inner length", "inner depth",
        "gross limit",
    ];

    private static readonly string[] ItemFields =
        ["order", "quantity", "article", "width", "length", "depth", "weight"];

    /// <summary>The cartons at their inner size. The payload is the gross limit less the tare.</summary>
    public static Container[] Cartons(string text) =>
    [
        .. from line in LinesOf(text)
           let row = line.Named(CartonFields)
           select new Container(
               row["name"], row.Whole("inner width"), row.Whole("inner length"), row.Whole("inner depth"))
           {
               MaxWeight = row.Whole("gross limit") - row.Whole("tare"),
           },
    ];

    /// <summary>Each order for the fewest cartons, and then the smallest. Its items may lie any way up.</summary>
    public static Problem[] Orders(string text, Container[] cartons) =>
    [
        .. from line in LinesOf(text)
           let row = line.Named(ItemFields)
           group row by row["order"] into order
           select new Problem(cartons, [.. order.Select(ItemOf)])
           {
               Name = order.Key,
               Objectives = [Objective.Cost, Objective.Size],
               Units = new("mm", "g"),
           }.Validated(),
    ];

    private static List<CellLine> LinesOf(string text) =>
        CellLine.Of(text).ToList() is [_, ..] lines ? lines : throw new InputException("the file is empty.");

    // An order may list one article twice, so the place in the order names the item.
    private static Box ItemOf(NamedCells row, int place) =>
        new(Text.Of(place + 1), row.Whole("width"), row.Whole("length"), row.Whole("depth"))
        {
            Quantity = (int)Math.Min(row.Whole("quantity"), int.MaxValue),
            Weight = row.Whole("weight"),
        };
}
