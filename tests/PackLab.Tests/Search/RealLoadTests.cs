using CsCheck;
using PackLab.Geometry;
using PackLab.Search;
using PackLab.Search.Exact;
using static PackLab.Tests.Search.AutoCases;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Search;

/// <summary>That each rule of real loads is kept, and costs no more than it must.</summary>
public class RealLoadTests
{
    private static readonly Auto Blocks = new() { RuinRecreate = false, Exact = false };
    private static readonly Auto Ruins = new() { BlockBeam = false, Exact = false, EqualBoxes = false };
    private static readonly Box Slab = new("slab", 10, 10, 2) { Vertical = Sides.Height };

    public static TheoryData<bool> WithBlocksOrRuins { get; } = [true, false];

    [Theory]
    [InlineData(2, 89)]
    [InlineData(10, 83)]
    [InlineData(50, 79)]
    public void Stops_cost_little_under_full_support(int stops, double fill)
    {
        var problems = Enumerable.Range(2, 3).Select(kind => Instances.BischoffRatcliff(kind, 200 + kind))
            .Select(problem => Instances.WithStops(problem, stops) with { Rules = FullSupport });

        Assert.InRange(problems.Average(problem => Valid(Blocks, problem).Figures.Fill), fill, 100);
    }

    [Theory]
    [InlineData(true, 85)]
    [InlineData(false, 79)]
    public void A_users_order_of_unloading_steers_the_searches_too(bool withBlocks, double fill)
    {
        var dealt = Instances.WithStops(Instances.BischoffRatcliff(4, 201), stops: 4) with { Rules = MostSupport };
        var problem = dealt.WithBoxes(box => box with { Stop = null, Family = $"{box.Stop}" });

        var result = Valid(withBlocks ? Blocks : Ruins, problem.WithRules(new UnloadingRule()));

        Assert.InRange(result.Figures.Fill, fill, 100);
    }

    /// <summary>Two layers, each sawn into six. The upper has the higher tiers, and each part its own stop.</summary>
    [Fact]
    public void A_container_is_filled_to_the_brim_under_stops_and_tiers() => Gen.Int.ForAll(cases: 5, assert: seed =>
    {
        var rng = new Rng(seed);
        List<Box> boxes = [];
        for (int layer = 0; layer < 2; layer++)
        {
            int[] ends = [0, 15 + rng.Below(10), 35 + rng.Below(10), 60];
            for (int row = 0; row < 3; row++)
            {
                int width = 8 + rng.Below(9);
                var box = new Box("", ends[row + 1] - ends[row], width, 12 + 6 * layer) { Tier = layer };
                box = box with { Stop = 6 - 3 * layer - row, Vertical = Sides.Height };
                boxes.Add(box with { Id = $"{boxes.Count}" });
                boxes.Add(box with { Id = $"{boxes.Count}", Width = 25 - width });
            }
        }

        var result = Pack(new([new("truck", 60, 25, 30)], boxes) { Rules = MostSupport }, steps: 30_000);

        Assert.Equal((1, "exact"), (result.Plan.Loads.Count, result.FoundBy));
    });

    [Theory]
    [MemberData(nameof(WithBlocksOrRuins))]
    public void An_obstacle_holds_boxes_up_unless_it_is_fragile(bool withBlocks)
    {
        var arch = new Obstacle(default, new(4, 10, 2));
        Box[] boxes = [Slab with { Quantity = 4 }, Slab with { Id = "filler", Length = 6, Turn = false }];

        Assert.Equal(5, Packed(arch));
        Assert.Equal(1, Packed(arch with { Fragile = true }));

        int Packed(Obstacle obstacle) => Valid(
            withBlocks ? Blocks : Ruins,
            Loading(Bin with { Obstacles = [obstacle] }, boxes) with { Rules = FullSupport }).Figures.Boxes;
    }

