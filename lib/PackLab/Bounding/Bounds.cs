using System.Runtime.CompilerServices;
using PackLab.Bounding;

namespace PackLab;

/// <summary>
/// Quick bounds from volume, weight, large boxes and dual feasible functions. Their work has a fixed limit, so they
/// are the same on every machine.
/// </summary>
/// <remarks>
/// <para>
/// Each bound rests on several ways to size the boxes, under each of which no load exceeds its container:
/// </para>
/// <list type="bullet">
/// <item>Volume. Each side of the container is first shortened to the longest row of boxes that fits it. Cuts and
/// obstacles count as lost volume.</item>
/// <item>Scaled volume. Each axis is rounded by a dual feasible function: Fekete and Schepers' u⁽ᵏ⁾ and U⁽ᵋ⁾, or their
/// φ⁽ᵋ⁾ in the stronger form of Carlier, Clautiaux and Moukrim. A local search picks the three functions, and a box
/// counts its least over the orientations that fit.</item>
/// <item>Weight and the first twelve named capacities, both plain and rounded at halves, thirds and quarters of the
/// limit. The payload is at most the sum of the axles' limits, and the obstacles' weight comes off it. In the rounding,
/// a shipment counts as one box, and with shipments volume is rounded too.</item>
/// <item>The copies of one box that fit, for the eight repeated boxes with the most volume. An upright box also gets
/// the bound of Barnes (1979) on each layer.</item>
/// <item>The volume of the boxes that only certain types of container take.</item>
/// <item>A set of boxes of which no two fit together, by size or by weight.</item>
/// </list>
/// <para>
/// These sizes give a bound on each objective:
/// </para>
/// <list type="bullet">
/// <item>Cost, size and area: the cheapest whole numbers of containers, within their counts, that offer enough by every
/// size. After 3,000 nodes of branch and bound, it is the relaxation's value. Open sides close in no further than the
/// volume of the boxes, or the largest box.</item>
/// <item>Families: the fewest containers for each family alone, added up.</item>
/// <item>Deviation: half the heights of the flattest boxes with weight, one for each container that such boxes need. An
/// obstacle with weight, or a box that need not be packed, counts instead if its center is lower.</item>
/// <item>Load: the least of the fractional knapsacks on each size, with the required copies put in first. The later
/// objectives are then bounded by the required copies, which include all of a shipment that has one.</item>
/// </list>
/// <para>
/// Under <see cref="Rules.Separate"/>, up to six sets of tags that all exclude each other are found greedily. The boxes
/// of each tag in a set need containers of their own, so their bounds add up. Under <see cref="Rules.SingleLayer"/>,
/// every box counts as high as its container. An orientation counts only if it fits between the cuts and among the 24
/// largest obstacles.
/// </para>
/// <para>
/// Support, limits on stacking, stops, <see cref="Box.FloorOnly"/>, balance, the weight on each single axle and a
/// user's rules play no part. A bound stays true under them, but may be far from the optimum.
/// </para>
/// </remarks>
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
