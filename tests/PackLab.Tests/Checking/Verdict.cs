namespace PackLab.Tests.Checking;

internal static class Verdict
{
    public static void Valid(Problem problem, Plan plan) => Assert.Empty(Checker.Check(problem, plan));

    /// <summary>Asserts that the plan has this violation and no other.</summary>
    public static void Breaks(Problem problem, Plan plan, Rule rule, double amount, params int[] boxes) =>
        HasOnly(problem, plan, (rule, Text.Of(rule)), amount, boxes);

    /// <summary>The same for a rule that only has a name.</summary>
    public static void Breaks(Problem problem, Plan plan, string name, double amount, params int[] boxes) =>
        HasOnly(problem, plan, (Rule.Other, name), amount, boxes);

    private static void HasOnly(Problem problem, Plan plan, (Rule, string) rule, double amount, int[] boxes)
    {
        var violation = Assert.Single(Checker.Check(problem, plan));
        Assert.Equal(rule, (violation.Rule, violation.RuleName));
        Assert.Equal(boxes, violation.Boxes);
        Assert.Equal(amount, violation.Amount, 1e-9);
    }
}
