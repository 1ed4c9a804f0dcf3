using CsCheck;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Solving;

public class RealLoadReasonTests
{
    private static readonly Box A = Cube("a", 1) with { Shipment = "order" }, B = A with { Id = "b" };
    private static readonly Box Food = Cube("bread") with { Tags = ["food"] };
    private static readonly Box Acid = Cube("lye") with { Tags = ["acid"] };
    private static readonly Rules Apart = new() { Separate = [new("food", "acid")] };

    [Fact]
    public void A_shipment_that_fits_no_container_says_why()
    {
        Assert.Null(Infeasibility.To(A, InBin(A, B with { Quantity = 124 })));
        Because("it has too much volume", InBin(A, B with { Quantity = 125 }));
        Because("it is too heavy", new([Bin with { MaxWeight = 1.9 }], [A, B]));
        Because("none takes each of its boxes", InBin(A, B with { Length = 11 }));
        Because(
            "its boxes are too large to go in together",
            InBin(A, new("b", 6, 6, 6) { Quantity = 2, Shipment = "order" }));
        Because(
            "it uses too much of a capacity",
            new([Bin with { Capacities = Hazard(3) }], [A, B with { Quantity = 2, Uses = Hazard(2) }]));
        Because(
            "it has both 'food' and 'acid'",
            InBin(A, Food with { Shipment = "order" }, Acid with { Shipment = "order" }) with { Rules = Apart });

        static void Because(string cause, Problem problem)
        {
            Assert.Equal($"shipment: 'order' fits no container, since {cause}", Infeasibility.To(A, problem));
            Assert.Equal(Status.Impossible, new Result(problem, Plan.Empty, new() { Method = "given" }).Status);
        }
    }

    [Fact]
    public void A_shipment_needs_one_container_that_passes_every_test()
    {
        var problem = new Problem([Bin with { MaxWeight = 1 }, new("small", 2, 2, 2)], [A, B]);
        Assert.EndsWith("it is too heavy", Infeasibility.To(A, problem));
        Assert.Null(Infeasibility.To(A, problem with { Containers = [.. problem.Containers, new("long", 4, 2, 2)] }));
    }

    [Fact]
    public void A_box_without_copies_does_not_hold_its_shipment_back() =>
        Assert.Null(Infeasibility.ToAnyPlan(InBin(A, B with { Length = 11, Quantity = 0 })));

    [Fact]
    public void Required_boxes_that_cannot_all_go_make_a_load_impossible()
    {
        var half = new Box("half", 10, 10, 5) { Quantity = 5, MinQuantity = 2 };
        Assert.Null(Infeasibility.ToAnyPlan(UnderLoad(half)));

        var result = Scripted.Returning(Bin.Holding(half.At(0, 0, 0)), UnderLoad(half with { MinQuantity = 3 }));
        Assert.Equal(Status.Impossible, result.Status);
        Assert.Contains("The boxes that must be packed cannot all go. The boxes have more volume", result.Message);
    }

    [Fact]
    public void One_required_copy_takes_its_shipment_along()
    {
        var problem = UnderLoad(Cube("free"), A, B with { Length = 11 });
        Assert.Null(Infeasibility.ToAnyPlan(problem));
        Assert.Contains(
            "Box 'b' fits nowhere (size",
            Infeasibility.ToAnyPlan(problem.WithBoxes(box => box == A ? box with { MinQuantity = 1 } : box)));
    }

    [Fact]
    public void A_capacity_is_named_when_one_box_or_all_exceed_it()
    {
        var capped = Bin with { Count = 2, Capacities = Hazard(3) };
        var problem = new Problem([capped], [Cube("a") with { Uses = Hazard(1) }]);
        Assert.Equal(
            "capacities: it uses more 'hazard' than container 'bin' allows",
            Infeasibility.To(Cube("b") with { Uses = Hazard(3.1) }, problem));
        Assert.Null(Infeasibility.ToAnyPlan(problem.WithBoxes(box => box with { Quantity = 6 })));
        Assert.Equal(
            "The boxes use more 'hazard' than all containers at hand allow.",
            Infeasibility.ToAnyPlan(problem.WithBoxes(box => box with { Quantity = 7 })));
    }

