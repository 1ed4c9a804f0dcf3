using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PackLab.Papers.AirCargo;

namespace PackLab.Papers;

/// <summary>
/// Paquay, Limbourg and Schyns's (2018) two-phase heuristic for unit load devices (ULDs). The defaults are the paper's
/// tuned setting. A step of work is one pattern of phase 2. Without a limit it stops after at most 60 s.
/// </summary>
/// <remarks>
/// <para>
/// It always keeps the center of gravity below the top of its zone, but may miss the zone along the floor. The
/// statistics are <c>patterns</c>, and the numbers of ULDs that are <c>unbalanced</c> and that deviate to the
/// <c>left</c>, <c>right</c>, <c>front</c> and <c>rear</c>. <c>unbalancedBefore</c>, <c>leftBefore</c> and so on count
/// the same before balancing.
/// </para>
/// <para>
/// It keeps cuts, payloads, counts of ULDs, fragility and support at four corners, and a result lists each ULD that
/// misses its zone. It refuses a rule of support by area alone. A box is left out if no type of ULD takes it at the
/// first extreme point, even if it would fit elsewhere in that type.
/// </para>
/// <para>
/// Where the paper is silent, phase 1 does the following. When boxes are sorted by base area, each stands on its
/// largest base, unless it is fragile. Ties go to the earlier box, the earlier ULD and the older point. The very long,
/// wide and high boxes of section 3.2 are rods from the source point to the far wall. A corner on a slanted wall lies
/// at the next whole unit if the support rule's wall gap allows that, and otherwise exactly on the wall. MF2 aims at
/// the middle of the zone, or, without a zone, at the middle of the floor between the cuts.
/// </para>
/// <para>
/// In phase 2, the biggest type is the one with the most volume after its cuts. The best pattern packs the most boxes,
/// and then has the least cost. Of equal patterns, the first one met depth first is kept. A box that a type does not
/// take goes on to the next type with the repacked boxes, as section 3.1 suggests. So do the boxes that are left when a
/// type runs out. The search remembers each packing, and skips patterns that cannot beat the best so far. Neither
/// changes the answer, but the patterns still multiply with the types and the boxes.
/// </para>
/// <para>
/// In balancing, a global shift ends at the edge of the zone, and is skipped if a box would lose the wall that holds
/// it. After a move, the extreme points are those that packing the boxes where they now stand would give. A box that
/// jumps keeps its orientation.
/// </para>
/// <para>
/// The paper's "one unit" is a millimeter in its own ULDs. In general it is the power of ten of which 1,000 to 10,000
/// make the longer side of the floor. Lengths are compared with the checker's tolerance and are not rounded to a grid,
/// because rounding could leave a box above its support.
/// </para>
/// </remarks>
public sealed record TwoPhase : Solver
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(60);

    /// <summary>The share of a ULD's height that a fragile box's top must reach in part I. Default 0.68.</summary>
    [Range(0.0, 1.0), Description("Share of the height that a fragile box's top must reach at first")]
    public double Beta { get; init; } = 0.68;

    /// <summary>How an extreme point is chosen. Default: by residual space.</summary>
    [Description("How an extreme point is chosen")]
    public Merit Merit { get; init; } = Merit.ResidualSpace;

    /// <summary>How phase 2 sorts ULDs before it repacks the last ones. Default: emptiest first.</summary>
    /// <remarks>
    /// The ULDs of every type are sorted, although the paper speaks of sorting only after the first type. In our runs,
    /// fullest first needs less volume than the paper's choice.
    /// </remarks>
    [Description("How ULDs are sorted before the last ones are repacked")]
    public UldOrder UldOrder { get; init; } = UldOrder.EmptiestFirst;

    /// <summary>How boxes are turned and sorted. Default: by base area.</summary>
    [Description("How boxes are turned and sorted")]
    public BoxOrder BoxOrder { get; init; } = BoxOrder.BaseArea;

    /// <summary>
    /// The width of a cluster under <see cref="BoxOrder.ClusteredAreaHeight"/>, in percent of a ULD's length × width.
    /// The paper's setting needs none. Default 10.
    /// </summary>
    [Range(1, 100), Description("Width of a cluster of base areas, in percent of the ULD's")]
    public int Delta { get; init; } = 10;

    /// <summary>How a box is turned on its base, of which the paper is silent. Default: lengthwise.</summary>
    [Description("How a box is turned on its base")]
    public BoxTurn BoxTurn { get; init; } = BoxTurn.Lengthwise;

    /// <summary>
    /// If true, a new point's residual space ends at boxes that are there already. Default false: it starts as the
    /// distance to the walls, as section 3.2 has it.
    /// </summary>
    [Description("Whether a new point's residual space ends at earlier boxes")]
    public bool ResidualSeesBoxes { get; init; }

    /// <summary>What is done about a ULD out of balance. Default: jumps and shifts.</summary>
    [Description("What is done about a ULD out of balance")]
    public Balancing Balancing { get; init; } = Balancing.JumpsAndShifts;

    /// <inheritdoc/>
    public override string Summary => "Paquay, Limbourg and Schyns's two-phase heuristic for air cargo.";

    /// <inheritdoc/>
    public override Features Handles =>
        Features.Cost | Features.ManyContainers | Features.ContainerTypes | Features.Count
        | Features.MaxWeight | Features.Cuts | Features.Support | Features.Fragile;

    /// <inheritdoc/>
    public override Features LeavesToLuck => Features.CenterOfGravity;

    internal override string? Refusal(Problem problem) =>
        base.Refusal(problem) ?? (problem.Rules.Support is { Corners: null, Area: > 0 }
            ? $"{Name} holds a box up by its four corners, and cannot promise an area. Give support a corners rule."
            : null);

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        context.DefaultTo(DefaultTime);
        var cargo = new Consignment(problem, this);
        Uld[] ulds = [.. new Repacking(cargo, context).BestPattern().Select(load => new Uld(load))];

        bool wasStopped = context.ShouldStop;
        RecordDeviations("Before");
        foreach (var uld in ulds) new Balancer(uld, this, context).Apply();
        RecordDeviations("");
        if (context.ShouldStop && !wasStopped) context.Explain("The search was stopped before balancing had ended.");
        return cargo.ToPlan(ulds, context.ShouldStop);

        void RecordDeviations(string when)
        {
            context.Record($"unbalanced{when}", ulds.Count(uld => Deviation.All.Any(side => side.Affects(uld))));
            foreach (var side in Deviation.All) context.Record(side.Name + when, ulds.Count(side.Affects));
        }
    }
}
