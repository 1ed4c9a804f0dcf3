using CsCheck;
using PackLab.Studies;

namespace PackLab.Tests.Lists;

public sealed class RandomListTests
{
    private const int Cases = 1500;

    [Fact]
    public void An_order_in_any_layout_and_vocabulary_never_comes_back_as_another()
    {
        var refusals = new List<string>();
        Gen.Int.ForAll(cases: Cases, assert: seed =>
        {
            var written = new RandomList(seed);
            try
            {
                var list = BoxList.Parse("list", written.Bytes().GetAwaiter().GetResult(), null);
                Assert.True(written.Boxes.Order().SequenceEqual(BoxesOf(list).Order()), $"{written}\n{list}");
            }
            catch (InputException refusal)
            {
                refusals.Add($"{written}\n{refusal.Message}");
            }
        });

        // Refusing them all would be safe, and of no use.
        Assert.True(refusals.Count <= Cases / 50, $"{refusals.Count} refused, as\n{refusals.FirstOrDefault()}");
    }

    internal static IEnumerable<(int, int, int, decimal, bool)> BoxesOf(BoxList list)
    {
        double scale = list.Units is ({ } unit, "kg") ? (double)Units.Millimetres[unit] / 10 : double.NaN;
        return list.Boxes.SelectMany(box => Enumerable.Repeat(
            (Whole(box.Length), Whole(box.Width), Whole(box.Height), Math.Round((decimal)box.Weight, 6), box.Fragile),
            box.Quantity));

        int Whole(double side) => Math.Round(side * scale, 6) is var cm && double.IsInteger(cm) ? (int)cm : -1;
    }
}
