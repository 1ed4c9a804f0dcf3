using System.Text.Json;
using CsCheck;
using PackLab.Studies;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

/// <summary>Small orders of the kinds that trip packers.</summary>
public class AutoEverydayTests
{
    private static readonly Rules[] Supports = [new(), MostSupport, FullSupport];
    private static readonly Gen<Rules> AnySupport = Gen.Int[0, 2].Select(at => Supports[at]);

    [Fact]
    public void A_few_boxes_in_one_layer_get_the_least_carton()
    {
        var order = Instances.ShoeOrder("mo3").WithBoxes(box => box with { Quantity = box.Id == "0" ? 2 : 1 });
        var result = Methods.Auto.Solve(order, Budget.Steps(2000));

        // Two rows of 25 + 30, each 11 wide, waste nothing.
        Assert.Equal((Status.Optimal, 55 * 22), (result.Status, result.Figures[Objective.Area]));
    }

    [Fact]
    public void Four_bricks_wind_around_a_post() =>
        AssertFits(1, new("crate", 50, 50, 10), Boxes(30, 20, 10, 4), Boxes(10, 10, 10, 1));

    [Fact]
    public void Boxes_turn_differently_to_fill_the_rest() =>
        AssertFits(1, new("crate", 70, 40, 30), Boxes(40, 30, 10, 7));

    [Fact]
    public void Rods_lie_down_to_fit() => AssertFits(1, new("tube", 12, 96, 8), Boxes(4, 4, 95, 6));

    [Fact]
    public void Upright_boxes_turn_on_the_spot_and_never_tip()
    {
        var bottles = Boxes(20, 30, 25, 5) with { Vertical = Sides.Height };

        AssertFits(1, new("crate", 60, 50, 25), bottles);
        AssertFits(2, new("crate", 60, 50, 45), bottles with { Quantity = 6 });
    }

    [Fact]
    public void Tenths_add_up() => AssertFits(1, new("tin", 0.3, 0.7, 3.3), Boxes(0.1, 0.7, 1.1, 9));

    [Fact]
    public void Thirds_add_up() => AssertFits(1, new("tin", 1, 2, 10), Boxes(1 / 3.0, 2 / 3.0, 10 / 3.0, 27));

    [Fact]
    public void The_largest_box_need_not_go_in_first() =>
        AssertFits(1, new("case", 16, 12, 5), Boxes(5, 5, 5, 2), Boxes(11, 11, 2, 2), Boxes(16, 1, 5, 1));

    [Fact]
    public void Boxes_that_would_fit_by_volume_do_not_overlap() =>
        AssertFits(3, new("case", 10, 10, 10), Boxes(6, 6, 6, 2), Boxes(7, 7, 7, 1));

    [Fact]
    public void No_box_sticks_out() => AssertFits(2, new("case", 8.99, 6, 6), Boxes(3, 3, 3, 9));

    [Fact]
    public void A_payload_is_used_to_the_last_gram_and_no_further()
    {
        var (carton, tins) = (new Container("case", 50, 50, 50) { MaxWeight = 0.6 }, Boxes(5, 5, 5, 12));

        AssertFits(2, carton, tins with { Weight = 0.1 });
        AssertFits(3, carton, tins with { Weight = 0.101 });
    }

    [Fact]
    public void Of_the_fewest_containers_the_smallest_are_chosen()
    {
        Container[] cartons = [new("large", 40, 40, 40), new("middle", 40, 20, 20), new("small", 20, 20, 20)];
        var problem = new Problem(cartons, [Boxes(20, 20, 20, 10)]) { Objectives = [Objective.Cost, Objective.Size] };

        foreach (var rules in Supports)
        {
            var loads = Pack(problem with { Rules = rules }).Plan.Loads;
            Assert.Equal(["large", "middle"], loads.Select(load => load.ContainerId).Order());
        }
    }

    [Theory]
    [InlineData("everyday-cases.json", 1000)]
    [InlineData("hard-cases.json", 8000)]
    public void The_shared_cases_are_met_however_they_are_written(string file, int steps)
    {
        using var cases = JsonDocument.Parse(File.ReadAllText(OutsideData.File($"../examples/{file}")));
        foreach (var one in cases.RootElement.EnumerateArray())
        {
            var problem = ProblemFile.Parse(one.GetProperty("problem").GetRawText());
            foreach (var stated in (Problem[])[problem, Restated(problem, 1), Restated(problem, 2)])
            {
                var figures = Pack(stated, steps).Figures;
                foreach (var side in one.GetProperty("expect").EnumerateObject())
                {
                    Assert.All(side.Value.EnumerateObject(), limit =>
                    {
                        double value = Figure(figures, limit.Name), over = value - limit.Value.GetDouble();
                        Assert.True(side.Name == "atMost" ? over <= 0 : over >= 0, $"{value} in {one}");
                    });
                }
            }
        }

        static double Figure(Figures figures, string name) => name switch
        {
            "boxes" => figures.Boxes,
            "containers" => figures.Loads.Count,
            _ => figures[Enum.Parse<Objective>(name, ignoreCase: true)],
        };
    }

