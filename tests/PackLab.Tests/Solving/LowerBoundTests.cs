using System.Text.Json;
using CsCheck;
using PackLab.Bounding;
using PackLab.Search;
using PackLab.Tests.FamilyUnity;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Solving;

public class LowerBoundTests
{
    [Fact]
    public void No_bound_beats_containers_sawn_into_boxes() => Gen.Int.ForAll(
        seed =>
        {
            var (problem, plan) = CutUp.Draw(seed);
            Assert.Empty(Checker.Check(problem, plan));
            AssertBounded(problem, Figures.Of(problem, plan));
        },
        cases: 1500);

    [Fact]
    public void No_bound_beats_a_plan_that_only_just_keeps_the_rules_of_real_loads() => Gen.Int.ForAll(
        seed =>
        {
            var drawn = new TightRules(seed);
            Assert.Empty(Checker.Check(drawn.Problem, drawn.Plan));
            var figures = Figures.Of(drawn.Problem, drawn.Plan);
            AssertBounded(drawn.Problem, figures);
            Assert.True(KnapsackBound.Of(drawn.Problem).Value >= figures[Objective.Load] * (1 - 1e-9));
            Assert.All(drawn.Problem.Boxes.IntersectBy(drawn.Plan.PackedById().Keys, box => box.Id), box =>
                Assert.Null(Infeasibility.To(box, drawn.Problem)));
        },
        cases: 500);

    [Fact]
    public void No_bound_beats_a_random_plan_that_keeps_the_rules_of_real_loads()
    {
        RandomCase[] valid = [.. Enumerable.Range(0, 6000).Select(seed => new RandomCase(seed, realLoads: true))
            .Where(drawn => Checker.Check(drawn.Problem, drawn.Plan).Count == 0)];
        Assert.InRange(valid.Length, 400, 6000);
        Assert.All(valid, drawn => AssertBounded(drawn.Problem, Figures.Of(drawn.Problem, drawn.Plan)));
    }

    [Fact]
    public void No_bound_beats_a_member_of_an_exact_front() => Gen.Int.ForAll(
        seed =>
        {
            var problem = SmallProblems.Draw(seed, boxes: 6, turn: seed % 2 == 0);
            var front = new FamilyExact().SolveFront(problem, new Budget { Threads = 1 });
            Assert.All(front.Results, member => AssertBounded(problem, member.Figures));
        },
        cases: 40);

    [Fact]
    public void Every_function_keeps_a_row_that_fits() => Gen.Select(Gen.Int[1, 20].Array[1, 6], Gen.Int[0, 3]).ForAll(
        (sides, spare) =>
        {
            int room = sides.Sum() + spare;
            foreach (int k in Enumerable.Range(1, room / 2))
            {
                Assert.InRange(sides.Sum(side => DualFeasible.Share(side, room, k)), 0, 1 + 1e-12);
                Assert.InRange(sides.Sum(side => DualFeasible.Trimmed(side, room, k)), 0, 1 + 1e-12);
                Assert.InRange(sides.Sum(side => DualFeasible.Stepped(side, room, k)), 0, 1 + 1e-12);
            }
        },
        cases: 500);

    [Fact]
    public void The_cheapest_fleet_is_that_of_trying_all() => Gen.Int.ForAll(
        seed =>
        {
            var random = new Random(seed);
            double[] Draw(int most) => [.. Enumerable.Range(0, 3).Select(_ => (double)random.Next(most))];
            double[] counts = Draw(7), prices = [.. Draw(9).Select(price => price / (1 + (seed & 1) * 6))];
            Gauge[] gauges = [new([], Draw(9), random.Next(30)), new([], Draw(9), random.Next(30))];
            var ceiling = new Ceiling(Draw(5), random.Next(30));
            var totals =
                from code in Enumerable.Range(0, 7 * 7 * 7)
                let fleet = (double[])[code % 7, code / 7 % 7, code / 49]
                where fleet.Zip(counts).All(pair => pair.First <= pair.Second)
                where gauges.All(one => Dot(fleet, one.Capacities) >= one.Total)
                where Dot(fleet, ceiling.Prices) <= ceiling.Most
                select Dot(fleet, prices);
            double least = totals.Append(double.PositiveInfinity).Min();
            Assert.Equal(least, new CheapestFleet(gauges, counts).Cheapest(prices, [ceiling]), 1e-9);

            static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();
        },
        cases: 500);

