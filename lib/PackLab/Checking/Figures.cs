namespace PackLab;

/// <summary>
/// What a plan achieves: the value of every objective, and how full and how balanced each container is.
/// </summary>
public sealed class Figures
{
    internal Figures(Inspection inspection)
    {
        Loads = [.. inspection.Loads.Zip(inspection.Sources, (load, source) => new LoadFigures(load, source))];
        Support = new SupportFigures([.. inspection.Loads.SelectMany(load => load.Footings)]);
    }

    /// <summary>The figures of each container used, in the plan's order.</summary>
    public IReadOnlyList<LoadFigures> Loads { get; }

    /// <summary>The number of boxes packed.</summary>
    public int Boxes => Loads.Sum(load => load.Boxes);

    /// <summary>The boxes' volume, in percent of the usable volume of the containers used.</summary>
    public double Fill =>
        Loads.Sum(load => load.Capacity) is > 0 and var capacity ? 100 * Loads.Sum(load => load.Volume) / capacity : 0;

    /// <summary>The mean of the containers' <see cref="LoadFigures.CageRatio"/>, in percent.</summary>
    public double CageRatio => Loads.Select(load => load.CageRatio).DefaultIfEmpty().Average();

    /// <summary>How well the boxes of all containers are held up.</summary>
    public SupportFigures Support { get; }

    /// <summary>The value of an objective, whether or not the problem names it.</summary>
    public double this[Objective objective] => Loads.Sum(load => load[objective]);

    /// <summary>
    /// Measures a plan, valid or not. Support is measured with the gaps of the problem's support rule.
    /// </summary>
    /// <exception cref="InputException">
    /// The problem is not well formed, or the plan holds a number that is not finite.
    /// </exception>
    public static Figures Of(Problem problem, Plan plan) => new(new Inspection(problem, plan));

    /// <summary>Measures a plan, in which a box rests on every top that is at most a gap below it.</summary>
    /// <exception cref="InputException">The gap is negative, or the problem or plan is not well formed.</exception>
    public static Figures Of(Problem problem, Plan plan, double gap)
    {
        var support = (problem.Rules.Support ?? new Support { Area = 1 }) with { Gap = gap };
        return Of(problem with { Rules = problem.Rules with { Support = support } }, plan);
    }
}
