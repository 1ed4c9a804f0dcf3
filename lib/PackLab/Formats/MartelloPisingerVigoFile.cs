namespace PackLab;

/// <summary>Reads Martello, Pisinger and Vigo's class files: boxes that may not turn, for the fewest bins.</summary>
public static class MartelloPisingerVigoFile
{
    /// <summary>Reads a file. Its problems are named after it and their numbers, as in <c>50/3</c>.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not in this format.</exception>
    public static IReadOnlyList<Problem> Read(string path) =>
        OrLibraryFile.NamedAfter(path, TextFile.Read(path, Parse));

    /// <summary>Reads the text of a file. Boxes of one size become one type, numbered as the first of them.</summary>
    /// <param name="text">
    /// For each instance: its number and two bounds, which are skipped; the number of boxes and the bin's three sides;
    /// then three sides a box.
    /// </param>
    /// <exception cref="InputException">The text is not in this format.</exception>
    public static IReadOnlyList<Problem> Parse(string text)
    {
        var lines = new NumberLines(text);
        List<Problem> problems = [ReadProblem(lines)];
        while (!lines.AtEnd) problems.Add(ReadProblem(lines));
        return problems;
    }

    /// <summary>Whether it starts with a line of three numbers, where an OR-Library file has one.</summary>
    internal static bool Recognises(string text) =>
        CellLine.Of(text).FirstOrDefault() is { Cells: [_, _, _] cells } && cells.All(cell => cell.All(char.IsDigit));

    /// <summary>Equal boxes as one type, numbered as the first of them.</summary>
    internal static Box[] InTypes(IEnumerable<Box> boxes) =>
    [
        .. boxes.Index().GroupBy(box => box.Item, box => box.Index + 1)
            .Select(same => same.Key with { Id = Text.Of(same.First()), Quantity = same.Count() }),
    ];

    private static Problem ReadProblem(NumberLines lines)
    {
        string name = Text.Of(lines.Next("an instance's number, lower bound and upper bound", 3)[0]);
        int firstLine = lines.Number;
        double[] bin = lines.Next("the number of boxes, and the bin's length, width and height", 4);
        int count = lines.Whole(bin[0], "the number of boxes");
        var sizes = new List<Box>();
        while (sizes.Count < count)
        {
            double[] sides = lines.Next($"the three sides of box {sizes.Count + 1} of {count}", 3);
            sizes.Add(new Box("", sides[0], sides[1], sides[2]) { Vertical = Sides.Height, Turn = false });
        }

        try
        {
            return new Problem([new("bin", bin[1], bin[2], bin[3])], InTypes(sizes)) { Name = name }.Validated();
        }
        catch (InputException error)
        {
            throw new InputException($"instance {name}, from line {firstLine}: {error.Message}", error);
        }
    }
}
