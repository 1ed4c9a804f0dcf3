using CsCheck;
using PackLab.Studies;

namespace PackLab.Tests.Studies;

/// <summary>The built-in orders and the printed tables, checked against each other.</summary>
public sealed class ShoeBoxDataTests
{
    [Fact]
    public void The_orders_have_the_printed_numbers_of_boxes() => Assert.Equal(
        [256, 268, 100, 252, 186, 269, 163, 245, 252, 300, 265, 210],
        Instances.ShoeOrders().Select(order => order.BoxCount));

    [Fact]
    public void The_floor_area_of_each_order_is_its_printed_lower_bound()
    {
        foreach (var order in Instances.ShoeOrders())
        {
            var printed = Published.Table("shoe-boxes/table-5").Only("instance", order.Name);
            Assert.Equal(Assert.Single(printed.Numbers("areaBound")) ?? 0, FloorArea(order), 0.051);
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(7)]
    public void The_printed_gaps_follow_from_the_printed_areas(int table)
    {
        foreach (var row in Published.Table($"shoe-boxes/table-{table}").Rows.Values)
        {
            double bound = FloorArea(Instances.Named($"{row["instance"]}"));
            Assert.Equal(row.GetAs<double>("gap"), 100 * (row.GetAs<double>("area") / bound - 1), 0.06);
        }
    }

    [Fact]
    public void Table_6_repeats_the_counts_of_Table_5() => Assert.Equal(
        Published.Table("shoe-boxes/table-5").Numbers("cost").Take(4),
        Published.Table("shoe-boxes/table-6").Numbers("cost"));

    [Fact]
    public void A_random_order_keeps_to_the_generator_and_is_found_by_its_name() => Gen.Int[0, 999_999].ForAll(seed =>
    {
        var order = Instances.RandomShoeOrder(seed);

        Assert.InRange(order.BoxCount, 150, 300);
        Assert.InRange(order.Boxes.Count, 2, 4);
        Assert.Distinct(order.Boxes.Select(box => (box.Length, box.Width, box.Height)));
        Assert.All(order.Boxes, box => Assert.True(box.Quantity > 0));
        Assert.Equal(order, Instances.Named(order.Name));
    }, 200);

    [Fact]
    public void An_unknown_order_or_a_negative_seed_is_refused()
    {
        Assert.Contains("'mo5'", Assert.Throws<InputException>(() => Instances.Named("mo5")).Message);
        Assert.Contains("-1", Assert.Throws<InputException>(() => Instances.RandomShoeOrder(-1)).Message);
    }

    private static double FloorArea(Problem order) => order.Boxes.Sum(box => box.Quantity * box.Length * box.Width);
}
