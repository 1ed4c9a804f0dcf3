namespace PackLab;

/// <summary>
/// Reads the orders of Elhedhli, Gzara and Yildiz (2019): upright boxes for the fewest pallets of
/// 1200 × 800 × 2055 mm. Load capacities, reductions and support shapes are passed over, and there are no rules.
/// </summary>
/// <remarks>
/// <para>
/// Each line gives a type's width, depth and height in whole mm, and then its weight, load capacity, two reductions,
/// support shape, quantity and number. The file's width is our length. Boxes may turn about the vertical.
/// </para>
/// <para>
/// The load capacities do not become <see cref="Box.MaxLoad"/>, because the files give no unit for them, and their
/// weights, from 0 to 13,880, seem to mix units. Without the reductions and support shapes, every top carries over its
/// whole area.
/// </para>
/// </remarks>
public static class ElhedhliFile
{
    private static readonly Container Pallet = new("pallet", 1200, 800, 2055);
    private static readonly string[] Shapes = ["FULL", "CORNERS", "ALL_EDGES", "LONG_EDGES", "SHORT_EDGES"];

    private static readonly string[] Fields =
    [
        "width", "depth", "height", "weight", "load capacity", "width reduction", "depth reduction", "support shape",
        "quantity", "number",
    ];

    /// <summary>Reads a file. Its problem is named after it.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not in this format.</exception>
    public static Problem Read(string path) => ProblemFile.NamedAfter(path, TextFile.Read(path, Parse));

    /// <summary>Reads the text of a file. A type's id is its number.</summary>
    /// <param name="text">A line such as <c>300 200 100 5 900 0 0 FULL 2 17</c> for each type of box.</param>
    /// <exception cref="InputException">The text is not in this format.</exception>
    public static Problem Parse(string text)
    {
        Box[] boxes = [.. CellLine.Of(text).Select(ReadBox)];
        return boxes.Length > 0
            ? new Problem([Pallet.PublishedIn("mm")], boxes).Validated()
            : throw new InputException("the file is empty. It should have a line for each type of box.");
    }

    /// <summary>Whether one of its first rows names a support shape, in whichever column.</summary>
    internal static bool Recognises(string text) => text.AsSpan().TrimStart() is not ['{' or '[' or '/', ..]
        && CellLine.Of(text).Take(3).SelectMany(line => line.Cells).SelectMany(cell => cell.Split())
            .Intersect(Shapes, StringComparer.OrdinalIgnoreCase).Any();

    private static Box ReadBox(CellLine line)
    {
        if (line.Cells.Length != Fields.Length)
        {
            throw line.Refusal(
                $"expected '{string.Join(", ", Fields)}', "
                + $"but found {Text.Count(line.Cells.Length, "value", "values")}.");
        }

        return new Box(Text.Of(Number(9)), Side(0), Side(1), Side(2))
        {
            Weight = Number(3),
            Quantity = Number(8) <= int.MaxValue ? (int)Number(8) : throw line.Refusal("the quantity is too large."),
            Vertical = Sides.Height,
        };

        long Number(int column) => line.Whole(line.Cells[column], Fields[column]);

        long Side(int column) =>
            Number(column) > 0 ? Number(column) : throw line.Refusal($"the {Fields[column]} is 0.");
    }
}
