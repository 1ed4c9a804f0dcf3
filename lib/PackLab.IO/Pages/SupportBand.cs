namespace PackLab.IO;

/// <summary>The boxes that share a colour under <see cref="ColorBy.Support"/>.</summary>
/// <param name="Least">The least supported share of the base, in percent.</param>
/// <param name="Name">Its entry in a legend.</param>
/// <param name="Color">Its colour.</param>
internal sealed record SupportBand(double Least, string Name, string Color)
{
    /// <summary>The best first.</summary>
    public static IReadOnlyList<SupportBand> All { get; } =
    [
        new(100, "100%", "#0072b2"), new(75, "75–100%", "#56b4e9"), new(50, "50–75%", "#f0e442"),
        new(25, "25–50%", "#e69f00"), new(0, "0–25%", "#d55e00"),
    ];

    public static SupportBand Of(double percent) => All.First(band => percent >= band.Least - Precision.Slack);
}
