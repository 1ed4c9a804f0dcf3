using System.Reflection;
using System.Runtime.CompilerServices;

namespace PackLab.Search.BlockBeam;

/// <summary>
/// What <c>auto</c> does for the most load in one container: beam search over blocks of boxes in maximal spaces. A
/// step of work is one greedy finish of a packing.
/// </summary>
/// <remarks>
/// The defaults come from the benchmark <c>auto-tuning</c>, which races six of them on instances 201 to 220 of BR3 to
/// BR15. The others were set by direct comparison on instances 101 to 108, or not tuned.
/// </remarks>
internal sealed record BlockBeamSearch : StepwiseSolver
{
    private const int FewestBlocks = 1000, BlocksOfSecond = 10_000;

    /// <summary>Whether to use the overhang that the rules allow. Without, each base rests whole.</summary>
    public bool Overhangs { get; init; } = true;

    /// <summary>The most blocks to make by joining.</summary>
    public int Blocks { get; init; } = 6000;

    /// <summary>The least share of a joined block that its boxes fill.</summary>
    public double BlockFill { get; init; } = 0.985;

    /// <summary>The power, in a block's score, of the share of its surface that is in contact.</summary>
    public double Contact { get; init; } = 2.4;

    /// <summary>How far off a face still is in contact, as a share of the block's side.</summary>
    public double Reach { get; init; } = 0.0326;

    /// <summary>How much the score falls with the share of a space's side that is left too narrow to use.</summary>
    public double WasteWeight { get; init; } = 0.327;

    /// <summary>A gap stays empty with the share of the boxes that are too long for it, to this power.</summary>
    public double Plenty { get; init; } = 4;

    /// <summary>The power by which the score falls with the number of boxes, to save small ones for later.</summary>
    public double FewBoxes { get; init; } = 0.569;

    /// <summary>The same where boxes must stack.</summary>
    public double FewBoxesStacked { get; init; } = 0.2;

    /// <summary>The power of a block's value for the volume and payload that it takes.</summary>
    public double Thrift { get; init; } = 5.02;

    /// <summary>Where boxes must stack, the power of the share of a block's top that can be built on.</summary>
    public double LevelTop { get; init; } = 2;

    /// <summary>A stop's blocks may go in once the later stops have no more left than this share of the room.</summary>
    public double Lookahead { get; init; } = 0.25;

    /// <summary>How fast the score of such a block falls with that share.</summary>
    public double Haste { get; init; } = 10;

    /// <summary>The rest of a stop stays out once earlier stops have filled this share since its last block.</summary>
    public double Lag { get; init; } = 0.06;

    /// <summary>How much a score gains if the asked rules want the block's boxes beneath the others.</summary>
    public double LowFirst { get; init; } = 0.35;

    /// <summary>The fill that it first expects, which tells how much room the required boxes leave to others.</summary>
    public double ExpectedFill { get; init; } = 0.92;

    /// <summary>The share of its value that a packing's outlook loses for each unit of excess imbalance.</summary>
    public double Penalty { get; init; } = 0.15;

    /// <summary>How many blocks each packing in the beam tries, as a share of the beam's width.</summary>
    public double Breadth { get; init; } = 0.2;

    /// <summary>The share of the budget for narrow beams, before the wide one.</summary>
    public double ForProbing { get; init; } = 0.04;

    /// <summary>The share of the budget for filling regions anew.</summary>
    public double ForRegions { get; init; } = 0.35;

    /// <summary>The mean share of a packing's volume that a region takes.</summary>
    public double RegionShare { get; init; } = 0.2;

    /// <summary>The most blocks that a region takes, beside those that they hold up.</summary>
    public int MostInRegion { get; init; } = 20;

    /// <summary>The mean width of a region's beam, for the root of the widest.</summary>
    public double RegionWidth { get; init; } = 1.1;

    /// <summary>How much wider each narrow beam is than the last.</summary>
    public double Growth { get; init; } = 1.6;

    public override Features Handles =>
        Features.Load | Features.Cost | Features.MaxWeight | Features.Cuts | Features.CenterOfGravity
        | Features.Support | Features.Fragile | Features.MaxLoad | Features.MaxImbalance | Features.SingleLayer
        | Features.MaxPressure | Features.Obstacles | Features.Axles | Features.MinQuantity;

    public override bool HandlesRule(PackingRule rule) => rule.IsDecidedByPlacements;

    internal override string? Refusal(Problem problem) => base.Refusal(problem)
        ?? (problem.MayLeaveBoxes ? BlockProblem.Refusal(problem) : "The block search needs the objective load.");

    /// <summary>With a score that is drawn by chance, and so leads to other packings.</summary>
    public BlockBeamSearch Shaken(Rng rng) => this with
    {
        Thrift = Thrift * Math.Pow(rng.Unit(), 3),
        Contact = Contact * rng.Between(0.5, 2),
        WasteWeight = 1 - (1 - WasteWeight) * Math.Pow(rng.Unit(), 3),
        FewBoxes = FewBoxes * rng.Between(0, 1.5),
        FewBoxesStacked = FewBoxesStacked * rng.Between(0, 3),
        BlockFill = 1 - (1 - BlockFill) * rng.Between(0, 3),
    };

    /// <summary>
    /// Has the runtime compile the methods that are never compiled ahead of time, in the order of their use.
    /// </summary>
    public static void CompileHotLoops()
    {
        Type[] types =
        [
            typeof(BlockBuilder), typeof(BlockIndex), typeof(BlockScorer), typeof(Surroundings), typeof(GreedyRollout),
            typeof(Packing), typeof(BlockSpaces), typeof(Beam),
        ];
        foreach (var type in types)
        {
            const BindingFlags All = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
            foreach (var member in type.GetMembers(All))
            {
                if (member is not MethodBase method) continue;
                bool isHot = (method.MethodImplementationFlags & MethodImplAttributes.AggressiveOptimization) != 0;
                if (isHot) RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }

    public override IEnumerable<Turn> Turns(Problem problem, SearchContext context) =>
        For(context.Budget).Turns(problem, new Rng(context.Budget.Seed), new PinwheelBlocks(), context);

    /// <summary>A short time is better spent on searching than on making many blocks.</summary>
    private BlockBeamSearch For(Budget budget) => budget is { Work: null, Time.TotalSeconds: var seconds }
        ? this with { Blocks = (int)Math.Min(Blocks, FewestBlocks + BlocksOfSecond * seconds) }
        : this;

    public IEnumerable<Turn> Turns(Problem problem, Rng rng, PinwheelBlocks pinwheels, SearchContext context)
    {
        var prepared = new BlockProblem(problem, Overhangs);
        var catalog = new BlockCatalog(prepared, this, rng, pinwheels);
        return new BeamSchedule(prepared, catalog, this, context, rng).Turns();
    }
}
