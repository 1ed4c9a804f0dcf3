using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Solving;

public class RealLoadBoundTests
{
    private static readonly Container Capped = Bin with { Capacities = Hazard(3) };
    private static readonly Obstacle LowerHalf = new(new(0, 0, 0), new(10, 10, 5));

    [Fact]
    public void A_capacity_bounds_the_containers_and_the_load()
    {
        var problem = new Problem([Capped], [Cube("a") with { Quantity = 7, Uses = Hazard(1) }]);
        Assert.Equal((3, 3 * 8), (Cost(problem), Load(problem)));
    }

    [Fact]
    public void Boxes_that_use_over_half_of_a_capacity_go_alone() =>
        Assert.Equal(5, Cost(new([Capped], [Cube("a") with { Quantity = 5, Uses = Hazard(1.6) }])));

    [Fact]
    public void A_container_that_does_not_name_a_capacity_takes_any_amount()
    {
        var free = Bin with { Id = "free", Cost = 2 };
        Assert.Equal(2, Cost(new([Capped, free], [Cube("a") with { Quantity = 9, Uses = Hazard(1) }])));
    }

    [Fact]
    public void Two_axles_carry_no_more_than_their_limits_together()
    {
        var truck = Bin with { Axles = [new(0, 4), new(10, 6)] };
        var problem = new Problem([truck], [Cube("a", 2) with { Quantity = 11 }]);
        Assert.Equal((3, 5 * 8), (Cost(problem), Load(problem)));
    }

    [Fact]
    public void Obstacles_take_their_volume()
    {
        var problem = new Problem([Bin with { Obstacles = [LowerHalf] }], [new("a", 5, 5, 5) { Quantity = 9 }]);
        Assert.Equal((3, 500), (Cost(problem), Load(problem)));
    }

