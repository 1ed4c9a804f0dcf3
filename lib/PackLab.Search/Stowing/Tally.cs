namespace PackLab.Search.Stowing;

/// <summary>The value of every objective, for a bin or a plan.</summary>
internal readonly record struct Tally(
    double Load, double Cost, double Size, double Area, double Families, double Deviation)
{
    /// <summary>The bulk of the boxes that must be packed and are not.</summary>
    public double Missing { get; init; }

    public double this[Objective objective] => objective switch
    {
        Objective.Load => Load,
        Objective.Cost => Cost,
        Objective.Size => Size,
        Objective.Area => Area,
        Objective.Families => Families,
        _ => Deviation,
    };

    /// <summary>Of an empty container.</summary>
    public static Tally Of(Kind kind, Size size) => new(0, kind.Container.Cost, size.Volume, size.Area, 0, 0);

    public static Tally Sum(IEnumerable<Tally> tallies) => tallies.Aggregate(default(Tally), (a, b) => new(
        a.Load + b.Load, a.Cost + b.Cost, a.Size + b.Size, a.Area + b.Area, a.Families + b.Families,
        a.Deviation + b.Deviation));
}
