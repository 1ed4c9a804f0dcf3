using System.ComponentModel.DataAnnotations;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Solving;

public class ParameterTests
{
    [Theory]
    [InlineData("rate", "0.25", "rate=0.25")]
    [InlineData("MAX-ROUNDS", "9000000000", "maxRounds=9000000000")]
    [InlineData("origin", "top-right", "origin=top-right")]
    [InlineData("greedy", "True", "greedy=true")]
    [InlineData("depth", "7", "depth=7")]
    public void A_parameter_is_set_from_text(string name, string value, string shown) =>
        Assert.Contains(shown, new Tunable().With(name, value).ToString().Split());

    [Fact]
    public void None_clears_an_optional_parameter_and_the_original_is_kept()
    {
        var deep = new Tunable { Depth = 3 };
        Assert.Equal(new Tunable(), deep.With("depth", "none"));
        Assert.Equal(3, deep.Depth);
    }

    [Theory]
    [InlineData("rate", "1.4", "rate must be a number from 0 to 1, not '1.4'")]
    [InlineData("rate", "1e30", "from 0 to 1")]
    [InlineData("rate", "NaN", "from 0 to 1")]
    [InlineData("rate", "0,5", "not '0,5'")]
    [InlineData("rate", "", "not ''")]
    [InlineData("maxRounds", "0", "a whole number above 0")]
    [InlineData("depth", "2.5", "a whole number")]
    [InlineData("origin", "7", "bottom-left, bottom-right, top-left or top-right")]
    [InlineData("greedy", "yes", "true or false")]
    [InlineData("rat", "1", "Did you mean 'rate'?")]
    public void A_bad_setting_is_refused_with_what_would_do(string name, string value, string message) =>
        Assert.Contains(message, RefusalOf(() => new Tunable().With(name, value)));

    [Fact]
    public void A_bad_value_set_in_code_is_refused_when_solving()
    {
        Assert.Contains("rate", RefusalOf(() => new Tunable { Rate = -0.1 }.Solve(InBin(Cube("a")))));
        Assert.Contains("origin", RefusalOf(() => new Tunable { Origin = (Corner)9 }.Solve(InBin(Cube("a")))));
    }

    [Fact]
    public void A_method_refuses_a_rule_that_it_does_not_handle() => Assert.StartsWith(
        "tunable does not handle fragile.",
        RefusalOf(() => new Tunable().Solve(InBin(Cube("a") with { Fragile = true }))));

    private sealed record Tunable : Solver
    {
        public override Features Handles => Features.Cost | Features.ManyContainers;

        [Range(0, 1)]
        public double Rate { get; init; } = 0.5;

        [Range(0, double.MaxValue, MinimumIsExclusive = true)]
        public long MaxRounds { get; init; } = 10;

        public int? Depth { get; init; }

        public Corner Origin { get; init; }

        public bool Greedy { get; init; }

        protected internal override Plan Search(Problem problem, SearchContext context) => Plan.Empty;
    }
}
