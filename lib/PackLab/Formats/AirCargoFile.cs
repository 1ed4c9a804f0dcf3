namespace PackLab;

/// <summary>
/// Reads the box files of Paquay, Limbourg and Schyns (2018). The problem is to pack every box into the least volume
/// of <see cref="Instances.Ulds"/>, with all four corners of each base held.
/// </summary>
/// <remarks>
/// <para>
/// A file has no header, and a line such as <c>1200;800;1000;797;0;0;1;0;0</c> for each box. It gives the length, width
/// and height in whole mm, and the weight in whole kg. Three flags then say which of the sides may point up, one says
/// whether the box is fragile, and a last one, for dense boxes, is not used. Commas, tabs or blanks may stand for the
/// semicolons.
/// </para>
/// <para>The wall of a cut holds a corner within a <see cref="Support.WallGap"/> of 1 mm.</para>
/// </remarks>
public static class AirCargoFile
{
    private static readonly string[] Fields =
        ["length", "width", "height", "weight", "length up", "width up", "height up", "fragile", "dense"];

    /// <summary>Reads a file. Its problem is named after it.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not in this format.</exception>
    public static Problem Read(string path) => ProblemFile.NamedAfter(path, TextFile.Read(path, Parse));

    /// <summary>Reads the text of a file. The boxes' ids count from 0.</summary>
    /// <param name="text">A line such as <c>1200;800;1000;797;0;0;1;0;0</c> for each box, in mm and kg.</param>
    /// <exception cref="InputException">The text is not in this format.</exception>
    public static Problem Parse(string text)
    {
        Box[] boxes = [.. CellLine.Of(text).Select(ReadBox)];
        return boxes.Length > 0
            ? Instances.InUlds("", boxes).Validated()
            : throw new InputException("the file is empty. It should have a line for each box.");
    }

    /// <summary>Whether it starts with long rows, even under a title: neither JSON nor OR-Library files do.</summary>
    internal static bool Recognises(string text) => text.AsSpan().TrimStart() is not ['{' or '[' or '/', ..]
        && CellLine.Of(text).Take(3).Any(line => line.Cells.Length >= Fields.Length - 1);

    private static Box ReadBox(CellLine line)
    {
        if (line.Cells.Length != Fields.Length)
        {
            throw line.Refusal(
                $"expected '{string.Join("; ", Fields)}' as numbers, "
                + $"but found {Text.Count(line.Cells.Length, "value", "values")}.");
        }

        long[] row = [.. line.Cells.Zip(Fields, line.Whole)];
        if (Array.IndexOf(row, 0, 0, 3) is >= 0 and int side) throw line.Refusal($"the {Fields[side]} is 0.");

        var vertical = Up(4, Sides.Length) | Up(5, Sides.Width) | Up(6, Sides.Height);
        if (vertical == Sides.None) throw line.Refusal("no side may point up. Set one of the three flags to 1.");
        return new Box("", row[0], row[1], row[2]) { Weight = row[3], Vertical = vertical, Fragile = Flag(7) };

        Sides Up(int column, Sides sides) => Flag(column) ? sides : Sides.None;

        bool Flag(int column) => row[column] <= 1
            ? row[column] == 1
            : throw line.Refusal($"the flag '{Fields[column]}' must be 0 or 1, not {Text.Of(row[column])}.");
    }
}
