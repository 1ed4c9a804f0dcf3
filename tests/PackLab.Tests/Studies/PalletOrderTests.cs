using CsCheck;
using PackLab.Studies;

namespace PackLab.Tests.Studies;

public sealed class PalletOrderTests
{
    [Theory]
    [InlineData("length")]
    [InlineData("width")]
    [InlineData("height")]
    public void Orders_meet_table_4_1(string side)
    {
        var printed = Published.Table("pallets/table-4-1").Only("side", side).Rows.Values.Single();
        double[] sides =
        [
            .. from seed in Enumerable.Range(1, 100)
               from box in Instances.PalletOrder(750, seed).Boxes
               from copy in Enumerable.Range(0, box.Quantity)
               select side switch { "length" => box.Length, "width" => box.Width, _ => box.Height },
        ];
        double mean = sides.Average(), deviation = Math.Sqrt(sides.Average(one => (one - mean) * (one - mean)));

        Assert.InRange(mean / printed.GetAs<double>("mean"), 0.99, 1.01);
        Assert.InRange(deviation / printed.GetAs<double>("deviation"), 0.93, 1.07);
        Assert.Equal((printed.GetAs<double>("least"), printed.GetAs<double>("most")), (sides.Min(), sides.Max()));
    }

    [Fact]
    public void An_order_has_its_boxes_upright_and_is_found_by_its_name() =>
        Gen.Select(Gen.Int[1, 300], Gen.Int[1, 1000]).ForAll(drawn =>
        {
            var order = Instances.PalletOrder(drawn.Item1, drawn.Item2);

            Assert.Equal(drawn.Item1, order.BoxCount);
            Assert.All(order.Boxes, box => Assert.True(box is { Vertical: Sides.Height, Quantity: >= 1 }));
            Assert.Equal(order, Instances.Named(order.Name));
        }, 50);

    [Fact]
    public void Articles_come_about_twice_and_differ_by_seed()
    {
        Assert.InRange(Instances.PalletOrder(20_000, 1).Boxes.Average(box => box.Quantity), 2.1, 2.25);
        Assert.NotEqual(Instances.PalletOrder(50, 1).Boxes, Instances.PalletOrder(50, 2).Boxes);
    }

    [Fact]
    public void The_pallet_and_the_rule_of_support_are_the_thesis_s()
    {
        var order = Instances.Named("pallet/750/1");

        Assert.Equal([new Container("pallet", 1219, 1016, 2200)], order.Containers);
        Assert.Equal(new Support { Area = 0.7, Corners = 4, Gap = 10 }, order.Rules.Support);
    }

    [Theory]
    [InlineData("table-4-3", "covered")]
    [InlineData("table-4-4", "boxes")]
    [InlineData("table-4-6", "covered")]
    [InlineData("table-4-7", "boxes")]
    public void A_published_table_accounts_for_every_box(string table, string column) =>
        Assert.Equal(750, Published.Table($"pallets/{table}").Rows.Values.Sum(row => row.GetAs<int>(column)));

    [Theory]
    [InlineData(0, 1)]
    [InlineData(100_001, 1)]
    [InlineData(750, 0)]
    public void Arguments_out_of_range_are_refused(int boxes, int seed) =>
        Assert.Contains("100,000", Assert.Throws<InputException>(() => Instances.PalletOrder(boxes, seed)).Message);
}
