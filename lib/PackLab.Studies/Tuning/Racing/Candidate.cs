namespace PackLab.Studies;

/// <summary>An instance, by its index, with a seed. All candidates meet the same blocks, so their costs pair.</summary>
internal readonly record struct Block(int Instance, int Seed);

/// <summary>One run to make.</summary>
internal sealed record Experiment(Configuration Configuration, Block Block);

/// <summary>A configuration in the races.</summary>
internal sealed class Candidate(int id, int iteration, Configuration configuration, Candidate? parent, Model model)
{
    public int Id => id;

    /// <summary>The iteration that drew it.</summary>
    public int Iteration => iteration;

    public Configuration Configuration => configuration;

    public Candidate? Parent => parent;

    /// <summary>How its children are drawn.</summary>
    public Model Model { get; set; } = model;

    public Dictionary<Block, double> Costs { get; } = [];
}
