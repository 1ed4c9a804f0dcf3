namespace PackLab.Papers.FamilyUnity;

/// <summary>The set J, whose size the paper leaves open: as many bins of each type as a best plan can use.</summary>
internal sealed class BinSupply
{
    private readonly Problem problem;
    private readonly Figures? known;
    private readonly IReadOnlyDictionary<Objective, double> bounds;
    private readonly int withoutFamily;

    /// <summary>For each box, the lowest first, how low it can hold the barycenter of a bin.</summary>
    private readonly double[] lowestCenters;

    private BinSupply(Problem problem, Plan? plan)
    {
        (this.problem, known, bounds) = (problem, plan is null ? null : Figures.Of(problem, plan), Bounds.Of(problem));
        withoutFamily = problem.Copies().Count(box => box.Family is null);
        lowestCenters =
        [
            .. problem.Copies().Select(box => box.Weight > 0 ? box.Orientations().Min(size => size.Height) / 2 : 0)
                .Order(),
        ];
    }

    public static Container[] For(Problem problem, Plan? known) =>
        [.. problem.Containers.SelectMany(new BinSupply(problem, known).CopiesOf)];

    private IEnumerable<Container> CopiesOf(Container type)
    {
        int boxes = problem.Boxes.Where(box => Infeasibility.Takes(type, box)).Sum(box => box.Quantity);
        return Enumerable.Range(1, Math.Min(boxes, type.Count ?? boxes))
            .TakeWhile(bins => CanPay(objective => Least(objective, type, bins))).Select(_ => type);
    }

    /// <summary>Whether a plan with these values keeps the limits, and is as good as the known one.</summary>
    private bool CanPay(Func<Objective, double> value)
    {
        if (problem.Limits.Any(limit => value(limit.Objective) > limit.Value + Precision.Slack)) return false;
        if (known is null) return true;

        // In order of priority, a better plan can be worse in any objective but the first.
        IEnumerable<(Objective Objective, double Weight)> goal =
            problem.Weights.Count > 0 ? problem.Objectives.Zip(problem.Weights) : [(problem.Objectives[0], 1)];
        return goal.Sum(part => part.Weight * (value(part.Objective) - known[part.Objective] - Precision.Slack)) <= 0;
    }

    /// <summary>An objective's least value in a plan that has a box in each of so many bins of a type.</summary>
    private double Least(Objective objective, Container type, int bins) => Math.Max(
        bounds.GetValueOrDefault(objective),
        objective switch
        {
            Objective.Cost => bins * type.Cost,
            Objective.Families => bins - withoutFamily,
            _ => lowestCenters.Take(bins).Sum(),
        });
}
