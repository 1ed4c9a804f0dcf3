namespace PackLab.Search.Stowing;

internal sealed record Settings
{
    public static Settings Stacked { get; } = new() { Taste = Taste.Stacked };
    public static Settings Free { get; } = new() { Ruin = 30, Spread = 4, BySpace = 0.06, Roam = 0.33, Fuller = 0.075, Blur = 0.26, Growth = 0.0035, Crowd = 0.8, Flat = 0.18, Decay = 0.22, Heat = 0.014, Slack = 0.17 };
    public int Ruin { get; init; } = 6;
    public double Sweep { get; init; } = 0.1;
    public int Spread { get; init; } = 3;
    public double Emptier { get; init; } = 0.5;
    public double Pull { get; init; } = 1;
    public double BySpace { get; init; } = 0.3;
    public double Roam { get; init; } = 0.5;
    public double Fuller { get; init; } = 0.1;
    public double Blur { get; init; } = 1;
    public double Severity { get; init; } = 0.5;
    public double Growth { get; init; } = 0.01;
    public double Crowd { get; init; } = 0.2;
    public double Flat { get; init; } = 0.3;
    public double Decay { get; init; } = 0.05;
    public double Heat { get; init; } = 0.03;
    public double LevelHeat { get; init; } = 0.01;
    public double Slack { get; init; } = 0.2;
    public double Gather { get; init; } = 0.3;
    public int Patience { get; init; } = 400;
    public int Turn { get; init; } = 150;
    public double Explore { get; init; } = 0.2;
    public double Floor { get; init; } = 0.1;
    public double Fatigue { get; init; } = 0.5;
    public int Choice { get; init; } = 60;
    public double Mix { get; init; } = 0.15;
    public int Harvest { get; init; } = 50;
    public Taste Taste { get; init; } = Taste.Free;
}
