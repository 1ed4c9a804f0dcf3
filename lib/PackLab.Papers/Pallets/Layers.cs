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
/// <para>
/// The statistics are <c>grouped</c>, the boxes in pairs and trios before any regrouping; <c>groups</c>; <c>layers</c>,
/// and how many are <c>uneven</c>; and for [LL3] the <c>models</c> solved, and those that <c>improved</c> on their
/// start or, without one, found a layout.
/// </para>
/// <para>
/// It takes one type of container and the objective <see cref="Objective.Cost"/>. It does not enforce a rule of
/// support, and a result lists the boxes that break one. The thesis's width and depth are our length and width.
/// </para>
/// <para>
/// In grouping, a box keeps the first of its allowed orientations that fits the pallet. The stack of least fitness is
/// taken first, and ties go to the size that is listed first. In a pair the box of larger area is the base, and tops
/// are not turned to suit their base. Trios follow Algorithm 1, which tests only the two tolerances. The prose also
/// asks for a base that holds both tops fully, and for tops that are as level as possible. A later target is the
/// commonest sum of two heights that fits the pallet, and the lowest of equally common ones. A single box never joins a
/// group, even at the target height, since section 4.1.1 counts only pairs and trios.
/// </para>
/// <para>
/// Layers are piled densest first and uneven ones last, each on the first pallet with room. Section 3.2.2.1 sorts them
/// by increasing coverage, but either order takes as many pallets. Several uneven layers can meet on one pallet. Ending
/// each pallet at its first uneven layer took 11.4 pallets on the look-alikes of 750 boxes, and gave 84% of the boxes
/// 70% of their base.
/// </para>
/// <para>
/// A time limit on the whole run is shared among the models. When it ends, MaxRects lays out the remaining boxes in
/// uneven layers, and the result says so.
/// </para>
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
    /// <remarks>
    /// The thesis gives no value, so this is the t_h of its section 3.3. On ten look-alikes of 750 boxes, 20 mm gave 28
    /// trios and 50 mm gave 40, where the thesis has 59. The pallets and the support hardly changed.
    /// </remarks>
    [Range(0.0, double.MaxValue), Description("How far the length of a trio's two tops may be from its base's")]
    public double TrioTolerance { get; init; } = 3;

    /// <summary>The share of the floor, from 0 to 1, that a layer must cover to be accepted. Default 0.7.</summary>
    /// <remarks>The thesis's run by MaxRects uses 0.65.</remarks>
    [Range(0.0, 1.0), Description("Share of the floor that a layer must cover")]
    public double Coverage { get; init; } = 0.7;

    /// <summary>The target heights that phase 1 tries. Default 4.</summary>
    /// <remarks>
    /// Section 4.1.1 has four. The thesis's other test for ending phase 1, on the number of boxes left, is not used.
    /// </remarks>
    [Range(0, int.MaxValue), Description("Target heights to try")]
    public int Rounds { get; init; } = 4;

    /// <summary>
    /// The target heights tried on what the first layers leave. Null, the default, follows the thesis: 2 for [LL3], and
    /// none for MaxRects.
    /// </summary>
    /// <remarks>Regrouping starts again with the tallest box that is left as its target.</remarks>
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
    /// <remarks>
    /// The first layout is the best of 100 random orders under MaxRects. SCIP needs it to find dense layers. No model
    /// is solved if that layout places every stack. A result says in how many layers the first layout was kept.
    /// </remarks>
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
    /// <remarks>
    /// It has the defaults of rectpack, the library that the thesis calls: the largest stack first, in the layer and
    /// the place with the best fit of the short side. A stack turns if all of its boxes may.
    /// </remarks>
    MaxRects,

    /// <summary>The model [LL3], on 15 stacks at a time.</summary>
    /// <remarks>
    /// <para>
    /// The stacks are drawn at random. A group is given up after three rejected layers in a row, or after one that was
    /// drawn from all of its remaining stacks. Fifteen stacks that cannot cover enough of the floor are always
    /// rejected.
    /// </para>
    /// <para>
    /// Bases stand on the layer's floor and tops on their bases, up to the height r + t_h, and nothing turns. The model
    /// has only the first separator, since only the first section is kept.
    /// </para>
    /// <para>
    /// An uneven layer takes single boxes, the tallest first, until no layout of them all is found. The same model
    /// decides that, in place of [BPP], for up to 45 boxes. Without a warm start, a layer ends at that number.
    /// </para>
    /// </remarks>
    LongLayer,
}
