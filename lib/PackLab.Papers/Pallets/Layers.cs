using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PackLab.Mip;
using PackLab.Papers.Pallets;

namespace PackLab.Papers;

/// <summary>
/// De Carvalho's (2018) method for pallets: stack boxes in pairs and trios of one height, lay those out in layers, and
/// pile the layers by density. A step of work is a node of one model. Out of time, it still packs every box.
/// </summary>
/// <remarks>
/// The statistics are <c>grouped</c>, the boxes in pairs and trios before any regrouping; <c>groups</c>;
/// <c>layers</c>, and how many are <c>uneven</c>; and for [LL3] the <c>models</c> solved, and those that
/// <c>improved</c> on their start or, without one, found a layout.
/// </remarks>
public sealed record Layers : Solver
{
    /// <summary>How a group is laid out. Default: by MaxRects.</summary>
    [Description("How a group is laid out in layers")]
    public LayerMethod LayerMethod { get; init; }

    /// <summary>t_h, in the problem's unit of length. Default 3, as in the thesis's millimetres.</summary>
    [Range(0.0, double.MaxValue), Description("How far a stack's height may be from its group's")]
    public double HeightTolerance { get; init; } = 3;

    /// <summary>t_w, in the problem's unit of length. Default 3.</summary>
    [Range(0.0, double.MaxValue), Description("How far the length of a trio's two tops may be from its base's")]
    public double TrioTolerance { get; init; } = 3;

    /// <summary>The share of the floor, from 0 to 1, that a layer must cover to be accepted. Default 0.7.</summary>
    [Range(0.0, 1.0), Description("Share of the floor that a layer must cover")]
    public double Coverage { get; init; } = 0.7;

    /// <summary>The target heights that phase 1 tries. Default 4.</summary>
    [Range(0, int.MaxValue), Description("Target heights to try")]
    public int Rounds { get; init; } = 4;

    /// <summary>
    /// The target heights tried on what the first layers leave. Null, the default, follows the thesis: 2 for [LL3], and
    /// none for MaxRects.
    /// </summary>
    [Range(0, int.MaxValue), Description("Target heights to try on what is left; none follows the thesis")]
    public int? RegroupRounds { get; init; }

    /// <summary>The time limit of each [LL3] model. A budget's limit is shared out below it. Default 15.</summary>
    [Range(0.0, 86_400.0, MinimumIsExclusive = true), Description("Seconds for the model of each layer")]
    public double LayerSeconds { get; init; } = 15;

    /// <summary>The solver behind [LL3]. Default: SCIP.</summary>
    [Description("The solver behind the models")]
    public Backend Backend { get; init; }

    /// <summary>A solver of your own, in place of <see cref="Backend"/>. Default: none.</summary>
    [OnlyInCode]
    public IMipBackend? CustomBackend { get; init; }

    /// <summary>
    /// If false, [LL3] gets no first layout from MaxRects, and finds each by itself, as in the thesis. Default true.
    /// </summary>
    [Description("Whether each model starts from a layout by MaxRects")]
    public bool WarmStart { get; init; } = true;

    /// <inheritdoc/>
    public override string Summary => "De Carvalho's pallets: stacks of one height, in layers piled by density.";

    /// <inheritdoc/>
    public override Features Handles => Features.Cost | Features.ManyContainers | Features.Count;

    /// <inheritdoc/>
    public override Features LeavesToLuck => Features.Support;

    /// <summary>Solves a problem as <see cref="Solver.Solve"/> does, and keeps what each stage made.</summary>
    /// <exception cref="InputException">As <see cref="Solver.Solve"/>.</exception>
    public Layering Explain(Problem problem, Budget? budget = null) => Start(problem, budget).Attended(context =>
    {
        var run = new Palletizer(problem, this, context);
        return run.Stages(context.Finish(run.Pack()));
    });

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context) =>
        new Palletizer(problem, this, context).Pack();
}

/// <summary>How <see cref="Layers"/> lays out a group.</summary>
public enum LayerMethod
{
    /// <summary>Jylänki's heuristic, on the whole group at once.</summary>
    MaxRects,

    /// <summary>The model [LL3], on 15 stacks at a time.</summary>
    LongLayer,
}
