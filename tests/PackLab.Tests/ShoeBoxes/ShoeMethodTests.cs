using CsCheck;
using PackLab.Mip;
using PackLab.Papers;

namespace PackLab.Tests.ShoeBoxes;

public class ShoeMethodTests
{
    private static readonly Problem Example1 = new(
        [new Container("carton", 2, 2, 1) { Open = Sides.All }],
        [Upright("small", 1, 1, 1, quantity: 2), Upright("long", 2, 1, 1, quantity: 2)])
    {
        Objectives = [Objective.Cost, Objective.Size],
    };

    private static readonly Budget Brief = new() { Work = 20 };

    [Fact]
    public void Algorithm_1_solves_example_1()
    {
        var result = new ShoeExact().Solve(Example1);
        Assert.Equal((Status.Optimal, 2, 6), (result.Status, result.Plan.Loads.Count, result.Figures[Objective.Size]));
    }

    [Theory]
    [InlineData(true, Objective.Area), InlineData(false, Objective.Size)]
    public void Algorithm_1_agrees_with_brute_force(bool singleLayer, Objective second) =>
        Tiny(singleLayer, second).ForAll(cases: 20, assert: problem =>
        {
            var result = new ShoeExact().Solve(problem);
            Assert.Equal(Status.Optimal, result.Status);
            Assert.Equal(BruteForce.Best(problem), (result.Plan.Loads.Count, Math.Round(result.Figures[second], 6)));
        });

    [Theory]
    [InlineData(true, Objective.Area), InlineData(false, Objective.Size)]
    public void The_heuristics_give_valid_plans_and_true_bounds(bool singleLayer, Objective second) =>
        Tiny(singleLayer, second).ForAll(cases: 8, assert: problem =>
        {
            int fewest = BruteForce.Best(problem).Cartons;
            foreach (var method in new[] { new ShoeShort(), new ShoeHomogeneous() })
            {
                var result = method.Solve(problem, Brief);
                Assert.Empty(result.Violations);
                Assert.InRange(fewest, result.Statistics["bound"], result.Plan.Loads.Count);
            }
        });

    [Theory]
    [InlineData(true, Objective.Area), InlineData(false, Objective.Size)]
    public void On_a_grid_and_unaided_each_algorithm_is_valid_and_the_first_finds_the_optimum(
        bool singleLayer, Objective second) => Tiny(singleLayer, second).ForAll(cases: 8, assert: problem =>
        {
            var best = BruteForce.Best(problem);
            foreach (var method in new ShoeMethod[] { new ShoeExact(), new ShoeShort(), new ShoeHomogeneous() })
            {
                var result = (method with { Backend = Backend.CpSat, WarmStart = false }).Solve(problem);
                Assert.Empty(result.Violations);
                Assert.Null(result.Message);
                Assert.InRange(best.Cartons, result.Bounds[Objective.Cost], result.Plan.Loads.Count);
                if (method is not ShoeExact) continue;
                Assert.Equal(best, (result.Plan.Loads.Count, Math.Round(result.Figures[second], 6)));
            }
        });

    [Theory, InlineData(0.1), InlineData(0.001), InlineData(1000)]
    public void On_a_grid_the_unit_does_not_change_the_answer(double unit)
    {
        var problem = Example1 with
        {
            Containers = [new("carton", 2 * unit, 2 * unit, unit) { Open = Sides.All }],
            Boxes = [Upright("small", unit, unit, unit, 2), Upright("long", 2 * unit, unit, unit, 2)],
        };

        var method = new ShoeExact { Backend = Backend.CpSat, WarmStart = false };

        Assert.All(Enumerable.Range(1, 6).Select(seed => method.Solve(problem, new() { Seed = seed })), result =>
        {
            Assert.Equal(2, result.Plan.Loads.Count);
            Assert.Equal(6, result.Figures[Objective.Size] / Math.Pow(unit, 3), 6);
        });
    }

    [Theory, InlineData(10.0 / 3, 10), InlineData(20, 5000)]
    public void Unaided_one_cube_gets_one_carton_of_its_size(double side, double most)
    {
        var problem = Example1 with
        {
            Containers = [new("carton", most, most, most) { Open = Sides.All }],
            Boxes = [Upright("cube", side, side, side)],
        };

        Assert.All(new ShoeMethod[] { new ShoeExact(), new ShoeShort() }, method => Assert.Equal(
            side,
            (method with { Backend = Backend.CpSat, WarmStart = false }).Solve(problem).Plan.Loads.Single().Size.Width,
            1e-6));
    }

    [Fact]
    public void A_grid_without_a_layout_proves_nothing()
    {
        // Nine bars have the area of the floor, and no quick bound sees that they cannot tile it.
        Box[] bars = [Upright("low", 4, 1, 2, 5), Upright("high", 4, 1, 3, 4)];
        var problem = Example1 with { Containers = [new("carton", 6, 6, 3)], Boxes = bars };

        var result = new ShoeExact { Backend = Backend.CpSat, WarmStart = false }.Solve(problem, Budget.Steps(2000));

        Assert.Equal((2, 1, Status.Feasible), (result.Plan.Loads.Count, result.Bounds[Objective.Cost], result.Status));
    }

    [Fact]
    public void A_layout_that_is_only_the_start_says_so_and_without_a_start_no_heuristic_steps_in()
    {
        var spent = new Budget { Cancellation = new CancellationToken(canceled: true) };

        Assert.Contains("In 2 of 2 cartons the layout is the warm start", new ShoeShort().Solve(Example1).Message);
        Assert.Contains("the warm start", new ShoeShort().SolveFront(Example1).Message);
        Assert.All(new ShoeMethod[] { new ShoeExact(), new ShoeShort(), new ShoeHomogeneous() }, method =>
            Assert.Equal(Status.NoneFound, (method with { WarmStart = false }).Solve(Example1, spent).Status));
    }