    [Theory]
    [MemberData(nameof(WithBlocksOrRuins))]
    public void A_fragile_box_may_stand_right_beneath_an_obstacle(bool withBlocks)
    {
        var cooler = new Obstacle(new(0, 0, 4), new(5, 5, 6)) { Weight = 100 };
        Box[] boxes = [Slab with { MaxLoad = 1 }, Slab with { Id = "glass", Fragile = true, Weight = 1 }];
        var problem = Loading(Bin with { Obstacles = [cooler] }, boxes);

        Assert.Equal(2, Valid(withBlocks ? Blocks : Ruins, problem).Figures.Boxes);
    }

    /// <summary>On the boxes' grid, the two obstacles share a cell.</summary>
    [Fact]
    public void The_search_on_overlaps_finds_no_fault_among_obstacles()
    {
        var post = new Obstacle(default, new(0.5, 10, 10));
        var bin = Bin with { Obstacles = [post, post with { Position = new(0.5, 0, 0) }] };
        var cargo = new PackLab.Search.RuinRecreate.Cargo(new Problem([bin], [Cube("cube") with { Quantity = 3 }]));
        var tests = new FitTests(cargo, new Auto().Start(cargo.Problem, Work(1)));
        var test = tests.Of(tests.CarrierOf(bin), signature: 0, [0, 0, 0]);

        test.Work(steps: 100);

        Assert.Equal(Verdict.Fits, test.Verdict);
        Assert.Empty(Checker.Check(cargo.Problem, new([Gravity.Settle(bin, test.Boxes)])));
    }

    /// <summary>With the cooler, the crate's center must be from x = 10.9 to 11.9, which no corner gives.</summary>
    [Theory]
    [MemberData(nameof(WithBlocksOrRuins))]
    public void A_load_slides_between_the_wheel_arches_until_the_axles_carry_it(bool withBlocks)
    {
        var arch = new Obstacle(new(5, 0, 0), new(4, 2, 2));
        var van = new Container("van", 20, 10, 10)
        {
            Axles = [new(0, 55), new(20, 60)],
            Obstacles = [arch, arch with { Position = new(5, 8, 0) }, new(new(0, 0, 9), new(2, 10, 1)) { Weight = 10 }],
        };
        var crate = new Box("crate", 4, 6, 4) { Weight = 100, Turn = false, Vertical = Sides.Height };

        var result = Valid(withBlocks ? Blocks : Ruins, Loading(van, crate) with { Rules = FullSupport });

        Assert.InRange(result.Plan.Loads[0].Boxes[0].Center.X, 10.9 - 1e-6, 11.9 + 1e-6);
    }

