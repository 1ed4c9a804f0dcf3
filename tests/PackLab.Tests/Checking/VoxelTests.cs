namespace PackLab.Tests.Checking;

public class VoxelTests
{
    private static readonly RandomCase[] Sample = [.. Enumerable.Range(0, 6000).Select(seed => new RandomCase(seed))];

    private static readonly RandomCase[] RealLoads =
        [.. Enumerable.Range(0, 6000).Select(seed => new RandomCase(seed, realLoads: true))];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_checker_finds_what_counting_voxels_finds(bool realLoads)
    {
        foreach (var (seed, drawn) in (realLoads ? RealLoads : Sample).Index())
        {
            var found = Checker.Check(drawn.Problem, drawn.Plan).Select(one => new Finding(
                one.RuleName, one.Load, [.. one.Boxes], one.Rule is Rule.Orientation or Rule.Cuts ? null : one.Amount));
            Assert.Equal(InWords(seed, VoxelChecker.Check(drawn.Problem, drawn.Plan)), InWords(seed, found));
        }

        static string InWords(int seed, IEnumerable<Finding> findings) => $"seed {seed}\n" + string.Join('\n', findings
            .Select(one => $"{one.Rule} in {one.Load} of {string.Join(' ', one.Boxes)} by {one.Amount:F6}")
            .Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_sample_both_breaks_and_keeps_every_rule_where_it_applies()
    {
        var broken = Sample.Select(drawn => Checker.Check(drawn.Problem, drawn.Plan).Select(one => one.Rule)).ToList();
        Assert.All(Enum.GetValues<Rule>().Except([Rule.Other]), rule =>
        {
            bool[] verdicts = [.. Sample.Zip(broken, (drawn, rules) => (Drawn: drawn, Broken: rules.Contains(rule)))
                .Where(one => Applies(rule, one.Drawn.Problem, one.Drawn.Plan)).Select(one => one.Broken)];
            Assert.InRange(verdicts.Count(breaks => breaks), 30, verdicts.Length - 30);
        });
    }

    [Fact]
    public void The_sample_of_real_loads_both_breaks_and_keeps_each_of_their_rules_where_it_applies()
    {
        var broken = RealLoads.Select(drawn => Checker.Check(drawn.Problem, drawn.Plan)).ToList();
        var names = RuleBook.BuiltIn.Where(rule => rule.Kind == Rule.Other).Select(rule => ((PackingRule)rule).Name);
        Assert.All(names, name =>
        {
            bool[] verdicts = [.. RealLoads.Zip(broken)
                .Where(one => Applies(name, one.First.Problem, one.First.Plan))
                .Select(one => one.Second.Any(violation => violation.RuleName == name))];
            Assert.InRange(verdicts.Count(breaks => breaks), 30, verdicts.Length - 30);
        });
    }

    [Fact]
    public void Obstacles_often_change_the_verdict_of_each_rule_that_counts_them()
    {
        var changed = RealLoads.SelectMany(drawn =>
        {
            Container[] bare = [.. drawn.Problem.Containers.Select(one => one with { Obstacles = [] })];
            var rules = Checker.Check(drawn.Problem, drawn.Plan).ToHashSet();
            rules.SymmetricExceptWith(Checker.Check(drawn.Problem with { Containers = bare }, drawn.Plan));
            return rules.Select(one => one.RuleName).Distinct();
        }).CountBy(name => name).ToDictionary();

        string[] names =
        [
            "support", "resting", "max-load", "max-pressure",
            "max-weight", "center-of-gravity", "max-imbalance", "axles",
        ];
        Assert.All(names, name => Assert.InRange(changed.GetValueOrDefault(name), 5, RealLoads.Length));
    }

    private static bool Applies(string rule, Problem problem, Plan plan)
    {
        var used = problem.Containers.Where(type => plan.Loads.Any(load => load.ContainerId == type.Id));
        bool stacked = plan.Loads.Any(load => load.Boxes.Any(at => at.Position.Z > 0));
        return rule switch
        {
            "min-quantity" => problem.MayLeaveBoxes && problem.Boxes.Any(box => box.MinQuantity > 0),
            "stop" => problem.Boxes.DistinctBy(box => box.Stop).Count() > 1,
            "tier" => stacked && problem.Boxes.DistinctBy(box => box.Tier).Count() > 1,
            "floor-only" => stacked && problem.Boxes.Any(box => box.FloorOnly),
            "max-pressure" => stacked && problem.Boxes.Any(box => box.MaxPressure is not null),
            "shipment" => problem.Boxes.Any(box => box.Shipment is not null && box.Quantity > 1),
            "capacities" => used.Any(type => problem.Boxes.Any(box => box.Uses.Keys.Any(type.Capacities.ContainsKey))),
            "separate" => problem.Boxes.SelectMany(box => box.Tags).Distinct().Count() > 1,
            "axles" => used.Any(type => type.Axles.Count > 0),
            "obstacles" => used.Any(type => type.Obstacles.Count > 0),
            _ => throw new ArgumentException($"The twin does not know the rule '{rule}'."),
        };
    }

    private static bool Applies(Rule rule, Problem problem, Plan plan)
    {
        var used = problem.Containers.Where(type => plan.Loads.Any(load => load.ContainerId == type.Id));
        bool stacked = plan.Loads.Any(load => load.Boxes.Any(at => at.Position.Z > 0));
        return rule switch
        {
            Rule.Limits => problem.Limits.Count > 0,
            Rule.ContainerCount => plan.Loads.Count > 1,
            Rule.MaxGirth => used.Any(type => type.MaxGirth is not null),
            Rule.LengthIsLongest => used.Any(type => type.LengthIsLongest),
            Rule.Cuts => used.Any(type => type.Cuts.Count > 0),
            Rule.MaxWeight => used.Any(type => type.MaxWeight is not null),
            Rule.CenterOfGravity => used.Any(type => type.CenterOfGravity is { } zone && zone != new Zone()),
            Rule.MaxImbalance => problem.Rules.MaxImbalance is { X: < 1 } or { Y: < 1 },
            Rule.SingleLayer => problem.Rules.SingleLayer,
            Rule.Support => stacked && problem.Rules.Support is not null,
            Rule.Resting or Rule.Fragile => stacked && problem.Boxes.Any(box => box.Fragile),
            Rule.MaxLoad => stacked && problem.Boxes.Any(box => box.MaxLoad is not null),
            Rule.Overlap or Rule.LoadingOrder => stacked,
            _ => true,
        };
    }
}
