using CsCheck;
using PackLab.Search;
using PackLab.Search.SingleLayer;
using PackLab.Studies;

namespace PackLab.Tests.Search;

public class SingleLayerTests
{
    private static readonly Container Open = new("carton", 20, 14, 12) { Open = Sides.All };

    [Fact]
    public void It_finds_a_pinwheel_that_no_straight_cut_divides()
    {
        var result = Methods.Auto.Solve(InOneLayer(new Container("tray", 5, 5, 1), Flat("brick", 3, 2, quantity: 12)));

        Assert.Equal((Status.Optimal, 3), (result.Status, result.Plan.Loads.Count));
    }

    [Fact]
    public void It_finds_a_pinwheel_of_different_boxes()
    {
        Box[] boxes = [Flat("a", 7, 3), Flat("b", 6, 4), Flat("c", 9, 5), Flat("d", 8, 2), Flat("e", 5, 3)];

        Assert.Single(Methods.Auto.Solve(InOneLayer(new Container("tray", 11, 11, 1), boxes)).Plan.Loads);
    }

    [Theory]
    [InlineData("mo3", 7)]
    [InlineData("mo4", 17)]
    [InlineData("ro3", 7)]
    public void It_proves_the_fewest_cartons(string order, int cartons)
    {
        var result = Methods.Auto.Solve(Instances.ShoeOrder(order), Budget.Steps(4));

        Assert.Empty(result.Violations);
        Assert.Equal((cartons, cartons), (result.Figures[Objective.Cost], result.Bounds[Objective.Cost]));
    }

    [Theory]
    [InlineData(Objective.Cost, false)]
    [InlineData(Objective.Area, false)]
    [InlineData(Objective.Size, false)]
    [InlineData(Objective.Area, true)]
    public void The_trace_follows_the_first_objective_or_the_weighted_sum(Objective first, bool isWeighted)
    {
        var order = Instances.RandomShoeOrder(201);
        var problem = order with
        {
            Containers = [order.Containers[0] with { Cost = 7 }],
            Objectives = isWeighted ? [first, Objective.Cost] : [first],
            Weights = isWeighted ? [1, 50] : [],
        };

        var result = Methods.Auto.Solve(problem, Budget.Steps(8));

        Assert.Equal(result.WeightedValue ?? result.Figures[first], result.Trace[^1].Best, tolerance: 1e-6);
        Assert.Equal(
            result.Trace.Select(point => point.Best).OrderDescending(), result.Trace.Select(point => point.Best));
    }

    [Fact]
    public void Any_order_in_one_layer_gets_a_valid_plan_or_a_reason() => Gen.Int.ForAll(cases: 40, assert: seed =>
    {
        var result = new SingleLayerSearch(new Auto()).Solve(Draw(seed), Budget.Steps(2));

        Assert.True(result.IsValid || result.Status == Status.Impossible, string.Join('\n', result.Violations));
        if (!result.IsValid) return;
        Assert.All(result.Bounds, bound => Assert.True(bound.Value <= result.Figures[bound.Key] + 1e-6));
    });

    [Fact]
    public void Its_bound_never_exceeds_the_proved_optimum() => Gen.Int.ForAll(cases: 25, assert: seed =>
    {
        var rng = new Rng(seed);
        Box[] boxes = [.. "abc".Select(id => Flat($"{id}", 2 + rng.Below(7), 2 + rng.Below(5), 1 + rng.Below(3)))];
        var flat = new Problem([new Container("tray", 9, 8, 1)], boxes);

        var result = new SingleLayerSearch(new Auto()).Solve(
            flat with { Rules = new() { SingleLayer = true } }, Budget.Steps(2));

        double optimum = new FamilyExact().Solve(flat).Figures[Objective.Cost];
        Assert.InRange(optimum, result.Bounds[Objective.Cost], result.Figures[Objective.Cost]);
    });

    [Fact]
    public void One_carton_shrinks_to_a_layout_without_waste()
    {
        var carton = new Container("carton", 80, 60, 60) { Open = Sides.All };

        var result = Methods.Auto.Solve(InOneLayer(carton, Flat("a", 25, 11, 2), Flat("b", 30, 11, 2)));

        Assert.Equal((Status.Optimal, 1210), (result.Status, result.Figures[Objective.Area]));
    }

    [Fact]
    public void The_front_trades_cartons_for_floor()
    {
        var problem = InOneLayer(Open, Flat("square", 3, 3), Flat("strip", 7, 1));

        var front = Methods.Auto.SolveFront(problem, Budget.Steps(40));

        Assert.Equal(
            [(1.0, 28.0), (2.0, 16.0)],
            front.Results.Select(member => (member.Figures[Objective.Cost], member.Figures[Objective.Area])));
    }

    [Fact]
    public void The_plan_does_not_depend_on_the_threads()
    {
        Assert.Equal(On(threads: 1), On(threads: 3));

        static Plan On(int threads) =>
            Methods.Auto.Solve(Instances.ShoeOrder("ro1"), new Budget { Work = 8, Threads = threads }).Plan;
    }

    [Fact]
    public void A_cancelled_search_still_packs_every_box() =>
        Assert.True(Methods.Auto.Solve(Instances.ShoeOrder("ro4"), new Budget { Cancellation = new(true) }).IsValid);

    private static Box Flat(string id, double length, double width, int quantity = 1) =>
        new(id, length, width, 1) { Quantity = quantity, Vertical = Sides.Height };

    private static Problem InOneLayer(Container container, params Box[] boxes) =>
        new([container], boxes) { Objectives = [Objective.Cost, Objective.Area], Rules = new() { SingleLayer = true } };

    private static Problem Draw(int seed)
    {
        var rng = new Rng(seed);
        var container = Open with
        {
            Open = (Sides)rng.Below(8),
            MaxGirth = rng.Chance(0.4) ? 45 + rng.Below(30) : null,
            MaxWeight = rng.Chance(0.4) ? 3 + rng.Below(20) : null,
            LengthIsLongest = rng.Chance(0.5),
        };
        var boxes = Enumerable.Range(0, 1 + rng.Below(6)).Select(type => new Box($"{type}", Side(), Side(), Side())
        {
            Quantity = 1 + rng.Below(12),
            Weight = rng.Below(4),
            Vertical = (Sides)(1 + rng.Below(7)),
            Turn = rng.Chance(0.7),
        });
        Objective[] objectives = [Objective.Cost, Objective.Area, Objective.Size];
        rng.Shuffle<Objective>(objectives);
        return InOneLayer(container, [.. boxes]) with { Objectives = objectives[..(1 + rng.Below(3))] };

        double Side() => (4 + rng.Below(18)) / 2.0;
    }
}
