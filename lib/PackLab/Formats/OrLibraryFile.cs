namespace PackLab;

/// <summary>Reads the OR-Library's container loading files: BR0 to BR15, and thpack1 to thpack9.</summary>
/// <remarks>
/// <para>A file has lines of numbers, which are explained here on the right:</para>
/// <code>
/// 1                     the number of instances in the file
/// 1 2502505             the instance's number and, in BR, its seed
/// 587 233 220           the container
/// 2                     the number of box types
/// 1 108 0 76 0 30 1 40  the type's number; each side, with 1 if it may point up; the quantity
/// 2 110 0 43 1 25 1 33
/// </code>
/// <para>
/// Instances 18 to 20 of thpack9 lack the flag after one width. It is read as 1, like every other flag of that set.
/// </para>
/// </remarks>
public static class OrLibraryFile
{
    /// <summary>Reads a file. Its problems are named after it and their numbers, as in <c>BR7/1</c>.</summary>
    /// <param name="path">The file.</param>
    /// <param name="objective">The files state none. Use <see cref="Objective.Cost"/> for thpack9.</param>
    /// <exception cref="InputException">The file cannot be read, or is not in this format.</exception>
    public static IReadOnlyList<Problem> Read(string path, Objective objective = Objective.Load) =>
        NamedAfter(path, TextFile.Read(path, text => Parse(text, objective)));

    /// <summary>Reads the text of a file. Its problems are named by their numbers.</summary>
    /// <param name="text">The number of instances, then each: number, container, number of box types, types.</param>
    /// <param name="objective">The files state none. Use <see cref="Objective.Cost"/> for thpack9.</param>
    /// <exception cref="InputException">The text is not in this format.</exception>
    public static IReadOnlyList<Problem> Parse(string text, Objective objective = Objective.Load)
    {
        var lines = new NumberLines(text);
        int count = lines.NextCount("the number of instances");
        var problems = new List<Problem>();
        while (problems.Count < count) problems.Add(ReadProblem(lines, objective));
        lines.RequireEnd($"the first line announces {Text.Count(count, "instance", "instances")}");
        return problems;
    }

    internal static IReadOnlyList<Problem> NamedAfter(string path, IEnumerable<Problem> problems)
    {
        string group = Path.GetFileNameWithoutExtension(path);
        return [.. problems.Select(problem => problem with { Name = $"{group}/{problem.Name}" })];
    }

    private static Problem ReadProblem(NumberLines lines, Objective objective)
    {
        string name = Text.Of(lines.Next("an instance's number, and perhaps its seed", 1, 2)[0]);
        int firstLine = lines.Number;
        double[] sides = lines.Next("the container's length, width and height", 3);
        int types = lines.NextCount("the number of box types");
        var boxes = new List<Box>();
        while (boxes.Count < types) boxes.Add(ReadBox(lines));

        var container = new Container("container", sides[0], sides[1], sides[2]);
        try
        {
            return new Problem([container], boxes) { Name = name, Objectives = [objective] }.Validated();
        }
        catch (InputException error)
        {
            throw new InputException($"instance {name}, from line {firstLine}: {error.Message}", error);
        }
    }

    private static Box ReadBox(NumberLines lines)
    {
        const string what = "a box type: its number, three sides each with a 0 or 1, and its quantity";
        double[] row = lines.Next(what, 7, 8);

        // Instances 18 to 20 of thpack9 lack one width's flag. In that set, every side may point up.
        if (row is [_, _, 1, > 1, > 1, 1, _]) row = [.. row[..4], 1, .. row[4..]];
        if (row.Length < 8) throw lines.Refusal($"expected {what}, but found 7 values.");
        return BoxOf(row, lines);
    }

    /// <summary>From the first eight numbers of the line that was read last.</summary>
    internal static Box BoxOf(double[] row, NumberLines lines)
    {
        return new Box(Text.Of(row[0]), row[1], row[3], row[5])
        {
            Vertical = If(row[2], Sides.Length) | If(row[4], Sides.Width) | If(row[6], Sides.Height),
            Quantity = lines.Whole(row[7], "the quantity"),
        };

        Sides If(double flag, Sides side) => flag switch
        {
            0 => Sides.None,
            1 => side,
            _ => throw lines.Refusal($"the flag after the {Text.Of(side)} must be 0 or 1, not {Text.Of(flag)}."),
        };
    }
}
