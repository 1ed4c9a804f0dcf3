using CsCheck;
using PackLab.Studies;
using static PackLab.Tests.Sketch;

namespace PackLab.Tests.Studies;

public class ParameterSpaceTests
{
    private const string File = """
        # name  switch     type   values           condition
        depth   "--depth " i,log  (1, 100)         | kind %in% c("a", 'b #, (c)') && rate > 0.25
        kind    "--kind="  c      (a, "b #, (c)", d)
        rate    ""         r      (0.00, 1.00)     # a comment
        effort  "-e"       o      (low, mid, high) | !(depth <= 10) || kind == "d"

        [global]
        digits = 2
        """;

    [Fact]
    public void Samples_keep_the_ranges_and_conditions_of_a_file()
    {
        var model = Model.Initial(ParameterSpace.Parse(File));
        Gen.Int.ForAll(seed =>
        {
            var rng = new Rng(seed);
            var drawn = model.Draw(model.Draw(null, rng), rng);
            Assert.InRange(drawn.Number("rate"), 0, 1);
            Assert.Equal(Math.Round(drawn.Number("rate"), 2), drawn["rate"]);
            Assert.Equal(drawn["kind"] is not "d" && drawn["rate"] is > 0.25, drawn["depth"] is >= 1 and <= 100);
            Assert.Equal(drawn["depth"] is > 10 || drawn["kind"] is "d", drawn["effort"] is not null);
        }, cases: 500);
    }

    [Fact]
    public void Ends_are_as_likely_as_the_rest_and_a_log_scale_is_even_in_decades()
    {
        var (space, rng) = (new ParameterSpace().Whole("n", 1, 4).Real("x", 1e-6, 1, log: true), new Rng(1));
        var drawn = Enumerable.Range(0, 4000).Select(_ => Model.Initial(space).Draw(null, rng)).ToList();
        Assert.All(drawn.CountBy(one => one.Number("n")), value => Assert.InRange(value.Value, 900, 1100));
        Assert.InRange(drawn.Count(one => one.Number("x") < 1e-3), 1900, 2100);
    }

    [Theory]
    [InlineData("a == 2", true)]
    [InlineData("a != 2.0", false)]
    [InlineData("a >= 2 & 3 > a", true)]
    [InlineData("a < -1e1", false)]
    [InlineData("a == 2 || a == 1 && a == 3", true)]
    [InlineData("!a %in% c(1, 3)", true)]
    [InlineData("off != 1", false)]
    [InlineData("!(off == 1)", false)]
    [InlineData("!(off %in% c(1))", true)]
    [InlineData("off == 1 | (a + 1) * 2 == 6L", true)]
    [InlineData("a - 1 - 1 == 0 & -a^2 == -4 & -a %% 3 == 1 & 1 / (a - 2) > 9", true)]
    [InlineData("off + a > 0", false)]
    [InlineData("!(0 / (a - 2) > 0)", false)]
    [InlineData("is.na(off) & !is.na(a) & abs(as.numeric(a) - 3) == 1", true)]
    [InlineData("a %in% 3:1 & !a %in% c(-1:1, 3)", true)]
    [InlineData("(a > 1) + (a > 0) == 2", true)]
    [InlineData("TRUE", true)]
    public void Conditions_mean_what_they_do_in_R(string condition, bool active)
    {
        var space = new ParameterSpace().Whole("a", 1, 3).Whole("off", 1, 3).When("a", 1)
            .Real("x", 0, 1).When(condition);
        Assert.Equal(active, space.At(("a", 2), ("x", 0.5))["x"] is not null);
    }

    [Theory]
    [InlineData("[forbidden]\nkind == 'b' & n > 4\nx + n >= 9 # too much\n[global]\ndigits = 1")]
    [InlineData("[global]\ndigits=1\n\n[forbidden]\n(kind == 'b' && n > 4) || x + n >= 9")]
    public void A_file_forbids_what_its_conditions_hold_for(string sections)
    {
        var space = ParameterSpace.Parse(
            $"kind \"\" c (a, b)\nn \"\" i (-(1), 2^3)\nx \"\" r (0, 2) | kind == 'a' & (n > 0)\n{sections}");

        Assert.Equal("kind=a n=8 x=0.9", $"{space.At(("kind", "a"), ("n", 8), ("x", 0.9))}");
        Assert.Equal("kind=b n=4", $"{space.At(("kind", "b"), ("n", 4))}");
        Assert.Contains("kind=b n=5 is forbidden by", RefusalOf(() => space.At(("kind", "b"), ("n", 5))));
        Assert.Contains("x + n >= 9", RefusalOf(() => space.At(("kind", "a"), ("n", 8), ("x", 1))));
        Assert.Equal(0.2, space["x"].At(0.111));
    }

    [Fact]
    public void A_bad_forbidden_line_is_refused_with_its_number() => Assert.Equal(
        "line 3: There is no parameter 'knid'. Did you mean 'kind'?",
        RefusalOf(() => ParameterSpace.Parse("kind \"\" c (a, b)\n[forbidden]\nknid == 'a'")));

    [Theory]
    [InlineData("x r (0, 1)", "name \"switch\" type")]
    [InlineData("x \"\" real (0, 1)", "not 'real'")]
    [InlineData("x \"\" r (0,5, 1,5)", "two numbers")]
    [InlineData("x \"\" r (2, 1)", "lower one first")]
    [InlineData("x \"\" r,log (0, 1)", "above 0")]
    [InlineData("x \"\" i (0.5, 3)", "whole numbers")]
    [InlineData("x \"\" c (a b)", "commas")]
    [InlineData("x \"\" c (a, a)", "'a' twice")]
    [InlineData("kind \"\" c (a)", "listed twice")]
    [InlineData("x \"\" r (0, 1) | knid == 'fast'", "Did you mean 'kind'?")]
    [InlineData("x \"\" r (0, 1) | kind == 'fsat'", "Did you mean 'fast'?")]
    [InlineData("x \"\" r (0, 1) | kind = 'fast'", "at '='")]
    [InlineData("x \"\" r (0, 1) | (kind == 'fast'", "')' at its end")]
    [InlineData("x \"\" r (0, 1) | kind < 'slow'", "needs numbers")]
    [InlineData("x \"\" r (0, 1) | x > 0", "circle")]
    [InlineData("x \"\" r (0, 1) | kind", "needs ==")]
    [InlineData("x \"\" r (0, 1) | kind == 'fast", "text in quotes at '''")]
    [InlineData("x \"\" r (0, 1) | nchar(kind) > 4", "not nchar")]
    [InlineData("x \"\" i (1, \"min(ants, 10)\")", "cannot depend on a parameter")]
    [InlineData("x \"\" i (1, min(ants, 10)) | kind == 'fast'", "cannot depend on a parameter")]
    [InlineData("[forbiden]", "A heading is [forbidden] or [global]")]
    public void A_bad_line_is_refused_with_its_number(string line, string cause)
    {
        string refusal = RefusalOf(() => ParameterSpace.Parse($"kind \"\" c (fast, slow)\r\n\r\n{line}"));
        Assert.StartsWith("line 3: ", refusal);
        Assert.Contains(cause, refusal);
    }
}
