namespace PackLab;

/// <summary>What a <see cref="PackingRule"/> of the problem format adds. Each such class is found by itself.</summary>
internal interface IBuiltInRule
{
    /// <summary>
    /// The flag by which methods claim it, if they keep it by code of their own. Without one, <c>auto</c> keeps it
    /// as it keeps a user's rule, and the other methods refuse it.
    /// </summary>
    Features Feature => Features.None;

    /// <summary>What its violations are filed under.</summary>
    Rule Kind => Rule.Other;

    /// <summary>Whether, with this rule on, every box off the floor must rest on a box or a wall.</summary>
    bool ForbidsFloating => false;

    bool IsOn(Problem problem);

    /// <summary>Refuses values of its fields that make no sense.</summary>
    void Validate(Problem problem)
    {
    }

    /// <summary>The violations that no one container shows, of a rule that ties them together.</summary>
    IEnumerable<Violation> Check(Inspection plan) => [];
}

/// <summary>Which rules a problem has.</summary>
internal static class RuleBook
{
    public static IReadOnlyList<IBuiltInRule> BuiltIn { get; } =
    [
        .. from type in typeof(RuleBook).Assembly.GetTypes()
           where type.IsClass && type.IsAssignableTo(typeof(IBuiltInRule))
           select (IBuiltInRule)Activator.CreateInstance(type)!,
    ];

    /// <summary>The built-in rules that no flag of <see cref="Features"/> stands for.</summary>
    public static IEnumerable<PackingRule> Unflagged =>
        BuiltIn.Where(rule => rule.Feature == Features.None).Cast<PackingRule>();

    /// <summary>A built-in rule as a problem file names its field.</summary>
    public static string FieldOf(PackingRule rule) => Text.Key(rule.GetType().Name[..^"Rule".Length]);

    /// <summary>The built-in rules that are on, and the user's own.</summary>
    public static PackingRule[] AllRules(this Problem problem) =>
        [.. BuiltIn.Where(rule => rule.IsOn(problem)).Cast<PackingRule>(), .. problem.Rules.Own];

    /// <summary>The rules that no flag of <see cref="Features"/> stands for. A method keeps them by asking.</summary>
    public static PackingRule[] AskedRules(this Problem problem) =>
    [
        .. BuiltIn.Where(rule => rule.Feature == Features.None && rule.IsOn(problem)).Cast<PackingRule>(),
        .. problem.Rules.Own,
    ];

    public static bool ForbidsFloating(this Problem problem) =>
        BuiltIn.Any(rule => rule.ForbidsFloating && rule.IsOn(problem));

    /// <summary>Every comparison with NaN is false, so such an excess would pass.</summary>
    public static double ExcessOf(this PackingRule rule, LoadView load) => rule.Excess(load) is not double.NaN and var x
        ? x
        : throw new InputException($"The rule '{rule.Name}' gave an excess that is not a number.");
}
