using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PackLab.Papers.AirCargo;

namespace PackLab.Papers;

/// <summary>
/// Paquay, Limbourg and Schyns's (2018) two-phase heuristic for unit load devices (ULDs). The defaults are the paper's
/// tuned setting. A step of work is one pattern of phase 2. Without a limit it stops after at most 60 s.
/// </summary>
/// <remarks>
/// It always keeps the center of gravity below the top of its zone, but may miss the zone along the floor. The
/// statistics are <c>patterns</c>, and the numbers of ULDs that are <c>unbalanced</c> and that deviate to the
/// <c>left</c>, <c>right</c>, <c>front</c> and <c>rear</c>. <c>unbalancedBefore</c>, <c>leftBefore</c> and so on count
/// the same before balancing.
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