    [Fact]
    public void Obstacles_take_their_weight_from_the_payload()
    {
        var loaded = Bin with { MaxWeight = 10, Obstacles = [LowerHalf with { Weight = 6 }] };
        var problem = new Problem([loaded], [Cube("a", 2) with { Quantity = 5 }]);
        Assert.Equal((3, 2 * 8), (Cost(problem), Load(problem)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_container_that_its_obstacles_overload_takes_nothing_from_the_others(double weight)
    {
        var overloaded = Bin with { Id = "overloaded", MaxWeight = 1, Obstacles = [LowerHalf with { Weight = 3 }] };
        var problem = new Problem([Bin, overloaded], [Cube("a", weight) with { Quantity = 4 }]);
        Assert.Equal((1, 4 * 8), (Cost(problem), Load(problem)));
    }

    [Fact]
    public void A_container_that_many_obstacles_fill_takes_nothing_from_the_others()
    {
        var slices = Enumerable.Range(0, 40).Select(at => new Obstacle(new(at / 4.0, 0, 0), new(0.25, 10, 10)));
        var full = Bin with { Id = "full", Obstacles = [.. slices] };
        var problem = new Problem([Bin with { Count = 1 }, full], [Cube("a")]);
        Assert.Null(Infeasibility.ToAnyPlan(problem));
        Assert.Equal((1, 8), (Cost(problem), Load(problem)));
    }

    [Fact]
    public void Separated_goods_need_containers_of_their_own()
    {
        var problem = Separated(Tagged("a", 1), Tagged("b", 126), Tagged("c", 1));
        Assert.Equal(1 + 2 + 1, Cost(problem));
        Assert.Equal(1 + 2, Cost(problem with { Rules = new() { Separate = [new("a", "b"), new("b", "c")] } }));
    }

    [Fact]
    public void A_lone_container_takes_the_best_of_the_separated_goods_and_all_others()
    {
        var problem = Separated(Tagged("a", 2), Tagged("b", 3), Cube("plain"));
        Assert.Equal((3 + 1) * 8, Load(problem));
        Assert.Equal(6 * 8, Load(problem with { Containers = [Bin with { Count = 2 }] }));
    }

    [Fact]
    public void Shipments_of_over_half_a_container_go_alone()
    {
        var bulky = InBin([.. "abc".Select(id => Cube($"{id}", 1) with { Quantity = 63, Shipment = $"{id}" })]);
        var heavy = new Problem([Bin with { MaxWeight = 5 }], bulky.Boxes).WithBoxes(box => box with { Quantity = 3 });
        Assert.Equal((3, 3), (Cost(bulky), Cost(heavy)));
        Assert.Equal(2, Cost(bulky.WithBoxes(box => box with { Shipment = null })));
        Assert.Equal(2, Cost(heavy.WithBoxes(box => box with { Shipment = null })));
    }

    [Fact]
    public void Shipments_of_half_a_container_may_share_it_even_by_the_slack()
    {
        Box[] halves = [.. "ab".Select(id => new Box($"{id}", 0.1000008, 1, 1) { Quantity = 5, Shipment = $"{id}" })];
        var crate = new Container("crate", 1, 1, 1) { Count = 1 };
        var problem = new Problem([crate], halves);
        var row = Enumerable.Range(0, 10).Select(at => halves[at % 2].At(at / 10.0, 0, 0));
        Assert.Empty(Checker.Check(problem, crate.Holding([.. row])));
        Assert.Equal(1, Cost(problem));
        Assert.Null(Infeasibility.ToAnyPlan(problem.WithBoxes(box => box with { Shipment = "both" })));
    }

    [Fact]
    public void A_shipment_that_fits_no_container_adds_nothing_to_the_load() =>
        Assert.Equal(8, Load(InBin(Cube("a"), Cube("b") with { Quantity = 126, Shipment = "order" })));

    [Fact]
    public void Required_copies_take_room_from_more_valuable_ones()
    {
        var half = new Box("gold", 10, 10, 5) { Quantity = 2, Value = 100 };
        Assert.Equal(101, Load(InBin(half, half with { Id = "sand", Value = 1, MinQuantity = 1 })));
    }

    [Fact]
    public void Required_copies_and_their_shipments_bound_the_objectives_after_load()
    {
        var whole = new Box("whole", 10, 10, 10) { Quantity = 3, MinQuantity = 2 };
        var half = new Box("half", 10, 10, 5) { Shipment = "order" };
        var problem = new Problem([Bin with { Count = 9 }], [whole, half, half with { Id = "must", MinQuantity = 1 }])
        {
            Objectives = [Objective.Load, Objective.Cost, Objective.Families],
        };
        var bounds = Bounds.Of(problem.WithBoxes(box => box with { Family = box.Id }));
        Assert.Equal((3, 4), (bounds[Objective.Cost], bounds[Objective.Families]));
    }

    [Fact]
    public void An_optional_plate_may_lower_the_center_of_gravity()
    {
        var tall = new Box("tall", 2, 2, 8) { Weight = 1, MinQuantity = 1, Vertical = Sides.Height };
        var plate = new Box("plate", 2, 2, 1) { Weight = 99, Value = 0 };
        var problem = InBin(tall, plate) with { Objectives = [Objective.Load, Objective.Deviation] };
        var result = Scripted.Returning(Bin.Holding(plate.At(4, 4, 0), tall.At(4, 4, 1)), problem);
        Assert.Equal(0.545, result.Figures[Objective.Deviation], 1e-9);
        Assert.Equal((0.5, 0.5), (Bounds.Of(problem)[Objective.Deviation], result.Bounds[Objective.Deviation]));
        Assert.Equal(4, Bounds.Of(problem with { Boxes = [tall] })[Objective.Deviation]);
    }

    [Fact]
    public void A_heavy_obstacle_may_lower_the_center_of_gravity()
    {
        var ballast = new Obstacle(new(0, 0, 0), new(10, 10, 0.5)) { Weight = 99 };
        var problem = new Problem([Bin with { Obstacles = [ballast] }], [Cube("a", 1)]);
        Assert.Equal(0.25, Bounds.Of(problem with { Objectives = [Objective.Deviation] })[Objective.Deviation]);
    }

    private static double Cost(Problem problem) => Bounds.Of(problem)[Objective.Cost];

    private static double Load(Problem problem) =>
        Bounds.Of(problem with { Objectives = [Objective.Load] })[Objective.Load];

    private static Box Tagged(string tag, int copies) => Cube(tag) with { Quantity = copies, Tags = [tag] };

    private static Problem Separated(params Box[] boxes) =>
        InBin(boxes) with { Rules = new() { Separate = [new("a", "b"), new("b", "c"), new("c", "a")] } };

    private static Dictionary<string, double> Hazard(double amount) => new() { ["hazard"] = amount };
}
