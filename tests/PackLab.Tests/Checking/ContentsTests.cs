using static PackLab.Tests.Checking.Verdict;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Checking;

/// <summary>Rules on which boxes go, and which go together.</summary>
public class ContentsTests
{
    private static readonly Box A = Cube("a"), B = Cube("b"), C = Cube("c");

    [Fact]
    public void Under_load_the_required_copies_are_counted_over_all_containers()
    {
        var problem = UnderLoad(A with { Quantity = 5, MinQuantity = 3 }, B);
        Valid(problem, Rows([A, A], [A]));
        Breaks(problem, Rows([A, B]), "min-quantity", 2);
    }

    [Fact]
    public void Without_load_a_missing_copy_is_one_fault() => Breaks(
        InBin(A with { Quantity = 3, MinQuantity = 3, Shipment = "order" }), Rows([A, A]), Rule.Complete, 1);

    [Fact]
    public void Under_load_a_shipment_goes_whole_or_stays_out()
    {
        var problem = UnderLoad(A with { Quantity = 2, Shipment = "order" }, B with { Shipment = "order" }, C);
        Valid(problem, Rows([C], [A, B, A]));
        Valid(problem, Rows([C]));
        Breaks(problem, Rows([A, C, A]), "shipment", 1, 0, 2);
    }

    [Fact]
    public void Each_container_with_a_part_of_a_shipment_is_at_fault()
    {
        var problem = InBin(A with { Quantity = 2, Shipment = "order" }, B with { Shipment = "order" }, C);
        Assert.Equal(
            [
                "shipment: in container 1 'bin', there are only 1 of the 3 boxes of shipment 'order'",
                "shipment: in container 2 'bin', there are only 2 of the 3 boxes of shipment 'order'",
            ],
            Checker.Check(problem, Rows([C, A], [A, B])).Select(one => one.ToString()));
    }

    [Fact]
    public void Each_container_has_its_own_capacities_and_no_limit_on_others()
    {
        var uses = new Dictionary<string, double> { ["hazard"] = 1.5, ["plugs"] = 99 };
        Valid(Capped(3 - 9e-7), Rows([A, B, A], [A]));
        Breaks(Capped(3 - 2e-6), Rows([A, B, A], [A]), "capacities", 2e-6, 0, 2);

        Problem Capped(double most) => new(
            [Bin with { Capacities = new Dictionary<string, double> { ["hazard"] = most, ["cold"] = 0 } }],
            [A with { Quantity = 3, Uses = uses }, B]);
    }

    [Fact]
    public void Separated_tags_need_different_containers()
    {
        var problem = InBin(A with { Tags = ["dry", "food"] }, B with { Tags = ["acid"] }, C with { Tags = ["dry"] });
        problem = problem with { Rules = new() { Separate = [new("acid", "food"), new("dry", "wet")] } };
        Valid(problem, Rows([A], [B, C]));
        Breaks(problem, Rows([A, C, B]), "separate", 1, 0, 2);
    }

    [Fact]
    public void One_box_may_break_a_separation_by_itself() => Breaks(
        InBin(A with { Tags = ["food", "acid"] }) with { Rules = new() { Separate = [new("acid", "food")] } },
        Rows([A]), "separate", 1, 0);

    [Fact]
    public void A_contents_rule_of_your_own_is_shown_the_boxes_that_concern_it()
    {
        var problem = InBin(A with { Quantity = 3, Value = 40 }, B).WithRules(new InsuredRule(80));
        Valid(problem, Rows([A, B, A], [A]));
        Breaks(problem, Rows([A, B, A, A]), "insured", 1, 0, 2, 3);
    }

    [Fact]
    public void A_contents_rule_allows_one_more_box_if_the_load_then_keeps_it()
    {
        var (rule, dear) = (new InsuredRule(80), A with { Value = 40 });
        var load = new LoadView(new(), Bin, Bin.Size);
        load.Add(Next(dear));
        Assert.True(rule.Allows(load, Next(dear)));
        load.Add(Next(dear));
        Assert.Equal((false, true), (rule.Allows(load, Next(dear)), rule.Allows(load, Next(B))));

        PackedBox Next(Box box) => load.Next(box, new(2 * load.Boxes.Count, 0, 0), new(2, 2, 2));
    }

    private static Problem UnderLoad(params Box[] boxes) =>
        new([Bin with { Count = 2 }], boxes) { Objectives = [Objective.Load] };

    private static Plan Rows(params Box[][] rows) =>
        new([.. rows.Select(row => new Load(Bin, row.Select((box, at) => box.At(2 * at, 0, 0))))]);

    private sealed record InsuredRule(double Most) : ContentsRule
    {
        public override bool Concerns(Box box) => box.Value is not null;

        public override bool Forbids(LoadContents contents) => contents.Sum(box => box.Value ?? 0) > Most;
    }
}
