namespace PackLab.IO;

/// <summary>How obstacles look in every view. They are hatched, which no box is, and fragile ones both ways.</summary>
/// <param name="Name">Their entry in a legend.</param>
/// <param name="Color">Their colour.</param>
/// <param name="IsCrossed">Whether the hatching runs both ways.</param>
internal sealed record ObstacleStyle(string Name, string Color, bool IsCrossed)
{
    public static ObstacleStyle Firm { get; } = new("obstacle", "#4b5560", IsCrossed: false);

    public static ObstacleStyle Fragile { get; } = new("fragile obstacle", "#a8326e", IsCrossed: true);

    public static ObstacleStyle Of(Obstacle obstacle) => obstacle.Fragile ? Fragile : Firm;
}
