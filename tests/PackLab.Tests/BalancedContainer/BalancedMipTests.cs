using CsCheck;
using PackLab.Papers;
using PackLab.Papers.BalancedContainer;
using static PackLab.Tests.BalancedContainer.Orders;

namespace PackLab.Tests.BalancedContainer;

public class BalancedMipTests
{
    [Theory]
    [InlineData(null, 'D')]
    [InlineData(0.0, 'L')]
    [InlineData(0.05, 'F')]
    [InlineData(0.1, 'C')]
    [InlineData(0.2, 'U')]
    public void On_up_to_six_boxes_it_closes_and_is_never_below_hga(double? limit, char shape)
    {
        foreach (int count in (int[])[3, 6])
        {
            var problem = Instances.Ep3d(count, shape, clustered: false, 90)
                .WithBoxes(box => box with { Value = null });
            if (limit is { } share) problem = problem.Limited(share);
            var exact = new BalancedMip().Solve(problem, Budget.Steps(200_000));
            var heuristic = new Hga { Population = 20, Attempts = 20 }.Solve(problem, Budget.Steps(20));

            Assert.Equal(Status.Optimal, exact.Status);
            Assert.InRange(
                exact.Figures[Objective.Load], heuristic.Figures[Objective.Load], exact.Statistics["knapsackBound"]);
        }
    }

    // The rods fill the room, so their arms are ±1 and their imbalance is (3 − 2) / (3 + 2).
    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.19, 1)]
    [InlineData(0.2, 2)]
    public void The_limit_holds_in_both_directions_of_both_axes(double limit, int boxes) =>
        Assert.All([new Container("x", 4, 2, 2), new Container("y", 2, 4, 2)], container =>
        {
            var problem = Filling(container, Cube("heavy", 3), Cube("light", 2)).Limited(limit);
            var result = new BalancedMip().Solve(problem);
            Assert.Equal((Status.Optimal, boxes), (result.Status, result.Figures.Boxes));
        });

    [Fact]
    public void Heavy_boxes_pass_the_checker_at_a_limit_of_0()
    {
        var problem = Instances.Ep3d(4, 'U', clustered: false, 100).Limited(0);
        var light = new BalancedMip().Solve(problem);
        var heavy = new BalancedMip().Solve(problem.WithBoxes(box => box with { Weight = 1000 * box.Weight }));
        Assert.Equal((Status.Optimal, light.Figures[Objective.Load]), (heavy.Status, heavy.Figures[Objective.Load]));
    }

    [Fact]
    public void The_first_plans_keep_a_limit_of_0_and_hold_a_box_if_one_fits() => Any.ForAll(order =>
    {
        var problem = order.Limited(0);
        bool oneFits = problem.Boxes.Any(box => Infeasibility.To(box, problem) is null);
        Assert.All(BalancedRows.Plans(problem, new BalancedMip().Start(problem, null)), plan =>
        {
            Assert.Empty(Checker.Check(new Inspection(problem, Tidy.Plan(problem, plan))));
            Assert.Equal(oneFits, plan.Loads[0].Boxes.Count > 0);
        });
    });

    [Fact]
    public void Without_time_to_search_it_has_a_plan_and_the_bound()
    {
        var result = new BalancedMip().Solve(Instances.Named("ep3d-60-U-R-90").Limited(0.05), Budget.Seconds(0.001));
        Assert.Equal((Status.Feasible, 21893096), (result.Status, result.Bounds[Objective.Load]));
        Assert.True(result.Figures.Boxes > 0);
    }

    [Fact]
    public void Where_no_box_fits_nothing_is_packed() => Assert.Equal(
        0, new BalancedMip().Solve(Filling(new Container("C", 1, 1, 1), Cube("a", 1)).Limited(0.1)).Figures.Boxes);

    [Fact]
    public void Constraint_16_as_printed_accepts_a_load_at_the_near_wall_but_not_its_mirror_image()
    {
        Assert.True(MeetsPrinted16((Corner: 0, Extent: 2)));
        Assert.False(MeetsPrinted16((Corner: 8, Extent: 2)));
        Assert.Equal((false, false), (IsValidAt(0), IsValidAt(8)));
    }

    [Fact]
    public void Constraint_16_as_printed_lets_an_unpacked_box_balance_a_packed_one()
    {
        // By (7) and (9), a box that is left out has its corner at 0 and no extent: an arm of half the container.
        Assert.False(MeetsPrinted16((Corner: 8, Extent: 2)));
        Assert.True(MeetsPrinted16((Corner: 8, Extent: 2), (Corner: 0, Extent: 0)));
    }

    private static Box Cube(string id, double weight) => new(id, 2, 2, 2) { Weight = weight };

    /// <summary>For boxes of weight 1, a side of 10 and a limit of 5%.</summary>
    private static bool MeetsPrinted16(params (double Corner, double Extent)[] boxes)
    {
        double[] arms = [.. boxes.Select(box => box.Corner + box.Extent / 2 - 5)];
        return arms.Sum(d => Math.Max(d, 0) + Math.Min(d, 0)) <= 0.05 * arms.Sum(d => Math.Max(d, 0) - Math.Min(d, 0));
    }

    private static bool IsValidAt(double x)
    {
        var problem = Filling(new Container("C", 10, 2, 2), Cube("a", 1)).Limited(0.05);
        var plan = new Plan([new Load(problem.Containers[0], [new Placement("a", new(x, 0, 0), new(2, 2, 2))])]);
        return Checker.Check(new Inspection(problem, plan)).Count == 0;
    }
}
