using PackLab.Notebooks;

namespace PackLab.Tests.Notebooks;

public sealed class ExerciseTests
{
    [Fact]
    public void The_first_fault_is_the_hint_and_stays_text()
    {
        var (passed, html) = Exercise.Mark(() =>
        {
            Exercise.Expect(true, "holds");
            Exercise.Expect(false, "a <b> c");
            return "praise";
        });
        Assert.False(passed);
        Assert.EndsWith(">not yet</span> a &lt;b&gt; c</p>", html);
    }

    [Fact]
    public void An_answer_that_throws_does_not_pass_or_fail_the_cell()
    {
        Assert.Contains(">not answered<", Exercise.Mark(() => throw new NotImplementedException()).Html);
        Assert.Contains("FormatException: oops", Exercise.Mark(() => throw new FormatException("oops")).Html);
        Assert.False(Exercise.Check(() => throw new NotImplementedException()));
        Assert.True(Exercise.Check(() => "praise"));
    }
}
