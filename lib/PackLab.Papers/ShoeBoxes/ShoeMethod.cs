using System.ComponentModel;
using PackLab.Mip;
using PackLab.Papers.ShoeBoxes;

namespace PackLab.Papers;

/// <summary>
/// One of Vieira and Carvalho's (2023) algorithms: the fewest cartons, then the smallest. The carrier's limits are
/// those of the problem's one container, and <see cref="Rules.SingleLayer"/> selects the form of their experiments.
/// </summary>
/// <remarks>
/// <para>
/// The first objective must be <see cref="Objective.Cost"/>. The paper's second is <see cref="Objective.Size"/>, and
/// that of its experiments is <see cref="Objective.Area"/>. The carrier's limits, (18) to (21), are the container's
/// sides, its open sides, its greatest girth, and the rule that its length is its longest side.
/// </para>
/// <para>
/// The loading model is (1c) and (6) to (23). Every algorithm fixes the number of cartons, which replaces β with (1a),
/// (1b) and (5a). A box is placed by its corner and not by its centroid, and each constraint has its least valid M.
/// </para>
/// <para>
/// The bin-packing model counts the boxes of each type in each carton, in place of the binaries α, and has the same
/// optimum. Boxes that differ only in name are one type. It is offered twice as many cartons as the boxes' bulk needs,
/// which no optimum exceeds. In one layer it packs floor areas in place of volumes, against the largest floor, which is
/// 4,800 cm² for the paper's carrier.
/// </para>
/// </remarks>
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
    /// <remarks>
    /// With a warm start, first fit decreasing shares out the boxes, unless the model finds fewer cartons. MaxRects
    /// gives each carton a first layout, in 3,000 trials of the floor's width and the boxes' order and orientations.
    /// Where boxes may stack, it packs layer upon layer. A model rarely improves on that layout, and a result says in
    /// how many cartons it stayed.
    /// </remarks>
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
