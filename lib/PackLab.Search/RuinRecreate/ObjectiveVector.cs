namespace PackLab.Search.RuinRecreate;

/// <summary>The value of every objective, for a bin or a plan.</summary>
internal readonly record struct ObjectiveVector(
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
    public static ObjectiveVector Of(BinType type, Size size) => new(0, type.Container.Cost, size.Volume, size.Area, 0, 0);

    public static ObjectiveVector Sum(IEnumerable<ObjectiveVector> all) => all.Aggregate(default(ObjectiveVector), (a, b) => new(
        a.Load + b.Load, a.Cost + b.Cost, a.Size + b.Size, a.Area + b.Area, a.Families + b.Families,
        a.Deviation + b.Deviation));
}
