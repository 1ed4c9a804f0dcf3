namespace PackLab.Search.RuinRecreate;

/// <summary>
/// What a place scores for, beside the share of the box's surface that is in contact, which counts 1. The defaults are
/// for boxes that need no support.
/// </summary>
internal sealed record PlacementWeights
{
    /// <summary>For boxes that must stand on others.</summary>
    public static PlacementWeights Stacked { get; } = new()
    {
        Reach = 0.19,
        Snug = 0.26,
        Low = 0.12,
        Waste = 0.27,
        Flat = 0.05,
        Firm = 0.12,
        Level = 0.24,
        Large = 0.16,
        Full = 0.16,
        Pull = 1.2,
        Noise = 0.12,
    };

    /// <summary>How far off a face still is in contact, as a share of a mean box's side.</summary>
    public double Reach { get; init; } = 0.22;

    /// <summary>For the share of its space that the box fills.</summary>
    public double Snug { get; init; } = 0.19;

    /// <summary>Against the height of its base.</summary>
    public double Low { get; init; } = 0.03;

    /// <summary>Against the share of the space that it leaves too narrow to use.</summary>
    public double Waste { get; init; } = 0.24;

    /// <summary>For lying flat.</summary>
    public double Flat { get; init; }

    /// <summary>For the share of its base that rests.</summary>
    public double Firm { get; init; }

    /// <summary>For a top that is level with its neighbours'.</summary>
    public double Level { get; init; }

    /// <summary>For the logarithm of its price, where boxes compete for a space.</summary>
    public double Large { get; init; } = 0.085;

    /// <summary>For the fill of its bin, where bins compete for a box.</summary>
    public double Full { get; init; } = 0.075;

    /// <summary>The most for drawing the center of gravity to the middle of the floor, where that counts.</summary>
    public double Pull { get; init; } = 1;

    /// <summary>The most for drawing a box to where the asked rules lean it.</summary>
    public double Heed { get; init; } = 1.4;

    /// <summary>The most that chance adds.</summary>
    public double Noise { get; init; } = 0.085;
}
