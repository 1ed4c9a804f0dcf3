namespace PackLab;

/// <summary>
/// Reads the orders of Libè's thesis: upright boxes for the fewest pallets, each with 70% of its base held by boxes at
/// most 10 mm below.
/// </summary>
/// <remarks>
/// A file gives the pallet as <c>bin width,depth,height</c>, and then each box as <c>box id,width,depth,height</c>, in
/// whole mm. The file's width is our length. Boxes may turn about the vertical.
/// </remarks>
public static class LibeFile
{
    private static readonly string[] BinFields = ["width", "depth", "height"];
    private static readonly string[] BoxFields = ["id", .. BinFields];

    /// <summary>Reads a file. Its problem is named after it.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not in this format.</exception>
    public static Problem Read(string path) => ProblemFile.NamedAfter(path, TextFile.Read(path, Parse));

    /// <summary>Reads the text of a file. Boxes of one size become one type, with the id of the first.</summary>
    /// <param name="text">A line <c>bin 800,1200,2000</c>, then one such as <c>box 0,300,200,100</c> a box.</param>
    /// <exception cref="InputException">The text is not in this format.</exception>
    public static Problem Parse(string text)
    {
        CellLine[] lines = [.. Lines(text)];
        if (lines.Length < 2) throw new InputException("the file should have a 'bin' line, and then 'box' lines.");

        long[] sides = lines[0].NumbersAfter("bin", BinFields);
        var boxes =
            from line in lines.Skip(1)
            let row = line.NumbersAfter("box", BoxFields)
            group Text.Of(row[0]) by new Box("", row[1], row[2], row[3]) into same
            select same.Key with { Id = same.First(), Quantity = same.Count(), Vertical = Sides.Height };
        var rules = new Rules { Support = new Support { Area = 0.7, Gap = 10 } };
        var pallet = new Container("pallet", sides[0], sides[1], sides[2]).PublishedIn("mm");
        return new Problem([pallet], [.. boxes]) { Rules = rules }.Validated();
    }

    /// <summary>Whether it starts with a 'bin' line, even under a title.</summary>
    internal static bool Recognises(string text) =>
        Lines(text).Take(3).Any(line => line.Cells[0].Equals("bin", StringComparison.OrdinalIgnoreCase));

    /// <summary>Only a blank parts the keyword from the first number.</summary>
    private static IEnumerable<CellLine> Lines(string text) => CellLine.Of(text).Select(line => line with
    {
        Cells = [.. line.Cells[0].Split((char[]?)null, 2, StringSplitOptions.TrimEntries), .. line.Cells[1..]],
    });
}
