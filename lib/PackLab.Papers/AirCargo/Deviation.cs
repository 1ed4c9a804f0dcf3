namespace PackLab.Papers.AirCargo;

/// <summary>A side on which a center of gravity can miss its zone.</summary>
/// <param name="Name">Its name among the statistics.</param>
/// <param name="Axis">The axis along which it misses.</param>
/// <param name="Sign">Which way the weight has to go: 1 or −1.</param>
internal sealed record Deviation(string Name, Axis Axis, int Sign)
{
    /// <summary>In the order in which section 5 treats them.</summary>
    public static Deviation[] All { get; } =
        [new("left", Axis.X, 1), new("front", Axis.Y, 1), new("right", Axis.X, -1), new("rear", Axis.Y, -1)];

    public bool Affects(Uld uld) => Affects(uld.Shell, uld.Center(Axis));

    public bool Affects(Shell shell, double center) => Amount(shell, center) > Precision.Slack;

    /// <summary>How far a center is outside the zone on this side; zero or less if it is not.</summary>
    public double Amount(Shell shell, double center) =>
        shell.Container.CenterOfGravity?[Axis] is var (low, high) ? (Sign > 0 ? low - center : center - high) : 0;

    /// <summary>A block's face on the heavy side, on a scale that grows towards the light side.</summary>
    public double Back(Block block) => Sign > 0 ? block.Start[Axis] : -block.End[Axis];

    /// <summary>Its face on the light side, on the same scale.</summary>
    public double Lead(Block block) => Sign > 0 ? block.End[Axis] : -block.Start[Axis];
}
