namespace PackLab.Search.RuinRecreate;

/// <summary>In the filling of one container, a limit on a user's objective is a rule on its load.</summary>
internal sealed record OwnLimitRule(Limit Limit) : LoadRule
{
    public static IEnumerable<OwnLimitRule> AllOf(Problem problem) =>
        problem.MayLeaveBoxes && problem.Containers is [var only] && problem.CountOf(only) == 1
            ? problem.Limits.Where(limit => limit.Objective.IsOwn()).Select(limit => new OwnLimitRule(limit))
            : [];

    public override double Excess(LoadView load) => Limit.Objective.AsCost(Limit.Objective.Measure(load) - Limit.Value);
}
