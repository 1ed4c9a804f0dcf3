namespace PackLab;

/// <summary>A type of container: a bin, a carton, a pallet or an aircraft's unit load device.</summary>
/// <param name="Id">Its name, unique among the problem's containers.</param>
/// <param name="Length">Inside, along x. Above zero.</param>
/// <param name="Width">Inside, along y. Above zero.</param>
/// <param name="Height">Inside, along z. Above zero.</param>
public sealed partial record Container(string Id, double Length, double Width, double Height)
{
    /// <summary>
    /// Copies at hand. Null, the default, means one under <see cref="Objective.Load"/> and no limit otherwise.
    /// </summary>
    public int? Count { get; init; }

    /// <summary>What <see cref="Objective.Cost"/> counts for each copy used. Default 1.</summary>
    public double Cost { get; init; } = 1;

    /// <summary>Payload, for its boxes and obstacles together. Null, the default, sets no limit.</summary>
    public double? MaxWeight { get; init; }

    /// <summary>Slanted walls, at most one on each edge. Default: none.</summary>
    public IReadOnlyList<Cut> Cuts { get; init => field = ValueList.Of(value); } = ValueList.Of<Cut>([]);

    /// <summary>Where the load's center of gravity must lie. Null, the default, leaves it free.</summary>
    public Zone? CenterOfGravity { get; init; }

    /// <summary>Sides that the plan chooses, up to the stated size. Not with cuts, a zone or obstacles.</summary>
    public Sides Open { get; init; }

    /// <summary>Limit on length + 2 × (width + height). Null, the default, sets none.</summary>
    public double? MaxGirth { get; init; }

    /// <summary>If true, width and height may not exceed length.</summary>
    public bool LengthIsLongest { get; init; }

    /// <summary>The stated size; for an open side, its upper limit.</summary>
    public Size Size => new(Length, Width, Height);

    /// <summary>Usable volume at the stated size: what the cuts and the obstacles leave.</summary>
    public double Volume => Size.Volume - LostVolume;

    /// <summary>What its cuts and obstacles take. A part of an obstacle that reaches into a cut counts once.</summary>
    internal double LostVolume => Cuts.Sum(cut => cut.Length * cut.Height / 2) * Width + (Obstacles.Count == 0 ? 0
        : Obstacles.Sum(one => one.Size.Volume - Cuts.Sum(cut => cut.AreaWithin(one, Size)) * one.Size.Width));

    /// <summary>The most that its boxes may weigh, by its payload and its axles. Null for no limit.</summary>
    internal double? Payload => (Axles is [var a, var b]
        ? Math.Min(MaxWeight ?? double.PositiveInfinity, a.MaxLoad + b.MaxLoad + Precision.Slack)
        : MaxWeight) - ObstacleWeight;

    internal bool IsOpen(Axis axis) => Open.HasFlag((Sides)(1 << (int)axis));
}
