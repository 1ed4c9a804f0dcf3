using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PackLab.Search.BlockBeam;
using PackLab.Search.ColumnGeneration;
using PackLab.Search.Portfolio;

namespace PackLab.Search;

/// <summary>
/// The best that the library can do, for any mix of rules and objectives, your own included. It uses the whole budget,
/// unless its plan meets the bounds first. Without a limit it takes 0.4 to 10 s, by the size of the problem.
/// </summary>
/// <remarks>
/// The searches that are switched on take turns, and <see cref="Result.FoundBy"/> names the one that found the plan.
/// There is a greedy plan even with all of them off.
/// </remarks>
public record Auto : Solver
{
    /// <summary>Whether beam search over blocks of boxes may run. Default true.</summary>
    [Description("Whether beam search over blocks of boxes may run")]
    public bool BlockBeam { get; init; } = true;

    /// <summary>Whether ruin and recreate may run. Default true.</summary>
    [Description("Whether ruin and recreate may run")]
    public bool RuinRecreate { get; init; } = true;

    /// <summary>
    /// Whether column generation may choose among the loads of <see cref="BlockBeam"/> and of
    /// <see cref="RuinRecreate"/>, for many containers. Default true.
    /// </summary>
    [Description("Whether column generation may choose among loads, for many containers")]
    public bool ColumnGeneration { get; init; } = true;

    /// <summary>Whether the search for problems under <see cref="Rules.SingleLayer"/> may run. Default true.</summary>
    [Description("Whether the search for problems in a single layer may run")]
    public bool SingleLayer { get; init; } = true;

    /// <summary>Whether the search for patterns of boxes that are all equal may run. Default true.</summary>
    [Description("Whether the search for patterns of equal boxes may run")]
    public bool EqualBoxes { get; init; } = true;

    /// <summary>Whether the exact searches may run, on up to 128 boxes. Default true.</summary>
    [Description("Whether the exact search for few boxes may run")]
    public bool Exact { get; init; } = true;

    /// <summary>The most blocks that the block search makes by joining others. Default 6,000.</summary>
    [Description("The most blocks that the block search makes by joining others"), Range(1, 1_000_000)]
    public int MaxBlocks { get; init; } = Defaults.Blocks.Blocks;

    /// <summary>The least share of a joined block that its boxes fill. Default 0.985.</summary>
    [Description("The least share of a joined block that its boxes fill"), Range(0.8, 1)]
    public double BlockFill { get; init; } = Defaults.Blocks.BlockFill;

    /// <summary>The power, in a block's score, of the share of its surface that is in contact. Default 2.4.</summary>
    [Description("The power, in a block's score, of the share of its surface that is in contact"), Range(0.5, 8)]
    public double ContactPower { get; init; } = Defaults.Blocks.Contact;

    /// <summary>A factor on the most boxes that a ruin takes out of one container. Default 1.</summary>
    [Description("A factor on the most boxes that a ruin takes out of one container"), Range(0.1, 4)]
    public double RuinSize { get; init; } = 1;

    /// <summary>A factor on the temperature at which ruin and recreate accepts a worse step. Default 1.</summary>
    [Description("A factor on the temperature at which ruin and recreate accepts a worse step"), Range(0.0, 10)]
    public double Temperature { get; init; } = 1;

    /// <summary>
    /// The lines of search that ruin and recreate and the single-layer search run side by side. Null, the default,
    /// gives one to each thread. Under a work limit it gives 2 to 64, by the work alone, so that the threads do not
    /// change the plan.
    /// </summary>
    [Description("The lines of search that run side by side; by default, by the threads or the work"), Range(1, 1024)]
    public int? Lanes { get; init; }

    /// <inheritdoc/>
    public override string Summary =>
        $"The library's best search, for any objectives and rules. Its default is up to {Defaults.LongestSeconds} s.";

    /// <inheritdoc/>
    public override Features Handles => FeatureSets.All;

    /// <inheritdoc/>
    public override bool HandlesRule(PackingRule rule) => true;

    /// <inheritdoc/>
    public override bool HandlesObjective(Objective objective) => true;

    internal override bool HasOwnFront => true;

    /// <summary>One more way to choose among loads, after the search's own.</summary>
    internal virtual CoverSolver? CoverSolver() => null;

    internal BlockBeamSearch BlockSearch() =>
        new() { Blocks = MaxBlocks, BlockFill = BlockFill, Contact = ContactPower };

    /// <summary>The lanes for a budget, where a lane is worth having for so many steps of work.</summary>
    internal int LanesFor(Budget budget, long stepsOfLane) =>
        Lanes ?? (budget.Work is { } work ? (int)Math.Clamp(work / stepsOfLane, 2, 64) : budget.Threads);

    /// <inheritdoc/>
    protected internal override Plan Search(Problem problem, SearchContext context) =>
        PortfolioRun.Best(this, problem, context);

    /// <inheritdoc/>
    protected internal override IReadOnlyList<Plan> SearchFront(Problem problem, SearchContext context) =>
        PortfolioRun.Front(this, problem, context);

    internal override Plan SearchNormalised(Problem problem, SearchContext context) =>
        PortfolioRun.Normalised(this, problem, context);
}