    [Fact]
    public void A_box_with_both_tags_of_a_pair_fits_nowhere() => Assert.Equal(
        "separate: it is both 'food' and 'acid'",
        Infeasibility.To(Food with { Tags = ["acid", "food"] }, InBin(Food) with { Rules = Apart }));

    [Fact]
    public void Separated_goods_are_the_cause_only_if_the_boxes_might_fit_without_them()
    {
        var problem = new Problem([Bin with { Count = 1 }], [Food, Acid]) { Rules = Apart };
        Assert.Null(Infeasibility.ToAnyPlan(problem with { Containers = [Bin with { Count = 2 }] }));
        Assert.EndsWith("too few to keep the separated goods apart.", Infeasibility.ToAnyPlan(problem));
        Assert.EndsWith(
            "too few for boxes of these sizes and weights.",
            Infeasibility.ToAnyPlan(problem.WithBoxes(box => box with { Length = 6, Width = 6, Height = 6 })));
    }

    [Fact]
    public void Axles_and_heavy_obstacles_lower_the_payload()
    {
        var truck = Bin with { Count = 1, Axles = [new(0, 4), new(10, 6)] };
        var cooled = truck with { Obstacles = [new(new(0, 0, 9), new(1, 1, 1)) { Weight = 3 }] };
        Assert.Null(Infeasibility.To(Cube("a", 10), new([truck], [A])));
        Assert.StartsWith("weight:", Infeasibility.To(Cube("a", 10.1), new([truck], [A])));
        Assert.Null(Infeasibility.ToAnyPlan(new([cooled], [Cube("a", 1) with { Quantity = 7 }])));
        Assert.Contains("weigh more", Infeasibility.ToAnyPlan(new([cooled], [Cube("a", 1) with { Quantity = 8 }])));
    }

    [Fact]
    public void A_box_must_fit_between_the_wheel_arches_or_above_them()
    {
        var arch = new Obstacle(new(4, 0, 0), new(2, 2, 3));
        var van = new Problem([Bin with { Obstacles = [arch, arch with { Position = new(4, 8, 0) }] }], [A]);
        Assert.Null(Infeasibility.To(new("between", 10, 6, 10), van));
        Assert.Null(Infeasibility.To(new("above", 10, 10, 7), van));
        Assert.Equal(
            "size: it is too large for the room that the obstacles leave", Infeasibility.To(new("c", 8, 8, 8), van));
    }

    [Fact]
    public void Containers_of_two_sizes_may_share_their_obstacles()
    {
        var van = Bin with { Obstacles = [new(new(0, 0, 0), new(4, 10, 10))] };
        Container[] vans = [van, van with { Length = 12 }, van];
        Assert.Equal([false, true, false], vans.Select(one => Infeasibility.HasRoomFor(one, new Size(8, 1, 1))));
    }

    [Fact]
    public void Room_among_obstacles_is_what_trying_every_place_finds() =>
        Gen.Select(Gen.Int, Gen.Int[1, 7], Gen.Int[1, 6], Gen.Int[1, 7]).ForAll(
            (seed, length, width, height) =>
            {
                var (rng, box) = (new Rng(seed), new Box("a", length, width, height));
                var cells = Enumerable.Range(0, 7 * 7 * 7).Select(at => new Point(at % 7, at / 7 % 7, at / 49));
                var taken = cells.Where(_ => rng.Chance(0.03)).Take(20).Select(at => new Obstacle(at, new(1, 1, 1)));
                var container = new Container("bin", 7, 7, 7) { Obstacles = [.. taken] };
                bool fits = cells.Select(at => box.At(at.X, at.Y, at.Z)).Any(at =>
                    Axes.All(axis => at.End[axis] <= 7) && container.Obstacles.All(one =>
                        Axes.Any(axis => one.End[axis] <= at.Position[axis] || at.End[axis] <= one.Position[axis])));
                Assert.Equal(fits, Infeasibility.HasRoomFor(container, new Size(length, width, height)));
            },
            cases: 300);

    private static Axis[] Axes => Enum.GetValues<Axis>();

    private static Problem UnderLoad(params Box[] boxes) => InBin(boxes) with { Objectives = [Objective.Load] };

    private static Dictionary<string, double> Hazard(double amount) => new() { ["hazard"] = amount };
}
