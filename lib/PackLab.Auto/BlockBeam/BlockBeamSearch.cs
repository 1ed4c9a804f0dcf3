namespace PackLab.Search.BlockBeam;

/// <summary>
/// What <c>auto</c> does for the most load in one container: beam search over blocks of boxes in maximal spaces. A
/// step of work is one greedy finish of a packing.
/// </summary>
internal sealed record BlockBeamSearch : Solver
{
    /// <summary>The most blocks to make by joining.</summary>
    public int Blocks { get; init; } = 10_000;

    /// <summary>The least share of a joined block that its boxes fill.</summary>
    public double BlockFill { get; init; } = 0.985;

    /// <summary>The power, in a block's score, of the share of its surface that is in contact.</summary>
    public double Contact { get; init; } = 2.06;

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

    /// <summary>The share of its value that a packing's outlook loses for each unit of excess imbalance.</summary>
    public double Penalty { get; init; } = 0.15;

    /// <summary>How many blocks each packing in the beam tries, as a share of the beam's width.</summary>
    public double Breadth { get; init; } = 0.3;

    /// <summary>How much wider each beam is than the last.</summary>
    public double Growth { get; init; } = 1.6;

    public override Features Handles =>
        Features.Load | Features.Cost | Features.MaxWeight | Features.Cuts | Features.CenterOfGravity
        | Features.Support | Features.Fragile | Features.MaxLoad | Features.MaxImbalance | Features.SingleLayer;

    internal override string? Refusal(Problem problem) => base.Refusal(problem)
        ?? (problem.MayLeaveBoxes ? BlockProblem.Refusal(problem) : "The block search needs the objective load.");

    protected internal override Plan Search(Problem problem, SearchContext context)
    {
        context.DefaultTo(Defaults.Time);
        var prepared = new BlockProblem(problem);
        var catalog = new BlockCatalog(prepared, this, new Rng(context.Budget.Seed));
        return context.Credit(new Beam(prepared, catalog, this, context).Run(), SearchNames.BlockBeam);
    }
}
