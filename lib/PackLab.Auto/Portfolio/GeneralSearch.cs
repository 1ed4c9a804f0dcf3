using PackLab.Search.RuinRecreate;

namespace PackLab.Search.Portfolio;

/// <summary>
/// What <c>auto</c> does for any problem: every objective and every rule at once. A step of work is one ruin and
/// recreate.
/// </summary>
internal sealed record GeneralSearch(Auto Auto) : Solver
{
    // Of the budget for normalised weights, what goes to the front that gives their scales.
    private const double ForScales = 0.6;

    public override Features Handles => FeatureSets.All;

    public override bool HandlesRule(PackingRule rule) => true;

    public override bool HandlesObjective(Objective objective) => true;

    protected internal override Plan Search(Problem problem, SearchContext context) =>
        Start(problem, context, keepsFront: false)?.Run(until: 1).Plans()[0] ?? Plan.Empty;

    protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context) =>
        Start(problem, context, keepsFront: true)?.Run(until: 1).Plans() ?? [];

    internal override Plan SearchNormalised(Problem problem, SearchContext context) =>
        Start(problem.Unweighted(), context, keepsFront: true)?.Run(until: ForScales).Weigh().Plans()[0] ?? Plan.Empty;

    private GeneralSearchRun? Start(Problem problem, SearchContext context, bool keepsFront) =>
        new Cargo(problem) is { Count: > 0 } cargo ? new GeneralSearchRun(Auto, cargo, context, keepsFront) : null;
}
