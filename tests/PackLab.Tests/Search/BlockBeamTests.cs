using CsCheck;
using PackLab.Papers;
using PackLab.Search.BlockBeam;
using PackLab.Studies;

namespace PackLab.Tests.Search;

public class BlockBeamTests
{
    private static readonly BlockBeamSearch Search = new() { Blocks = 300 };
    private static readonly Budget Brief = new() { Work = 60, Threads = 1 };

    [Fact]
    public void Any_mix_of_rules_gives_a_valid_plan_or_none()
    {
        int found = 0;
        Gen.Int.ForAll(cases: 1000, assert: seed =>
        {
            var result = (Search with { Overhangs = seed % 3 != 0 }).Solve(Draw(seed), Brief);

            Assert.True(result.IsValid || result.Figures.Boxes == 0, string.Join('\n', result.Violations));
            if (result.IsValid) found++;
        });
        Assert.InRange(found, 900, 1000);
    }

    [Theory]
    [InlineData(0.7, null, 0)]
    [InlineData(0.7, null, 2)]
    [InlineData(null, 2, 0)]
    public void A_looser_rule_on_support_is_made_use_of(double? area, int? corners, double gap)
    {
        var rules = new Rules { Support = new() { Area = area, Corners = corners, Gap = gap } };
        var problems =
            Enumerable.Range(101, 3).Select(number => Instances.BischoffRatcliff(12, number) with { Rules = rules });

        Assert.InRange(Fill(Search) - Fill(Search with { Overhangs = false }), 0.5, 10);

        double Fill(Solver solver) => problems.Select(problem => solver.Solve(problem, Brief with { Work = 300 }))
            .Average(result => result.IsValid ? result.Figures.Fill : 0);
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(1, 3)]
    public void A_box_rests_across_tops_that_are_within_the_gap(double gap, int packed)
    {
        Box[] boxes = [new("high", 6, 10, 8), new("low", 4, 10, 7), new("lid", 10, 10, 2) { Fragile = true }];
        var problem = Loading(new Container("bin", 10, 10, 10), boxes)
            .WithBoxes(box => box with { Vertical = Sides.Height });

        var result = Search.Solve(problem with { Rules = new() { Support = new() { Area = 1, Gap = gap } } }, Brief);

        Assert.Equal((true, packed), (result.IsValid, result.Figures.Boxes));
    }

    [Fact]
    public void A_box_bears_its_whole_limit_on_a_part_of_its_top()
    {
        var plate = new Box("plate", 10, 10, 1) { MaxLoad = 20, Weight = 30, Vertical = Sides.Height };
        var post = new Box("post", 2, 2, 9) { MaxLoad = 0, Weight = 10, Quantity = 3, Vertical = Sides.Height };

        var result = Search.Solve(Loading(new Container("bin", 10, 10, 10), plate, post), Brief);

        Assert.Equal((true, 3), (result.IsValid, result.Figures.Boxes));
        Assert.Contains(result.Plan.Loads[0].Boxes, box => box.BoxId == "plate");
    }

    [Fact]
    public void Every_box_rests_on_something_even_without_a_rule() =>
        Assert.True(Search.Solve(Instances.BischoffRatcliff(12, 101), Brief).Figures.Loads[0].SupportedArea.Min() > 0);

    [Fact]
    public void Equal_boxes_never_do_worse_than_their_best_grid() =>
        Gen.Select(Gen.Int[5, 90].Array[3], Gen.Bool).ForAll(cases: 60, assert: (tenths, supported) =>
        {
            var box = new Box("box", tenths[0] / 10.0, tenths[1] / 10.0, tenths[2] / 10.0) { Quantity = 100_000 };
            var problem = Loading(new Container("bin", 12, 10.5, 9.3), box) with
            {
                Rules = new() { Support = supported ? new() { Area = 1 } : null },
            };
            double grid = box.Orientations().Max(size =>
                Fit(12, size.Length) * Fit(10.5, size.Width) * Fit(9.3, size.Height));

            Assert.True(Search.Solve(problem, Brief).Figures.Boxes >= grid);

            static double Fit(double room, double side) => Math.Floor(room / side + 1e-9);
        });

    [Fact]
    public void A_lone_box_slides_to_the_middle_to_keep_a_limit_of_zero()
    {
        var rules = new Rules { MaxImbalance = new(0, 0) };
        var problem = Loading(Sketch.Bin, Sketch.Cube("cube", weight: 3)) with { Rules = rules };

        Assert.Equal(new Point(4, 4, 0), Search.Solve(problem).Plan.Loads[0].Boxes[0].Position);
    }

