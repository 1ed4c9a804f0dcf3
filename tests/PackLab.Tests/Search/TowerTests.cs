using CsCheck;
using PackLab.Search.RuinRecreate;
using PackLab.Search.Towers;
using PackLab.Studies;
using static PackLab.Tests.Search.AutoCases;

namespace PackLab.Tests.Search;

public class TowerTests
{
    [Fact]
    public void Towers_keep_any_rules() => Gen.Int.ForAll(cases: 300, assert: seed =>
    {
        var problem = Draw(seed, mostBoxes: 200);
        if (new Cargo(problem) is not { Count: > 0 } cargo) return;

        var plan = Tidy.Plan(problem, new TowerConstruction(cargo, new(seed)).Build(() => false).ToPlan(cargo));

        Assert.DoesNotContain(
            Checker.Check(problem, plan), broken => broken.Rule is not (Rule.Complete or Rule.Limits));
    });

    [Fact]
    public void Towers_of_thousands_of_different_boxes_are_dense()
    {
        var rng = new Rng(1);
        var boxes = Enumerable.Range(0, 5000).Select(at => new Box($"{at}", Side(), Side(), Side()));
        var problem = new Problem([new Container("bin", 240, 120, 150)], [.. boxes]) { Rules = FullSupport };
        var cargo = new Cargo(problem);

        var plan = new TowerConstruction(cargo, rng).Build(() => false).ToPlan(cargo);

        Assert.Empty(Checker.Check(problem, Tidy.Plan(problem, plan)));
        Assert.InRange(Figures.Of(problem, plan).Fill, 75, 100);

        double Side() => Math.Round(rng.Between(20, 60), 2);
    }

    [Fact]
    public void A_solve_that_is_stopped_before_it_has_a_plan_says_so()
    {
        // The rule outlasts the grace that a first plan gets.
        var problem = Order(200, seed: 1, Objective.Cost).WithRules(new Sluggish());

        var result = Methods.Auto.Solve(problem, new Budget { Cancellation = new(true), Threads = 1 });

        Assert.False(result.IsValid);
        Assert.Contains("The time ran out", result.Message);
    }

    private sealed record Sluggish : BoxRule
    {
        private int asked;

        public override bool Forbids(PackedBox box, Container container)
        {
            // The probe before the first plan asks only about places along an edge.
            if (box.Position is not { X: > 0, Y: > 0 }) return false;
            if (Interlocked.Increment(ref asked) % 10 == 0 && asked <= 60) Thread.Sleep(150);
            return false;
        }
    }
}
