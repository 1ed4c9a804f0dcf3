using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Formats;

public class EverydaySetTests
{
    private const string Cartons = "small,12,22,32,100,10,20,30,600\nlarge,42,52,62,250,40,50,60,9000";
    private const string Items = "a1,2,mug,8,9,10,300\na1,1,mug,8,9,10,300\nb2,1,map,20,30,1,50\n";
    private const string Fleet = "BOXES\n1 20 2 3 4 1.5\n\nCONTAINERS\n1 2 10 6 16\n2 1 9 9 9\n";

    private const string Rectangles =
        "  3  PROBLEM CLASS\r\n  2  N. OF ITEMS\r\n  1  11  RELATIVE AND ABSOLUTE N. OF INSTANCE\r\n"
        + " 40  30  HBIN,WBIN\r\n  9  5  H(I),W(I),I=1,...,N\r\n  9  5\r\n";

    [Fact]
    public void A_shop_order_has_cartons_at_their_inner_size_and_without_their_tare()
    {
        var orders = ShopOrderFile.Orders(Items, ShopOrderFile.Cartons(Cartons));

        Assert.Equal([("a1", 3), ("b2", 1)], orders.Select(order => (order.Name, order.BoxCount)));
        Assert.Equal(new Container("small", 10, 20, 30) { MaxWeight = 500 }, orders[0].Containers[0]);
        Assert.Equal(new Box("1", 20, 30, 1) { Weight = 50 }, orders[1].Boxes.Single());
    }

    [Fact]
    public void A_fleet_states_its_values_by_volume()
    {
        var fleet = FleetFile.Parse(Fleet);

        Assert.Equal(new Box("1", 2, 3, 4) { Quantity = 20, Value = 36 }, fleet.Boxes.Single());
        Assert.Equal([2, 1], fleet.Containers.Select(container => container.Count));
    }

    [Fact]
    public void Rectangles_have_their_width_along_x_and_may_not_turn()
    {
        var problem = RectangleFile.Parse(Rectangles).Single();

        Assert.Equal(("3/2/1", new Size(30, 40, 1), 2), (problem.Name, problem.Containers[0].Size, problem.BoxCount));
        Assert.Equal([new Size(5, 9, 1)], problem.Boxes.Single().Orientations());
    }

    [Fact]
    public void A_mistake_is_refused_by_its_line()
    {
        Assert.Contains("but found 8 values", RefusalOf(() => ShopOrderFile.Cartons(Cartons[..^5])));
        Assert.Contains("line 2: expected a box's", RefusalOf(() => FleetFile.Parse(Fleet.Replace(" 1.5", ""))));
        Assert.Contains("rectangle 2 of 2", RefusalOf(() => RectangleFile.Parse(Rectangles[..^8])));
        Assert.Contains("Is it complete?", RefusalOf(() => RectangleFile.ParseClass(Rectangles)));
        Assert.Contains("empty", RefusalOf(() => ShopOrderFile.Orders("", [])));
    }

    [Fact]
    public void The_public_sets_are_whole()
    {
        Assert.Empty(Instances.ShopOrderSet(DataFolder.None));
        OutsideData.File("shop-orders/items.csv");
        InstanceSet[] sets =
            [Instances.ShopOrderSet(), Instances.RouteSet(), Instances.FleetSet(), Instances.RectangleSet()];

        Assert.Equal([2000, 352, 16, 500], sets.Select(set => set.Count));
        Assert.InRange(sets[3].Sum(problem => Bounds.Of(problem)[Objective.Cost]), 7000, 7225);
    }
}
