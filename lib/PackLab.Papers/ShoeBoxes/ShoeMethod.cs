using System.ComponentModel;
using PackLab.Mip;
using PackLab.Papers.ShoeBoxes;

namespace PackLab.Papers;

/// <summary>
/// One of Vieira and Carvalho's (2023) algorithms: the fewest cartons, then the smallest. The carrier's limits are
/// those of the problem's one container, and <see cref="Rules.SingleLayer"/> selects the form of their experiments.
/// </summary>
public abstract record ShoeMethod : Solver
{
    private protected ShoeMethod()
    {
    }

    /// <summary>The solver behind the models. Default: SCIP.</summary>
    [Description("The solver behind the models")]
    public Backend Backend { get; init; }

    /// <summary>A solver of your own, in place of <see cref="Backend"/>. Default: none.</summary>
    [OnlyInCode]
    public IMipBackend? CustomBackend { get; init; }

    /// <summary>
    /// If false, the models get no first sharing or layout from a heuristic, and nothing steps in where they fail, as
    /// in the paper. Default true.
    /// </summary>
    [Description("Whether the models start from plans by heuristics of PackLab's")]
    public bool WarmStart { get; init; } = true;

    /// <inheritdoc/>
    public override Features Handles => Order.Handled;

    internal IMipBackend FindBackend() => CustomBackend ?? Backends.Find(Backend);

    /// <summary>
    /// The paper's lower bound on the number of cartons: bin packing by volume, or in one layer by floor area.
    /// </summary>
    /// <param name="problem">What to pack.</param>
    /// <param name="budget">By default 60 s. If it runs out, the bound is the one proved by then.</param>
    /// <exception cref="InputException">These methods do not handle the problem, or a box fits no carton.</exception>
    public static int LeastCartons(Problem problem, Budget? budget = null)
    {
        var method = new ShoeExact();
        var context = method.Start(problem, budget ?? Budget.Seconds(60));
        if (Infeasibility.ToAnyPlan(problem) is { } obstacle) throw new InputException(obstacle);
        var order = new Order(problem);
        return BinPacking.Solve(order, order.Capacity, null, context.Budget, method).Bound;
    }

    internal override string? Refusal(Problem problem) => base.Refusal(problem) ?? Order.Refusal(Name, problem);

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        // A missing solver is an error even where the heuristics leave no model to solve.
        _ = FindBackend();
        if (problem.BoxCount == 0 || Infeasibility.ToAnyPlan(problem) is not null) return Plan.Empty;
        var order = new Order(problem, keepsNames: this is ShoeExact { Extension: not null });
        var plan = order.PlanOf(Pack(problem, order, context));
        if (plan.Loads.Count <= order.MostCartons) return plan;
        context.Explain($"The best plan found needs {plan.Loads.Count} containers, more than are at hand.");
        return Plan.Empty;
    }

    /// <summary>The one plan that puts the number of cartons first, which proves nothing of the front.</summary>
    protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context)
    {
        var result = context.Solve(this, problem, share: 1);
        context.Relay([result]);
        return [result.Plan];
    }

    /// <summary>The cartons, whose boxes go by the names of the order's types.</summary>
    private protected abstract IEnumerable<Load> Pack(Problem problem, Order order, SearchContext context);
}
