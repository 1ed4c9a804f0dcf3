using CsCheck;
using PackLab.Search;
using PackLab.Search.Portfolio;
using PackLab.Search.RuinRecreate;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

/// <summary>No way of stating a problem may cost a plan, and the searches share one budget.</summary>
public class PortfolioTests
{
    private static readonly Func<Problem, Problem>[] Loosenings =
    [
        one => one with { Rules = one.Rules with { Support = null } },
        one => one with { Rules = one.Rules with { SingleLayer = false } },
        one => one with { Rules = one.Rules with { MaxImbalance = null } },
        one => one.Rules.Support is not { } rule ? one
            : one with
            {
                Rules = one.Rules with
                {
                    Support = rule with { Area = rule.Area / 2 ?? 1, Corners = rule.Corners ?? 4 },
                },
            },
        one => one.WithBoxes(box => box with { Fragile = false, MaxLoad = 2 * box.MaxLoad }),
        one => one.WithBoxes(box => box with { Vertical = Sides.All, Turn = true }),
        one => one with { Containers = [.. one.Containers.Select(type => type with { MaxWeight = null, Cuts = [] })] },
    ];

    [Fact]
    public void A_looser_rule_loses_no_plan() => Gen.Int.ForAll(cases: 70, assert: seed =>
    {
        var strict = ForLoadOrCost(seed, mostBoxes: 6);
        var loose = Loosenings[new Rng(seed).Below(Loosenings.Length)](strict);
        var known = Solve(strict, steps: 300);
        if (Checker.Check(loose, known.Plan) is not []) return;

        var result = Solve(loose, steps: 3000);

        Assert.True(result.IsValid && result.Costs[0] <= known.Costs[0] + 1e-6, $"{result} after {known}");
    });

    [Fact]
    public void A_gap_counts_even_where_no_support_is_asked_for()
    {
        Box[] boxes =
        [
            new("glass", 2, 2, 1) { Fragile = true, FloorOnly = true }, new("post", 2, 2, 2) { FloorOnly = true },
            new("lid", 4, 2, 2),
        ];
        var problem = new Problem([new("bin", 4, 2, 4)], boxes)
        {
            Rules = new() { Support = new() { Area = 0, Gap = 1 } },
        };

        Assert.Empty(Solve(problem.WithBoxes(box => box with { Vertical = Sides.Height })).Violations);
    }

    [Fact]
    public void An_idle_rule_changes_nothing() => Gen.Int.ForAll(cases: 30, assert: seed =>
    {
        var plain = Draw(seed, mostBoxes: 40);
        if (plain.Containers.Any(type => type.CenterOfGravity is not null)) return;
        var idle = plain.WithBoxes(box => box with { MaxLoad = box.MaxLoad ?? 1e6 }) with
        {
            Containers = [.. plain.Containers.Select(one =>
                one with { MaxWeight = one.MaxWeight ?? 1e6, MaxGirth = one.MaxGirth ?? 1e7 })],
            Rules = plain.Rules with { MaxImbalance = plain.Rules.MaxImbalance ?? new(1, 1) },
        };

        var (first, second) = (Solve(plain, steps: 200), Solve(idle, steps: 200));

        Assert.Equal(first.Plan.Loads, second.Plan.Loads);
        Assert.Equal(first.IsValid, second.IsValid);
    });

    [Fact]
    public void Boxes_that_cannot_stack_pack_alike_with_and_without_the_single_layer()
    {
        var flat =
            Order(40, seed: 3, Objective.Cost).WithBoxes(box => box with { Height = 6, Vertical = Sides.Height });

        Assert.Equal(Pack(flat).Plan, Pack(flat with { Rules = new() { SingleLayer = true } }).Plan);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(1 / 25.4)]
    [InlineData(1 / 12.0)]
    public void Another_unit_of_length_gives_the_same_fill(double factor)
    {
        var problem = Instances.BischoffRatcliff(4, 101) with { Rules = MostSupport };
        var blocks = new Auto { RuinRecreate = false };

        var (stated, scaled) = (blocks.Solve(problem, Work(200)), blocks.Solve(Scaled(problem, factor), Work(200)));

        Assert.Empty(scaled.Violations);
        Assert.Equal(stated.Figures.Fill, scaled.Figures.Fill, tolerance: 1e-5);
    }

    [Fact]
    public void Another_unit_or_order_loses_no_plan() => Gen.Int.ForAll(cases: 40, assert: seed =>
    {
        var problem = ForLoadOrCost(seed, mostBoxes: 6).WithBoxes(box => box with { Value = box.Value ?? 1 });
        var known = Solve(problem, steps: 300);
        if (!known.IsValid) return;

        var result = Solve(Restated(Scaled(problem, seed % 2 == 0 ? 1 / 2.54 : 1 / 3.0), seed: 2), steps: 3000);

        Assert.True(result.IsValid && result.Costs[0] <= known.Costs[0] + 1e-6, $"{result} after {known}");
    });

