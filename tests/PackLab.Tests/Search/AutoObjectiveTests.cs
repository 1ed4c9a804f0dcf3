using PackLab.Studies;
using static PackLab.Objective;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

/// <summary>Every objective, weight and limit is pursued.</summary>
public class AutoObjectiveTests
{
    [Theory]
    [InlineData(Families, 0.75)]
    [InlineData(Deviation, 0.9)]
    public void A_second_objective_gains_at_no_cost_to_the_first(Objective second, double share)
    {
        var order = Order(45, seed: 3, Cost) with { Rules = MostSupport };

        var (plain, both) = (Pack(order, 2000), Pack(order with { Objectives = [Cost, second] }, 2000));

        Assert.InRange(both.Figures[Cost], 1, plain.Figures[Cost]);
        Assert.InRange(both.Figures[second], 0, share * plain.Figures[second]);
    }

    [Theory]
    [InlineData(Objective.Size, "cube")]
    [InlineData(Area, "tower")]
    public void A_second_objective_chooses_among_containers_of_one_cost(Objective second, string expected)
    {
        Container[] bins = [new("hall", 30, 30, 30), new("tower", 8, 8, 60), new("cube", 12, 12, 12)];

        var result = Pack(Order(18, seed: 1, Cost, second) with { Containers = bins, Rules = MostSupport });

        Assert.Equal(expected, Assert.Single(result.Plan.Loads).ContainerId);
    }

    [Theory]
    [InlineData(Sides.Length)]
    [InlineData(Sides.Height)]
    [InlineData(Sides.All)]
    public void Open_sides_are_drawn_in_around_a_dense_load(Sides open)
    {
        var bin = new Container("bin", Side(Sides.Length), Side(Sides.Width), Side(Sides.Height)) { Open = open };

        var result = Pack(Order(30, seed: 2, Cost, Objective.Size) with { Containers = [bin] }, 2000);

        Assert.Single(result.Plan.Loads);
        Assert.InRange(result.Figures.Fill, 85, 100);

        double Side(Sides side) => open.HasFlag(side) ? 100 : 12;
    }

    [Fact]
    public void The_least_area_stacks_high()
    {
        var floor = new Container("floor", 50, 50, 12) { Open = Sides.Length | Sides.Width };
        var cubes = new Box("cube", 3, 3, 3) { Quantity = 24 };

        var result = Pack(new([floor], [cubes]) { Objectives = [Area], Rules = FullSupport }, 2000);

        Assert.Equal(6 * 9, result.Figures[Area]);
    }

    [Fact]
    public void A_full_load_goes_into_the_cheapest_container_that_takes_it()
    {
        Container[] bins = [new("dear", 20, 20, 20) { Cost = 9 }, new("cheap", 12, 10, 10) { Cost = 2 }];

        var result = Pack(Order(10, seed: 1, Objective.Load, Cost) with { Containers = bins });

        Assert.Equal((10, 2), (result.Figures.Boxes, result.Figures[Cost]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Weights_decide_between_few_containers_and_families_kept_together(bool normalise)
    {
        var problem = ThreeFamilies() with { Normalise = normalise };

        Assert.Equal([2, 4], problem.ValuesIn(Pack(problem with { Weights = [5, 1] }).Figures));
        Assert.Equal([3, 3], problem.ValuesIn(Pack(problem with { Weights = [1, 5] }).Figures));
    }

    [Fact]
    public void A_limit_goes_before_the_first_objective()
    {
        var problem = ThreeFamilies() with { Limits = [new(Families, 3)] };

        Assert.Equal([3, 3], problem.ValuesIn(Pack(problem).Figures));
        Assert.Equal(Status.Impossible, Solve(problem with { Limits = [new(Cost, 1)] }).Status);
    }

    [Fact]
    public void A_front_of_hundreds_of_boxes_offers_a_choice_of_valid_plans_of_which_none_dominates_another()
    {
        var problem = Order(240, seed: 4, Cost, Families, Deviation) with { Rules = MostSupport };

        var front = Methods.Auto.SolveFront(problem, Work(3000));

        Assert.False(front.IsComplete);
        Assert.InRange(front.Results.DistinctBy(member => member.Figures[Cost]).Count(), 2, 240);
        foreach (var member in front.Results)
        {
            Assert.Empty(Checker.Check(problem, member.Plan));
            Assert.Single(front.Results, other =>
                problem.Objectives.All(objective => other.Figures[objective] <= member.Figures[objective]));
        }
    }

    /// <summary>Each fills two thirds of a bin.</summary>
    private static Problem ThreeFamilies() => new(
        [new Container("bin", 6, 4, 4)],
        [.. "abc".Select(name => new Box($"{name}", 2, 2, 2) { Quantity = 8, Family = $"{name}" })])
    {
        Objectives = [Cost, Families],
        Rules = MostSupport,
    };
}
