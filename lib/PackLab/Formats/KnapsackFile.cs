using System.Globalization;

namespace PackLab;

/// <summary>
/// Reads Egeblad and Pisinger's <c>.3kp</c> files: one container to fill, and boxes that have a value, turn freely and
/// weigh nothing.
/// </summary>
/// <remarks>
/// <para>A file has a line for the container, and then one for each type of box:</para>
/// <code>
/// dim, 120, 80, 100              the container's length, width and height
/// box, 0, 40, 30, 20, 24200, 3   the type's number, its three sides, its value and its quantity
/// </code>
/// <para>Numbers are whole, in plain digits. Semicolons, tabs or blanks may stand for the commas.</para>
/// </remarks>
public static class KnapsackFile
{
    private static readonly string[] DimFields = ["length", "width", "height"];
    private static readonly string[] BoxFields = ["number", .. DimFields, "value", "quantity"];

    /// <summary>Reads a file. Its problem is named after it.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not in this format.</exception>
    public static Problem Read(string path) =>
        TextFile.Read(path, Parse) with { Name = Path.GetFileNameWithoutExtension(path) };

    /// <summary>Reads the text of a file.</summary>
    /// <param name="text">A line <c>dim, 9, 8, 7</c>, then one such as <c>box, 0, 4, 3, 2, 224, 1</c> a type.</param>
    /// <exception cref="InputException">The text is not in this format.</exception>
    public static Problem Parse(string text)
    {
        CellLine[] lines = [.. CellLine.Of(text)];
        if (lines.Length == 0) throw new InputException("the file is empty. It should start with a 'dim' line.");

        long[] sides = lines[0].NumbersAfter("dim", DimFields);
        var container = new Container("container", sides[0], sides[1], sides[2]);
        return new Problem([container], [.. lines.Skip(1).Select(ReadBox)]) { Objectives = [Objective.Load] }
            .Validated();
    }

    internal static bool HasExtension(string path) => path.EndsWith(".3kp", StringComparison.OrdinalIgnoreCase);

    private static Box ReadBox(CellLine line)
    {
        long[] row = line.NumbersAfter("box", BoxFields);
        return new Box(row[0].ToString(CultureInfo.InvariantCulture), row[1], row[2], row[3])
        {
            Value = row[4],
            Quantity = row[5] <= int.MaxValue ? (int)row[5] : throw line.Refusal("the quantity is too large."),
        };
    }
}