    [Fact]
    public void Without_a_plan_the_message_names_the_model_that_found_nothing()
    {
        var unaided = new ShoeShort { Backend = Backend.CpSat, WarmStart = false };
        var spent = new Budget { Cancellation = new CancellationToken(canceled: true) };

        Assert.StartsWith("Bin packing found no way", unaided.Solve(Example1, spent).Message);
        Assert.StartsWith("No round gave", (unaided with { CartonSeconds = 1e-9 }).Solve(Example1).Message);
    }

    [Fact]
    public void Bin_packing_gives_the_bounds_of_table_5() => Assert.Equal(
        [9, 10, 7, 16, 8, 15, 6, 10, 7, 6, 6, 15], Instances.ShoeOrders().Select(one => ShoeMethod.LeastCartons(one)));

    [Theory, InlineData(242_000, 1), InlineData(242_001, 2)]
    public void The_largest_carton_holds_242000_cubic_centimetres(int cubes, int cartons) => Assert.Equal(
        cartons,
        ShoeMethod.LeastCartons(
            Instances.ShoeOrder("co1") with { Boxes = [Upright("cube", 1, 1, 1, cubes)], Rules = new Rules() }));

    [Fact]
    public void Boxes_are_spread_when_their_bulk_fits_but_their_shape_does_not()
    {
        var problem = Example1 with { Containers = [new("carton", 3, 3, 1)], Boxes = [Upright("a", 2, 2, 1, 4)] };
        var result = new ShoeShort().Solve(problem);
        Assert.Equal((true, 2, 2), (result.IsValid, result.Statistics["bound"], result.Statistics["rounds"]));
        Assert.Equal(4, result.Plan.Loads.Count);
        Assert.Equal(2, result.Statistics["models"]);
    }

    [Fact]
    public void Algorithm_3_mixes_no_more_cartons_than_there_are_types()
    {
        var problem = Example1 with
        {
            Containers = [new("carton", 5, 1, 1) { Open = Sides.All }],
            Boxes = [Upright("a", 3, 1, 1, 6), Upright("b", 2, 1, 1, 6)],
        };
        var loads = new ShoeHomogeneous().Solve(problem).Plan.Loads;
        Assert.Equal((8, 2), (loads.Count, loads.Count(load => load.Boxes.DistinctBy(box => box.BoxId).Count() > 1)));
        Assert.Equal(6, new ShoeShort().Solve(problem).Plan.Loads.Count);
    }

    [Theory, InlineData(true), InlineData(false)]
    public void Algorithm_3_may_mix_one_more_carton_after_its_first_round(bool warmStart)
    {
        // Four cartons hold these by area, but only with two squares in one, where they do not fit.
        var problem = Example1 with
        {
            Containers = [new("carton", 3, 3, 1)],
            Boxes = [Upright("square", 2, 2, 1, 5), Upright("rod", 3, 1, 1, 3)],
        };
        var result = new ShoeHomogeneous { WarmStart = warmStart }.Solve(problem);
        Assert.Equal((true, 2, 5), (result.IsValid, result.Statistics["rounds"], result.Plan.Loads.Count));
    }

    [Theory, InlineData(true), InlineData(false)]
    public void A_spent_budget_still_gives_a_valid_plan(bool singleLayer)
    {
        var order = Instances.ShoeOrder("ro4") with { Rules = new Rules { SingleLayer = singleLayer } };
        var spent = new Budget { Cancellation = new CancellationToken(canceled: true) };
        Solver[] methods = [new ShoeExact(), new ShoeShort(), new ShoeHomogeneous()];
        Assert.All(methods, method => Assert.Empty(method.Solve(order, spent).Violations));
    }

    [Fact]
    public void Equal_boxes_with_different_names_are_one_type()
    {
        var problem = Example1 with { Boxes = [Upright("red", 1, 1, 1, 3), Upright("blue", 1, 1, 1, 5)] };
        var result = new ShoeHomogeneous().Solve(problem);
        Assert.Equal((true, 2, 1), (result.IsValid, result.Plan.Loads.Count, result.Statistics["models"]));
    }

    [Fact]
    public void Algorithm_1_proves_that_the_cartons_at_hand_are_too_few() => Assert.Equal(
        Status.Impossible,
        new ShoeExact().Solve(new Problem([new("carton", 3, 3, 1) { Count = 1 }], [Upright("a", 2, 2, 1, 2)])).Status);

    [Fact]
    public void The_number_of_cartons_must_come_first() => Assert.Contains(
        "cost first",
        Assert.Throws<InputException>(
            () => new ShoeExact().Solve(Example1 with { Objectives = [Objective.Size, Objective.Cost] })).Message);

    private static Box Upright(string id, double length, double width, double height, int quantity = 1) =>
        new(id, length, width, height) { Quantity = quantity, Vertical = Sides.Height };

    private static Gen<Problem> Tiny(bool singleLayer, Objective second) =>
        from sizes in Gen.Select(Gen.Int[1, 3], Gen.Int[1, 3], Gen.Int[1, 2]).Array[3, 5]
        from girth in Gen.Int[14, 18]
        from longest in Gen.Bool
        from open in Gen.Int[0, 2].Select(draw => draw == 0 ? Sides.Width | Sides.Height : Sides.All)
        let carton = new Container("carton", 4, 4, 3) { Open = open, MaxGirth = girth, LengthIsLongest = longest }
        let boxes = sizes.Select((size, index) => Upright($"{index}", size.Item1, size.Item2, size.Item3))
        select new Problem([carton], [.. boxes])
        {
            Objectives = [Objective.Cost, second],
            Rules = new Rules { SingleLayer = singleLayer },
        };
}
