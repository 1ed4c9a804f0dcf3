using System.ComponentModel;
using PackLab.Mip;
using PackLab.Papers.FamilyUnity;

namespace PackLab.Papers;

/// <summary>
/// Erbayrak, Özkır and Yıldırım's (2021) linearised model of bin packing with family unity and load balance. By
/// default it starts from a first-fit plan, and it stops after 60 s unless the budget sets a limit.
/// </summary>
/// <remarks>
/// <para>
/// The paper does not state M. Here it is twice the greater of the longest side of a bin and the number of boxes. Nor
/// does the paper state the number of bins. Of each type the model has at most one for each box, and no more than could
/// beat the best plan so far. The paper has no first plan, and nor has this method when
/// <see cref="MipMethod.WarmStart"/> is false.
/// </para>
/// <para>
/// In place of (16) to (19), each allowed orientation of a box has one binary. That is the same for two orientations,
/// and extends to six. The barycenters, (31) to (63), forbid no plan, so they are left out until the deviation is
/// minimised or limited. The weights in their equations are divided by their mean.
/// </para>
/// <para>
/// The barycenter of a bin that is empty or weighs nothing is free, so it adds no deviation. No constraint holds a box
/// up. Boxes may float if the deviation has no weight, and a box that weighs nothing always may.
/// </para>
/// </remarks>
public sealed record FamilyMip : MipMethod
{
    /// <summary>
    /// If true, each constraint gets its least M, equal bins are used in order, and a few valid inequalities are
    /// added. The optimum is the same. Default false: the model as printed. An extension may tell bins apart, so with
    /// one no symmetry is broken.
    /// </summary>
    /// <remarks>
    /// The tight form states (25) box by box, and adds limits on volume and a least height of the barycenter. That
    /// shortens the proof, but under SCIP neither form proves the optimum for 16 boxes in 20 s.
    /// </remarks>
    [Description("Whether to use the least big-M values, symmetry breaking and valid inequalities")]
    public bool Tight { get; init; }

    /// <inheritdoc/>
    public override string Summary => "Erbayrak, Özkır and Yıldırım's model of bins, family unity and balance.";

    /// <inheritdoc/>
    public override Features Handles =>
        Features.Cost | Features.Families | Features.Deviation | Features.ManyContainers | Features.ContainerTypes
        | Features.Count | Features.MaxWeight | Features.Weights | Features.Limits;

    /// <inheritdoc/>
    protected internal override Formulation Formulate(Problem problem, MipModel model, Plan? known) =>
        new FamilyModel(problem, model, BinSupply.For(problem, known), Tight, breaksSymmetry: Extension is null);

    /// <inheritdoc/>
    protected internal override IEnumerable<Plan> FirstPlans(Problem problem, SearchContext context) =>
        FirstFit.Plans(problem, context);
}
