namespace PackLab;

/// <summary>What a problem can ask of a method: its objectives, and the rules beyond plain geometry.</summary>
/// <remarks>
/// Every method keeps boxes inside their containers, apart, and in their allowed orientations. For a rule or an
/// objective that has no flag here, see <see cref="Solver.HandlesRule"/> and <see cref="Solver.HandlesObjective"/>.
/// </remarks>
[Flags]
public enum Features
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary><see cref="Objective.Load"/>.</summary>
    Load = 1 << 0,

    /// <summary><see cref="Objective.Cost"/>.</summary>
    Cost = 1 << 1,

    /// <summary><see cref="Objective.Size"/>.</summary>
    Size = 1 << 2,

    /// <summary><see cref="Objective.Area"/>.</summary>
    Area = 1 << 3,

    /// <summary><see cref="Objective.Families"/>.</summary>
    Families = 1 << 4,

    /// <summary><see cref="Objective.Deviation"/>.</summary>
    Deviation = 1 << 5,

    /// <summary>More than one container at hand.</summary>
    ManyContainers = 1 << 6,

    /// <summary>More than one type of container.</summary>
    ContainerTypes = 1 << 7,

    /// <summary>A limited <see cref="Container.Count"/>, where there is more than one container.</summary>
    Count = 1 << 8,

    /// <summary><see cref="Container.MaxWeight"/>.</summary>
    MaxWeight = 1 << 9,

    /// <summary><see cref="Container.Cuts"/>.</summary>
    Cuts = 1 << 10,

    /// <summary><see cref="Container.CenterOfGravity"/>.</summary>
    CenterOfGravity = 1 << 11,

    /// <summary><see cref="Container.Open"/>.</summary>
    Open = 1 << 12,

    /// <summary><see cref="Container.MaxGirth"/>.</summary>
    MaxGirth = 1 << 13,

    /// <summary><see cref="Container.LengthIsLongest"/>.</summary>
    LengthIsLongest = 1 << 14,

    /// <summary><see cref="Rules.Support"/>.</summary>
    Support = 1 << 15,

    /// <summary><see cref="Box.Fragile"/>.</summary>
    Fragile = 1 << 16,

    /// <summary><see cref="Box.MaxLoad"/>.</summary>
    MaxLoad = 1 << 17,

    /// <summary><see cref="Rules.MaxImbalance"/>.</summary>
    MaxImbalance = 1 << 18,

    /// <summary><see cref="Rules.SingleLayer"/>.</summary>
    SingleLayer = 1 << 19,

    /// <summary><see cref="Problem.Weights"/>.</summary>
    Weights = 1 << 20,

    /// <summary><see cref="Problem.Limits"/>.</summary>
    Limits = 1 << 21,

    /// <summary><see cref="Box.MaxPressure"/>.</summary>
    MaxPressure = 1 << 22,

    /// <summary><see cref="Container.Obstacles"/>.</summary>
    Obstacles = 1 << 23,

    /// <summary><see cref="Container.Axles"/>.</summary>
    Axles = 1 << 24,

    /// <summary><see cref="Box.MinQuantity"/>, under <see cref="Objective.Load"/>.</summary>
    MinQuantity = 1 << 25,

    /// <summary><see cref="Box.Shipment"/>.</summary>
    Shipment = 1 << 26,
}

internal static class FeatureSets
{
    public static Features All { get; } = Enum.GetValues<Features>().Aggregate((all, one) => all | one);

    /// <summary>The flags that a method must handle to solve the problem.</summary>
    public static Features Needs(this Problem problem)
    {
        var containers = problem.Containers;
        bool many = containers.Sum(container => (long)(problem.CountOf(container) ?? 2)) > 1;
        var flags = problem.Objectives.Where(one => !one.IsOwn()).Select(one => Enum.Parse<Features>(one.ToString()))
            .Concat(RuleBook.BuiltIn.Where(rule => rule.IsOn(problem)).Select(rule => rule.Feature));
        return flags.Aggregate(Features.None, (all, one) => all | one)
            | If(many, Features.ManyContainers)
            | If(containers.Count > 1, Features.ContainerTypes)
            | If(many && containers.Any(container => problem.CountOf(container) is not null), Features.Count)
            | If(containers.Any(container => container.Open != Sides.None), Features.Open)
            | If(problem.Weights.Count > 0, Features.Weights)
            | If(problem.Limits.Count > 0, Features.Limits);

        static Features If(bool used, Features feature) => used ? feature : Features.None;
    }

    /// <summary>The features by their names in a problem file, with commas between.</summary>
    public static string InWords(this Features features) => string.Join(", ",
        Enum.GetValues<Features>().Where(one => one != Features.None && features.HasFlag(one)).Select(one => one switch
        {
            Features.ManyContainers => "many containers",
            Features.ContainerTypes => "several container types",
            _ => Text.Key(one.ToString()),
        }));
}
