using CsCheck;
using PackLab.Search;
using PackLab.Search.EqualBoxes;
using PackLab.Search.RuinRecreate;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

public class EqualBoxTests
{
    private static readonly Auto Alone =
        new() { BlockBeam = false, RuinRecreate = false, Exact = false, SingleLayer = false };

    [Fact]
    public void A_pallet_never_gets_fewer_cartons_than_its_best_five_block_layers() =>
        Gen.Select(Gen.Int[220, 520], Gen.Int[170, 380], Gen.Int[200, 400], Gen.Int[0, 3])
            .ForAll(cases: 40, assert: (length, width, height, variant) =>
            {
                var vertical = variant < 2 ? Sides.Height : Sides.All;
                var box = new Box("carton", length, width, height) { Quantity = 999, Vertical = vertical };
                var pallet = new Container("pallet", 1200, 800, 1000);

                var problem = Loading(pallet, box) with { Rules = variant % 2 == 0 ? FullSupport : new() };
                var result = Alone.Solve(problem, Work(300));

                Assert.Empty(result.Violations);
                double bound = result.Bounds[Objective.Load] / box.Volume + 1e-6;
                Assert.InRange(result.Figures.Boxes, FiveBlock.InLayers(box, pallet), bound);
            });

    // The first pairs of Lins, Lins and Morabito on which no five-block pattern is the best.
    [Theory]
    [InlineData(43, 26, 7, 3, 53)]
    [InlineData(87, 47, 7, 6, 97)]
    public void L_shaped_cuts_find_what_five_blocks_do_not(int length, int width, int a, int b, int boxes)
    {
        var box = new Box("carton", a, b, 1) { Quantity = 200, Vertical = Sides.Height };

        var result = Alone.Solve(Loading(new("pallet", length, width, 1), box), Work(100_000));

        Assert.Equal((Status.Optimal, boxes), (result.Status, result.Figures.Boxes));
    }

    [Fact]
    public void Any_rules_and_objectives_get_a_valid_plan() => Gen.Int.ForAll(cases: 150, assert: seed =>
    {
        var drawn = Draw(seed, mostBoxes: 1);
        var problem = drawn.WithBoxes(box => box with { Quantity = 2 + new Rng(seed).Below(60) });

        var result = Alone.Solve(problem, Work(50));

        Assert.DoesNotContain(result.Violations, broken => broken.Rule is not (Rule.Complete or Rule.Limits));
    });

    [Fact]
    public void The_fleet_is_the_smallest_of_the_fewest()
    {
        // A carton takes at most 30 cubes by weight. Four of the largest would do, but a smaller holds 27.
        Container[] cartons =
            [.. Enumerable.Range(1, 4).Select(side => new Container($"{side}", side, side, side) { MaxWeight = 30 })];
        var cubes = new Box("cube", 1, 1, 1) { Quantity = 92, Weight = 1 };

        var result = Alone.Solve(new(cartons, [cubes]) { Objectives = [Objective.Cost, Objective.Size] }, Work(10));

        Assert.Equal(["3", "3", "3", "3"], result.Plan.Loads.Select(load => load.ContainerId));
    }

    [Theory]
    [InlineData(Objective.Load, 16_000, 1)]
    [InlineData(Objective.Cost, 40_000, 3)]
    public void Thousands_of_boxes_take_the_large_loads_of_an_open_container(Objective aim, int copies, int loads)
    {
        var hall = new Container("hall", 1203, 1001, 997) { Open = Sides.All };
        var problem = new Problem([hall], [new("a", 37, 41, 53) { Quantity = copies }]) { Objectives = [aim] };

        var turns = new EqualBoxSearch(new Cargo(problem)).Turns(Alone.Start(problem, Work(2)));
        var plan = turns.First(turn => turn.Plan is not null).Plan!();

        Assert.Equal(loads, plan.Loads.Count);
        Assert.InRange(plan.Loads.Max(load => load.Boxes.Count), copies / (loads + 1), copies);
    }

    [Fact]
    public void A_box_that_is_thinner_than_a_cell_of_the_grid_still_has_a_bound()
    {
        var foil = new Box("foil", 100 * Math.PI, 100 * Math.E, 0.0005) { Quantity = 2, Vertical = Sides.Height };

        Assert.Equal(1, Bounds.Of(new([new("bin", 1200, 1200, 1000)], [foil]))[Objective.Cost]);
    }

    [Fact]
    public void An_open_floor_closes_around_a_pinwheel()
    {
        var tray = new Container("tray", 6, 6, 1) { Open = Sides.Length | Sides.Width, Count = 1 };
        var bricks = new Box("brick", 3, 2, 1) { Quantity = 4, Vertical = Sides.Height };
        var problem =
            new Problem([tray with { Length = 5.5, Width = 5.5 }], [bricks]) { Objectives = [Objective.Area] };

        Assert.Equal(new Size(5, 5, 1), Alone.Solve(problem, Work(10)).Plan.Loads.Single().Size);
    }

    [Fact]
    public void Pinwheels_serve_the_block_search_among_other_boxes()
    {
        Box[] boxes = [new("crate", 43, 32, 20) { Quantity = 12, Vertical = Sides.Height }, new("lid", 120, 80, 5)];
        var problem = Loading(new("pallet", 120, 80, 45), boxes) with { Rules = FullSupport };

        Assert.Equal(13, (Alone with { BlockBeam = true }).Solve(problem, Work(200)).Figures.Boxes);
    }

    private static Problem Loading(Container container, params Box[] boxes) =>
        new([container], boxes) { Objectives = [Objective.Load] };
}