    [Fact]
    public void Where_each_box_fits_alone_there_is_a_plan() => Gen.Int.ForAll(cases: 100, assert: seed =>
    {
        var drawn = Scaled(Draw(seed, mostBoxes: 20), 1 / Math.PI);
        var type = drawn.Containers[0] with { Count = null };

        // One box is as wide as the container, which has no common measure with the others.
        Box wide = new("wide", type.Length / Math.E, type.Width, type.Height / 7) { Vertical = Sides.Height };
        var problem = new Problem([type], [.. drawn.Boxes, wide]) { Rules = drawn.Rules };
        Box[] fitting =
            [.. problem.Boxes.Where(box => Solve(problem with { Boxes = [box with { Quantity = 1 }] }, 1).IsValid)];

        if (fitting is not []) Assert.Empty(Solve(problem with { Boxes = fitting }, steps: 1).Violations);
    });

    [Fact]
    public void A_limit_is_used_until_the_gap_closes() => Gen.Int.ForAll(cases: 40, assert: seed =>
    {
        var result = Solve(ForLoadOrCost(seed, mostBoxes: 30), steps: 300);

        if (result.Status == Status.Feasible) Assert.InRange(result.Statistics["steps"], 290, long.MaxValue);
    });

    [Fact]
    public void The_default_time_grows_with_the_order()
    {
        double[] seconds =
            [.. ((int[])[4, 100, 150, 1000])
                .Select(boxes => Defaults.TimeFor(Order(boxes, 1, Objective.Cost), false).TotalSeconds)];

        Assert.Equal([0.4, 2.5, 5.625, 10], seconds, Precision.Same);
    }

    [Fact]
    public void Turns_follow_the_weights_and_a_search_that_ends_hands_its_share_on()
    {
        var problem = Order(30, seed: 1, Objective.Cost);
        var board =
            new Blackboard(new(), new Cargo(problem), new Auto().Start(problem, Work(1000)), false, hasLimit: true);
        int[] turns = new int[3];
        Entrant[] entrants =
            [Counting(0, weight: 3, 1000), Counting(1, weight: 1, 1000), Counting(2, weight: 5, most: 200)];

        new Scheduler(board, entrants).RunUntil(() => 1);

        Assert.Equal([600, 200, 200], turns, (expected, actual) => Math.Abs(expected - actual) <= 2);

        Entrant Counting(int at, double weight, int most) =>
            new($"{at}", weight, _ => Enumerable.Range(1, most).Select(step => new Turn(turns[at] = step)));
    }

    [Fact]
    public void The_search_that_improved_last_gets_more_turns()
    {
        var problem = Order(30, seed: 1, Objective.Deviation);
        var board =
            new Blackboard(new(), new Cargo(problem), new Auto().Start(problem, Work(700)), false, hasLimit: true);
        var plan = Pack(problem, steps: 1).Plan;
        int[] turns = new int[2];

        new Scheduler(board, [Counting(0, null), Counting(1, () => plan)]).RunUntil(() => 1);

        Assert.InRange(turns[1], 2 * turns[0], 3 * turns[0]);

        Entrant Counting(int at, Func<Plan>? found) =>
            new($"{at}", 1, _ => Enumerable.Range(1, 1000)
                .Select(step => new Turn(turns[at] = step, step == 1 ? found : null)));
    }

    [Fact]
    public void An_open_length_ends_at_the_load_and_is_filled_by_blocks()
    {
        var loading = Instances.BischoffRatcliff(3, 101);
        var strip = loading.Containers[0] with { Length = 1200.5, Open = Sides.Length, Count = 1 };

        var result = Pack(loading with { Containers = [strip], Objectives = [Objective.Size] }, steps: 8000);

        var load = result.Plan.Loads.Single();
        Assert.Equal(load.Boxes.Max(box => box.End.X), load.Size.Length);
        Assert.True(double.IsInteger(load.Size.Length));
        Assert.InRange(result.Figures.Fill, 88, 100);
    }

    [Fact]
    public void A_gap_that_stays_open_is_narrowed_to_the_optimum_without_rules()
    {
        Box[] boxes = [new("a", 3, 4, 6), new("b", 9, 5, 8), new("c", 9, 3, 6), new("d", 5, 3, 6)];
        var plain = new Problem([new("bin", 10, 10, 10) { Count = null }], boxes);

        var result = Pack(plain with { Rules = new() { Own = [new Alone()] } }, steps: 3000);

        Assert.Equal(1, Bounds.Of(plain)[Objective.Cost]);
        Assert.Equal((4, 2), (result.Figures[Objective.Cost], result.Bounds[Objective.Cost]));
    }

    private static Problem ForLoadOrCost(int seed, int mostBoxes)
    {
        var drawn = Draw(seed, mostBoxes);
        var objective = drawn.MayLeaveBoxes ? Objective.Load : Objective.Cost;
        return drawn.Unweighted() with { Objectives = [objective], Limits = [] };
    }

    private sealed record Alone : PairRule
    {
        public override bool Forbids(PackedBox first, PackedBox second) => true;
    }
}
