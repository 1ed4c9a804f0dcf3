namespace PackLab.Search.Stowing;

/// <summary>What a place scores for, beside the share of the box's surface that is in contact, which counts 1.</summary>
internal sealed record Taste
{
    /// <summary>Where boxes must stand on others.</summary>
    public static Taste Stacked { get; } = new() { Level = 0.3, Firm = 0.1, Flat = 0.05 };

    /// <summary>Where they need not.</summary>
    public static Taste Free { get; } = new() { Reach = 0.23, Snug = 0.19, Low = 0.03, Waste = 0.27, Large = 0.08, Noise = 0.09 };

    /// <summary>How far off a face still is in contact, as a share of a mean box's side.</summary>
    public double Reach { get; init; } = 0.15;

    /// <summary>For the share of its space that the box fills.</summary>
    public double Snug { get; init; } = 0.3;

    /// <summary>Against the height of its base.</summary>
    public double Low { get; init; } = 0.1;

    /// <summary>Against the share of the space that it leaves too narrow to use.</summary>
    public double Waste { get; init; } = 0.2;

    /// <summary>For lying flat.</summary>
    public double Flat { get; init; }

    /// <summary>For the share of its base that rests.</summary>
    public double Firm { get; init; }

    /// <summary>For a top that is level with its neighbours'.</summary>
    public double Level { get; init; }

    /// <summary>The share of that which is lost where the tops are a whole gap apart.</summary>
    public double Step { get; init; } = 0.3;

    /// <summary>For the logarithm of its price, where boxes compete for a space.</summary>
    public double Large { get; init; } = 0.15;

    /// <summary>The most that chance adds.</summary>
    public double Noise { get; init; } = 0.2;
}
