namespace PackLab.Search.Exact;

/// <summary>One container with one choice of boxes, and what is known so far of its least deviation.</summary>
internal sealed class CandidateBin(int container, int content, double cost, int pairs, double lower)
{
    /// <summary>Deviations this close are equal: far above rounding, and far below the checker's slack.</summary>
    public const double Tie = 1e-8;

    public int Container => container;

    public int Content => content;

    /// <summary>0 where cost is no objective.</summary>
    public double Cost => cost;

    /// <summary>No layout has less deviation. Infinite once it is proved that the boxes do not fit.</summary>
    public double Lower { get; set; } = lower;

    /// <summary>The best layout found.</summary>
    public Layout? Layout { get; set; }

    /// <summary>How often a search for its layout has run out of nodes.</summary>
    public int Setbacks { get; set; }

    public double Upper => Layout?.Deviation ?? double.PositiveInfinity;

    public bool IsSettled => Lower >= Upper - Tie;

    /// <summary>What it adds to an objective, if its boxes are laid out with this deviation.</summary>
    public double Adds(Objective objective, double deviation) =>
        objective switch { Objective.Cost => cost, Objective.Families => pairs, _ => deviation };
}

internal sealed record Layout(double Deviation, Placement[] Boxes);
