using System.Runtime.CompilerServices;
using PackLab.Bounding;

namespace PackLab;

/// <summary>
/// Quick bounds from volume, weight, large boxes and dual feasible functions. Their work has a fixed limit, so they
/// are the same on every machine.
/// </summary>
public static class Bounds
{
    // A search and each of its results ask about the same problem.
    private static readonly ConditionalWeakTable<Problem, Known> Cache = [];

    /// <summary>
    /// For each of the problem's objectives, a value that no valid plan can beat. For a user's own, that is infinite.
    /// </summary>
    /// <exception cref="InputException">The problem is not well formed.</exception>
    public static IReadOnlyDictionary<Objective, double> Of(Problem problem) => About(problem).Bounds;

    /// <summary>
    /// For each objective, a value that no valid plan can beat while it is at least as good as the given values in all
    /// earlier objectives. A plan that meets these bounds for its own values is optimal in order of priority.
    /// </summary>
    internal static IReadOnlyDictionary<Objective, double> Given(Problem problem, IReadOnlyList<double> values)
    {
        var (demand, plain) = About(problem);
        if (problem.Objectives.Count == 1) return plain;
        if (problem.MayLeaveBoxes) demand = Unavoidable(demand, values[0]);

        var bounds = plain.ToDictionary();
        List<Ceiling> ceilings = [];
        foreach (var (objective, value) in problem.Objectives.Zip(values))
        {
            if (objective == Objective.Load || objective.IsOwn()) continue;
            if (problem.MayLeaveBoxes) bounds[objective] = demand.Least(objective, problem.Rules);
            if (!objective.IsPrice()) continue;

            double[] prices = demand.Prices(objective);
            double least = ceilings.Count > 0 ? demand.Cheapest(prices, [.. ceilings]) : 0;
            if (double.IsFinite(least)) bounds[objective] = Math.Max(bounds[objective], least);
            ceilings.Add(new Ceiling(prices, value));
        }

        return bounds;
    }

    /// <summary>Whether it is proved that the containers at hand cannot hold all the boxes that fit them.</summary>
    internal static bool TooFewContainers(Problem problem) =>
        problem.Containers.Any(container => problem.CountOf(container) > 0) && About(problem).Demand.IsTooMuch;

    /// <summary>Whether that is so because of the goods that are kept apart.</summary>
    internal static bool TooFewToSeparate(Problem problem) =>
        problem.Rules.Separate.Count > 0 && TooFewContainers(problem) && About(problem).Demand.IsTooMuchToSeparate;

    internal static double Tighter(Objective objective, double a, double b) =>
        objective.AsCost(a) > objective.AsCost(b) ? a : b;

    /// <summary>The total capacity of the containers at hand; a null capacity has no limit.</summary>
    internal static double AtHand(Problem problem, Func<Container, double?> capacity) => problem.Containers
        .Where(container => problem.CountOf(container) != 0 && capacity(container) != 0)
        .Sum(container => problem.CountOf(container) * capacity(container) ?? double.PositiveInfinity);

    private static Known About(Problem problem) => Cache.GetValue(problem, Work);

    private static Known Work(Problem problem)
    {
        Box[] boxes = [.. problem.Validated().Boxes.Where(box => box.Quantity > 0 && Infeasibility.Fits(box, problem))];
        var demand = new GaugedDemand(problem, boxes, new Ruler(problem));
        var needed = problem.MayLeaveBoxes ? Unavoidable(demand, load: 0) : demand;
        var bounds = problem.Objectives.ToDictionary(objective => objective, objective =>
            objective == Objective.Load ? demand.MostValue()
            : objective.IsOwn() ? objective.AsCost(double.NegativeInfinity)
            : needed.Least(objective, problem.Rules));
        return new Known(demand, bounds.AsReadOnly());
    }

    /// <summary>The copies that every plan with this load packs: it must, or the rest are worth too little.</summary>
    private static GaugedDemand Unavoidable(GaugedDemand demand, double load)
    {
        double all = demand.Boxes.Sum(box => box.Quantity * box.Worth);
        double spare = Math.Max(0, all - load) + 1e-12 * all + Precision.Slack;
        var required = demand.Problem.RequiredCopies();
        Box[] boxes =
        [
            .. from box in demand.Boxes
               let copies = Math.Max(required(box), box.Quantity - Math.Floor(spare / box.Worth))
               where copies > 0
               select box with { Quantity = (int)copies },
        ];
        return boxes.SequenceEqual(demand.Boxes) ? demand : demand.Of(boxes, share: 0.1);
    }

    private sealed record Known(GaugedDemand Demand, IReadOnlyDictionary<Objective, double> Bounds);
}
