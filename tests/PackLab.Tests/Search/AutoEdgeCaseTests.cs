using PackLab.Studies;
using static PackLab.Objective;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

/// <summary>Problems at the edge of a rule.</summary>
public class AutoEdgeCaseTests
{
    private static readonly Budget Cancelled = new() { Cancellation = new(true), Threads = 1 };

    [Fact]
    public void The_only_large_container_is_kept_for_the_box_that_needs_it()
    {
        Container[] bins = [new("large", 10, 10, 10) { Count = 1 }, new("small", 5, 5, 5) { Cost = 5 }];
        Box[] boxes = [new("six", 6, 6, 6), new("five", 5, 5, 5) { Quantity = 40 }];

        Assert.Equal(201, Pack(new(bins, boxes) { Rules = MostSupport }, 5000).Figures[Cost]);
    }

    [Theory]
    [InlineData(Cost)]
    [InlineData(Objective.Load)]
    public void A_long_container_is_listed_wall_by_wall(Objective objective)
    {
        var problem = new Problem([new("van", 8, 4, 4)], [new("cube", 2, 2, 2) { Quantity = 16 }])
        {
            Objectives = [objective],
            Rules = MostSupport,
        };
        var walls = Enumerable.Range(0, 16).Select(at => new Point(at / 4 * 2, at % 2 * 2, at / 2 % 2 * 2));

        Assert.All(
            [Pack(problem), .. Methods.Auto.SolveFront(problem, Work(400)).Results],
            result => Assert.Equal(walls, result.Plan.Loads.Single().Boxes.Select(box => box.Position)));
    }

    [Fact]
    public void The_trace_has_no_plan_that_breaks_a_limit()
    {
        var problem = Order(30, seed: 1, Cost, Families);

        Assert.NotEmpty(Solve(problem).Trace);
        Assert.Empty(Solve(problem with { Limits = [new(Cost, 1)] }).Trace);
    }

    [Fact]
    public void A_cancelled_solve_of_thousands_of_boxes_does_not_come_back_empty()
    {
        var result = Methods.Auto.Solve(Order(2500, seed: 1, Cost), Cancelled);

        Assert.NotEmpty(result.Plan.Loads);
        Assert.All(result.Violations, broken => Assert.Equal(Rule.Complete, broken.Rule));
    }

    [Fact]
    public void A_cancelled_solve_fills_its_only_container()
    {
        var problem = Order(600, seed: 1, Cost) with { Containers = [new("hall", 60, 60, 60) { Count = 1 }] };

        Assert.Equal(600, Methods.Auto.Solve(problem, Cancelled).Figures.Boxes);
    }

    [Fact]
    public void A_strict_limit_on_imbalance_does_not_give_each_box_a_container()
    {
        var problem = Order(6, seed: 1, Cost) with { Rules = new() { MaxImbalance = new(0, 0) } };

        Assert.InRange(Pack(problem, 5000).Figures[Cost], 1, 2);
    }

    [Fact]
    public void An_open_side_is_let_out_where_balance_needs_it()
    {
        var strip = new Container("strip", 20, 2, 2) { Open = Sides.Length, Count = 1 };
        Box[] boxes = [new("heavy", 2, 2, 2) { Weight = 9 }, new("light", 2, 2, 2) { Weight = 1 }];

        Assert.True(Solve(new([strip], boxes) { Rules = new() { MaxImbalance = new(0.1) } }, 5000).IsValid);
    }

    [Fact]
    public void Open_sides_leave_no_room_that_the_boxes_do_not_need()
    {
        var carton = new Container("carton", 100, 100, 100) { Open = Sides.All };

        Assert.InRange(Pack(Order(5, seed: 1, Cost) with { Containers = [carton] }).Figures.Fill, 30, 100);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(62)]
    public void Equal_boxes_find_the_grid_that_the_girth_allows(double girth)
    {
        var parcel = new Container("parcel", 100, 100, 100) { Open = Sides.All, MaxGirth = girth };

        Assert.Single(Pack(new([parcel], [new Box("cube", 5, 5, 5) { Quantity = 16 }]), 5000).Plan.Loads);
    }

    [Fact]
    public void Families_start_out_whole_though_small_containers_would_be_cheaper()
    {
        Container[] bins = [new("small", 7, 7, 7), new("large", 20, 20, 20) { Cost = 100 }];
        var problem = Order(80, seed: 1, Families, Cost) with { Containers = bins, Rules = MostSupport };

        Assert.Equal(4, Pack(problem, steps: 1).Figures[Families]);
    }

    [Fact]
    public void Boxes_stay_out_to_keep_a_limit_on_deviation()
    {
        var cubes = new Box("cube", 2, 2, 2) { Quantity = 8, Weight = 1 };
        var problem = new Problem([new Container("bin", 4, 4, 4)], [cubes])
        {
            Objectives = [Objective.Load, Deviation],
            Limits = [new(Deviation, 1)],
        };

        Assert.Equal(4, Pack(problem, 5000).Figures.Boxes);
    }
}
