using System.Collections.Concurrent;

namespace PackLab;

/// <summary>The figures of one container of a plan.</summary>
public sealed class LoadFigures
{
    private readonly LoadSource source;
    private readonly Size size;
    private readonly double value, cost;
    private readonly int families;
    private ConcurrentDictionary<Objective, double>? ownValues;

    internal LoadFigures(LoadView load, LoadSource source)
    {
        this.source = source;
        var familyOfEach = source.Types.Select(type => type.Family).OfType<string>();
        int[] familySizes = [.. familyOfEach.CountBy(name => name).Select(pair => pair.Value)];
        (size, cost, families) = (load.Size, load.Container.Cost, familySizes.Length);
        value = source.Types.Sum(type => type.Worth);

        Boxes = load.Boxes.Count;
        Volume = source.Types.Sum(type => type.Volume);
        Capacity = size.Volume - load.Container.LostVolume;
        double cage = size.Area * load.Boxes.Select(at => at.End.Z).DefaultIfEmpty().Max();
        CageRatio = cage > 0 ? 100 * Volume / cage : 0;
        Weight = load.Weight;
        CenterOfGravity = load.CenterOfGravity;
        AxleLoads = load.AxleLoads();
        ImbalanceX = Imbalance(Axis.X);
        ImbalanceY = Imbalance(Axis.Y);
        FamilyUnity = families == 0 ? null : 100.0 * familySizes.Max() / Boxes;
        SupportedArea = [.. load.Footings.Select(footing => 100 * footing.Area)];
        HeldCorners = [.. load.Footings.Select(footing => footing.Corners)];
        Support = new SupportFigures(load.Footings);

        double Imbalance(Axis axis) =>
            load.Moments(axis) is var (net, total) && net > Precision.Slack ? net / total : 0;
    }

    /// <summary>The number of boxes in it.</summary>
    public int Boxes { get; }

    /// <summary>The boxes' volume.</summary>
    public double Volume { get; }

    /// <summary>Its usable volume: at its chosen size, less its cuts and obstacles.</summary>
    public double Capacity { get; }

    /// <summary><see cref="Volume"/> in percent of <see cref="Capacity"/>.</summary>
    public double Fill => Capacity > 0 ? 100 * Volume / Capacity : 0;

    /// <summary><see cref="Volume"/> in percent of its length × width × the height of the highest top.</summary>
    public double CageRatio { get; }

    /// <summary>The weight of its boxes and obstacles.</summary>
    public double Weight { get; }

    /// <summary>The center of gravity of that weight; null if there is none.</summary>
    public Point? CenterOfGravity { get; }

    /// <summary>
    /// The L1 distance from the center of gravity to the middle of the floor; 0 for a load that weighs nothing.
    /// </summary>
    public double Deviation => CenterOfGravity is var (x, y, z)
        ? Math.Abs(x - size.Length / 2) + Math.Abs(y - size.Width / 2) + Math.Abs(z)
        : 0;

    /// <summary>What each of its <see cref="Container.Axles"/> carries of that weight. It may be negative.</summary>
    public IReadOnlyList<double> AxleLoads { get; }

    /// <summary>What <see cref="MomentLimits.X"/> limits: a share from 0 to 1.</summary>
    public double ImbalanceX { get; }

    /// <summary>What <see cref="MomentLimits.Y"/> limits: a share from 0 to 1.</summary>
    public double ImbalanceY { get; }

    /// <summary>
    /// The family unity ratio: its largest family, in percent of its boxes. Null if no box has a family.
    /// </summary>
    public double? FamilyUnity { get; }

    /// <summary>How well its boxes are held up.</summary>
    public SupportFigures Support { get; }

    /// <summary>For each box, the percentage of its base that rests on the floor or on boxes.</summary>
    public IReadOnlyList<double> SupportedArea { get; }

    /// <summary>For each box, how many of its four base corners are held.</summary>
    public IReadOnlyList<int> HeldCorners { get; }

    /// <summary>What it adds to an objective.</summary>
    public double this[Objective objective] => objective switch
    {
        Objective.Load => value,
        Objective.Cost => cost,
        Objective.Size => size.Volume,
        Objective.Area => size.Area,
        Objective.Families => families,
        Objective.Deviation => Deviation,
        _ => OwnValue(objective),
    };

    // Measured once, so that the figures stay as they were if a variable that the measure reads is changed.
    private double OwnValue(Objective objective) =>
        LazyInitializer.EnsureInitialized(ref ownValues).GetOrAdd(objective, _ => objective.Measure(source.View()));
}