    [Fact]
    public void Identical_boxes_never_do_worse_than_their_best_grid() =>
        Gen.Select(Gen.Int[12, 60].Array[3], Gen.Int[1, 200], AnySupport, Gen.Bool)
            .ForAll(cases: 30, assert: (tenths, copies, rules, upright) =>
            {
                var bin = new Container("bin", 12, 10.5, 9.3);
                var box = Boxes(tenths[0] / 10.0, tenths[1] / 10.0, tenths[2] / 10.0, copies)
                    with
                { Vertical = upright ? Sides.Height : Sides.All };
                double grid = box.Orientations().Max(size => Enum.GetValues<Axis>()
                    .Aggregate(1.0, (all, axis) => all * Math.Floor(bin.Size[axis] / size[axis] + 1e-9)));
                var problem = new Problem([bin], [box]) { Rules = rules };

                var (many, one) = (Pack(problem, 1), Pack(problem with { Objectives = [Objective.Load] }, 1));

                Assert.InRange(many.Plan.Loads.Count, 1, Math.Ceiling(copies / grid));
                Assert.InRange(one.Figures.Boxes, Math.Min(copies, grid), copies);
            });

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.1)]
    [InlineData(2.54)]
    [InlineData(100_000)]
    public void An_exact_fit_stays_one_in_any_unit(double factor)
    {
        Box[] boxes = [Boxes(7, 3, 11, 3), Boxes(7, 9, 3, 2), Boxes(14, 9, 3, 1), Boxes(7, 9, 5, 1)];
        foreach (var rules in Supports)
        {
            var exact = new Problem([new Container("bin", 14, 9, 14)], boxes) { Rules = rules };

            Assert.Equal(100, Pack(Scaled(exact, factor), steps: 2000).Figures.Fill, precision: 9);
        }
    }

    [Fact]
    public void A_weight_limit_is_never_passed_and_no_box_is_lost() =>
        Gen.Select(Gen.Int, Gen.Int[20, 90], AnySupport).ForAll(cases: 15, assert: (seed, most, rules) =>
        {
            var order = Order(25, seed, Objective.Cost).WithBoxes(box => box with { Weight = box.Weight / 10 });
            var bin = order.Containers[0] with { MaxWeight = most / 10.0 };
            var weights = order.Boxes.ToDictionary(box => box.Id, box => box.Weight);

            var loads = Solve(order with { Containers = [bin], Rules = rules }, 200).Plan.Loads;

            Assert.All(loads, load => Assert.InRange(load.Boxes.Sum(at => weights[at.BoxId]), 0, most / 10.0 + 1e-9));
            Assert.Equal(weights.Keys.Order(), loads.SelectMany(load => load.Boxes).Select(at => at.BoxId).Order());
        });

    [Theory]
    [InlineData("size", 21, 2, 0)]
    [InlineData("orientation", 2, 11, 0)]
    [InlineData("weight", 2, 2, 51)]
    [InlineData("count", 13, 2, 0)]
    public void A_misfit_is_named_and_the_rest_is_packed(string reason, double length, double height, double weight)
    {
        var misfit = new Box("misfit", length, 2, height) { Weight = weight, Vertical = Sides.Height, Quantity = 2 };
        var bin = new Container("bin", 12, 10, 10) { MaxWeight = 50 };
        Container[] bins = [bin, new("long", 20, 5, 5) { Count = 0, MaxWeight = 50 }];

        var result = Solve(new Problem(bins, [.. Order(12, seed: 1, Objective.Cost).Boxes, misfit]));

        var left = Assert.Single(result.Plan.Unpacked);
        Assert.Equal((Status.Impossible, 12), (result.Status, result.Figures.Boxes));
        Assert.Equal(("misfit", 2), (left.BoxId, left.Quantity));
        Assert.StartsWith(reason, left.Reason);
        Assert.Contains("misfit", result.Message);
    }

    [Fact]
    public void Too_few_containers_are_filled_and_named_as_the_reason()
    {
        var result = Solve(new Problem([new Container("bin", 4, 4, 4) { Count = 2 }], [Boxes(2, 2, 2, 19)]));

        Assert.Equal((Status.Impossible, 16), (result.Status, result.Figures.Boxes));
        Assert.StartsWith("count", Assert.Single(result.Plan.Unpacked).Reason);
    }

    private static Box Boxes(double length, double width, double height, int quantity) =>
        new(FormattableString.Invariant($"{length}x{width}x{height}"), length, width, height) { Quantity = quantity };

    /// <summary>With and without support, and in any order of boxes and sides.</summary>
    private static void AssertFits(int containers, Container container, params Box[] boxes)
    {
        foreach (var problem in Supports.Select(rules => new Problem([container], boxes) { Rules = rules }))
        {
            Assert.All(
                [problem, Restated(problem, 1), Restated(problem, 2)],
                stated => Assert.Equal(containers, Pack(stated, steps: 1000).Plan.Loads.Count));
        }
    }
}
