using System.Text;
using PackLab.Studies;

namespace PackLab.Tests.Lists;

/// <summary>A list in a line of a test, where a bar between blanks ends each row.</summary>
internal static class Written
{
    /// <param name="text">The list, with semicolons between its cells.</param>
    /// <param name="columns">The columns to name, as in <c>quantity=Cartons</c>.</param>
    public static BoxList Read(string text, params string[] columns) => BoxList.Parse(
        "list.csv",
        Encoding.UTF8.GetBytes(text.Replace(" | ", "\n")),
        columns.Select(pair => pair.Split('='))
            .Aggregate(new ListOptions(), (options, pair) => options.WithColumn(pair[0], pair[1])));

    public static string Refusal(string text, params string[] columns) => Sketch.RefusalOf(() => Read(text, columns));

    /// <summary>The boxes of each type, as in <c>50 20</c>.</summary>
    public static string Counts(this BoxList list) => string.Join(' ', list.Boxes.Select(box => box.Quantity));

    public static double Weight(this BoxList list) => Math.Round(list.Boxes.Sum(box => box.Quantity * box.Weight), 6);
}