    /// <summary>The two axles leave the center of the crate from x = 9 to 11.</summary>
    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 1)]
    [InlineData(false, 4)]
    public void A_load_finds_its_balance_on_top_of_obstacles(bool withBlocks, int parts)
    {
        var size = new Size(20 / parts, 10, 1);
        var deck = Enumerable.Range(0, parts).Select(at => new Obstacle(new(size.Length * at, 0, 0), size));
        var truck = new Container("truck", 20, 10, 10) { Axles = [new(0, 55), new(20, 55)], Obstacles = [.. deck] };
        var problem = Loading(truck, new Box("crate", 4, 4, 4) { Weight = 100 }) with { Rules = FullSupport };

        var result = Valid(withBlocks ? Blocks : Ruins, problem);

        Assert.InRange(result.Plan.Loads[0].Boxes[0].Center.X, 9 - 1e-6, 11 + 1e-6);
    }

    [Fact]
    public void An_open_length_reaches_as_far_as_the_axles_need()
    {
        var trailer = new Container("trailer", 40, 10, 10) { Axles = [new(0, 25), new(20, 100)], Open = Sides.Length };

        var result = Pack(new([trailer], [Cube("coil", 100)]) { Objectives = [Objective.Size] });

        Assert.Equal(16, result.Plan.Loads[0].Size.Length, 1e-5);
    }

    [Fact]
    public void Equal_cartons_lose_nothing_to_their_stops()
    {
        var carton = new Box("carton", 500, 380, 290) { Quantity = 1152, Vertical = Sides.Height };
        var order = new Problem([new("40 ft", 12_032, 2352, 2393)], [carton]) { Rules = MostSupport };

        var result = Pack(Instances.WithStops(order, stops: 30), steps: 20);

        Assert.Equal((1, "equal-boxes"), (result.Plan.Loads.Count, result.FoundBy));
    }

    /// <summary>In small units, the checker's slack alone would let the whole column stand.</summary>
    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 1)]
    [InlineData(true, 1000)]
    [InlineData(false, 1000)]
    public void A_limit_on_pressure_is_met_exactly_in_any_unit(bool withBlocks, double unit)
    {
        var problem = Loading(Bin, Slab with { Quantity = 5, Weight = 1, MaxPressure = 0.02 });

        Assert.Equal(3, Valid(withBlocks ? Blocks : Ruins, Scaled(problem, unit)).Figures.Boxes);
    }

    [Theory]
    [MemberData(nameof(WithBlocksOrRuins))]
    public void Required_boxes_of_no_value_go_in_and_no_more_of_them(bool withBlocks)
    {
        Box[] boxes = [Slab with { Quantity = 9, Value = 0, MinQuantity = 2 }, Cube("gold") with { Quantity = 200 }];

        var packed = Valid(withBlocks ? Blocks : Ruins, Loading(Bin, boxes)).Plan.PackedById();

        Assert.Equal((2, 75), (packed["slab"], packed["gold"]));
    }

    [Fact]
    public void The_later_stops_leave_room_for_the_required_boxes_of_the_first()
    {
        var twice = Instances.BischoffRatcliff(5, 201).WithBoxes(box => box with { Quantity = 2 * box.Quantity });
        var problem = Instances.WithStops(twice, stops: 5) with { Rules = FullSupport };
        problem = problem.WithBoxes(box => box with { MinQuantity = box.Stop == 1 ? box.Quantity : 0 });

        var result = Valid(Blocks, problem);

        Assert.Equal("block-beam", result.FoundBy);
        Assert.InRange(result.Figures.Fill, 80, 100);
    }

    /// <summary>The densest shipment leaves room for no other, and the best choice leaves it out.</summary>
    [Theory]
    [MemberData(nameof(WithBlocksOrRuins))]
    public void Shipments_are_chosen_as_a_whole(bool withBlocks)
    {
        Box[] boxes =
        [
            Slab with { Id = "a", Quantity = 4, Value = 11, Shipment = "a" },
            Slab with { Id = "b", Quantity = 2, Value = 10, Shipment = "b" },
            Slab with { Id = "c", Quantity = 2, Value = 1, Shipment = "c" },
            Slab with { Id = "d", Value = 28, Shipment = "c" },
        ];

        Assert.Equal(50, Valid(withBlocks ? Blocks : Ruins, Loading(Bin, boxes)).Figures[Objective.Load]);
    }

    [Fact]
    public void Many_small_shipments_of_a_few_types_still_fill_a_container()
    {
        var dealt = Instances.WithStops(Instances.BischoffRatcliff(2, 201), stops: 30) with { Rules = MostSupport };
        var problem = dealt.WithBoxes(box => box with { Stop = null, Shipment = $"{box.Stop}" });

        Assert.InRange(Valid(Blocks, problem, steps: 2000).Figures.Fill, 89, 100);
    }

    [Fact]
    public void The_exact_search_proves_what_separated_goods_need()
    {
        // In a ring of five tags, each is kept from its neighbours. So two containers do not suffice.
        var ring = Enumerable.Range(0, 5).Select(at => Cube($"{at}") with { Tags = [$"{at}"] });
        var pairs = Enumerable.Range(0, 5).Select(at => new TagPair($"{at}", $"{(at + 1) % 5}"));
        var problem = InBin([.. ring]) with { Rules = new() { Separate = [.. pairs] } };

        var best = Pack(problem);
        Assert.Equal((2, Status.Optimal, 3), (Bounds.Of(problem)[Objective.Cost], best.Status, best.Plan.Loads.Count));

        var required = problem.WithBoxes(box => box with { MinQuantity = 1 });
        var result = Solve(required with { Containers = [Bin with { Count = 2 }], Objectives = [Objective.Load] });
        Assert.Equal(Status.Impossible, result.Status);
        Assert.Contains("the required boxes", result.Message);
    }

    [Theory]
    [MemberData(nameof(WithBlocksOrRuins))]
    public void A_users_rule_on_contents_is_kept_to_its_limit(bool withBlocks)
    {
        var problem = Loading(Bin, Cube("light") with { Quantity = 100 }, Cube("heavy", 9) with { Quantity = 100 });

        var packed = Valid(withBlocks ? Blocks : Ruins, problem.WithRules(new FewHeavy(7))).Plan.PackedById();

        Assert.Equal((100, 7), (packed["light"], packed["heavy"]));
    }

    /// <summary>The acid needs two containers, so all the food must gather in the third.</summary>
    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.001, 3000)]
    public void Goods_make_way_for_those_that_they_bar(double hazardOfOthers, long steps)
    {
        var truck = new Container("truck", 100, 100, 100) { Capacities = Hazard(5.5) };
        var trucks = Enumerable.Range(1, 4).Select(seed =>
        {
            var rng = new Rng(seed);
            Box[] boxes =
            [
                .. Some("plain", 30, side: 29, hazardOfOthers), .. Some("food", 15, side: 29, hazardOfOthers),
                .. Some("acid", 10, side: 10, hazard: 1),
            ];
            var problem = new Problem([truck], boxes) { Rules = new() { Separate = [new("food", "acid")] } };
            return Valid(Ruins, problem, steps).Plan.Loads.Count;

            IEnumerable<Box> Some(string tag, int count, int side, double hazard) =>
                from at in Enumerable.Range(0, count)
                select new Box($"{tag}{at}", side + rng.Below(5), side + rng.Below(5), side - rng.Below(5))
                {
                    Tags = [tag],
                    Uses = hazard > 0 ? Hazard(hazard) : [],
                };
        });

        Assert.Equal([3, 3, 3, 3], trucks.ToArray());

        static Dictionary<string, double> Hazard(double amount) => new() { ["hazard"] = amount };
    }

    [Fact]
    public void A_box_that_stays_out_for_the_other_goods_is_told_so()
    {
        Box[] boxes = [Slab with { Quantity = 6, Tags = ["food"] }, Cube("acid") with { Tags = ["acid"] }];

        var result = Pack(Loading(Bin, boxes) with { Rules = new() { Separate = [new("food", "acid")] } });

        Assert.Equal(
            ["no place was found", "separate: it may not join what any container holds"],
            result.Plan.Unpacked.Select(left => left.Reason));
    }

    [Fact]
    public void A_large_order_of_different_boxes_gets_a_first_plan_under_any_rules()
    {
        var (order, rng) = (Order(4000, seed: 1, Objective.Cost), new Rng(1));
        var hall = new Container("hall", 40, 20, 20) { Obstacles = [new(new(10, 0, 0), new(4, 2, 2))] };
        var problem = order.WithBoxes(box => box with
        {
            Weight = rng.Unit(),
            Stop = 1 + rng.Below(3),
            Shipment = rng.Chance(0.5) ? $"{rng.Below(400)}" : null,
        });

        var result = Valid(Ruins with { RuinRecreate = false }, problem with { Containers = [hall] }, steps: 1);

        Assert.InRange(result.Figures.Fill, 75, 100);
    }

    private static Problem Loading(Container container, params Box[] boxes) =>
        new([container], boxes) { Objectives = [Objective.Load] };

    private static Result Valid(Auto auto, Problem problem, long steps = 600)
    {
        var result = auto.Solve(problem, Work(steps));
        Assert.Empty(result.Violations);
        return result;
    }

    private sealed record FewHeavy(int Most) : ContentsRule
    {
        public override bool Forbids(LoadContents contents) => contents.Sum(box => box.Weight > 5 ? 1 : 0) > Most;
    }
}
