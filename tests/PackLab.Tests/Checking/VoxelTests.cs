namespace PackLab.Tests.Checking;

public class VoxelTests
{
    private static readonly RandomCase[] Sample = [.. Enumerable.Range(0, 6000).Select(seed => new RandomCase(seed))];

    [Fact]
    public void The_checker_finds_what_counting_voxels_finds()
    {
        foreach (var (seed, drawn) in Sample.Index())
        {
            var found = Checker.Check(drawn.Problem, drawn.Plan).Select(one => new Finding(
                one.Rule, one.Load, [.. one.Boxes], one.Rule is Rule.Orientation or Rule.Cuts ? null : one.Amount));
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