    [Fact]
    public void Under_a_payload_it_prefers_value_to_volume()
    {
        var heavy = new Box("heavy", 5, 5, 5) { Weight = 10, Value = 10, Quantity = 8 };
        var light = new Box("light", 2, 2, 2) { Weight = 1, Value = 3, Quantity = 10 };

        var result = Search.Solve(Loading(Sketch.Bin with { MaxWeight = 10 }, heavy, light));

        Assert.Equal(30, result.Figures[Objective.Load]);
    }

    [Fact]
    public void The_work_decides_the_plan_and_the_threads_do_not()
    {
        Assert.Equal(On(threads: 1), On(threads: 3));

        static Plan On(int threads) =>
            Methods.Auto.Solve(Instances.BischoffRatcliff(7, 101), new Budget { Work = 1500, Threads = threads }).Plan;
    }

    [Fact]
    public void It_fills_more_than_the_genetic_algorithm()
    {
        var problem = Instances.BischoffRatcliff(8, 101);

        var (ours, theirs) = (Methods.Auto.Solve(problem, Budget.Steps(500)), new Hga().Solve(problem));

        Assert.True(ours.Figures.Fill > theirs.Figures.Fill + 2);
    }

    [Fact]
    public void A_cancelled_search_still_has_a_plan() =>
        Assert.True(Search.Solve(Instances.BischoffRatcliff(3, 101), new Budget { Cancellation = new(true) }).IsValid);

    [Fact]
    public void The_plan_of_a_long_packing_is_the_one_that_the_trace_reported()
    {
        var boxes = Enumerable.Range(0, 900).Select(at => new Box($"{at}", 7 + at % 11, 6 + at % 13, 5 + at % 17));
        using var stop = new CancellationTokenSource();
        var budget = new Budget { Cancellation = stop.Token, Progress = new Watcher<TracePoint>(_ => stop.Cancel()) };

        var result = Search.Solve(Loading(new Container("bin", 110, 100, 90), [.. boxes]), budget);

        Assert.InRange(result.Figures.Boxes, 300, 900);
        Assert.Equal(result.Trace[^1].Best, result.Figures[Objective.Load]);
    }

    [Fact]
    public void The_unit_of_length_does_not_matter()
    {
        var centimeters = Instances.BischoffRatcliff(6, 101);
        var millimeters = (centimeters with { Containers = [new Container("container", 5870, 2330, 2200)] })
            .WithBoxes(box => box with { Length = 10 * box.Length, Width = 10 * box.Width, Height = 10 * box.Height });

        Assert.Equal(Search.Solve(centimeters, Brief).Figures.Fill, Search.Solve(millimeters, Brief).Figures.Fill, 6);
    }

    [Fact]
    public void A_box_that_does_not_fill_its_cells_still_reaches_the_zone()
    {
        var truck = new Container("truck", 12_000, 2400, 2400) { CenterOfGravity = new(X: new(7000, 8000)) };
        var box = new Box("box", 333.3333, 400, 400) { Weight = 10, Vertical = Sides.Height, Turn = false };

        Assert.Empty(Search.Solve(Loading(truck, box)).Violations);
    }

    private static Problem Loading(Container container, params Box[] boxes) =>
        new([container], boxes) { Objectives = [Objective.Load] };

    /// <summary>Any rules, in a unit that is sometimes a decimal and sometimes very fine.</summary>
    private static Problem Draw(int seed)
    {
        var (rng, drawn) = (new Rng(seed), new RandomCase(seed).Problem);
        double scale = ((double[])[1, 0.1, 1001])[rng.Below(3)], noise = scale > 1 ? 1 : 0;
        var type = drawn.Containers[0];
        var container = new Container("bin", scale * type.Length, scale * type.Width, scale * type.Height)
        {
            MaxWeight = 5 * type.MaxWeight,
            Cuts = [.. type.Cuts.Select(cut => new Cut(cut.Corner, scale * cut.Length, scale * cut.Height))],
            CenterOfGravity = type.CenterOfGravity is var (x, y, z) ? new(Scaled(x), Scaled(y), Scaled(z)) : null,
        };
        var boxes = drawn.Boxes.Concat(new RandomCase(~seed).Problem.Boxes).Select((box, index) => box with
        {
            Id = $"{index}",
            Length = scale * box.Length - noise * rng.Below(3),
            Width = scale * box.Width,
            Height = scale * box.Height,
            Quantity = 1 + rng.Below(25),
        });
        return Loading(container, [.. boxes]) with { Rules = drawn.Rules };

        Interval? Scaled(Interval? one) => one is var (low, high) ? new(scale * low, scale * high) : null;
    }
}
