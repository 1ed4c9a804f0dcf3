using System.Text.RegularExpressions;

namespace PackLab;

/// <summary>
/// Reads the class files of rectangle bin packing, by Berkey and Wang and by Martello and Vigo. A rectangle becomes a
/// box of height 1 that may not turn, in a single layer.
/// </summary>
internal static partial class RectangleFile
{
    private const int InClass = 50;

    /// <summary>A whole class. Nothing else would show that a file was cut off between two problems.</summary>
    public static IReadOnlyList<Problem> ParseClass(string text) => Parse(text) is { Count: InClass } all
        ? all
        : throw new InputException($"a class has {InClass} instances, and this file does not. Is it complete?");

    /// <summary>The problems, named by their class, their rectangles and their number, as in <c>7/60/3</c>.</summary>
    public static IReadOnlyList<Problem> Parse(string text)
    {
        var lines = new NumberLines(Labels().Replace(text, ""));
        List<Problem> problems = [ReadProblem(lines)];
        while (!lines.AtEnd) problems.Add(ReadProblem(lines));
        return problems;
    }

    private static Problem ReadProblem(NumberLines lines)
    {
        var (kind, count) = (lines.NextCount("an instance's class"), lines.NextCount("the number of rectangles"));
        double number = lines.Next("the instance's number in its group and in its class", 2)[0];
        double[] bin = lines.Next("the bin's height and width", 2);
        var sizes = new List<Box>();
        while (sizes.Count < count)
        {
            double[] sides = lines.Next($"the height and width of rectangle {sizes.Count + 1} of {count}", 2);
            sizes.Add(new Box("", sides[1], sides[0], 1) { Vertical = Sides.Height, Turn = false });
        }

        return new Problem([new("bin", bin[1], bin[0], 1)], MartelloPisingerVigoFile.InTypes(sizes))
        {
            Name = $"{Text.Of(kind)}/{Text.Of(count)}/{Text.Of(number)}",
            Rules = new() { SingleLayer = true },
        }.Validated();
    }

    /// <summary>The words in capitals that follow the numbers of some lines.</summary>
    [GeneratedRegex(@"(?<=[0-9])[ \t]+[A-Z][^\r\n]*")]
    private static partial Regex Labels();
}
