namespace PackLab.Search.RuinRecreate;

/// <summary>The parameters of ruin and recreate. The defaults are for boxes that need no support.</summary>
/// <remarks>
/// The defaults come from an evolution strategy, on generated instances that are in no benchmark.
/// </remarks>
internal sealed record RuinRecreateSettings
{
    public static RuinRecreateSettings Free { get; } = new();

    /// <summary>For boxes that must stand on others.</summary>
    public static RuinRecreateSettings Stacked { get; } = new()
    {
        Weights = PlacementWeights.Stacked,
        MostRemoved = 8,
        BySpace = 0.3,
        Roam = 0.47,
        Blur = 1,
        Inflation = 0.007,
        Decay = 0.1,
        Temperature = 0.025,
        Gather = 0.27,
        Severity = 0.4,
        Explore = 0.28,
    };

    /// <summary>
    /// The defaults for a cargo, changed by the user's parameters. A user's objective makes steps slow.
    /// </summary>
    public static RuinRecreateSettings For(Cargo cargo, Auto auto)
    {
        var usual = cargo.MustStack ? Stacked : Free;
        return usual with
        {
            MostRemoved = Math.Max(1, (int)Math.Round(usual.MostRemoved * auto.RuinSize)),
            Temperature = usual.Temperature * auto.Temperature,
            Turn = cargo.OwnObjectives is [] ? usual.Turn : usual.Turn / 3,
        };
    }

    public PlacementWeights Weights { get; init; } = new();

    /// <summary>The most bins that a step ruins.</summary>
    public int MostRuined { get; init; } = 4;

    /// <summary>The most boxes that it takes out of one.</summary>
    public int MostRemoved { get; init; } = 45;

    /// <summary>The chance that the emptier of two bins is the one to be ruined.</summary>
    public double Emptier { get; init; } = 0.45;

    /// <summary>The chance that a recreate step goes space by space before it goes piece by piece.</summary>
    public double BySpace { get; init; } = 0.05;

    /// <summary>The chance that a piece with a place in a ruined bin still looks at the others.</summary>
    public double Roam { get; init; } = 0.33;

    /// <summary>The most by which chance raises a piece's claim to go first, as a share.</summary>
    public double Blur { get; init; } = 0.28;

    /// <summary>The rise in price, in each step, that the pieces left over share: of their bulk.</summary>
    public double Inflation { get; init; } = 0.004;

    /// <summary>The share of those rises that is forgotten every few hundred steps.</summary>
    public double Decay { get; init; } = 0.21;

    /// <summary>The temperature of the annealing, in mean pieces.</summary>
    public double Temperature { get; init; } = 0.016;

    /// <summary>What it is worth to have the boxes in few full bins, against having them packed at all.</summary>
    public double Gather { get; init; } = 0.31;

    /// <summary>What a bin that breaks a rule costs at first, for its bulk and its excess.</summary>
    public double Severity { get; init; } = 0.5;

    /// <summary>The steps that a run gets in one turn.</summary>
    public int Turn { get; init; } = 150;

    /// <summary>The chance that a turn goes to a new proposal.</summary>
    public double Explore { get; init; } = 0.2;

    /// <summary>The power of the steps spent on a run by which its shortfall weighs more.</summary>
    public double Fatigue { get; init; } = 0.5;
}
