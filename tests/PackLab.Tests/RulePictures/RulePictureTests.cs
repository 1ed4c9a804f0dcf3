using PackLab.Tests.Notebooks;

namespace PackLab.Tests.RulePictures;

/// <summary>The pictures of docs/rules.md. With <c>PACKLAB_REDRAW=1</c>, these tests write them anew.</summary>
public class RulePictureTests
{
    private static readonly string Docs = Path.Combine(CheckoutTests.Root, "docs");
    private static readonly PackingRule[] BuiltIn = [.. RuleBook.BuiltIn.Cast<PackingRule>()];

    public static TheoryData<string> Names => [.. RuleExamples.All.Select(example => example.Name)];

    [Theory, MemberData(nameof(Names))]
    public void One_plan_is_valid_and_the_other_breaks_just_its_rule(string name)
    {
        var example = Named(name);
        Assert.Empty(Checker.Check(example.Inspect(example.Kept)));
        var violations = Checker.Check(example.Inspect(example.Broken));
        Assert.Equal([example.Rule], violations.Select(one => one.RuleName).Distinct());
    }

    [Theory, MemberData(nameof(Names))]
    public void The_committed_picture_is_current(string name)
    {
        string path = Path.Combine(Docs, "images", "rules", $"{name}.svg"), svg = RuleSvg.Of(Named(name));
        if (Environment.GetEnvironmentVariable("PACKLAB_REDRAW") is "1") File.WriteAllText(path, svg);
        Assert.True(File.Exists(path) && File.ReadAllText(path) == svg, $"Run with PACKLAB_REDRAW=1 to update {path}.");
    }

    [Fact]
    public void Every_built_in_rule_has_a_picture_and_the_page_shows_them_all()
    {
        Assert.Empty(BuiltIn.Select(rule => rule.Name).Except(RuleExamples.All.Select(example => example.Rule)));
        string page = File.ReadAllText(Path.Combine(Docs, "rules.md"));
        Assert.All(RuleExamples.All, example => Assert.Contains($"(images/rules/{example.Name}.svg)", page));
        Assert.Equal(RuleExamples.All.Count, Directory.GetFiles(Path.Combine(Docs, "images", "rules")).Length);
    }

    // The examples are a case of every rule, so they also try what the displays say of each.
    [Fact]
    public void The_displays_name_every_rule_with_its_verdict() => Assert.All(BuiltIn, rule =>
    {
        var example = Named(rule.Name);
        Assert.Contains($"\"valid\">{Html.Fact($"rule {rule.Name}", "kept")}", Summary(example.Kept));
        Assert.Matches($"\"invalid\"><span class=\"note\">rule {rule.Name}</span><b>broken ", Summary(example.Broken));

        // A problem spells some rules as their fields: maxPressure.
        Assert.Matches(
            $"(?i)rules: [^.]*{rule.Name.Replace("-", "-?")}[,.]", PackLab.Notebooks.ProblemHtml.Of(example.Problem));

        string Summary(Spot[] spots) =>
            ResultHtml.Summary(Pages.Van.Judged(example.Problem, example.Inspect(spots).Plan));
    });

    private static RuleExample Named(string name) => RuleExamples.All.Single(example => example.Name == name);
}
