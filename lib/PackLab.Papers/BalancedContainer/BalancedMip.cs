using PackLab.Mip;
using PackLab.Papers.BalancedContainer;

namespace PackLab.Papers;

/// <summary>
/// Moon and Nguyen's (2014) model of one container with moment limits. By default it starts from rows of boxes that are
/// each in balance, and it stops after 60 s unless the budget sets a limit.
/// </summary>
/// <remarks>
/// <para>It adds the statistic <c>knapsackBound</c>: the paper's one-dimensional upper bound.</para>
/// <para>
/// The model is the paper's (5) to (20), and a box is worth its value, which is its volume unless stated. Equation (4)
/// replaces (16), along both axes of the floor and over the packed boxes. As printed, (16) accepts a load at one wall
/// but not its mirror image, and gives each unpacked box a moment. For the absolute values in (4), a binary for each
/// box and axis says on which side of the middle the box's center is.
/// </para>
/// <para>
/// Variables that can only be 0 are left out: those of boxes, rotations and relative positions that do not fit. Boxes
/// that float are lowered after solving, which changes no moment. The paper has no first plan, and nor has this method
/// when <see cref="MipMethod.WarmStart"/> is false. SCIP proves the optimum for six boxes. For twenty, the notebook
/// uses CP-SAT.
/// </para>
/// </remarks>
public sealed record BalancedMip : MipMethod
{
    /// <inheritdoc/>
    public override string Summary => "Moon and Nguyen's model of one balanced container.";

    /// <inheritdoc/>
    public override Features Handles => Features.Load | Features.MaxImbalance;

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        double bound = KnapsackBound.Of(problem).Value;
        context.Record("knapsackBound", bound);
        context.ProveBound(Objective.Load, bound);
        return base.Search(problem, context);
    }

    /// <inheritdoc/>
    protected internal override Formulation Formulate(Problem problem, MipModel model, Plan? known) =>
        new BalancedModel(problem, model);

    /// <inheritdoc/>
    protected internal override IEnumerable<Plan> FirstPlans(Problem problem, SearchContext context) =>
        BalancedRows.Plans(problem, context);
}