    [Theory]
    [InlineData(6, 6, 6, 5, 5)]
    [InlineData(4, 4, 4, 17, 3)]
    [InlineData(3, 3, 3, 28, 2)]
    [InlineData(6, 6, 4, 7, 2)]
    public void Boxes_that_waste_room_need_more_than_their_volume(int x, int y, int z, int copies, int bins) =>
        Assert.InRange(Bounds.Of(InBin(new Box("a", x, y, z) { Quantity = copies }))[Objective.Cost], bins, copies);

    [Fact]
    public void A_single_layer_is_bounded_by_the_floor()
    {
        var problem = InBin(Cube("a") with { Quantity = 26 }) with { Rules = new() { SingleLayer = true } };
        Assert.Equal(2, Bounds.Of(problem)[Objective.Cost]);
    }

    [Fact]
    public void Identical_boxes_bound_the_load_by_their_copies()
    {
        var problem = InBin(new Box("a", 4, 4, 4) { Quantity = 20 }) with { Objectives = [Objective.Load] };
        Assert.Equal(8 * 64, Bounds.Of(problem)[Objective.Load]);
    }

    [Fact]
    public void A_later_objective_is_bounded_among_fleets_as_cheap()
    {
        var box = new Box("a", 5, 5, 5) { Quantity = 2 };
        var problem = new Problem([Bin, new("cell", 5, 5, 5)], [box]) { Objectives = [Objective.Cost, Objective.Size] };
        var result = Scripted.Returning(Bin.Holding(box.At(0, 0, 0), box.At(5, 0, 0)), problem);
        Assert.Equal(250, Bounds.Of(problem)[Objective.Size]);
        Assert.Equal((1000, Status.Optimal), (result.Bounds[Objective.Size], result.Status));
    }

    [Fact]
    public void The_gap_is_in_the_result_and_its_file()
    {
        var box = Cube("a") with { Quantity = 4 };
        var plan = new Plan([.. Enumerable.Repeat(new Load(Bin, [box.At(0, 0, 0)]), 4)]);
        var json = JsonElement.Parse(PlanFile.ToJson(Scripted.Returning(plan, InBin(box))));
        Assert.Equal(0.75, json.GetProperty("gaps").GetProperty("cost").GetDouble());
        Assert.Equal(0.75, Scripted.Returning(plan, InBin(box) with { Weights = [2] }).WeightedGap);
        Assert.Empty(Scripted.Returning(Plan.Empty, InBin(box)).Gaps);
    }

    [Fact]
    public void Too_few_containers_are_named_as_the_reason()
    {
        var box = new Box("a", 6, 6, 6) { Quantity = 2 };
        var result = Scripted.Returning(Bin.Holding(box.At(0, 0, 0)), new([Bin with { Count = 1 }], [box]));
        Assert.Equal(Status.Impossible, result.Status);
        Assert.StartsWith("count:", Assert.Single(result.Plan.Unpacked).Reason);
        Assert.StartsWith("count:", Infeasibility.To(box, new([Bin with { Count = 0 }, new("small", 5, 5, 5)], [box])));
    }

    [Fact]
    public void The_message_names_the_first_misfits_and_counts_the_rest()
    {
        string? message = Infeasibility.ToAnyPlan(InBin([.. "abcdefg".Select(id => new Box($"{id}", 11, 1, 1))]));
        Assert.Matches("^Box 'a' fits nowhere \\(size.*Box 'e' [^']* 2 more.$", message);
    }

    private static void AssertBounded(Problem problem, Figures figures)
    {
        Assert.Null(Infeasibility.ToAnyPlan(problem));
        Assert.All(Bounds.Of(problem).Concat(Bounds.Given(problem, problem.ValuesIn(figures))), bound =>
            Assert.True(new Limit(bound.Key, figures[bound.Key]).Allows(bound.Value), $"{bound}"));
    }
}
