using System.ComponentModel;
using PackLab.Mip;
using PackLab.Papers.FamilyUnity;

namespace PackLab.Papers;

/// <summary>
/// Erbayrak, Özkır and Yıldırım's (2021) linearised model of bin packing with family unity and load balance. By
/// default it starts from a first-fit plan, and it stops after 60 s unless the budget sets a limit.
/// </summary>
public sealed record FamilyMip : MipMethod
{
    /// <summary>
    /// If true, each constraint gets its least M, equal bins are used in order, and a few valid inequalities are
    /// added. The optimum is the same. Default false: the model as printed. An extension may tell bins apart, so with
    /// one no symmetry is broken.
    /// </summary>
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
