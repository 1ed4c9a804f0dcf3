using static PackLab.Tests.Checking.Verdict;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

public class ContainerRuleTests
{
    private static readonly Box A = Cube("a", weight: 1), B = Cube("b", weight: 3);

    [Fact]
    public void Ids_are_the_problems_own()
    {
        Valid(InBin(A), Bin.Holding(A.At(0, 0, 0)));
        Breaks(InBin(A), Bin.Holding(A.At(0, 0, 0), B.At(2, 0, 0)), Rule.KnownIds, 1);
        Breaks(InBin(A), (Bin with { Id = "Bin" }).Holding(A.At(0, 0, 0)), Rule.KnownIds, 1);
        Breaks(InBin(A), Bin.Holding(A.At(0, 0, 0)) with { Unpacked = [new("b", 1, "")] }, Rule.KnownIds, 1);
    }

    [Fact]
    public void An_id_that_is_nearly_right_gets_a_suggestion() => Assert.Equal(
        "the problem has no container 'Bin '. Did you mean 'bin'?",
        Checker.Check(InBin(A), (Bin with { Id = "Bin " }).Holding(A.At(0, 0, 0)))[0].Message);

    [Fact]
    public void Every_copy_is_packed_exactly_once()
    {
        var plan = Bin.Holding(A.At(0, 0, 0), A.At(2, 0, 0), A.At(4, 0, 0));
        Valid(InBin(A with { Quantity = 3 }), plan);
        Breaks(InBin(A), plan, Rule.Quantity, 2);
        Breaks(InBin(A with { Quantity = 7 }), plan, Rule.Complete, 4);
    }

    [Fact]
    public void Under_load_boxes_may_stay_out_but_not_all_and_their_list_must_add_up()
    {
        var problem = InBin(A with { Quantity = 5 }) with { Objectives = [Objective.Load] };
        var plan = Bin.Holding(A.At(0, 0, 0));
        Valid(problem, plan);
        Valid(problem, plan with { Unpacked = [new("a", 4, "")] });
        Breaks(problem, plan with { Unpacked = [new("a", 1, "")] }, Rule.Quantity, 3);
        Breaks(problem, Plan.Empty, Rule.Complete, 1);
        Breaks(problem, Bin.Holding(), Rule.Complete, 1);
    }

    [Fact]
    public void The_count_of_containers_is_one_under_load_and_otherwise_free_unless_stated()
    {
        var plan = new Plan([new Load(Bin, [A.At(0, 0, 0)]), new Load(Bin, [B.At(0, 0, 0)])]);
        Valid(InBin(A, B), plan);
        Valid(new([Bin with { Count = 2 }], [A, B]) { Objectives = [Objective.Load] }, plan);
        Breaks(InBin(A, B) with { Objectives = [Objective.Load] }, plan, Rule.ContainerCount, 1);
        Breaks(new([Bin with { Count = 0 }], [A, B]), plan, Rule.ContainerCount, 2);
    }

    [Fact]
    public void Only_an_open_side_may_shrink_and_none_may_grow()
    {
        var problem = new Problem([Bin with { Open = Sides.Height }], [A]);
        Valid(problem, (Bin with { Height = 2 }).Holding(A.At(0, 0, 0)));
        Breaks(problem, (Bin with { Height = 10.5 }).Holding(A.At(0, 0, 0)), Rule.ContainerSize, 0.5);
        Breaks(problem, (Bin with { Width = 7 }).Holding(A.At(0, 0, 0)), Rule.ContainerSize, 3);
        Breaks(problem, (Bin with { Height = 1.5 }).Holding(A.At(0, 0, 0)), Rule.Inside, 0.5, 0);
    }

    [Fact]
    public void Girth_and_longest_side_are_those_of_the_chosen_size()
    {
        var problem = new Problem([Bin with { Open = Sides.All, MaxGirth = 18, LengthIsLongest = true }], [A]);
        Valid(problem, Carton(4, 4, 3));
        Breaks(problem, Carton(4, 4, 3.25), Rule.MaxGirth, 0.5);
        Breaks(problem, Carton(3, 3.5, 2), Rule.LengthIsLongest, 0.5);
        Breaks(problem, Carton(3, 2, 4), Rule.LengthIsLongest, 1);

        static Plan Carton(double x, double y, double z) => new Container("bin", x, y, z).Holding(A.At(0, 0, 0));
    }

    [Fact]
    public void The_payload_may_be_reached_but_not_passed()
    {
        var plan = Bin.Holding(A.At(0, 0, 0), B.At(2, 0, 0));
        Valid(new([Bin with { MaxWeight = 4 }], [A, B]), plan);
        Breaks(new([Bin with { MaxWeight = 3.75 }], [A, B]), plan, Rule.MaxWeight, 0.25);
    }

    [Fact]
    public void The_center_of_gravity_may_touch_the_edge_of_its_zone()
    {
        // The center of gravity is at (4, 2.5, 1).
        var plan = Bin.Holding(A.At(0, 0, 0), B.At(4, 2, 0));
        Valid(Within(new Zone(new(4, 5), new(0, 2.5), new(1, 1))), plan);
        Breaks(Within(new Zone(X: new(4.5, 5))), plan, Rule.CenterOfGravity, 0.5);
        Breaks(Within(new Zone(Y: new(0, 2.25))), plan, Rule.CenterOfGravity, 0.25);
        Breaks(Within(new Zone(Z: new(0, 0.9))), plan, Rule.CenterOfGravity, 0.1);

        static Problem Within(Zone zone) => new([Bin with { CenterOfGravity = zone }], [A, B]);
    }

    [Fact]
    public void Imbalance_is_the_net_moment_over_the_total()
    {
        // The moments are −4 and 12 along x, and −3 and 3 along y.
        var plan = Bin.Holding(A.At(0, 1, 0), B.At(8, 5, 0));
        Valid(InBin(A, B) with { Rules = new() { MaxImbalance = new(0.5, 0) } }, plan);
        Breaks(InBin(A, B) with { Rules = new() { MaxImbalance = new(0.4, 0) } }, plan, Rule.MaxImbalance, 0.1);
        Breaks(
            InBin(A) with { Rules = new() { MaxImbalance = new(Y: 0.25) } },
            Bin.Holding(A.At(4, 3, 0)), Rule.MaxImbalance, 0.75);
    }

    [Fact]
    public void A_load_that_weighs_nothing_meets_every_balance_rule() => Valid(
        new([Bin with { CenterOfGravity = new(new(5, 5)) }], [Cube("a")])
        {
            Rules = new() { MaxImbalance = new(0, 0) },
        },
        Bin.Holding(A.At(0, 0, 0)));

    [Fact]
    public void A_violation_names_its_container_its_boxes_and_the_amount()
    {
        var plan = new Plan([new Load(Bin, []), new Load(Bin, [A.At(0, 0, 0), B.At(1, 0, 0)])]);
        var violation = Assert.Single(Checker.Check(InBin(A, B), plan));
        Assert.Equal(1, violation.Load);
        Assert.Equal(
            "overlap: in container 2 'bin', box 1 'a' and box 2 'b' share a volume of 4", violation.ToString());
    }

    [Fact]
    public void A_position_that_is_not_a_number_is_refused() =>
        Assert.Contains("finite", RefusalOf(() => Checker.Check(InBin(A), Bin.Holding(A.At(double.NaN, 0, 0)))));
}
